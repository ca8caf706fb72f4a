"""Where the panels go: small on the loaded tooth and where it bends, larger with distance.

A tooth's effect on the loaded root falls with about the cube of its distance, so beyond a few neighbours the root
circle stands for the teeth. The cost then hardly depends on their number. Lengths are in tooth depths.
"""

from __future__ import annotations

import cmath
import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Indices, Points
from zaceplenie.stress.boundary.panels import Panels
from zaceplenie.stress.boundary.track import Track


class Grade(NamedTuple):
    """One fineness of the model. Every approximation tightens from each grade to the next."""

    order: int
    """Nodes on a panel of the loaded fillets."""
    flank_order: int
    far_order: int
    scale: float
    """Of the panels' sizes."""
    neighbours: int
    """Teeth kept on each side."""
    reach: float
    """How near a corner of the tip a force may come before two others stand in for it."""
    accuracy: float
    """Of the integrals."""
    doubt: float
    """The relative error that may remain although the grade before gave the same stress."""


GRADES = (
    Grade(6, 5, 4, 1.0, 1, 0.13, 2e-3, 1e-3),
    Grade(7, 6, 4, 0.92, 2, 0.1, 2e-4, 5e-4),
    Grade(8, 7, 5, 0.75, 3, 0.07, 1e-5, 1.5e-4),
    Grade(9, 8, 6, 0.55, 4, 0.04, 1e-6, 5e-5),
    Grade(10, 9, 6, 0.4, 6, 0.025, 1e-7, 3e-5),
    Grade(11, 10, 7, 0.3, 8, 0.015, 1e-8, 2e-5),
)

_SIZE, _GROWTH = 0.42, 0.9
"""The longest panel on the loaded tooth, and what is added for each unit of distance from it."""
_TURN = 0.45
"""Radians. The most that a panel of the loaded fillets turns."""
_LAYER = 0.12
"""Pitches. Far teeth stiffen the root circle about as much as a layer this thick."""
_ARC = 1.2
"""Radians. The most that a panel of a circle turns."""
_CROWDED = np.linspace(0, 1, 60) ** 3


class Layout(NamedTuple):
    """The panels of one grade, and the distances along the track between which those on teeth lie."""

    panels: Panels
    edges: Floats
    first: int
    """The panel that starts at the first of `edges`."""

    def locate(self, distances: Floats) -> tuple[Indices, Floats]:
        """The panel at each distance along the track, and the place on it."""
        index = np.searchsorted(self.edges, distances, side="right") - 1
        low, high = self.edges[index], self.edges[index + 1]
        return index + self.first, (2 * distances - low - high) / (high - low)


