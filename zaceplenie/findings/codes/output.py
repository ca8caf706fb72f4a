"""The findings of exported files."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily

FAMILY = CodeFamily(
    "Exported files",
    Code("bore", ERROR, "The bore or its keyway breaks through the outline, or a keyway or flat does not fit the bore"),
    Code("kerf_leaves_material", WARNING, "The cut leaves more than the tolerance in a narrow fillet, gap or corner"),
    Code(
        "backing_added",
        NOTE,
        "A solid or a filled SVG gives a rack a back, or a rimless ring a rim, that is not in the spec",
    ),
)
