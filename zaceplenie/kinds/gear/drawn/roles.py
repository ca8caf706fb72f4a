"""Naming the stretches of a drawn tooth whose role its curves alone do not tell."""

from collections.abc import Callable, Iterator
from itertools import pairwise

import numpy as np
from attrs import frozen

from primitives import Curve, Profile, Spline, ToothedRing, bounds
from primitives.measures import radial_range, roots_along
from primitives.plane import Floats, Points
from primitives.ring import TOOTH_AXIS
from primitives.roles import SPANS

_LAND = 0.03
"""A land stays within this share of the tooth's depth from the top."""
_LAND_SLOPE = 0.2
_TIP_ROUND = 2.5
"""A tip's rounding has a radius below the tooth's depth over this."""
_ROUND_TURN = 0.35
"""Radians. A bend that turns less is a ripple of the fit."""
_AS_CUT = {"tip": "root", "corner": "fillet", "fillet": "corner", "root": "tip"}
"""A tool's stretches are named by what they cut."""


def marked_ring(ring: ToothedRing, tool: bool, is_part: bool = False) -> ToothedRing:
    """The ring with flat tips named as lands, and each spline parted where its flank meets a fillet or a tip round."""
    low, high = radial_range(ring.pitch)
    root = -high if ring.internal else low
    # A ring's flanks are hollow too, but far less so than its fillets.
    marker = _Marker(lambda points: ring.height(points) - root, high - low, 1.0 if ring.internal else 0.1, tool)
    first, *others = (marker.marked(marker.recast(side) if is_part else side) for side in ring.sides())
    if not others:
        return ToothedRing.from_half(first, ring.teeth)
    return ToothedRing(Profile(first.unit + others[0].placed(TOOTH_AXIS).unit), ring.teeth)


def marked_rack(profile: Profile, is_part: bool = False) -> Profile:
    """A rack's profile, whose teeth point down, with its stretches named as by `marked_ring`."""
    _, bottom, _, top = bounds(profile)
    marker = _Marker(lambda points: top - points.imag, top - bottom, 1.0, tool=True)
    return marker.marked(marker.recast(profile) if is_part else profile)


@frozen
class _Marker:
    above_root: Callable[[Points], Floats]
    depth: float
    hollow: float
    """A fillet's radius is below the depth over this."""
    tool: bool

    def marked(self, profile: Profile) -> Profile:
        return Profile(piece for curve in profile.unit for piece in self._pieces(curve))

    def recast(self, profile: Profile) -> Profile:
        """A part's roles, exchanged if it was a gear and now is a tool, or the other way round."""
        named = [curve for curve in profile.unit if curve.label in _AS_CUT]
        heights = [float(self._level_at(curve, np.array([0.5]))[0]) - 0.5 for curve in named]
        signs = [1 if curve.label in ("root", "fillet") else -1 for curve in named]
        if (np.dot(heights, signs) > 0) == self.tool:
            return profile
        return Profile(curve.named(_AS_CUT[curve.label]) if curve in named else curve for curve in profile.unit)

    def _pieces(self, curve: Curve) -> Iterator[Curve]:
        if curve.label in SPANS or curve.length == 0:
            yield curve
            return
        cuts = self._cuts(curve) if isinstance(curve.between(0, 1).curve, Spline) else []
        for piece in [curve.between(*ends) for ends in pairwise([0.0, *cuts, 1.0])] if cuts else [curve]:
            polyline = piece.polyline
            levels = self._level(polyline.trace.point)
            steep = np.abs(np.diff(levels)) * self.depth > _LAND_SLOPE * np.abs(polyline.chords)
            if levels.min() > 1 - _LAND and not steep.any() and piece.sweep * self.depth < 1.5 * piece.length:
                yield self._named(piece, "tip")
            elif cuts and not levels.min() < 0.5 < levels.max():
                yield self._named(piece, "fillet" if levels[0] < 0.5 else "corner")
            else:
                yield piece

    def _cuts(self, curve: Curve) -> list[float]:
        """The parameters at which each flank of a spline ends, and each tip round."""
        cuts: set[float] = set()
        for middle in roots_along(curve, lambda at: self._level(at.point) - 0.5).tolist():
            rising = self._level_at(curve, np.array([min(middle + 1e-4, 1.0)]))[0] > 0.5
            down, up = (curve.between(middle, end) for end in ((0.0, 1.0) if rising else (1.0, 0.0)))
            sense = 1 if rising else -1
            found = [(down, place) for place in self._bends(down, -sense * self.hollow)[:1]]
            found = [(side, place) for side, place in found if self._level_at(side, np.array([place]))[0] > _LAND]
            for ends in pairwise([*self._bends(up, -sense * _TIP_ROUND), 1.0]):
                if up.between(*ends).sweep > _ROUND_TURN and self._is_tight(up.between(*ends)):
                    found += [(up, end) for end in ends if end < 1]
                    break
            cuts |= {middle + ((side is up) == rising) * place - middle * place for side, place in found}
        return [cut for last, cut in pairwise([0.0, *sorted(cuts)]) if cut - last > 1e-6]

    def _bends(self, side: Curve, bending: float) -> list[float]:
        """Where a side, before it next passes half height, turns left by `bending` radians in one depth."""
        places = roots_along(side, lambda at: at.turning * self.depth - bending * at.speed)
        far = roots_along(side, lambda at: self._level(at.point) - 0.5)
        kept: list[float] = places[places < min(far[far > 1e-3], default=1.0)].tolist()
        return kept

    def _is_tight(self, piece: Curve) -> bool:
        return piece.sweep * self.depth > _TIP_ROUND * piece.length

    def _level(self, points: Points) -> Floats:
        return self.above_root(points) / self.depth

    def _level_at(self, curve: Curve, places: Floats) -> Floats:
        return self._level(curve.trace(places).point)

    def _named(self, curve: Curve, role: str) -> Curve:
        return curve.named(_AS_CUT[role] if self.tool else role)
