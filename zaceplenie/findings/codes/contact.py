"""The findings of two parts in contact, and of a rack and pinion."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Contact",
    Code(
        "jam",
        ERROR | WARNING,
        "The parts jam, and the message gives the position and any place found where they run. A rack only warns",
    ),
    Code("no_contact", ERROR, "The parts do not reach each other"),
    Usage("no_part", ERROR, "The `spec` makes no part, or none of that name"),
    Code("empty_range", ERROR, "The `range` is empty"),
    Usage("too_large", ERROR, "The `range` needs over 20,000 steps"),
    Usage("conflict", ERROR, "Keys do not go together, such as a force on a part that turns"),
    Usage("missing_key", ERROR, "A key needs another"),
    Code("tip_hits_root", ERROR, "The rack's tips would strike the pinion's root"),
    Usage("tool_does_not_fit", ERROR, "The rack's gaps have no room for that `clearance` or `root_radius`"),
    Usage("rim_too_thin", ERROR, "The rack's teeth are deeper than its `height`"),
    Code("corner_contact", WARNING, "A corner alone bears over more than 0.05 % of the range"),
    Code("contact_lost", WARNING, "The driver lets go, or the driven part falls off an edge"),
    Code("no_hertz_pressure", WARNING, "A corner or a cusp bears, or the surfaces lie flush"),
    Usage("fillet_interference", WARNING, "The rack's tips run into the pinion's fillets"),
    Usage("low_contact_ratio", WARNING, "That of a rack is under `least_contact_ratio`, by default 1.2"),
    Usage("width_limited", NOTE, "A part is narrower than `face_width`, and only its width carries load"),
    Usage("smoothed", NOTE, "An overlap within the smoothing or rounding of a part's points counts as touching"),
    Usage("derived", NOTE, "The pinion generates the rack"),
    Usage("default_adjusted", NOTE, "The rack's root radius or clearance had to give way"),
    remark="The findings of each part's own spec are passed on, under `driver`, `driven` or `pinion`.",
)
