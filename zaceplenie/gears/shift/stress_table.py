"""The true root stress over a whole field, from a few solves.

A fillet depends on its own gear's shift alone, and one factorisation serves every height of the load. So each solved
shift gives a polynomial in the load's height, and a spline runs between the shifts.
"""

from __future__ import annotations

import math
from collections.abc import Callable

import numpy as np
from numpy.polynomial.polynomial import polyfit, polyval

from primitives.plane import Floats, Mask
from zaceplenie.findings import fault
from zaceplenie.gears.involute.cutting import InvoluteCutting
from zaceplenie.gears.involute.teeth import Cutting, Values
from zaceplenie.gears.pairs.mesh import GEARS, Both, Mesh, falls_back
from zaceplenie.gears.pairs.virtual_mesh import VirtualFlank, load_radii, radius_at
from zaceplenie.gears.shift.field import ShiftField
from zaceplenie.gears.shift.true_stress import TrueStress

TOLERANCE = 0.01
"""The relative error allowed in a tabulated stress."""

_MOST_SOLVES = 26
_LOADS, _DEGREE = 5, 3
_GAIN = 4
"""By how much, at least, halving a span makes the error smaller than the miss at its middle was."""
_LEAST_SPAN = 0.1
_SHARP = 1e-3
"""Modules. A fillet tighter than this is as good as a corner, and the table has no stress for it."""


class StressTable:
    """The stress at the admissible places of a field; infinite by a sharp root. `error` is an estimate."""

    def __init__(
        self, stress: TrueStress, field: ShiftField, progress: Callable[[int, int], object] | None = None
    ) -> None:
        self._stress = stress
        self._runs = [_runs(stress, field, gear) for gear in (0, 1)]
        while self.solves < _MOST_SOLVES and self.error > TOLERANCE / 2:
            if progress:
                progress(self.solves, _MOST_SOLVES)
            max(self._all_runs, key=lambda run: run.error).refine()

    @property
    def solves(self) -> int:
        """How many gears were cut and solved."""
        return sum(len(run.fits) for run in self._all_runs)

    @property
    def error(self) -> float:
        """The relative error between the solved shifts."""
        return max((run.error for run in self._all_runs), default=0.0)

    def __call__(self, mesh: Mesh) -> Both:
        both = []
        for runs, teeth, radius in zip(self._runs, mesh.teeth, load_radii(self._stress.plan, mesh), strict=True):
            values = np.full(np.shape(radius), np.inf)
            for run in runs:
                values = np.where(run.covers(teeth.shift), run.at(teeth.shift, radius), values)
            both.append(values)
        return self._stress.in_mesh(mesh, *both)

    @property
    def _all_runs(self) -> list[_Run]:
        return self._runs[0] + self._runs[1]


