"""The root stress of one gear, for the pages of gears and pairs."""

import math
from collections.abc import Iterator

import numpy as np

from primitives import Profile
from primitives.plane import Floats, Points
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.gear.root_stress.analysis import RootStress
from zaceplenie.kinds.gear.root_stress.boundary import BoundaryStress
from zaceplenie.kinds.gear.root_stress.fitted_map import FittedMap
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.kinds.gear.root_stress.rim_page import arrow, rim_blocks, stress_scale
from zaceplenie.kinds.gear.root_stress.virtual_gear import LoadedVirtualGear, plane_section_words
from zaceplenie.output.blocks import (
    COLOURS,
    INK,
    RED,
    Axis,
    Block,
    Body,
    Chart,
    ColourField,
    Drawing,
    Level,
    Marker,
    ReportSection,
    Series,
    Stroke,
    Table,
    Text,
)
from zaceplenie.output.blocks.style import LineStyle
from zaceplenie.output.numbers import percent, quantity, rounded
from zaceplenie.results.parts import Part
from zaceplenie.stress.conformal.formulas import neuber_along
from zaceplenie.stress.conformal.half_tooth import fillet_of, right_side
from zaceplenie.stress.grid import tooth_grid
from zaceplenie.stress.result import SurfaceStress

_METHODS = "boundary", "conformal", "iso6336", "short_formula", "neuber"
_IF_FIXED = " The support is a fixed one here."


def stress_sections(analysis: GearAnalysis, prefix: str = "") -> Iterator[ReportSection]:
    """The methods side by side, and the stress on and in the tooth. A `prefix` such as `pinion_` names the gear."""
    stress = analysis.root_stress
    title = f"Root stress of the {prefix.strip('_')}" if prefix else "Root stress"
    if stress.boundary is None:
        yield ReportSection(title, [Text(_why_no_figure(stress))])
        return
    boundary = stress.boundary
    blocks: list[Block] = [Text(_summary(stress, boundary)), _methods(stress, boundary)]
    if stress.spec.design.helix_angle:
        blocks.append(Text(f"This {plane_section_words(stress.spec)}."))
    if boundary.rim:
        blocks += rim_blocks(boundary, boundary.rim, prefix)
    blocks.append(_on_the_tooth(boundary, f"{prefix}fillet_stress"))
    if not boundary.rim:
        blocks.append(_in_the_tooth(boundary, f"{prefix}stress_field"))
    blocks += [
        _along_the_fillets(stress, boundary, f"{prefix}stress_along_fillets"),
        _along_the_flank(boundary, f"{prefix}stress_by_load_position"),
    ]
    if stress.conformal:
        blocks.append(_curvature(boundary.spec, stress.conformal.map, f"{prefix}map_curvature"))
    yield ReportSection(title, blocks)


def _why_no_figure(stress: RootStress) -> str:
    if stress.plane is None:
        return "This helical gear has no virtual spur gear; see the findings."
    if stress.spec.sharp_corner is not None or stress.plane.sharp_corner is not None:
        return "The root has a sharp corner, where the stress has no finite peak."
    return "The boundary elements do not settle, or would be too many; see the findings."


def _summary(stress: RootStress, boundary: BoundaryStress) -> str:
    load = stress.load
    force = "The load" if load.force is None else f"A normal force of {quantity(load.force, 'N')}"
    friction = stress.spec.load.friction
    if friction:
        force += f", with a friction of {abs(friction):g} towards the {'tip' if friction > 0 else 'root'},"
    text = (
        f"{force} acts on the {load.flank} flank at a diameter of {quantity(load.diameter, 'mm')}, "
        "and the gear is held at "
        f"{quantity(boundary.support_diameter, 'mm')}. A factor is the stress times face width and module, "
        "over the normal force. The stresses are nominal: load factors and life are not rated."
    )
    if stress.safety_factor is not None:
        permissible = stress.spec.spec.stress.permissible
        text += f" Against the permissible {quantity(permissible, 'MPa')},"
        text += f" the safety factor is {stress.safety_factor:.3g}."
    return text


def _methods(stress: RootStress, boundary: BoundaryStress) -> Table:
    loaded = boundary.stress is not None
    rows = []
    for name in _METHODS:
        method, title = getattr(stress, name), RootStress.declaration(name).title
        if method is None:
            rows.append([title, "–", *["–"] * loaded, "does not apply; see the findings"])
            continue
        difference = percent(method.factor / boundary.factor - 1)
        if boundary.rim:
            difference = "on a fixed support"
        if method is boundary:
            error = boundary.estimated_error
            difference = "only a guide; see the findings" if error is None else f"± {100 * error:.2g} %"
        rows.append(
            [title, f"{method.factor:.3f}", *([rounded(method.stress, digits=4)] if loaded else []), difference]
        )
    return Table(["Method", "Factor", *["Stress [MPa]"] * loaded, "Against boundary elements"], rows)


def _focus(gear: LoadedGear) -> tuple[complex, float]:
    tooth = gear.tooth
    width = abs(tooth.stations.point[-1] - tooth.stations.point[0])
    return 1j * (0.7 * tooth.root_radius + 0.3 * tooth.tip_radius), max(0.9 * tooth.depth, 0.6 * width)


def _body(gear: LoadedGear) -> Body | Stroke:
    """The gear as it is modelled: out to its support, with no keyway. Of a virtual gear, three teeth."""
    if isinstance(gear, LoadedVirtualGear):
        turns = np.exp(1j * math.tau / gear.design.teeth * np.arange(-1, 2))
        return Stroke("virtual spur gear", turns[:, None] * gear.tooth.stations.point, "thin", INK)
    held = Profile.circle(gear.support_diameter / 2)
    return Body(
        "", Part(gear.part.outline, rim=held) if gear.design.internal else Part(gear.part.outline, (held.reversed(),))
    )


