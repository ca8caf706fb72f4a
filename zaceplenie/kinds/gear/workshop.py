"""A gear on its workshop drawing: the data that ISO 1340 asks the buyer to give the maker."""

import math
from collections.abc import Iterator, Mapping, Sequence

from zaceplenie.gears.tools.design import ISO_53, ProfileRack, Rack, Shaper, Tool
from zaceplenie.kinds.common.material_spec import MaterialSpec
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.gear.tolerances import GearTolerances, SizeLimits
from zaceplenie.kinds.gear.tool_spec import RackSpec, ToolSpec
from zaceplenie.output.units import in_inches
from zaceplenie.output.workshop.description import Between, DataRow, PartDescription, ToothDetail, Toothing
from zaceplenie.output.workshop.lettering import number
from zaceplenie.results.declarations import figures_of

_TOLERANCE_SYMBOLS = {
    "single_pitch": "f_pT",
    "total_pitch": "F_pT",
    "total_profile": "F_αT",
    "profile_form": "f_fαT",
    "profile_slope": "f_HαT",
    "total_helix": "F_βT",
    "helix_form": "f_fβT",
    "helix_slope": "f_HβT",
    "runout": "F_rT",
}
_MATERIALS = {
    "pom": "POM",
    "pa66": "PA 66",
    "cast_steel": "Cast steel",
    "malleable_iron": "Malleable iron",
    "nodular_iron": "Nodular iron",
    "grey_iron": "Grey iron",
}
"""The families whose name is not completed by "steel"."""


def describe(analysis: GearAnalysis, name: str) -> PartDescription | None:
    """The gear; its tools are plain parts."""
    return describe_gear(analysis) if name == "gear" else None


def describe_gear(analysis: GearAnalysis, mates: Mapping[str, Sequence[DataRow]] | None = None) -> PartDescription:
    """A gear, with the rows of each of its mates under their heading."""
    design, sizes, spec = analysis.gear.design, analysis.geometry, analysis.spec
    tip, root = sizes.tip_diameter, sizes.root_diameter
    table = {
        "Gear data": [*tooth_system(analysis, sizes.hand), *_sizes(analysis)],
        "Tool": list(_tool(design.tool, spec.tool)),
        "Finishing": [*_finishing(analysis), *_tip_shape(analysis)],
        "Tooth thickness": list(_thickness(analysis)),
        "Accuracy": list(_accuracy(analysis)),
        **(mates or {}),
    }
    circles = {"d_a": tip, "d": sizes.reference_diameter, "d_Ff": sizes.form_diameter, "d_f": root}
    pitch, shown = math.pi * sizes.transverse_module, [(name, each) for name, each in circles.items() if each]
    helix = "Herringbone" if design.herringbone and sizes.hand else "Helical" if sizes.hand else "Spur"
    notes = [
        ("The views show the mean thickness allowance.", spec.allowances is not None),
        ("The spec gives no thickness allowance, so the tooth thickness has no limits.", spec.allowances is None),
        ("A positive shift thickens the ring's teeth, as in ISO 21771.", design.internal and design.shift != 0),
        ("The teeth are drawn, not generated: cut them to the part's DXF.", design.tool is None),
        ("The flanks differ. The right flank of the upper tooth faces right.", not analysis.gear.ring.symmetric),
    ]
    return PartDescription(
        f"{helix} {'ring, internal teeth' if design.internal else 'gear'}",
        table,
        material_name(spec.material),
        Toothing(tip, sizes.reference_diameter, root),
        ToothDetail(0.25j * (tip + root), pitch, abs(tip - root) / 2, shown),
        [text for text, applies in notes if applies],
    )