class _Run:
    """One gear's stress over shifts on one `side` of a sharp root, or on both sides of a rounded one."""

    def __init__(self, stress: TrueStress, gear: int, tips: Both, ends: tuple[float, float], side: int) -> None:
        self._stress, self._gear, self._tips, self._side = stress, gear, tips, side
        self._cutting = stress.plan.members[gear].cutting
        self._ridge, self._width, _ = _ridge(self._cutting)
        self.fits: dict[float, Floats] = {}
        low, high = self._stretched(np.array(ends)).tolist()
        for place in low, high, (middle := (low + high) / 2):
            self._add(place)
        self._misses = {(low, middle): math.inf, (middle, high): math.inf}

    @property
    def error(self) -> float:
        return max(map(self._doubt, self._misses))

    def _doubt(self, span: tuple[float, float]) -> float:
        # As a ring's shift grows, the angle at which its shaper works falls ever faster, and halving gains little.
        steep = self._cutting.count < 0 and span[1] == max(self.fits)
        return self._misses[span] / (1 if steep else _GAIN)

    def refine(self) -> None:
        """Halve the span that is most in doubt."""
        low, high = max(self._misses, key=self._doubt)
        del self._misses[low, high]
        middle = (low + high) / 2
        self._misses |= dict.fromkeys([(low, middle), (middle, high)], self._add(middle))

    def covers(self, shift: Floats) -> Mask | bool:
        return not self._side or self._side * (shift - self._ridge) >= self._width

    def at(self, shift: Values, radius: Floats) -> Floats:
        terms = np.moveaxis(self._spline(self._stretched(shift)), -1, 0)
        return np.asarray(polyval(self._height(shift, radius), terms, tensor=False))

    def _height(self, shift: Values, radius: Floats) -> Floats:
        return radius - self._cutting.count / 2 - shift * self._cutting.helix_cosine

    def _stretched(self, shift: Values) -> Floats:
        """A scale of shift on which the ridge of the sharpest root is as wide as anything else."""
        return np.asarray(np.arcsinh((shift - self._ridge) / self._width))

    def _add(self, place: float) -> float:
        """Solve at one more place, and return by how much the spline so far missed it."""
        from scipy.interpolate import CubicSpline

        shift = self._ridge + self._width * math.sinh(place)
        tip, teeth = float(np.interp(shift, *self._tips)), self._cutting.at(np.array([shift]))
        flank = teeth.flanks[self._stress.plan.loaded ^ (teeth.count < 0)]
        # A load is never less than a base pitch above the start of the involute.
        virtual = VirtualFlank.loaded(self._stress.plan, self._gear)
        lowest = virtual.radius(virtual.roll(radius_at(flank.form[0], flank.base_radius)) + virtual.base_pitch)
        end = np.where(falls_back(flank), radius_at(flank.tip_form(tip), flank.base_radius), tip).item()
        radii = np.linspace(np.fmin(lowest, end - 0.6), end - 0.05, _LOADS)
        values = self._stress.solve(self._gear, shift, tip, radii)
        if not np.isfinite(values).all():
            message = f"at a shift of {shift:.3f} the tool leaves a corner in the root, which has no finite stress"
            raise fault("sharp_root", f"{message}; round the tool's tip", f"{GEARS[self._gear]}.tool")
        miss = float(np.abs(self.at(shift, radii) / values - 1).max()) if len(self.fits) > 1 else math.inf
        self.fits[place] = polyfit(self._height(shift, radii), values, _DEGREE)
        if len(self.fits) > 1:
            self._spline = CubicSpline(sorted(self.fits), [self.fits[each] for each in sorted(self.fits)])
        return miss


def _runs(stress: TrueStress, field: ShiftField, gear: int) -> list[_Run]:
    tips = _highest_tips(field, gear)
    spare = max(_LEAST_SPAN - float(np.ptp(tips[0])), 0) / 2
    low, high = tips[0][0] - spare, tips[0][-1] + spare
    ridge, width, sharp = _ridge(stress.plan.members[gear].cutting)
    if not sharp:
        return [_Run(stress, gear, tips, (low, high), 0)]
    below, above = min(high, ridge - width), max(low, ridge + width)
    runs = [_Run(stress, gear, tips, (min(low, below - _LEAST_SPAN), below), -1)] if low < below else []
    return runs + ([_Run(stress, gear, tips, (above, max(high, above + _LEAST_SPAN)), 1)] if above < high else [])


def _ridge(cutting: Cutting) -> tuple[float, float, bool]:
    """The shift at which the fillet is tightest, the distance at which its radius has doubled, and if it is sharp."""
    if not isinstance(cutting, InvoluteCutting) or cutting.sharpest_shift is None:
        return 0.0, 10.0, False
    rolling = abs(2 / cutting.count + (2 / cutting.cutter_teeth if cutting.cutter_teeth else 0))
    return cutting.sharpest_shift, math.sqrt(max(cutting.tip_radius, _SHARP) / rolling), cutting.tip_radius < _SHARP


def _highest_tips(field: ShiftField, gear: int) -> Both:
    """The admissible shifts of one gear, rising, and the highest admissible tip at each."""
    shifts, column = np.unique(field.shifts(field.admissible)[:, gear], return_inverse=True)
    tips = np.full(shifts.size, -np.inf)
    np.maximum.at(tips, column, np.broadcast_to(field.mesh.tips[gear], field.admissible.shape)[field.admissible])
    return shifts, tips
