"""The findings of pairs, their shift diagram and planetary sets."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Pairs",
    Code("center_distance", ERROR, "The gears cannot mesh at this distance"),
    Code("no_mesh", ERROR | WARNING, "These shifts mesh at no distance"),
    Code("no_split", ERROR | WARNING, "No share of the shifts does what `split` asks"),
    Code("ring_too_small", ERROR, "A ring has no more teeth than its pinion"),
    Usage("no_flank", ERROR, "The tool leaves no flank to mesh on"),
    Usage(
        "not_involute",
        ERROR | NOTE,
        "A planetary set or `shift` needs involutes; as a note, a pair's figures come from its outlines",
    ),
    Usage("no_contact", ERROR, "Teeth that are no involutes do not reach each other"),
    Usage("contact_lost", WARNING, "Such teeth let go of each other"),
    Usage("corner_contact", WARNING, "A corner of such teeth bears alone"),
    Usage("no_hertz_pressure", WARNING, "A corner or a cusp of such teeth bears"),
    Usage("conflict", ERROR, "Modules, pressure angles or helix angles differ, or a hand is wrong"),
    Usage("missing_key", ERROR, "A load lacks a face width or a speed"),
    Code("no_tool", ERROR, "`shift` was asked of a drawn or a conjugate tooth"),
    Usage("wrong_kind", ERROR, "`shift` was asked of a spec that is no pair"),
    Code(
        "not_applicable",
        ERROR | WARNING | NOTE,
        "The form factor does not hold for these teeth; as a warning, a rating or a helix needs involutes; as a note, "
        "there is no Hertz pressure",
    ),
    Usage("jam", ERROR | WARNING, "Teeth that are no involutes jam; as a warning, any at the ends of tolerances"),
    Code("empty_field", WARNING, "No shifts are admissible"),
    Code("uneven_planets", WARNING, "The planets cannot be evenly spaced"),
    Code("planets_collide", WARNING, "The planets' tips overlap"),
    Usage("no_effect", WARNING, "Every gear overrides the key, or there is nothing to split"),
    Usage(
        "default_adjusted",
        WARNING | NOTE,
        "A ring's default shaper changes with the shifts; it names the one that the diagram is for",
    ),
    Usage("derived", NOTE, "A shift or the backlash follows from the centre distance"),
    Code("load_assumed", NOTE, "The contact ratio is below 1, or 2 or more; or the overlap ratio is not known"),
    Code("tips_not_shortened", NOTE, "The clearance is below 0.15 module"),
    Code("proud_tips", NOTE, "An undercut shaper leaves the tips outside the involute"),
    Code("overridden", NOTE, "The pair's load replaces a gear's own"),
    Usage("tolerance_not_met", NOTE, "Near a sharp root the diagram's stress may be more than 1 % off"),
    Code("low_contact_ratio", WARNING, "The contact ratio is below `limits.contact_ratio`"),
    Code("low_clearance", WARNING, "A tip touches the mate's root, or comes too near it"),
    Code("fillet_interference", WARNING, "The mate's tip runs into the fillet"),
    Code("short_flank", WARNING, "A relief, as of a protuberance, reaches into the flank that the mate needs"),
    Code("tip_interference", WARNING, "A pinion's tips strike a ring's as they leave the mesh"),
    Code("radial_assembly", WARNING, "The pinion cannot be pushed into the ring sideways"),
    remark="Each of the [limits](pairs.md#limits) is a warning with its name as the code. Each gear adds [its "
    "own](#gears). For `zaceplenie shift`, the errors `no_mesh`, `no_split`, `teeth_cut_off`, `no_flank` and "
    "`rim_too_thin` are warnings, as other shifts may work.",
)