@frozen(eq=False, slots=False)
class Planner:
    """Lays panels outwards from the top of the loaded tooth, either way round."""

    track: Track
    top: float
    fillet_ends: tuple[float, float]
    """The distances along the track at which the first fillet ends and the second begins."""
    support_radius: float
    symmetric: bool

    def layout(self, grade: Grade) -> Layout:
        """The panels in order: half the support, the toothed contour, and the other half."""
        edges, order, beyond = self._half(grade, 1)
        teeth = Panels.along(self.track.at, edges, order)
        support = self._support(grade)
        half = Panels.joined([teeth, *beyond, support])
        if self.symmetric:
            back_edges, other = 2 * self.top - edges, half.mirrored()
        else:
            back_edges, order, beyond = self._half(grade, -1)
            teeth = Panels.along(self.track.at, back_edges[::-1], order[::-1])
            other = Panels.joined([support.mirrored(), *beyond, teeth])
        first = other.order.size - order.size
        return Layout(Panels.joined([other, half]), np.concatenate([back_edges[:0:-1], edges]), first)

    def _half(self, grade: Grade, way: int) -> tuple[Floats, Indices, list[Panels]]:
        """The edges and orders of the panels on teeth, walking one way, and the panels of the root circle beyond."""
        track = self.track
        to_gap = track.length - self.top if way > 0 else self.top
        whole = 2 * grade.neighbours + 2 >= track.teeth
        end = track.length * track.teeth / 2 if whole else to_gap + grade.neighbours * track.length
        to_fillet = way * (self.fillet_ends[way > 0] - self.top)
        walked, sizes, breaks = self._sizes(grade, way, (to_fillet, to_gap, end))
        edges = _spread(walked, sizes, breaks)
        middle = (edges[1:] + edges[:-1]) / 2
        order = np.where(middle < to_gap + 0.15 * track.length, grade.flank_order, grade.far_order)
        order[(middle > to_fillet) & (middle < to_gap)] = grade.order
        if whole:
            return self.top + way * edges, order, []
        start = complex(track.at(np.array([self.top + way * end]))[0])
        sense = way if track.internal else -way
        sweep = (sense * cmath.phase(-1j / start)) % math.tau
        arc = self._arc(
            start,
            sense * sweep,
            grade.scale * (grade.neighbours + 0.5) * self._pitch,
            grade,
            held=False,
            backwards=way < 0,
        )
        return self.top + way * edges, order, [arc]

    def _sizes(self, grade: Grade, way: int, marks: tuple[float, float, float]) -> tuple[Floats, Floats, Floats]:
        """Distances walked, the size of panel wanted at each, and the distances at which a panel must end."""
        track, (to_fillet, to_gap, end) = self.track, marks
        laps = np.arange(math.ceil(end / track.length) + 1)[:, None] * track.length
        distances, bend, corner, jump = (column[::way] for column in self._shape)
        walked = (way * (distances - self.top) + laps).ravel()
        kept = np.flatnonzero((walked > 0) & (walked < end))
        walked = np.concatenate([[0], walked[kept], [end]])
        station = np.concatenate([kept[:1], kept, kept[-1:]]) % distances.size
        bend, corner, jump = bend[station], corner[station], jump[station]
        # However far off, a panel must keep to the shape of the teeth.
        away = np.minimum(np.maximum(walked - to_gap, 0) * self._pitch / track.length, 1.2)

        sizes = grade.scale * (_SIZE + _GROWTH * away)
        on_fillet = (walked >= to_fillet) & (away == 0)
        turn = grade.scale * np.where(on_fillet, _TURN, 2 * _TURN + away)
        floor = grade.scale**2 * 0.3 * (away + np.maximum(to_fillet - walked - 0.1, 0))
        sizes = np.minimum(sizes, np.maximum(turn / bend, floor))
        sizes = np.minimum(sizes, 3.5 * grade.reach + np.maximum(walked - 0.3 * to_gap, 0))
        sizes = np.minimum(sizes, grade.scale * (2 * self._rim + np.abs(walked - (to_fillet + to_gap) / 2) + away))
        is_corner = (corner > grade.scale * (0.02 + 0.2 * away)) & (walked > 0) & (walked < end)
        if grade.scale < 0.9:
            # The stress next to a corner is not smooth, and a load may come close to one.
            sizes[is_corner & (away == 0) & (walked > 0.4 * to_gap)] *= grade.scale**4
        climb = _running((walked[1:] - walked[:-1]) * (0.9 + away[1:])) * grade.scale**0.5
        sizes = np.minimum(
            np.minimum.accumulate(sizes - climb) + climb, np.minimum.accumulate((sizes + climb)[::-1])[::-1] - climb
        )
        is_joint = jump * sizes > grade.scale**3 * (np.where(walked >= to_fillet - 1e-9, 0.04, 0.3) + 4 * away)
        return walked, sizes, _apart(walked, sizes, is_corner | is_joint)

    @cached_property
    def _shape(self) -> tuple[Floats, Floats, Floats, Floats]:
        """Distances along a pitch, with the curvature at each, and any corner or jump of curvature there."""
        track = self.track
        solid = np.flatnonzero(track.lengths)
        curvature = track.turns[solid] / track.lengths[solid]
        before = np.append(curvature[-1], curvature[:-1])
        arriving = np.append(track.tangent[-1] * track.point[0] / track.point[-1], track.tangent[solid[:-1] + 1])
        corner = np.abs(np.angle(track.tangent[solid] / arriving))
        jump = np.where(np.diff(solid, prepend=-2) > 1, np.abs(curvature - before), 0)
        # Long straight steps get stations of their own, so that sizes can vary along them.
        filling = np.arange(0.013, track.length, 0.04)
        step = np.searchsorted(track.distances[solid], filling) - 1
        table = np.concatenate(
            [
                [track.distances[solid], np.maximum(np.abs(curvature), np.abs(before)) + 1e-9, corner, jump],
                [filling, np.abs(curvature[step]) + 1e-9, 0 * filling, 0 * filling],
            ],
            axis=1,
        )
        distances, bend, corner, jump = table[:, np.argsort(table[0])]
        return distances, bend, corner, jump

    @property
    def _pitch(self) -> float:
        return float(abs(self.track.point[-1] - self.track.point[0]))

    @cached_property
    def _rim(self) -> float:
        return float(np.abs(np.abs(self.track.point) - self.support_radius).min())

    def _support(self, grade: Grade) -> Panels:
        size = grade.scale * max(1.2 * self._rim, 0.3)
        return self._arc(1j * self.support_radius, -math.pi if self.track.internal else math.pi, size, grade, True)

    def _arc(
        self, start: complex, sweep: float, size: float, grade: Grade, held: bool, backwards: bool = False
    ) -> Panels:
        """Panels on a circle about the origin that grow from a `size` at `start`."""
        radius, growth = abs(start), (0.8 if held else 1.2) * grade.scale
        # The two circles must not stray into each other across a thin rim.
        widest = min(_ARC * grade.scale, 3 * (self._rim / radius) ** 0.4)
        walked = abs(sweep) * _CROWDED
        edges = _spread(walked, np.minimum(size / radius + growth * walked, widest), walked[[0, -1]])
        edges = math.copysign(1, sweep) * (edges[::-1] if backwards else edges)
        order = np.full(edges.size - 1, grade.far_order + 1)
        # Teeth stiffen the surface like a thin layer, up to which the circle climbs over its first panel.
        layer = 0 if held else _LAYER * self._pitch / radius * (-1 if self.track.internal else 1)
        first = np.abs(edges[edges != 0]).min()

        def circle(angle: Floats) -> Points:
            climbed = 1 - np.maximum(1 - np.abs(angle) / first, 0) ** 3
            return start * (1 + layer * climbed) * np.exp(1j * angle)

        return Panels.along(circle, edges, order, held)


def _apart(walked: Floats, sizes: Floats, wanted: np.ndarray) -> Floats:
    """Both ends and the `wanted` distances, without any that would leave a sliver of a panel."""
    breaks = [0.0]
    for distance, size in zip(walked[wanted].tolist(), sizes[wanted].tolist(), strict=True):
        if min(distance - breaks[-1], walked[-1] - distance) > 0.003 * size:
            breaks.append(distance)
    return np.array([*breaks, walked[-1]])


def _running(steps: Floats) -> Floats:
    """The sums of none, one, two and so on of the steps."""
    sums = np.zeros(steps.size + 1)
    steps.cumsum(out=sums[1:])
    return sums


def _spread(walked: Floats, sizes: Floats, breaks: Floats) -> Floats:
    """Edges of panels that are no larger than `sizes`, with one on each of `breaks`."""
    needed = _running((walked[1:] - walked[:-1]) * 2 / (sizes[1:] + sizes[:-1]))
    at_breaks = np.interp(breaks, walked, needed)
    counts = _running(np.maximum(np.ceil(at_breaks[1:] - at_breaks[:-1] - 0.15), 1))
    return np.interp(np.interp(np.arange(counts[-1] + 1), counts, at_breaks), needed, walked)
