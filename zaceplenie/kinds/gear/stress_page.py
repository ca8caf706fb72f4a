"""The root stress of one gear, for the pages of gears and pairs."""

from collections.abc import Iterator

import numpy as np

from primitives import Profile
from primitives.plane import Points
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.gear.root_stress.analysis import RootStress
from zaceplenie.kinds.gear.root_stress.boundary import BoundaryStress
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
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
from zaceplenie.results.parts import Part
from zaceplenie.stress.grid import tooth_grid
from zaceplenie.stress.result import SurfaceStress

_METHODS = "boundary", "conformal", "iso6336", "short_formula", "neuber"


def stress_sections(analysis: GearAnalysis, prefix: str = "") -> Iterator[ReportSection]:
    """The methods side by side, and the stress on and in the tooth. A `prefix` such as `pinion_` names the gear."""
    stress = analysis.root_stress
    title = f"Root stress of the {prefix.strip('_')}" if prefix else "Root stress"
    if stress.boundary is None:
        sharp = stress.spec.sharp_corner is not None
        text = "The root has a sharp corner, where the stress has no finite peak."
        yield ReportSection(title, [Text(text if sharp else "The boundary elements do not settle; see the findings.")])
        return
    blocks: list[Block] = [Text(_summary(stress, stress.boundary)), _methods(stress, stress.boundary)]
    blocks += [
        _on_the_tooth(stress.boundary, f"{prefix}fillet_stress"),
        _in_the_tooth(stress.boundary, f"{prefix}stress_field"),
        _along_the_fillets(stress, stress.boundary, f"{prefix}stress_along_fillets"),
        _along_the_flank(stress.boundary, f"{prefix}stress_by_load_position"),
    ]
    yield ReportSection(title, blocks)


def _summary(stress: RootStress, boundary: BoundaryStress) -> str:
    load = stress.load
    force = "The load" if load.force is None else f"A normal force of {load.force:.5g} N"
    friction = stress.spec.load.friction
    if friction:
        force += f", with a friction of {abs(friction):g} towards the {'tip' if friction > 0 else 'root'},"
    text = (
        f"{force} acts on the {load.flank} flank at a diameter of {load.diameter:.5g} mm, and the gear is held at "
        f"{boundary.support_diameter:.5g} mm. A factor is the stress times face width and module, "
        "over the normal force. The stresses are nominal: load factors and life are not rated."
    )
    if stress.safety_factor is not None:
        permissible = stress.spec.spec.stress.permissible
        text += f" Against the permissible {permissible:g} MPa, the safety factor is {stress.safety_factor:.3g}."
    return text


def _methods(stress: RootStress, boundary: BoundaryStress) -> Table:
    loaded = boundary.stress is not None
    rows = []
    for name in _METHODS:
        method, title = getattr(stress, name), RootStress.declaration(name).title
        if method is None:
            rows.append([title, "–", *["–"] * loaded, "does not apply; see the findings"])
            continue
        difference = f"{100 * (method.factor / boundary.factor - 1):+.1f} %".replace("-", "−")
        if method is boundary:
            error = boundary.estimated_error
            difference = "only a guide; see the findings" if error is None else f"± {100 * error:.2g} %"
        rows.append([title, f"{method.factor:.3f}", *([f"{method.stress:.4g}"] if loaded else []), difference])
    return Table(["Method", "Factor", *["Stress [MPa]"] * loaded, "Against boundary elements"], rows)


def _scale(gear: LoadedGear, name: str = "Stress") -> tuple[float, Axis]:
    """The multiplier from a stress under unit load to the one shown (MPa, or a factor), and its axis."""
    if gear.force_per_width is None:
        return gear.design.normal_module, Axis(f"{name}, as a factor", "")
    return gear.force_per_width, Axis(name, "MPa")


def _focus(gear: LoadedGear) -> tuple[complex, float]:
    tooth = gear.tooth
    width = abs(tooth.stations.point[-1] - tooth.stations.point[0])
    return 1j * (0.7 * tooth.root_radius + 0.3 * tooth.tip_radius), max(0.9 * tooth.depth, 0.6 * width)


