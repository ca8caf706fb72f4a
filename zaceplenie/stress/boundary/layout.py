"""Where the panels go: small on the loaded tooth and where it bends, larger with distance.

A tooth's effect on the loaded root falls with about the cube of its distance, so beyond a few neighbours a circle
stands for the teeth. The cost then hardly depends on their number. Lengths are in tooth depths.
"""

import cmath
import math
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives import tolerances
from primitives.plane import Floats, Indices, Mask, Points
from zaceplenie.stress.boundary.corners import Corners
from zaceplenie.stress.boundary.grades import Grade
from zaceplenie.stress.boundary.panels import Panels
from zaceplenie.stress.boundary.spacing import edges_of, graded
from zaceplenie.stress.boundary.track import Track

_SIZE, _GROWTH = 0.42, 0.9
"""The longest panel on the loaded tooth, and what is added for each unit of distance from it."""
_FAR = 1.2
"""Panels on teeth grow no more beyond this distance, as they must keep to the teeth's shape."""
_TURN = 0.45
"""Radians. The most that a panel of the loaded fillets turns."""
_ARC = 1.2
"""Radians. The most that a panel of a circle turns."""
_LAYER = 0.12
"""Pitches. Far teeth stiffen the root circle about as much as a layer this thick."""
_LEAST_ARC = 0.5
"""Pitches. The shortest circle that closes a gear whose number of teeth is not whole."""
_CROWDED = np.linspace(0, 1, 80) ** 3


class PanelLayout(NamedTuple):
    """The panels of one grade, and the distances along the track between which those on teeth lie."""

    panels: Panels
    edges: Floats
    first: int
    """The panel that starts at the first of `edges`."""
    corners: Corners

    def locate(self, distances: Floats) -> tuple[Indices, Floats]:
        """The panel at each distance along the track, and the place on it."""
        index = np.searchsorted(self.edges[1:-1], distances, side="right")
        low, high = self.edges[index], self.edges[index + 1]
        return index + self.first, (2 * distances - low - high) / (high - low)


class Walk(NamedTuple):
    """A way from the top of the loaded tooth, 1 along the track or -1 against it, and how far things lie on it."""

    way: int
    fillet: float
    gap: float
    end: float


