"""The live page of `zaceplenie watch`, and the page that shows what is wrong with a spec."""
