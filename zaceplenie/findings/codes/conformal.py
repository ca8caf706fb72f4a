"""The findings of root stress by conformal mapping."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily

FAMILY = CodeFamily(
    "Conformal mapping",
    Code("conformal_not_applicable", WARNING | NOTE, "A ring, unequal flanks or a sharp root"),
    Code("conformal_refused", WARNING | NOTE, "The map failed a check"),
    Code("conformal_rough", WARNING, "A named fit or a given map is more than 3 % from the automatic fit"),
    Code("formula_range", NOTE, "The tooth or load is outside the range of a formula, or of the split"),
    Code("measured_points", ERROR, "The points are too few, out of order, or not on this tooth"),
    remark="The first two are notes, or warnings if options were given.",
)