def tooth_system(analysis: GearAnalysis, hand: str | None) -> Iterator[DataRow]:
    """The rows that a gear shares with its mate, but for the hand."""
    design = analysis.gear.design
    yield DataRow("Normal module" if hand else "Module", "m_n" if hand else "m", design.normal_module, "mm")
    angles = [math.degrees(each) for each in design.normal_pressure_angles]
    title, symbol = ("Normal pressure angle", "α_n") if hand else ("Pressure angle", "α")
    yield from _of_flanks(title, symbol, angles, "deg")
    yield DataRow("Helix angle", "β", math.degrees(design.helix_angle), "deg")
    yield DataRow("Hand", "", hand and (f"herringbone, {hand} at back" if design.herringbone else hand))


def material_name(material: MaterialSpec) -> str:
    """The family with its grade and hardness, as far as the spec gives them."""
    family = material.family
    words = [
        family and _MATERIALS.get(family, f"{family.replace('_', ' ').capitalize()} steel"),
        material.grade and f"grade {material.grade}",
        material.vickers and f"{material.vickers:g} HV",
        material.brinell and f"{material.brinell:g} HB",
    ]
    return ", ".join(str(each) for each in words if each) or "Not specified"


def between(limits: SizeLimits | None) -> Between | None:
    """Limits of the result, for a row."""
    return Between(limits.min, limits.max) if limits else None


def _of_flanks(title: str, symbol: str, values: Sequence[float], unit: str) -> list[DataRow]:
    right, left = values
    if right == left:
        return [DataRow(title, symbol, right, unit)]
    return [DataRow(f"{title}, right flank", symbol, right, unit), DataRow(f"{title}, left flank", symbol, left, unit)]


def _sizes(analysis: GearAnalysis) -> Iterator[DataRow]:
    sizes, limits, design = analysis.geometry, analysis.tolerances or GearTolerances(), analysis.gear.design
    yield DataRow("Lead", "p_z", sizes.lead, "mm")
    yield DataRow("Number of teeth", "z", sizes.teeth)
    yield DataRow("Profile shift coefficient", "x", design.shift if design.tool else None)
    yield DataRow("Reference diameter", "d", sizes.reference_diameter, "mm")
    yield from _of_flanks("Base diameter", "d_b", design.base_diameters, "mm")
    yield DataRow("Tip diameter", "d_a", sizes.tip_diameter, "mm")
    yield DataRow("Root diameter", "d_f", between(limits.root_diameter) or sizes.root_diameter, "mm")
    yield DataRow("Root form diameter", "d_Ff", sizes.form_diameter, "mm")
    if sizes.tip_form_diameter and number(sizes.tip_form_diameter) != number(sizes.tip_diameter):
        yield DataRow("Tip form diameter", "d_Fa", sizes.tip_form_diameter, "mm")
    yield DataRow("Tooth depth", "h", abs(sizes.tip_diameter - sizes.root_diameter) / 2, "mm")
    yield DataRow("Face width", "b", analysis.spec.face_width, "mm")


def _tool(tool: Tool | None, given: ToolSpec | None) -> Iterator[DataRow]:
    """The tool as it is drawn, from its own datum line. Heights and radii are coefficients of the normal module."""
    if tool is None:
        return
    if not isinstance(tool, Rack | Shaper):
        yield DataRow("Type", "", f"{'rack' if isinstance(tool, ProfileRack) else 'shaper'} of its own profile")
        yield DataRow("Its teeth", "z_0", None if isinstance(tool, ProfileRack) else tool.teeth)
        return
    yield DataRow("Type", "", "hob or rack" if isinstance(tool, Rack) else "shaper")
    thickness = given.thickness if isinstance(given, RackSpec) else None
    if isinstance(tool, Shaper):
        yield DataRow("Its teeth", "z_0", tool.teeth)
        yield DataRow("Its shift coefficient", "x_0", tool.shift)
    else:
        plain = Rack(tool.addendum, tool.tip_radius, tool.protuberance, frozenset(), tool.chamfer, thickness)
        yield from (DataRow("Basic rack", "", f"ISO 53 {name}") for name, rack in ISO_53.items() if rack == plain)
    lift = tool.lift if isinstance(tool, Rack) else 0.0
    yield DataRow("Addendum coefficient", "h*_a0", tool.addendum + lift)
    yield DataRow("Tip radius coefficient", "ρ*_a0", tool.tip_radius)
    if isinstance(tool, Rack):
        yield DataRow("Thickness coefficient", "s*_0", thickness)
        if bulge := tool.protuberance:
            which, size = ("height", bulge.height) if bulge.amount is None else ("amount", bulge.amount)
            yield DataRow(f"Protuberance: {which} coefficient, angle", "", _at_angle(size, bulge.angle))
        if ramp := tool.chamfer:
            yield DataRow("Semi-topping: height coefficient, angle", "", _at_angle(ramp.height - lift, ramp.angle))


