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
    Code("rough_tooth", NOTE, "The root stress rests on smoothed points, or on a file that is too coarse"),
    Code("smoothed", NOTE, "Short lines or arcs were read as smooth curves"),
    Code("doubtful_unit", NOTE, "A unit was assumed; the note gives the size that results"),
    Code("other_contours", NOTE, "The drawing has more contours"),
    Code("doubled", NOTE, "The drawing has curves that are drawn twice"),
    Code("teeth_differ", NOTE, "The teeth of a whole outline differ by over 0.001 modules"),
    Code("drawn_bore", NOTE, "A gear keeps the bore or the rim of its drawing; the note gives the diameter"),
    Code("drawn_windows", NOTE, "A gear keeps the windows of its drawing, which root stress leaves out"),
    Code("contour_left_out", NOTE, "A closed contour of a gear's drawing cannot be one of its holes"),
    Code("radius_too_large", ERROR, "Arcs of `root_radius` do not fit in the drawn root"),
    Code("no_teeth", ERROR, "`identify` finds no contour with teeth round a centre"),
    Code("no_standard_size", ERROR | WARNING | NOTE, "No standard module or diametral pitch fits what is identified"),
    Code("no_spec", ERROR, "The spec of an identified gear would not run, so it is not written"),
    Usage("default", NOTE, "Layers were read together, or a list was closed"),
    Usage("derived", NOTE, "Columns were chosen, or read as polar"),
    Usage("no_effect", NOTE, "`corner_angle` found no short lines to smooth"),
)
