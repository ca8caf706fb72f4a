"""The teeth of a tool that is not plain, measured on the outlines that it generates."""

import math
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats
from zaceplenie.findings import SpecError, fault
from zaceplenie.gears.cutting import cut_gear, least_shift
from zaceplenie.gears.design import SHARP_TIP, GearDesign
from zaceplenie.gears.flanks import ON_INVOLUTE
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.involute.teeth import (
    FILLET_SHARES,
    Cutting,
    Fillet,
    Flank,
    ShaperSetting,
    Teeth,
    Values,
    nominal_thickness,
    roll_at,
    unwound,
)
from zaceplenie.gears.tools.design import Angles, ProfileShaper, Shaper
from zaceplenie.stress.result import Side
from zaceplenie.stress.tooth import Tooth

SIDES: tuple[Side, Side] = "right", "left"

_SAME_RADIUS = 1e-9
"""Modules. Radii that differ by less differ by rounding."""
_SPACING = 0.15
"""The step between the shifts at which the gear is cut."""
_SHIFTS = 5.2
_SHIFT_TOLERANCE = 1e-5
"""The onset of undercut is found this closely: a hundredth of the last digit of a remedy."""
_DEEPEST_UNDERCUT = 0.9
_EXTRA_HEIGHT = 0.5
"""Modules added to the blank, to show what the tool does to the highest tip that a pair may ask for."""


def measured_teeth(gear: Gear) -> Teeth:
    """The teeth of one gear. Its flanks must be involutes, though they may be relieved at either end."""
    design = gear.design
    if design.tip_shape != SHARP_TIP:
        return _with_tip_shape(measured_teeth(cut_gear(evolve(design, tip_shape=SHARP_TIP))), design)
    tooth = Tooth(gear.ring)
    right = _flank(gear, tooth, 0)
    flanks = right, right if gear.ring.symmetric else _flank(gear, tooth, 1)
    scale = design.sign / design.transverse_module
    tool, shaper = design.tool, None
    if isinstance(tool, Shaper | ProfileShaper):
        tip = abs(gear.setups[0].cutter.tip) / design.transverse_module
        shaper = ShaperSetting(tool.teeth, tip, np.asarray(scale * gear.root_diameter / 2 + tip))
    root = np.asarray(scale * gear.root_diameter / 2)
    return Teeth(
        design.sign * design.teeth,
        np.asarray(design.shift),
        root,
        flanks,
        shaper,
        np.inf,
        design.helix_angle,
        design.addendum,
    )


def _with_tip_shape(teeth: Teeth, design: GearDesign) -> Teeth:
    shape = design.tip_shape.in_units_of(design.transverse_module)
    sides = [evolve(flank, tip_shape=shape) for flank in teeth.sides]
    return evolve(teeth, flanks=(sides[0], sides[-1]))


def _flank(gear: Gear, tooth: Tooth, index: int) -> Flank:
    design, side = gear.design, SIDES[index]
    if side not in gear.flanks:
        if design.tool is None:
            raise fault("no_flank", f"the tooth has no {side} flank to mesh on; give one the name `flank`", "tooth")
        raise fault("no_flank", f"the tool leaves no {side} flank to mesh on; raise the shift", "shift")
    scale, working = design.sign / design.transverse_module, gear.flanks[side]
    base, involute = scale * working.base_diameter / 2, working.involute
    if involute is None:
        message = (
            f"the {side} flank is no involute of {math.degrees(design.normal_pressure_angles[index]):.4g}°, and the "
            "figures of a pair hold only for involutes; mesh such teeth with `kind: contact`"
        )
        raise fault("not_involute", message, "tool" if design.tool else "tooth")

    def polar(places: Floats) -> tuple[Floats, Floats]:
        point = tooth.trace(places).point
        return scale * np.abs(point), design.sign * (1 - 2 * index) * np.arctan2(point.real, point.imag)

    gap, summit = tooth.places[tooth.side(side)[[0, -1]]]
    places = (
        np.arange(round(min(gap, summit) * 64), round(max(gap, summit) * 64) + 1)[:: 1 if gap < summit else -1] / 64
    )
    radius, angle = polar(places)
    behind = base * (involute.half_angle - angle - unwound(radius, base))
    low, high = scale * involute.start_diameter / 2, scale * involute.end_diameter / 2
    first = int(np.flatnonzero(radius <= low + _SAME_RADIUS)[-1])
    start = np.interp(low, radius[first : first + 2], places[first : first + 2])
    form, top, tip = roll_at(np.array([low, high, radius[-1]]), base)
    relief = max(behind[-1], 0.0) / (tip - top) if tip - top > 1e-6 else 0.0
    foot = places[np.flatnonzero(radius[: first + 1] <= radius[: first + 1].min() + _SAME_RADIUS)[-1]]
    fillet = Fillet(*polar(start + (foot - start) * FILLET_SHARES))
    relieved = np.asarray(working.undercut or behind[max(first - 8, 0)] > ON_INVOLUTE)
    return Flank(base, np.asarray(involute.half_angle), form, form, top, relieved, fillet, relief=relief)


