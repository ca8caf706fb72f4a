"""The findings of envelopes, mates and non-circular gears."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Mechanisms",
    Code("never_cuts", ERROR, "The tool does not reach the blank"),
    Code("cut_away", ERROR, "The tool takes all of the blank, or the point to keep"),
    Code("open_outline", ERROR, "An open tool, or its travel, ends inside the part"),
    Code("not_trimmed", ERROR, "The trimmed outline fails the solver's own checks, so no part is given"),
    Code("open_profile", ERROR, "A profile that must be closed is not"),
    Code("motion", ERROR, "The motion or its derivatives have no value at some time"),
    Code(
        "too_large",
        ERROR,
        "The motion has over about 100 turns, a tooth sweeps 12,000 pitches, or the tool passes one place too often",
    ),
    Code("spans", ERROR, "The steps of a law do not fill the range of `t`"),
    Code("bad_table", ERROR, "A table is too short, does not rise, or does not cover the range"),
    Code("leaves_no_mark", NOTE, "A further cut takes nothing off"),
    Code("cannot_be_generated", WARNING | NOTE, "The derived tool leaves material on the part; a note below 1 µm"),
    Code("not_recut", WARNING | NOTE, "The derived tool could not be checked"),
    Code("no_mate", ERROR, "The part cuts the whole mate away"),
    Code("ratio_not_positive", ERROR, "The ratio law is not above zero everywhere"),
    Code("ratio_not_smooth", ERROR, "The ratio law does not repeat with each lobe, or varies too abruptly"),
    Code("ratio_does_not_close", ERROR, "The ratio law gives no pair of closed pitch curves"),
    Usage("undercut", WARNING, "An envelope doubles back and leaves a sharp edge, as on a gear where it bends most"),
    Usage("pointed_tooth", WARNING, "The flanks of a non-circular gear meet below its tip curve"),
    Usage("thin_tip", WARNING, "A tip of a non-circular gear is thinner than 0.25 module"),
    Usage("low_clearance", WARNING, "The tips of a non-circular gear reach its mate's roots"),
    Usage("fillet_interference", WARNING, "They run into its mate elsewhere"),
    remark="[Rotors](#rotors) add their own.",
)