def _arrow(gear: LoadedGear) -> Stroke:
    return Stroke("load", arrow(gear.load.point, 0.3 * gear.tooth.depth * gear.load.force), colour=INK)


def _on_the_tooth(boundary: BoundaryStress, name: str) -> Drawing:
    gear, fillets = boundary.section, boundary.fillets
    scale, axis = stress_scale(gear, "Stress along the surface", boundary.gain)
    points = np.concatenate([fillets.loaded.point, [np.nan], fillets.opposite.point])
    values = scale * np.concatenate([fillets.loaded.stress, [np.nan], fillets.opposite.stress])
    peaks = [
        Marker(f"{label} {rounded(scale * peak.stress, digits=4)}", peak.point, INK, symbol)
        for label, peak, symbol in (("tension", fillets.tension, "o"), ("compression", fillets.compression, "s"))
    ]
    field = ColourField(axis, points, values)
    return Drawing(
        name, "Stress along the fillets", [_body(gear), field, _arrow(gear), *peaks], _focus(gear), height=4.4
    )


def _in_the_tooth(boundary: BoundaryStress, name: str) -> Drawing:
    gear = boundary.spec
    scale, axis = stress_scale(gear, "Greatest principal stress", boundary.gain)
    points = tooth_grid(gear.tooth, gear.support_diameter)
    inside, greatest = np.isfinite(points), np.full(points.shape, np.nan)
    greatest[inside] = gear.model.field(gear.load, points[inside])[0]
    values = scale * np.clip(greatest, 0, abs(boundary.fillets.tension.stress))
    caption = "Tension, up to the fillet's peak. Compression and contact stress are off the scale."
    items = _body(gear), ColourField(axis, np.nan_to_num(points), values), _arrow(gear)
    return Drawing(name, "Stress inside the tooth", items, _focus(gear), caption=caption, height=4.4)


def _along_the_fillets(stress: RootStress, boundary: BoundaryStress, name: str) -> Chart:
    gear = boundary.spec
    scale, axis = stress_scale(gear, "Stress", gear.helix_factor)

    def series(label: str, surface: SurfaceStress, colour: int, style: LineStyle = "solid") -> Series:
        return Series(label, _diameters(gear, surface.point), scale * surface.stress, style, COLOURS[colour])

    fillets, mapped = boundary.fixed, stress.muller.fillets if stress.muller and stress.conformal else None
    items: list[Series | Marker] = [
        series("boundary elements", fillets.loaded, 0),
        series("boundary elements, other fillet", fillets.opposite, 0),
    ]
    if mapped:
        items += [
            series("conformal map", mapped.loaded, 1, "dashed"),
            series("conformal map, other fillet", mapped.opposite, 1, "dashed"),
        ]
    if stress.neuber:
        side = right_side(gear.model.mean_tooth)
        fillet = side.take(fillet_of(side))
        along = SurfaceStress(fillet.point, fillet.normal, neuber_along(fillet, gear.load))
        items.append(series("Neuber's formula", along, 3, "dotted"))
    if stress.iso6336:
        nominal = scale * stress.iso6336.factor / (gear.helix_factor * gear.module)
        items.append(Marker("ISO 6336-3", complex(stress.iso6336.diameter, nominal), COLOURS[2]))
    caption = "Tension is on the loaded side, and compression on the other." + _IF_FIXED * bool(boundary.rim)
    return Chart(name, "The methods along the fillets", Axis("Diameter", "mm"), axis, items, caption=caption)


def _along_the_flank(boundary: BoundaryStress, name: str) -> Chart:
    gear, positions = boundary.spec, boundary.along_flank
    scale, axis = stress_scale(gear, "Size of the peak")
    diameters, per_factor = [each.diameter for each in positions], scale / gear.module
    peak = scale * gear.helix_factor * boundary.fixed.tension.stress
    items: list[Series | Marker | Level] = [
        Series("tension", diameters, [per_factor * each.factor for each in positions]),
        Series("compression", diameters, [-per_factor * each.compression_factor for each in positions], "dashed"),
        Marker("this load", complex(gear.real_diameter(gear.load.diameter), peak), INK),
    ]
    if gear.force_per_width is not None and gear.spec.stress.permissible is not None:
        items.append(Level("permissible", y=gear.spec.stress.permissible, colour=RED))
    caption = "The same force, moved along the flank." + _IF_FIXED * bool(boundary.rim)
    return Chart(
        name, "The peak against the load's place", Axis("Diameter of the load", "mm"), axis, items, caption=caption
    )


def _curvature(gear: LoadedGear, fitted: FittedMap, name: str) -> Chart:
    diameters = _diameters(gear, fitted.fillet.point)
    along = np.append(0, np.cumsum(np.abs(np.diff(fitted.fillet.point[::-1]))))[::-1]
    items = [
        Series("true fillet", along, -fitted.fillet.curvature),
        Series("conformal map", along, -fitted.contour.curvature, "dashed"),
    ]
    caption = (
        f"From a diameter of {quantity(diameters[-1], 'mm')} to {quantity(diameters[0], 'mm')}. "
        f"The map's contour passes within {quantity(1000 * fitted.contour_error, 'µm', 3)} of the fillet."
    )
    axes = Axis("Length along the fillet, from its foot", "mm"), Axis("Curvature", "1/mm")
    return Chart(name, "The fitted map against the fillet", *axes, items, caption=caption)


def _diameters(gear: LoadedGear, points: Points) -> Floats:
    return np.asarray(2 * np.abs(points) + gear.real_diameter(0.0))