def _body(gear: LoadedGear) -> Body:
    """The gear as it is modelled: out to the circle on which it is held, with no keyway."""
    held = Profile.circle(gear.support_diameter / 2)
    return Body(
        "", Part(gear.part.outline, rim=held) if gear.design.internal else Part(gear.part.outline, (held.reversed(),))
    )


def _arrow(gear: LoadedGear) -> Stroke:
    point, back = gear.load.point, -0.3 * gear.tooth.depth * gear.load.force
    barbs: Points = point + 0.3 * back * np.exp([0.35j, -0.35j])
    return Stroke("load", np.array([point + back, point, barbs[0], point, barbs[1]]), colour=INK)


def _on_the_tooth(boundary: BoundaryStress, name: str) -> Drawing:
    gear, fillets = boundary.spec, boundary.fillets
    scale, quantity = _scale(gear, "Stress along the surface")
    points = np.concatenate([fillets.loaded.point, [np.nan], fillets.opposite.point])
    values = scale * np.concatenate([fillets.loaded.stress, [np.nan], fillets.opposite.stress])
    peaks = [
        Marker(f"{label} {scale * peak.stress:.4g}", peak.point, INK, symbol)
        for label, peak, symbol in (("tension", fillets.tension, "o"), ("compression", fillets.compression, "s"))
    ]
    field = ColourField(quantity, points, values)
    return Drawing(
        name, "Stress along the fillets", [_body(gear), field, _arrow(gear), *peaks], _focus(gear), height=4.4
    )


def _in_the_tooth(boundary: BoundaryStress, name: str) -> Drawing:
    gear = boundary.spec
    scale, quantity = _scale(gear, "Greatest principal stress")
    points = tooth_grid(gear.tooth, gear.support_diameter)
    inside, greatest = np.isfinite(points), np.full(points.shape, np.nan)
    greatest[inside] = gear.model.field(gear.load, points[inside])[0]
    values = scale * np.clip(greatest, 0, abs(boundary.fillets.tension.stress))
    caption = "Tension, up to the fillet's peak. Compression and contact stress are off the scale."
    items = _body(gear), ColourField(quantity, np.nan_to_num(points), values), _arrow(gear)
    return Drawing(name, "Stress inside the tooth", items, _focus(gear), caption=caption, height=4.4)


def _along_the_fillets(stress: RootStress, boundary: BoundaryStress, name: str) -> Chart:
    scale, quantity = _scale(boundary.spec)

    def series(label: str, surface: SurfaceStress, colour: int, style: LineStyle = "solid") -> Series:
        return Series(label, 2 * np.abs(surface.point), scale * surface.stress, style, COLOURS[colour])

    fillets, mapped = boundary.fillets, stress.muller.fillets if stress.conformal else None
    items: list[Series | Marker] = [series("boundary elements", fillets.loaded, 0), series("", fillets.opposite, 0)]
    if mapped:
        items += [series("conformal map", mapped.loaded, 1, "dashed"), series("", mapped.opposite, 1, "dashed")]
    if stress.iso6336:
        nominal = scale * stress.iso6336.factor / boundary.spec.design.normal_module
        items.append(Marker("ISO 6336-3", complex(stress.iso6336.diameter, nominal), COLOURS[2]))
    caption = "Tension is on the loaded side, and compression on the other."
    return Chart(name, "The methods along the fillets", Axis("Diameter", "mm"), quantity, items, caption=caption)


def _along_the_flank(boundary: BoundaryStress, name: str) -> Chart:
    gear, positions = boundary.spec, boundary.along_flank
    scale, quantity = _scale(gear, "Size of the peak")
    diameters, per_factor = [each.diameter for each in positions], scale / gear.design.normal_module
    items: list[Series | Marker | Level] = [
        Series("tension", diameters, [per_factor * each.factor for each in positions]),
        Series("compression", diameters, [-per_factor * each.compression_factor for each in positions], "dashed"),
        Marker("this load", complex(gear.load.diameter, per_factor * boundary.factor), INK),
    ]
    if gear.force_per_width is not None and gear.spec.stress.permissible is not None:
        items.append(Level("permissible", y=gear.spec.stress.permissible, colour=RED))
    caption = "The same force, moved along the flank."
    return Chart(
        name, "The peak against the load's place", Axis("Diameter of the load", "mm"), quantity, items, caption=caption
    )
