"""The findings of the segments of a profile."""

from zaceplenie.findings.codes import ERROR, NOTE, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Segments",
    Code("missing_parameter", ERROR, "A segment has too few parameters; the message lists those that would do"),
    Code("contradiction", ERROR, "Two parameters clash; the message gives the value that would fit"),
    Usage("conflict", ERROR, "A key does not go with another, such as `gear` with `radius`"),
    Code("geometry", ERROR, "The curve crosses a cusp or never meets its `until`, or a fillet or offset does not fit"),
    Code("gap", ERROR, "A segment, a mirror image or a repeat does not start where the walk has come to"),
    Code("self_crossing", ERROR, "The profile crosses or retraces itself"),
    Usage("limit", ERROR, "The profile has [too many pieces](validation.md)"),
    Code("gap_closed", NOTE, "Ends that missed by less than 0.0005 modules were joined"),
    Code("rates_dropped", NOTE, "The family cannot have a given rate"),
    Code("rates_filled", NOTE, "The family needs a rate that was not given"),
    Usage("derived", NOTE, "A parameter was worked out from others"),
    Usage("no_effect", NOTE, "A key changes nothing in this place"),
)
