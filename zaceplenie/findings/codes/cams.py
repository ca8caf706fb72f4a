"""The findings of cams and their followers."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Cams",
    Code("angles_do_not_close", ERROR, "The angles do not sum to 360°"),
    Code("lifts_do_not_close", ERROR, "The lifts or swings do not sum to zero"),
    Usage("bad_table", ERROR, "A table has too few rows, or its angles do not rise"),
    Usage("bad_file", ERROR, "The file of a table holds no such rows"),
    Code("out_of_reach", ERROR, "A tip cannot rest on its base circle, or the lever cannot swing that far"),
    Code(
        "follower_too_short", ERROR, "Contact runs off an open profile, or a flat lever turns nearly at the cam's speed"
    ),
    Usage("open_outline", ERROR, "A given outline is not closed"),
    Usage("no_contact", ERROR, "The follower passes a given cam by, or leaves it"),
    Usage("jam", ERROR, "A given cam runs into the side of the follower"),
    Usage("bore", ERROR, "The bore, keyway or flat does not fit"),
    Usage("conflict", ERROR, "Keys clash, a body is on the wrong side, or the axis is outside the outline"),
    Usage("missing_key", ERROR, "A key needs another"),
    Usage("undercut", WARNING, "A wall has a sharp edge and loses lift"),
    Usage("undercut", ERROR, "A groove crosses itself, so that its walls no longer hold the roller"),
    Code("groove_breaks_out", ERROR, "The groove reaches the outside of its disc or plate"),
    Code("no_least_radius", ERROR, "`base_radius: auto` finds no size within the limits, or every size is"),
    Code("follower_jumps", WARNING, "At `load.speed` the follower leaves an open cam"),
    Code("high_pressure_angle", WARNING, "Over `limits.pressure_angle`"),
    Code("sharp_cam", WARNING, "Under `limits.curvature_radius`"),
    Code(
        "velocity_jump",
        WARNING,
        "The follower is struck. Where its velocity drops, a round or flat follower also undercuts",
    ),
    Code("table_overshoot", WARNING, "A table's spline strays by over 0.5 % of its lift"),
    Code("pivot_interference", WARNING, "The cam sweeps over the lever's pivot"),
    Usage("contact_lost", WARNING, "The follower falls off an edge of a given cam"),
    Usage("no_hertz_pressure", WARNING, "An edge bears, or a curve too sharp for the load"),
    Code("rough_table", NOTE, "The rounding of a table spoils its acceleration; the note names a `tolerance`"),
    Code("fitted_outline", NOTE, "The outline comes from a file, so its second derivatives are uncertain"),
    Usage("derived", NOTE, "The motion does not start at its lowest lift"),
    Usage(
        "no_effect", NOTE, "A flat face that slides has no pressure angle to limit, or a speed has no mass to act on"
    ),
    remark="A warning names a base radius only after the cam has been tried with it.",
)
