"""The findings of drawn teeth and tools."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Profiles",
    Code(
        "wrong_period",
        ERROR,
        "The profile is no pitch, half pitch or outline of this gear; the message says where it ends and by how "
        "much it is off",
    ),
    Code("wrong_datum", ERROR, "The line y = 0 does not cross the rack's teeth"),
    Code("wrong_side", ERROR, "The body is on the wrong side of the walk"),
    Usage("gap", ERROR, "There is a step between one pitch and the next"),
    Usage("self_crossing", ERROR, "The profile crosses its mirror image or its neighbour"),
    Code("doubtful_module", WARNING, "The reference circle misses the teeth by over half a module"),
    Code("doubtful_angle", WARNING, "The flanks are involutes of a pressure angle over 0.5° from the one given"),
    Code("doubtful_shift", WARNING, "A shaper without a `shift` has the teeth of a shifted one"),
    Code(
        "not_involute",
        ERROR | NOTE,
        "The pressure angle, the base diameter and the shift of this drawn tooth are nominal. It is an error where "
        "a [pair](#pairs) needs the involute",
    ),
    Usage(
        "derived",
        NOTE,
        "The profile was turned, cut to one pitch or completed; or the pressure angle or the shift was read from it",
    ),
    Usage("gap_closed", NOTE, "An end was moved to its place: by up to 0.0005 modules, or 0.01 for a file"),
    Code("module_replaced", NOTE, "The profile's own `module` gave way to the gear's"),
    Usage("no_effect", NOTE, "A nested profile is not compared with its `nominal`"),
    remark="Those of the [segments](#segments) and of [files](#imported-files) apply too.",
)
