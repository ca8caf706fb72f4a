"""The findings of sweeps and searches."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Studies",
    Usage("unknown_key", ERROR, "A path in `vary` or `table` is not a key of the spec"),
    Usage("unknown_result", ERROR, "A key in `collect`, `require` or the objective is no result, or a group of them"),
    Usage("wrong_type", ERROR, "A range for a key that takes no number, or an objective that is not one number"),
    Usage("missing_key", ERROR, "Nothing varies, or a range of a sweep has no `steps`"),
    Usage("empty_value", ERROR, "A list holds no value"),
    Usage("out_of_range", ERROR, "A range holds no value, or `steps` is 1 between different ends"),
    Usage("conflict", ERROR, "A path is varied twice, or keys exclude each other"),
    Usage("bad_file", ERROR, "The `table`, or a file among the values, is damaged"),
    Usage("missing_file", ERROR, "The `table`, or a file among the values, cannot be read"),
    Usage("limit", ERROR, "More than 10⁹ designs, too many files, or too many designs for `report` or `analyze`"),
    Usage("wrong_kind", ERROR, "The file given to `zaceplenie study` is not a study"),
    Code("study_changed", ERROR, "The table on disk is not this study's, or has been edited"),
    Usage("no_effect", ERROR | NOTE, "`budget` or `seed` in a sweep; as a note, `steps` that a search passes over"),
    Code("no_admissible_design", WARNING, "No design is `ok`"),
    Usage("derived", NOTE, "The steps of a whole-number key were rounded"),
    Code("saved_table", NOTE, "The designs were read from a finished table"),
    Usage("require", ERROR, "In a row: the design misses a condition"),
    Usage("no_value", WARNING, "In a row: the objective is null for this design"),
    Code("unknown_figure", ERROR, "In a row: the design has no such `figure`; the reason lists those that it has"),
    Usage("internal_error", ERROR, "In a row: Zaceplenie failed on this design; please report it"),
    remark="A design's own findings are in its `status` and `reason`.",
)
