"""The root stress of both gears by boundary elements: solved directly, or tabulated for a whole field.

A fillet depends on its own gear's shift alone, and one factorisation serves every height of the load. So a few
solves of each gear give the stress at any two shifts.
"""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import NamedTuple

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats
from zaceplenie.findings import within
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.limits.measured import SIDES
from zaceplenie.gears.limits.standard import StandardCutting
from zaceplenie.gears.limits.teeth import Cutting, Values
from zaceplenie.gears.pairs.field import Field
from zaceplenie.gears.pairs.mesh import GEARS, Both, Mesh
from zaceplenie.gears.pairs.plan import Plan
from zaceplenie.stress.boundary import BoundaryModel
from zaceplenie.stress.fillets import sharp_corner
from zaceplenie.stress.support import default_support
from zaceplenie.stress.tooth import Tooth

TOLERANCE = 0.01
"""The relative error allowed in a tabulated stress."""

_FIRST_SOLVES, _MOST_SOLVES = 5, 14
_LOADS, _DEGREE = 5, 3
_SURPRISE = 0.015
"""A solve that the spline foretold this well ends the halving, which itself makes the error several times smaller."""
_LEAST_SPAN = 0.1
_LEAST_WIDTH = 0.02
"""In shift, of the ridge in the stress along the line of the sharp root."""


class Holding(NamedTuple):
    """How a gear is modelled: where it is held, in millimetres, if that is given; Poisson's ratio; the tolerance."""

    support_diameter: float | None = None
    poisson: float = 0.3
    tolerance: float = 1e-3


@frozen
class TrueStress:
    """Root stress · face width · module / tangential force, under the load at the outer point of single contact."""

    plan: Plan
    holdings: tuple[Holding, Holding] = (Holding(), Holding())

    def __call__(self, mesh: Mesh) -> Both:
        """Of both gears of one design."""
        pinion, wheel = (
            self.solve(gear, float(mesh.teeth[gear].shift), float(mesh.tips[gear]), load_radii(mesh)[gear][None])[0]
            for gear in (0, 1)
        )
        return pinion, wheel

    def solve(self, gear: int, shift: float, tip: float, radii: Floats) -> Floats:
        """Of one gear, for loads at some radii; infinite if its root has a corner."""
        design, holding = self.plan.members[gear].design, self.holdings[gear]
        side = self.plan.loaded ^ design.internal
        with within(GEARS[gear]):
            tooth = Tooth(cut_gear(evolve(design, shift=shift, tip_diameter=2 * design.module * abs(tip))).ring)
            if sharp_corner(tooth) is not None:
                return np.full(radii.shape, np.inf)
            support = holding.support_diameter or default_support(tooth, design.module)
            diameters = np.clip(2 * design.module * np.abs(radii), *sorted(tooth.flank_diameters(SIDES[side])))
            peaks = BoundaryModel(tooth, support, *holding[1:]).peaks(tooth.loads(diameters, SIDES[side]))
        return peaks * design.module / math.cos(design.pressure_angles[side])


def load_radii(mesh: Mesh) -> Both:
    """Of each gear's outer point of single contact."""
    pinion, wheel = (
        np.copysign(np.hypot(roll, flank.base_radius), flank.base_radius)
        for roll, flank in zip(mesh.contact.outer_single_rolls(), mesh.contact.flanks, strict=True)
    )
    return pinion, wheel


class StressTable:
    """The true stress over the admissible places of a field. `error` is an estimate, and relative."""

    def __init__(self, stress: TrueStress, field: Field, progress: Callable[[int, int], object] | None = None) -> None:
        self._gears = []
        for gear in 0, 1:
            self._gears.append(_GearTable(stress, field, gear))
            if progress:
                progress(gear + 1, 2)
        self.solves = sum(len(table.fits) for table in self._gears)
        self.error = max(table.error for table in self._gears)

    def __call__(self, mesh: Mesh) -> Both:
        pinion, wheel = (
            table.at(teeth.shift, radius)
            for table, teeth, radius in zip(self._gears, mesh.teeth, load_radii(mesh), strict=True)
        )
        return pinion, wheel


