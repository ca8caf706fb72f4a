"""The findings of cycloid drives, gerotors, screw motors and Wankel engines."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Rotors",
    Code("pins_overlap", ERROR, "Neighbouring pins or lobes run into each other"),
    Code("lobes_too_small", ERROR, "The lobes are too small or too shallow to mesh"),
    Code("holes_do_not_fit", ERROR, "The output holes break into the outline, the bore or each other"),
    Code(
        "housing_does_not_fit", ERROR, "The disc strikes the bore, the bore misses the pins, or the seats break through"
    ),
    Usage("jam", ERROR, "The shift of the pins' circle passes the clearance"),
    Usage("not_applicable", NOTE, "A drive has no forces or no Hertz pressure; the note says why"),
    Code("no_seal", NOTE, "Undercut lobes give no displacement"),
    Usage(
        "undercut",
        ERROR | WARNING,
        "The lobes are undercut and lose contact there; an error if a Wankel's seals leave the housing or their "
        "path has cusps",
    ),
    remark="Those of [mechanisms](#mechanisms) apply too.",
)