def _at_angle(coefficient: float, angle: float) -> str:
    return f"{number(coefficient, '')}, {number(math.degrees(angle), 'deg')}°"


def _finishing(analysis: GearAnalysis) -> Iterator[DataRow]:
    if (finish := analysis.gear.design.finish) and (given := analysis.spec.finish):
        yield DataRow("Stock on each flank", "q", finish.stock, "mm")
        yield from (
            row._replace(title=f"Finishing tool: {row.title.lower()}") for row in _tool(finish.tool, given.tool)
        )


def _tip_shape(analysis: GearAnalysis) -> Iterator[DataRow]:
    shape = analysis.gear.design.tip_shape
    yield DataRow("Tip chamfer at 45°, radial height", "h_K", shape.chamfer or None, "mm")
    yield DataRow("Tip rounding", "r_K", shape.rounding or None, "mm")
    if shape.relief:
        yield DataRow("Tip relief, linear", "C_αa", 1000 * shape.relief.amount, "µm")
        yield DataRow("Its length on the path of contact", "L_Ca", shape.relief.length, "mm")


def _thickness(analysis: GearAnalysis) -> Iterator[DataRow]:
    sizes, limits, spec = analysis.geometry, analysis.tolerances or GearTolerances(), analysis.spec
    ring, gauge = analysis.gear.design.internal, "balls" if sizes.hand else "pins"
    yield DataRow("Allowances", "E_sn", Between(*sorted(spec.allowances)) if spec.allowances else None, "mm")
    yield DataRow("Thinning for backlash", "", analysis.gear.design.backlash or None, "mm")
    yield DataRow("Normal tooth thickness", "s_n", between(limits.tooth_thickness) or sizes.tooth_thickness, "mm")
    if sizes.span:
        one, many = ("gap", "gaps") if ring else ("tooth", "teeth")
        over = f"Span over {sizes.span_teeth} {one if sizes.span_teeth == 1 else many}"
        yield DataRow(over, "W_k", between(limits.span) or sizes.span, "mm")
    if sizes.over_pins:
        # A rounded diameter would move the size over them by several times as much.
        exact = f" ({sizes.pin_diameter:g} mm)" * in_inches()
        yield DataRow(f"Diameter of the {gauge}{exact}", "D_M", sizes.pin_diameter, "mm")
        size = between(limits.over_pins) or sizes.over_pins
        yield DataRow(f"Size {'between' if ring else 'over'} two {gauge}", "M_d", size, "mm")


def _accuracy(analysis: GearAnalysis) -> Iterator[DataRow]:
    limits, quality, declared = (
        analysis.tolerances or GearTolerances(),
        analysis.spec.quality,
        figures_of(GearTolerances),
    )
    stated = "not specified" if quality is None else quality if limits.runout else f"{quality}, outside its range"
    yield DataRow("Tolerance class, ISO 1328-1:2013", "A", stated)
    for key, symbol in _TOLERANCE_SYMBOLS.items():
        yield DataRow(declared[key].title, symbol, getattr(limits, key), declared[key].unit)