@frozen(eq=False, slots=False)
class MeasuredCutting(Cutting):
    """A `gear` under its own tools. One shift is cut anew; many are interpolated in a row of cut gears."""

    gear: Gear

    @property
    def count(self) -> int:  # type: ignore[override]
        return self.gear.design.sign * self.gear.design.teeth

    @property
    def angles(self) -> Angles:  # type: ignore[override]
        return self.gear.design.transverse_pressure_angles

    @property
    def helix_angle(self) -> float:  # type: ignore[override]
        return self.gear.design.helix_angle

    @cached_property
    def least_shift(self) -> float:
        design = self.gear.design
        return -math.inf if design.internal or design.tool is None else least_shift(design, tolerance=_SHIFT_TOLERANCE)

    @cached_property
    def thinning(self) -> float:
        nominal = nominal_thickness(self.gear.shift * self.helix_cosine, self.angles)
        flanks = measured_teeth(self.gear).flanks
        real = sum(self.count / 2 * (each.half_angle - unwound(self.count / 2, each.base_radius)) for each in flanks)
        return round(float(nominal - real), 9)

    def at(self, shift: Values) -> Teeth:
        shift = np.asarray(shift, float)
        if shift.ndim == 0:
            return _with_tip_shape(self._cut(float(shift)), self.gear.design)
        return _with_tip_shape(_interpolated(self._row, shift), self.gear.design)

    def _cut(self, shift: float) -> Teeth:
        design = evolve(self.gear.design, shift=shift, tip_diameter=None, tip_shape=SHARP_TIP)
        if design.tool is None:
            return evolve(
                measured_teeth(self.gear), highest=design.sign * self.gear.tip_diameter / design.transverse_module / 2
            )
        blank = design.blank_diameter + 2 * design.sign * _EXTRA_HEIGHT * design.normal_module
        gear = cut_gear(evolve(design, tip_diameter=blank))
        teeth, tip = measured_teeth(gear), design.sign * gear.tip_diameter / design.transverse_module / 2
        topped = gear.tip_thickness > 0 and not math.isclose(gear.tip_diameter, blank)
        return evolve(teeth, highest=tip if topped else tip + 1)

    @cached_property
    def _row(self) -> list[Teeth]:
        """The teeth at shifts on both sides of the gear's own, until the tool fails. One is the onset of undercut."""
        anchor = self.least_shift + 10 * _SHIFT_TOLERANCE if math.isfinite(self.least_shift) else 0.0
        lowest = min(max(self.least_shift - _DEEPEST_UNDERCUT, -_SHIFTS), self.gear.shift - _SPACING)
        own, row = round((self.gear.shift - anchor) / _SPACING), []
        for step in -1, 1:
            node = own + min(step, 0)
            while lowest <= (shift := anchor + node * _SPACING) <= _SHIFTS:
                try:
                    row.append(self._cut(shift))
                except SpecError:
                    break
                node += step
        return sorted(row, key=lambda teeth: float(teeth.shift)) or [self._cut(self.gear.shift)]


def _interpolated(row: list[Teeth], shift: Floats) -> Teeth:
    nodes = np.array([teeth.shift for teeth in row])
    place = np.interp(shift, nodes, np.arange(nodes.size), left=np.nan, right=np.nan)
    below = np.nan_to_num(place).astype(int)
    above = np.minimum(below + 1, nodes.size - 1)

    def blend(values: Sequence[Values]) -> Floats:
        table = np.array(values, float)
        share = (place - below).reshape(shift.shape + (1,) * (table.ndim - 1))
        blended: Floats = table[below] + share * (table[above] - table[below])
        return blended

    def flank(index: int) -> Flank:
        flanks = [teeth.flanks[index] for teeth in row]
        fillets = [each.fillet for each in flanks]
        base, half_angle = flanks[0].base_radius, blend([each.half_angle for each in flanks])
        radius = blend([fillet.radius for fillet in fillets])
        # What counts is how far the fillet stands out from the involute, so that is what is interpolated.
        excess = blend([fillet.half_angle + unwound(fillet.radius, base) for fillet in fillets])
        form, top = blend([each.form for each in flanks]), blend([each.top for each in flanks])
        relieved = blend([1.0 * each.relieved for each in flanks]) > 0
        fillet, relief = Fillet(radius, excess - unwound(radius, base)), blend([each.relief for each in flanks])
        return Flank(base, half_angle, form, form, top, relieved, fillet, relief=relief)

    right, first = flank(0), row[0]
    flanks = right, right if len(first.sides) == 1 else flank(1)
    root = blend([teeth.root_radius for teeth in row])
    shaper = first.shaper and first.shaper._replace(center_distance=root + first.shaper.tip_radius)
    highest = blend([teeth.highest for teeth in row])
    return evolve(first, shift=shift, root_radius=root, flanks=flanks, shaper=shaper, highest=highest)
