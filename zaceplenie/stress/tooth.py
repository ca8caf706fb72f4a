"""A toothed ring read as a tooth to load: its tip, flanks and fillets, found from the shape alone."""

import math
from functools import cached_property

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from primitives import Curve, Profile, ToothedRing, Trace, tolerances
from primitives.plane import Floats, Indices, Points, dot
from primitives.ring import TOOTH_AXIS
from primitives.roots import rising_root
from primitives.symmetry import is_symmetric
from zaceplenie.findings import Remedy, fault
from zaceplenie.stress.facets import without_facets
from zaceplenie.stress.result import Load, Side

_CHAMFER = 0.15
"""Radians. A convex corner sharper than this, high on the tooth, ends the flank."""
_ROUNDING = 0.2
"""Tooth depths. A convex radius smaller than this also ends the flank."""
_FACET = 0.25
"""The share by which the turns at the two ends of a facet may differ. The corner between facets is no chamfer."""
_SLIVER, _SLIVER_TURN = 0.02, 0.005
"""Tooth depths and radians. What lies beyond a corner of this turn is too short for a mate to bear on."""
_STEEPEST = math.radians(70)
"""The pressure angle beyond which a surface is tip or root, and no flank."""
_OFF_FLANK = 1e-4
"""Tooth depths. A load this far beyond the flank's end is a rounded diameter, and is moved to that end."""
_BULGE = 0.1
"""In a facet's lengths: the most by which the curve through the vertices leaves it."""
_ASYMMETRY = 4e-3
"""Tooth depths by which the sides of a symmetric tooth may differ. That allows for a measured or worn one."""


