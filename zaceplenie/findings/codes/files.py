"""The findings of drawings and point lists that are read."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Imported files",
    Code("bad_file", ERROR, "The file is damaged or holds no curves, or a line is no row of numbers"),
    Usage("ambiguous_number", ERROR, "A mark in a table may be a decimal one, or part thousands"),
    Code("row_left_out", WARNING | NOTE, "A line of a table of designs was taken for a comment, a title or a total"),
    Code("unknown_layer", ERROR, "The drawing has no such layer"),
    Code("no_contour", ERROR, "The drawing has no such contour"),
    Usage("gap", ERROR, "The contour is broken at the place given"),
    Code("fork", ERROR, "Three curves meet at the place given"),
    Usage("self_crossing", ERROR, "The contour crosses itself"),
    Code(
        "scatter",
        ERROR | NOTE,
        "The points scatter by far more than `smoothing`; as a note, they were smoothed within their scatter",
    ),
    Usage("geometry", ERROR, "There are too few points, or so much smoothing that no shape is left"),
    Usage("conflict", ERROR, "A key does not suit the file, such as `layer` a point list; or `nominal` has no part"),
    Usage("limit", ERROR, "The file has too many entities or rows, or its blocks or groups lie too deep"),
    Code("rough_tooth", NOTE, "The root stress rests on smoothed points"),
    Code("smoothed", NOTE, "Short lines or arcs were read as smooth curves"),
    Code("doubtful_unit", NOTE, "A unit was assumed; the note gives the size that results"),
    Code("other_contours", NOTE, "The drawing has more contours"),
    Code("doubled", NOTE, "The drawing has curves that are drawn twice"),
    Code("teeth_differ", NOTE, "The teeth of a whole outline differ by over 0.001 modules"),
    Usage("default", NOTE, "Layers were read together, or a list was closed"),
    Usage("derived", NOTE, "Columns were chosen, or read as polar"),
    Usage("no_effect", NOTE, "`corner_angle` found no short lines to smooth"),
)
