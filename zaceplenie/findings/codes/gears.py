"""The findings of a gear, its tools and its limits."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Gears",
    Usage("derived", NOTE, "A value was worked out, such as `shift: auto`"),
    Code("tool_does_not_fit", ERROR, "The tool cannot be made, or cannot mesh with this part"),
    Code("tip_does_not_fit", ERROR, "A tip chamfer, rounding or relief cannot be cut into this tooth"),
    Code("teeth_cut_off", ERROR | WARNING, "The tool leaves no teeth"),
    Code("rim_too_thin", ERROR | WARNING, "The outline breaks through the outside of the part"),
    Code(
        "no_flank",
        ERROR | WARNING | NOTE,
        "The tool's tip has cut away a whole flank: a note for one gear, and an error for a [pair](#pairs)",
    ),
    Code("not_measurable", WARNING | NOTE, "No span, pin size or thickness can be taken; it warns if you asked"),
    Code("tolerances_out_of_range", NOTE, "ISO 1328-1 gives no tolerances for a gear of this size"),
    Code("grinding_notch", WARNING, "The finishing tool's tip cuts into the fillet"),
    Code(
        "undercut",
        ERROR | WARNING,
        "The tool's tip cuts away the start of the involute; an error if `shift: auto` cannot avoid it",
    ),
    Code("relieved_flank", NOTE, "Why `geometry.undercut` is true of a gear that has shift enough"),
    Code("pointed_tooth", WARNING, "The flanks meet below the tip circle"),
    Code("thin_tip", WARNING, "The tip is thinner than `limits.tip_thickness`"),
    Code("tip_undercut", WARNING, "A shaper's root cuts into the gear's tips"),
    Code("cutter_tip_trimming", WARNING, "A shaper's tips trim a ring's as they leave the cut"),
    Code("cutter_radial_interference", WARNING, "A shaper's tips trim a ring's as it is fed in"),
)
