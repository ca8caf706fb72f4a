"""The outline by arc length, as a table that is quick to read however many curves it has."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives import Trace, tolerances
from primitives.plane import Floats, Points
from zaceplenie.stress.tooth import Tooth

_PARTS = 3
"""Steps of the table to each of the polyline's. Cubics through it then keep the heading to about a microradian."""
_FILLING = 0.04
"""Tooth depths between the stations that are added to `features`."""


@frozen(eq=False, slots=False)
class Track:
    """Stations along one pitch, in tooth depths. Each joint is there twice; every `_PARTS`th is the tooth's own."""

    point: Points
    tangent: Points
    teeth: int
    internal: bool

    @classmethod
    def of(cls, tooth: Tooth) -> Track:
        """The track of a tooth."""
        count = tooth.places.size
        steps = np.arange((count - 1) * _PARTS + 1)
        mirrored = tooth.ring.symmetric and np.ptp(tooth.places + tooth.places[::-1]) < tolerances.PARAMETER
        steps = steps[: (steps.size + 1) // 2] if mirrored else steps
        curve = np.cumsum(np.diff(tooth.places, prepend=-1) == 0)[steps // _PARTS]
        trace: Trace = tooth.trace(np.interp(steps / _PARTS, np.arange(count), tooth.places), curve)
        point, tangent = trace.point / tooth.depth, trace.tangent
        if mirrored:
            rest = np.s_[(count - 1) * _PARTS - steps.size :: -1]
            point, tangent = np.append(point, -point[rest].conj()), np.append(tangent, tangent[rest].conj())
        return cls(point, tangent, tooth.ring.teeth, tooth.ring.internal)

    @cached_property
    def turns(self) -> Floats:
        """The tangent's turn from each station to the next, in radians, positive into the body."""
        return np.angle(self.tangent[1:] / self.tangent[:-1])

    @cached_property
    def lengths(self) -> Floats:
        """The arc length from each station to the next; zero across a joint."""
        chord = self.point[1:] - self.point[:-1]
        before, after = np.angle(self.tangent[:-1] * chord.conj()), np.angle(self.tangent[1:] * chord.conj())
        lengths = np.abs(chord) * (1 + (2 * before**2 - before * after + 2 * after**2) / 30)
        return np.where(lengths > tolerances.JOIN * abs(self.point[0]), lengths, 0.0)

    @cached_property
    def distances(self) -> Floats:
        """The arc length of each station from the start of the pitch."""
        return np.concatenate([[0.0], np.cumsum(self.lengths)])

    @property
    def sampled(self) -> Floats:
        """The distances of the tooth's own stations."""
        return self.distances[::_PARTS]

    @property
    def length(self) -> float:
        """The arc length of one pitch."""
        return float(self.distances[-1])

    @cached_property
    def features(self) -> Floats:
        """Rows of distances, the size of the curvature at each, and any corner or jump of curvature there."""
        solid = np.flatnonzero(self.lengths)
        curvature = self.turns[solid] / self.lengths[solid]
        before = np.append(curvature[-1], curvature[:-1])
        arriving = np.append(self.tangent[-1] * self.point[0] / self.point[-1], self.tangent[solid[:-1] + 1])
        corner = np.abs(np.angle(self.tangent[solid] / arriving))
        jump = np.where(solid - np.append(-2, solid[:-1]) > 1, np.abs(curvature - before), 0)
        own = self.distances[solid], np.maximum(np.abs(curvature), np.abs(before)) + 1e-9, corner, jump
        # Long straight steps get stations of their own, so that the size of panels can vary along them.
        filling = np.arange(_FILLING / 3, self.length, _FILLING)
        added = filling, np.abs(curvature[np.searchsorted(own[0], filling) - 1]) + 1e-9, 0 * filling, 0 * filling
        table = np.concatenate([own, added], axis=1)
        return table[:, np.argsort(table[0])]

    def at(self, distance: Floats) -> Points:
        """The points at distances along the outline, which may lie on other teeth."""
        lap, within = np.divmod(distance, self.length)
        starts, lengths, cubics = self.cubics
        step = np.maximum(np.searchsorted(starts, within, side="right") - 1, 0)
        share, (constant, linear, square, cube) = (within - starts[step]) / lengths[step], cubics[:, step]
        turn = np.exp(lap * (1j * math.tau / (self.teeth if self.internal else -self.teeth)))
        return np.asarray((constant + share * (linear + share * (square + share * cube))) * turn)

    @cached_property
    def cubics(self) -> tuple[Floats, Floats, Points]:
        """For each step that has a length: its distance, its length, and a column of its cubic's coefficients."""
        steps = np.flatnonzero(self.lengths)
        lengths, start = self.lengths[steps], self.point[steps]
        chord = self.point[steps + 1] - start
        leaving, arriving = self.tangent[steps] * lengths, self.tangent[steps + 1] * lengths
        cubics = np.array([start, leaving, 3 * chord - 2 * leaving - arriving, leaving + arriving - 2 * chord])
        return self.distances[steps], lengths, cubics
