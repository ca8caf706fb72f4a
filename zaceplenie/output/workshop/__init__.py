"""The workshop drawing. A kind describes its part, `layout` makes marks on paper, and `formats` writes them."""
