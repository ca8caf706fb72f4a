"""Loads beside a convex corner.

A force on a corner has a closed form, and so has one on a smooth surface. Just beside a corner it has none, and would
leave the panels a rough remainder. But a corner hardly strains when the root does, so by reciprocity two forces near
it with the same resultant do the same to the root. Lengths are in tooth depths.
"""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from primitives.plane import Floats, Indices, Mask
from zaceplenie.stress.boundary.track import Track

_LOW, _LOW_REACH = 0.7, 0.25
"""Below this height the strain changes quickly, and the reach is only this share of that at the tip."""
_LEAST_TURN = 0.05
"""Radians. A joint that turns less is no corner."""
_POINT, _ON_CORNER = 1e-7, 1e-6
"""Lengths that are only rounding: of a run that is one corner, and between a corner and a load on it."""
_NEARER = 0.6
"""A run of corners has no closed form, so both forces keep off it: one by a span, and one by this share of it."""
_PANEL, _PANEL_AT_RUN = 3.5, 1.3
"""Spans. The longest panel that serves the two forces, at a corner alone and at a run."""


class Corners(NamedTuple):
    """Where the track is sharply convex: a corner alone, or a run such as a small chamfer or rounding."""

    ends: Floats
    """A row for each, with the distances at which it begins and ends."""
    spans: Floats
    """How near to each end a load may come before two forces stand in for it."""

    @classmethod
    def of(cls, track: Track, reach: float) -> Corners:
        """The corners of one pitch. `reach` is the span at a tip that has room."""
        radii = np.abs(track.point[1:])
        heights = radii.max() - radii if track.internal else radii - radii.min()
        reaches = np.where(heights > _LOW, reach, _LOW_REACH * reach)
        sharp = np.flatnonzero(-track.turns > np.where(track.lengths > 0, 2 * track.lengths / reaches, _LEAST_TURN))
        starts, ends, reaches = track.distances[sharp], track.distances[sharp + 1], reaches[sharp]
        room = np.full(sharp.size + 1, np.inf)
        room[1:-1] = starts[1:] - ends[:-1]
        apart = room > np.append(reaches, reach) / 2
        first, last = apart[:-1], apart[1:]
        spans = np.minimum(np.array([room[:-1][first], room[1:][last]]) / 2, reaches[first])
        return cls(np.array([starts[first], ends[last]]).T, spans.T)

    @property
    def alone(self) -> Mask:
        """Whether each is a single corner."""
        return self.ends[:, 1] - self.ends[:, 0] < _POINT

    def panel_sizes(self, distances: Floats) -> Floats:
        """The longest panel that they allow at each distance along the track."""
        at_ends = self.spans * np.where(self.alone, _PANEL, _PANEL_AT_RUN)[:, None]
        allowed = at_ends.reshape(-1, 1) + np.abs(distances - self.ends.reshape(-1, 1))
        return np.asarray(allowed.min(axis=0, initial=np.inf))

    def at_run(self, distances: Floats) -> Mask:
        """Whether a load at each distance lies beyond its stand-ins, not between them, which is less exact."""
        first, last = (self.ends + _NEARER * self.spans * [-1, 1])[~self.alone].T
        return np.asarray(((distances[:, None] > first) & (distances[:, None] < last)).any(axis=1))

    def stand_ins(self, distances: Floats, climbing: Mask) -> tuple[Indices, Floats]:
        """Which of the loads at some distances need stand-ins, and a row with the distances of the two for each.

        `climbing` says whether the track runs towards the tip at each load.
        """
        if not self.ends.size:
            return np.zeros(0, int), np.zeros((0, 2))
        outside = np.maximum(self.ends[:, 0] - distances[:, None], distances[:, None] - self.ends[:, 1])
        nearest, outside = outside.argmin(axis=1), outside.min(axis=1)
        after = np.where(outside > _ON_CORNER, distances > self.ends[nearest, 1], ~climbing).astype(int)
        end, span = self.ends[nearest, after], self.spans[nearest, after]
        offsets = span[:, None] * np.where(self.alone[nearest, None], [0.0, 1.0], [1.0, _NEARER])
        moved = np.flatnonzero((outside < offsets[:, 1]) & (np.abs(distances - end) < 1.5 * span))
        return moved, (end[:, None] + (2 * after[:, None] - 1) * offsets)[moved]