@frozen(eq=False, slots=False)
class Tooth:
    """The tooth on +y. A place on it is the index of one of `curves` plus that curve's parameter."""

    ring: ToothedRing
    exact: bool = False
    """Whether its facets are meant, as in a spec's own segments, and no file's approximation of a curve."""

    @cached_property
    def curves(self) -> tuple[Curve, ...]:
        """The curves of one pitch that have a length, from the bottom of a gap, with any facets smoothed."""
        radii = [abs(curve.start) for curve in self._drawn]
        return without_facets(self._drawn, max(radii) - min(radii), hollow_only=self.exact)

    @property
    def faceted(self) -> bool:
        """Whether any run of short lines is read as a smooth curve."""
        return len(self.curves) < len(self._drawn)

    @cached_property
    def symmetric(self) -> bool:
        """Whether the sides are mirror images, by construction or so nearly that one may stand for both."""
        if self.ring.symmetric:
            return True
        whole = self.ring.teeth % 1 == 0  # A virtual spur gear's teeth make no closed outline.
        outline = Profile(self.curves, self.ring.outline.step, int(self.ring.teeth)) if whole else Profile(self.curves)
        return is_symmetric(outline, TOOTH_AXIS, _ASYMMETRY * self.depth)

    @cached_property
    def places(self) -> Floats:
        """The place of each of `stations`."""
        return np.concatenate([index + curve.polyline.parameter for index, curve in enumerate(self.curves)])

    @cached_property
    def stations(self) -> Trace:
        """The polylines of all curves, one after another; each joint is there twice."""
        return Trace.joined(curve.polyline.trace for curve in self.curves)

    @cached_property
    def radii(self) -> Floats:
        """The radius of each station."""
        return np.abs(self.stations.point)

    @cached_property
    def root_radius(self) -> float:
        """The radius of the deepest point of the gap."""
        return float(self.radii.max() if self.ring.internal else self.radii.min())

    @cached_property
    def tip_radius(self) -> float:
        """The radius of the tooth's highest point."""
        return float(self.radii.min() if self.ring.internal else self.radii.max())

    @cached_property
    def depth(self) -> float:
        """The tooth depth, from root to tip."""
        return abs(self.tip_radius - self.root_radius)

    @cached_property
    def heights(self) -> Floats:
        """The height of each station: 0 at the root and 1 at the tip."""
        return (self.radii - self.root_radius) / (self.tip_radius - self.root_radius)

    def comes_first(self, side: Side) -> bool:
        """Whether the outline climbs this side, and comes down the other."""
        return (side == "right") == self.ring.internal

    def side(self, side: Side) -> Indices:
        """The stations from the middle of the gap up one side to the top."""
        top = np.flatnonzero(self.heights > 1 - tolerances.GAP)
        return np.arange(top[0] + 1) if self.comes_first(side) else np.arange(self.heights.size - 1, top[-1] - 1, -1)

    def flank(self, side: Side) -> Indices:
        """The stations of one side that can carry a load, upwards to the corner below any chamfer or rounding."""
        return self._flanks[side]

    def flank_diameters(self, side: Side) -> tuple[float, float]:
        """Where a side gets steep enough to be loaded, and its tip corner."""
        lowest, corner = 2 * self.radii[self.flank(side)[[0, -1]]]
        return float(lowest), float(corner)

    def trace(self, places: Floats, curve: Indices | None = None) -> Trace:
        """The outline at a flat array of places. At a joint, `curve` says which of the two is meant."""
        curve = np.minimum(places.astype(int), len(self.curves) - 1) if curve is None else curve
        whole = Trace(*np.empty((2, places.size), complex), *np.empty((2, places.size)))
        order = np.argsort(curve, kind="stable")
        indices, starts = np.unique(curve[order], return_index=True)
        for index, chosen in zip(indices.tolist(), np.split(order, starts)[1:], strict=True):
            for column, values in zip(whole, self.curves[index].trace(places[chosen] - index), strict=True):
                column[chosen] = values
        return whole

    def load(self, diameter: float | None = None, flank: Side = "right", friction: float = 0.0) -> Load:
        """A load at a diameter; by default at the flank's tip corner."""
        if diameter is not None:
            return self.loads([diameter], flank, friction)[0]
        corner = self.stations.take(self.flank(flank)[-1:])
        return Load(flank, complex(corner.point[0]), complex(self._normals(corner)[0]), friction, self.ring.internal)

    def loads(self, diameters: ArrayLike, flank: Side = "right", friction: float = 0.0) -> list[Load]:
        """A load at each diameter."""
        radii = np.asarray(diameters, dtype=float) / 2
        lowest, top = self.radii[self.flank(flank)[0]], self.radii[self.side(flank)[-1]]
        (least, most), slack = sorted((lowest, top)), _OFF_FLANK * self.depth
        for radius in radii[~((radii >= least - slack) & (radii <= most + slack))]:
            first, last = math.ceil(2e4 * least - 1e-3) / 1e4, math.floor(2e4 * most + 1e-3) / 1e4
            message = f"the {flank} flank does not reach {2 * radius:g}; use {first:.10g} to {last:.10g}"
            limit = 2 * float(least if radius < least else most)
            remedies = (Remedy.of("diameter", first if radius < least else last),)
            raise fault("load_off_flank", message, "diameter", value=2 * float(radius), limit=limit, remedies=remedies)
        trace = self.at_radii(np.clip(radii, least, most), flank)
        pairs = zip(trace.point.tolist(), self._normals(trace).tolist(), strict=True)
        return [Load(flank, point, normal, friction, self.ring.internal) for point, normal in pairs]

    def at_radii(self, radii: Floats, side: Side) -> Trace:
        """Where one side first reaches each radius; on a corner, the curve below it."""
        path = self.side(side)
        wanted = (radii - self.root_radius) / (self.tip_radius - self.root_radius)
        reached = np.maximum.accumulate(self.heights[path])
        step = np.clip(np.searchsorted(reached, wanted - tolerances.JOIN), 1, path.size - 1)
        below, above = path[step - 1], path[step]
        low, high = self.places[np.minimum(below, above)], self.places[np.maximum(below, above)]
        curve = np.minimum(((low + high) / 2).astype(int), len(self.curves) - 1)
        sense = np.sign(self.radii[np.maximum(below, above)] - self.radii[np.minimum(below, above)])

        def beyond(places: Floats) -> tuple[Floats, Floats]:
            point, tangent, speed, _ = self.trace(places, curve)
            return sense * (np.abs(point) - radii), sense * speed * dot(point, tangent) / np.abs(point)

        share = np.clip((wanted - reached[step - 1]) / np.maximum(reached[step] - reached[step - 1], 1e-300), 0, 1)
        guess = self.places[below] + share * (self.places[above] - self.places[below])
        return self.trace(rising_root(beyond, low, high, guess), curve)

    def _normals(self, trace: Trace) -> Points:
        """The normals along which a mate presses. On hollow facets that are meant, they are the facets' own."""
        if not (self.exact and self.faceted):
            return trace.normal
        kept = set(map(id, self.curves))
        facets = [curve for curve in self._drawn if id(curve) not in kept]
        starts, chords = np.array([(curve.start, curve.end - curve.start) for curve in facets]).T
        along = (trace.point[:, None] - starts) / chords
        apart = np.abs(along - np.clip(along.real, 0, 1))
        nearest = (apart * np.abs(chords)).argmin(axis=1)
        normals = 1j * chords[nearest] / np.abs(chords[nearest])
        rows = np.arange(nearest.size)
        beside = np.abs(along[rows, nearest].real - 0.5) <= 0.5 + _SLIVER
        return np.where(beside & (apart[rows, nearest] < _BULGE), normals, trace.normal)

    @cached_property
    def _drawn(self) -> list[Curve]:
        least = tolerances.JOIN * abs(self.ring.pitch.start)
        pitch = self.ring.from_gap_to_gap().pitch
        return [curve for curve in pitch.segments if np.abs(curve.polyline.chords).sum() > least]

    @cached_property
    def _flanks(self) -> dict[Side, Indices]:
        return {"right": self._find_flank("right"), "left": self._find_flank("left")}

    def _find_flank(self, side: Side) -> Indices:
        path = self.side(side)
        trace, high = self.stations.take(path), self.heights[path] > 0.75
        steep = np.abs(dot(trace.point, trace.tangent)) > math.cos(_STEEPEST) * self.radii[path]
        turn = np.angle(trace.tangent[:-1] / trace.tangent[1:]) * (1 if self.comes_first(side) else -1)
        joint = np.diff(self.places[path]) == 0
        rounded = ~joint & (turn * _ROUNDING * self.depth > np.abs(np.diff(trace.point)))
        corner = joint & (turn > _SLIVER_TURN)
        corner[_between_facets(np.flatnonzero(corner), turn)] = False
        chamfer = corner & (turn > _CHAMFER)
        ends = np.flatnonzero(high[:-1] & (chamfer | rounded | ~steep[1:]))
        last = ends[0] if ends.size else path.size - 1
        sliver = corner & (np.abs(trace.point[:-1] - trace.point[last]) < _SLIVER * self.depth)
        last = np.flatnonzero(sliver).min(initial=last)
        return path[min(int(np.argmax(steep)), last) : last + 1]


def _between_facets(corners: Indices, turn: Floats) -> Indices:
    """Those of a side's corners that end a straight facet, and turn about as far as the one at its start."""
    below, above = corners[:-1], corners[1:]
    bent = np.cumsum(np.abs(turn))
    straight = bent[above - 1] - bent[below] < _SLIVER_TURN
    return np.asarray(above[straight & (np.abs(turn[above] / turn[below] - 1) < _FACET)])