@frozen(eq=False, slots=False)
class Planner:
    """Lays panels outwards from the top of the loaded tooth, either way round."""

    track: Track
    top: float
    fillet_ends: tuple[float, float]
    """The distances along the track at which the first fillet ends and the second begins."""
    tip_width: float
    """The distance between the ends of the flanks."""
    support_radius: float
    symmetric: bool

    def layout(self, grade: Grade) -> PanelLayout:
        """The panels in order: half the support, the toothed contour, and the other half."""
        corners = Corners.of(self.track, grade.reach)
        edges, order, beyond = self._half(grade, corners, 1)
        support = self._support(grade)
        half = Panels.joined([Panels.along(self.track.at, edges, order), *beyond, support])
        if self.symmetric:
            back_edges, other = 2 * self.top - edges, half.mirrored()
        else:
            back_edges, order, beyond = self._half(grade, corners, -1)
            teeth = Panels.along(self.track.at, back_edges[::-1], order[::-1])
            other = Panels.joined([support.mirrored(), *beyond, teeth])
        first = other.order.size - order.size
        return PanelLayout(Panels.joined([other, half]), np.concatenate([back_edges[:0:-1], edges]), first, corners)

    def one_pitch(self, grade: Grade) -> PanelLayout:
        """The panels of the loaded tooth alone, from the middle of one gap to the middle of the next."""
        corners = Corners.of(self.track, grade.reach)
        ahead, after = self._on_teeth(grade, corners, self._walk(1, 0.0))
        if self.symmetric:
            back, before = 2 * self.top - ahead, after
        else:
            back, before = self._on_teeth(grade, corners, self._walk(-1, 0.0))
        edges = np.concatenate([back[:0:-1], ahead])
        return PanelLayout(Panels.along(self.track.at, edges, np.append(before[::-1], after)), edges, 0, corners)

    def _half(self, grade: Grade, corners: Corners, way: int) -> tuple[Floats, Indices, list[Panels]]:
        """The edges and orders of the panels on teeth, walking one way, and the panels of any circle beyond them."""
        track = self.track
        if track.teeth % 1 == 0 and 2 * grade.neighbours + 2 >= track.teeth:
            return *self._on_teeth(
                grade, corners, self._walk(way, 0.0)._replace(end=track.length * track.teeth / 2)
            ), []
        if track.teeth % 1:  # The teeth of a virtual spur gear do not meet, so a circle always closes it.
            grade = grade._replace(neighbours=min(grade.neighbours, math.floor((track.teeth - 1 - _LEAST_ARC) / 2)))
        walk = self._walk(way, grade.neighbours * track.length)
        return *self._on_teeth(grade, corners, walk), [self._root_circle(grade, walk)]

    def _walk(self, way: int, beyond_gap: float) -> Walk:
        gap = self.track.length - self.top if way > 0 else self.top
        return Walk(way, way * (self.fillet_ends[way > 0] - self.top), gap, gap + beyond_gap)

    def _on_teeth(self, grade: Grade, corners: Corners, walk: Walk) -> tuple[Floats, Indices]:
        """The edges of a walk's panels, as distances along the track, and their orders."""
        track, orders, gap = self.track, grade.orders, walk.gap
        edges = edges_of(*self._sizes(grade, corners, walk))
        parts = np.searchsorted(
            [walk.fillet, gap, gap + 0.15 * track.length, gap + track.length], (edges[1:] + edges[:-1]) / 2
        )
        order = np.array([orders.tooth, orders.fillet, orders.tooth, orders.neighbour, orders.remote])[parts]
        return self.top + walk.way * edges, order

    def _sizes(self, grade: Grade, corners: Corners, walk: Walk) -> tuple[Floats, Floats, Mask]:
        """Distances walked, the size of panel wanted at each, and whether a panel must end there."""
        track, scale = self.track, grade.scale
        distances, bend, corner, jump = (column[:: walk.way] for column in track.features)
        laps = np.arange(math.ceil(walk.end / track.length) + 1)[:, None] * track.length
        walked = (walk.way * (distances - self.top) + laps).ravel()
        kept = np.flatnonzero((walked > 0) & (walked < walk.end))
        walked = np.concatenate([[0], walked[kept], [walk.end]])
        station = np.concatenate([kept[:1], kept, kept[-1:]]) % distances.size
        away = np.minimum(np.maximum(walked - walk.gap, 0) * self._pitch / track.length, _FAR)
        below_flank = walked >= walk.fillet - tolerances.JOIN

        turn = scale * np.where(below_flank & (away == 0), _TURN, 2 * _TURN + away)
        # A tight bend far from the loaded fillets need not be followed closely.
        enough = scale**2 * 0.3 * (away + np.maximum(walk.fillet - walked - 0.1, 0))
        sizes = np.minimum(scale * (_SIZE + _GROWTH * away), np.maximum(turn / bend[station], enough))
        at_tip = min(3.5 * grade.reach, 0.4 * grade.reach + 1.3 * self.tip_width)
        sizes = np.minimum(sizes, at_tip + np.maximum(walked - self.tip_width, 0))
        sizes = np.minimum(sizes, scale * (2 * self.rim + np.abs(walked - walk.gap)))
        is_corner = corner[station] > scale * (0.02 + 0.2 * away)
        # The stress beside a corner is not smooth, which tells on fine grades.
        sizes[is_corner & (away == 0) & (walked > self.tip_width)] *= scale**4
        sizes = np.minimum(sizes, corners.panel_sizes(self.top + walk.way * walked))
        sizes = graded(walked, sizes, (_GROWTH + away) * scale**0.5)
        is_joint = jump[station] * sizes > scale**3 * (np.where(below_flank, 0.04, 0.3) + 4 * away)
        return walked, sizes, is_corner | is_joint

    def _root_circle(self, grade: Grade, walk: Walk) -> Panels:
        """The panels from the last gap to the -y axis. The first climbs by the layer that stands for the teeth."""
        start = complex(self.track.at(np.array([self.top + walk.way * walk.end]))[0])
        radius, inwards = abs(start), -1 if self.track.internal else 1
        sense = -inwards * walk.way
        angles = (sense * cmath.phase(-1j / start)) % math.tau * _CROWDED
        edges = self._round(angles, radius, (grade.neighbours + 0.5) * self._pitch + 1.2 * radius * angles, grade)
        layer = inwards * _LAYER * self._pitch / radius

        def circle(angle: Floats) -> Points:
            climbed = 1 - np.maximum(1 - angle / edges[1], 0) ** 3
            return np.asarray(start * (1 + layer * climbed) * np.exp(1j * sense * angle))

        return Panels.along(circle, edges[:: walk.way], np.full(edges.size - 1, grade.orders.root_circle))

    def _support(self, grade: Grade) -> Panels:
        """The panels of the support from +y to -y. They are smallest under the gap, where a thin rim is thinnest."""
        radius, angles = self.support_radius, math.pi * _CROWDED
        sizes = max(1.1 * self.rim, 0.02) + 0.8 * np.abs(radius * angles - self._pitch / 2)
        edges, sense = self._round(angles, radius, sizes, grade), -1j if self.track.internal else 1j
        order = np.full(edges.size - 1, grade.orders.support)
        return Panels.along(lambda angle: 1j * radius * np.exp(sense * angle), edges, order, held=True)

    def _round(self, angles: Floats, radius: float, sizes: Floats, grade: Grade) -> Floats:
        # The two circles must not stray into each other across a thin rim.
        widest = min(_ARC, 3 * max(self.rim / radius, 1e-3) ** 0.4)
        return edges_of(angles, grade.scale * np.minimum(sizes / radius, widest))

    @cached_property
    def _pitch(self) -> float:
        return float(abs(self.track.point[-1] - self.track.point[0]))

    @cached_property
    def rim(self) -> float:
        """The least distance from the toothed contour to the support."""
        return float(np.abs(np.abs(self.track.point) - self.support_radius).min())
