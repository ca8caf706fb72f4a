"""The findings of a sizing."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Sizing",
    Usage("no_solution", ERROR, "No candidate is a design; the message names what turned away the most"),
    Usage("conflict", ERROR, "`spec` gives a value outside its range, a drawn tooth, or a key that earns a warning"),
    Usage("out_of_range", ERROR, "A range holds no value, or no planetary set has the ratio"),
    Usage("unknown_result", ERROR, "A key in `minimize`, `collect` or `require` is no result of the design"),
    Usage("limit", ERROR, "Even the coarsest grid has more than a million candidates"),
    Code("search_cut_short", WARNING, "The search gave up, so there may be better designs"),
    Usage("overridden", NOTE, "`spec` gives the value, so its range is not searched"),
)
