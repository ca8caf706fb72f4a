"""The findings of standard forms."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily

FAMILY = CodeFamily(
    "Standard forms",
    Code("form_misfit", ERROR, "The form has no whole tooth at these sizes; the message names one that works"),
    Code(
        "unusual_spline",
        WARNING | NOTE,
        "The sizes of a DIN 5480 spline give a shift outside -0.05 to 0.45 modules. As a note: the shaft's "
        "fillets reach under the hub's tips",
    ),
    Code("approximate_form", NOTE, "The form only approximates a maker's or a standard's; it says what is not known"),
)
