"""The findings of root stress."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Root stress",
    Code("load_off_flank", ERROR, "The flank does not reach `load.diameter`; the message gives its range"),
    Usage("rim_too_thin", ERROR, "The support lies in the teeth"),
    Code(
        "sharp_root",
        ERROR | WARNING,
        "The root has a corner, so no method gives a stress; an error where one is needed, as in the shift diagram",
    ),
    Code("thin_rim", WARNING, "The rigid support flatters this rim"),
    Code("slender_rim", WARNING, "Root radius · module / rim² is above 1.5, and `support` is `fixed`"),
    Code("soft_bearing", NOTE, "So slender a rim is on a bearing without `stiffness`; its stress may be far too high"),
    Code("plane_section", NOTE, "The root stress of a helical gear is a plane figure, from its virtual spur gear"),
    Code("no_virtual_gear", WARNING, "A helical gear, such as a drawn one, has no virtual gear and so no root stress"),
    Code("load_on_fillet", WARNING, "The load acts below the flank"),
    Code("peak_at_contact", WARNING, "The greatest tension is contact stress, and only a guide"),
    Usage("tolerance_not_met", WARNING, "The finest grade did not reach `stress.tolerance`"),
    Code(
        "outline_too_intricate",
        ERROR | WARNING,
        "The gear needs too many boundary elements, so `boundary` is null; an error where they are needed",
    ),
    Code("stress_unsettled", WARNING, "The estimated error is above 5 %, so `boundary` is null"),
    Code(
        "methods_disagree",
        WARNING | NOTE,
        "The map is over 3 % from the boundary elements; a note if ISO is outside −5 to +20 %",
    ),
    Code("root_overstressed", WARNING, "The stress is above `stress.permissible`"),
    Code("no_load", WARNING, "`stress.permissible` is given without a force"),
    Code("iso6336_out_of_range", NOTE, "The standard does not cover this tooth, rim or load"),
    Code("iso6336_tip_load", NOTE, "The standard's formulas are taken under a tip load, which method B does not use"),
    Code("width_limited", NOTE, "The mate is narrower, so only part of the face carries the root stress"),
    Code("support_assumed", NOTE, "The support is the default one, omits a keyway or flat, or is taken as fixed"),
    Code("facets_smoothed", NOTE, "Short lines were read as a curve"),
    Usage("derived", NOTE, "The default load acts below the tip: where the flank ends, or at its worst place"),
)