class _GearTable:
    """At each solved shift, a polynomial in the load's height; between them, a spline, halved where it errs most."""

    def __init__(self, stress: TrueStress, field: Field, gear: int) -> None:
        self._stress, self._gear, self._cutting = stress, gear, stress.plan.members[gear].cutting
        self._ridge, self._width = _ridge(self._cutting)
        self._shifts, self._tips = _highest_tips(field, gear)
        self.fits: dict[float, Floats] = {}
        spare = max(_LEAST_SPAN - np.ptp(self._shifts), 0) / 2
        places = np.linspace(*self._stretched(self._shifts[[0, -1]] + [-spare, spare]), _FIRST_SOLVES).tolist()
        for place in places[::2]:
            self._add(place)
        doubts = {(places[0], places[2]): math.inf, (places[2], places[4]): math.inf}
        while len(self.fits) < _MOST_SOLVES and doubts[span := max(doubts, key=doubts.__getitem__)] > _SURPRISE:
            middle = sum(span) / 2
            del doubts[span]
            doubts |= dict.fromkeys([(span[0], middle), (middle, span[1])], self._add(middle))
        self.error = max(doubts.values()) / 4

    def at(self, shift: Values, radius: Floats) -> Floats:
        terms = np.moveaxis(self._spline(self._stretched(shift)), -1, 0)
        return np.asarray(
            np.polynomial.polynomial.polyval(radius - self._cutting.count / 2 - shift, terms, tensor=False)
        )

    def _stretched(self, shift: Values) -> Floats:
        """A scale of shift on which the ridge of the sharp root is as wide as anything else."""
        return np.arcsinh((shift - self._ridge) / np.asarray(self._width))

    def _add(self, place: float) -> float:
        """Solve at one more place, and return by how much the table so far was wrong there."""
        from scipy.interpolate import CubicSpline

        shift = self._ridge + self._width * math.sinh(place)
        if self._width == _LEAST_WIDTH and abs(shift - self._ridge) < _LEAST_WIDTH:
            shift = self._ridge + math.copysign(_LEAST_WIDTH, place)
        tip = float(np.interp(shift, self._shifts, self._tips))
        teeth = self._cutting.at(np.array([shift]))
        flank = teeth.flanks[self._stress.plan.loaded ^ (teeth.count < 0)]
        roll = float(flank.form[0]) + math.tau * flank.base_radius / teeth.count
        lowest = math.copysign(math.hypot(roll, flank.base_radius), teeth.count)
        radii = np.linspace(np.fmin(lowest, tip - 0.6), tip - 0.05, _LOADS)
        values = self._stress.solve(self._gear, shift, tip, radii)
        surprise = float(np.abs(self.at(shift, radii) / values - 1).max()) if len(self.fits) > 1 else math.inf
        self.fits[place] = np.polynomial.polynomial.polyfit(radii - teeth.count / 2 - shift, values, _DEGREE)
        if len(self.fits) > 1:
            self._spline = CubicSpline(sorted(self.fits), [self.fits[each] for each in sorted(self.fits)])
        return surprise


def _ridge(cutting: Cutting) -> tuple[float, float]:
    """The shift at which the fillet is tightest, and how far from it the fillet's radius has doubled."""
    if not isinstance(cutting, StandardCutting) or cutting.sharpest_shift is None:
        return 0.0, 10.0
    rolling = abs(2 / cutting.count + (2 / cutting.cutter_teeth if cutting.cutter_teeth else 0))
    return cutting.sharpest_shift, max(math.sqrt(cutting.tip_radius / rolling), _LEAST_WIDTH)


def _highest_tips(field: Field, gear: int) -> Both:
    """The admissible shifts of one gear, rising, and the highest admissible tip at each."""
    shifts, column = np.unique(field.shifts(field.admissible)[:, gear], return_inverse=True)
    tips = np.full(shifts.size, -np.inf)
    np.maximum.at(tips, column, np.broadcast_to(field.mesh.tips[gear], field.admissible.shape)[field.admissible])
    return shifts, tips
