"""Root stress by conformal mapping, and the checks that a map must pass before its stress is believed."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives import Trace
from primitives.peaks import peak
from primitives.plane import Floats, cross
from zaceplenie.mapping.conformal_map import ConformalMap
from zaceplenie.stress.conformal.half_tooth import Refusal, fillet_of, on_right
from zaceplenie.stress.conformal.mapped import MappedStress
from zaceplenie.stress.result import FilletStress, Load, StressPeak, SurfaceStress

_MISFIT = 0.005
"""The most that the contour may stray from the fillet, in its radii."""
_FLANK_MISFIT = 0.05
"""The most that it may stray from the rest of the side, in tooth depths."""
_CURVATURE = 0.15
"""The most by which the contour's curvature at the peak may differ from the fillet's."""
_PEAK_PLACE = 1 / 8
"""The share of the grid's two steps round a peak to which it is placed. The stress is all but level there."""


@frozen(eq=False, slots=False)
class MappedRoot:
    """A mapped tooth under a load. Its stress counts between the places `first` and `last` of each side."""

    body: ConformalMap
    load: Load
    first: float
    last: float

    @classmethod
    def over_fillet(cls, body: ConformalMap, side: Trace, load: Load) -> MappedRoot:
        """The stress over the fillet of the `side` that the map was fitted to."""
        if not body.one_to_one:
            raise Refusal("the fitted contour crosses itself")
        ends = side.point[fillet_of(side)][[0, -1]]
        if abs(load.point) <= abs(ends[0]):
            raise Refusal("the load acts on the fillet itself")
        first, last = body.nearest(ends)
        return cls(body, load, float(first), float(last))

    @cached_property
    def solution(self) -> MappedStress:
        """The elastic solution, with the load mirrored to the right flank if it acts on the left."""
        load = on_right(self.load)
        return MappedStress.along_line(self.body, load.point, load.force)

    @cached_property
    def places(self) -> Floats:
        """Close places along the right fillet, from the top down."""
        grid = self.body.grid
        return np.unique(np.concatenate([[self.first, self.last], grid[(grid > self.first) & (grid < self.last)]]))

    @cached_property
    def peak_place(self) -> float:
        """Where the tension is greatest."""
        return self._extreme(1.0)

    @cached_property
    def fillets(self) -> FilletStress:
        """The stress in both fillets."""
        tension, compression = self._peak(self.peak_place), self._peak(self._extreme(-1.0))
        upwards = self.places[::-1]
        return FilletStress(self.load, tension, compression, self._surface(upwards), self._surface(-upwards))

    def misfit(self, side: Trace) -> Floats:
        """How far the contour passes from each point of a side."""
        contour = self.body.trace(self.body.nearest(side.point))
        return np.abs(cross(contour.tangent, side.point - contour.point))

    def check_peak(self, side: Trace) -> None:
        """Refuse unless the peak lies within the fillet, and the contour bends there as the fillet does."""
        if self.first < self.last and not self.first < self.peak_place < self.last:
            raise Refusal("the stress has no peak within the fitted fillet")
        contour = self.body.trace(np.array([self.peak_place]))
        nearest = np.abs(side.point - contour.point).argmin()
        true, fitted = float(side.curvature[nearest]), float(contour.curvature[0])
        if not abs(fitted - true) <= _CURVATURE * abs(true):
            cause = f"at the peak the contour's curvature is {-fitted:.3g}/mm and the fillet's {-true:.3g}/mm"
            raise Refusal(cause, -fitted, -true - math.copysign(_CURVATURE * true, fitted - true))

    def check_fit(self, side: Trace) -> None:
        """Refuse unless the contour follows the whole side."""
        step = max(1, side.point.size // 80)
        fillet, whole = side.take(fillet_of(side)), side.take(slice(None, None, 2 * step))
        fillet = fillet.take(slice(None, None, step))
        depth = abs(side.point[0]) - abs(side.point[-1])
        misfit = self.misfit(fillet)
        if not (misfit * np.maximum(-fillet.curvature, 1 / depth)).max() <= _MISFIT:
            raise Refusal(f"the contour strays {misfit.max():.2g} mm from the fillet", float(misfit.max()))
        below = whole.take(whole.point.imag < self.body.point(0.0).imag - 0.1 * depth)
        if not self.misfit(below).max(initial=0.0) <= _FLANK_MISFIT * depth:
            raise Refusal("the contour does not follow the flank")

    def _extreme(self, sign: float) -> float:
        """The place of the greatest stress on the right (+1), or of the least on the left (−1)."""

        def stress(places: Floats) -> Floats:
            return sign * self.solution.stress(sign * places)

        best = int(stress(self.places).argmax())
        low, high = self.places.take([best - 1, best + 1], mode="clip")
        near = np.linspace(low, high, 33)
        return sign * peak(stress, near, stress(near), _PEAK_PLACE * (high - low))[1]

    def _seen(self, places: Floats) -> Trace:
        """The contour where the places of `solution` really lie."""
        return self.body.trace(places if self.load.flank == "right" else -places)

    def _peak(self, place: float) -> StressPeak:
        point, tangent, _, _ = self._seen(np.array([place]))
        return StressPeak(float(self.solution.stress(place)), complex(point[0]), complex(tangent[0]))

    def _surface(self, places: Floats) -> SurfaceStress:
        contour = self._seen(places)
        return SurfaceStress(contour.point, contour.normal, self.solution.stress(places))
