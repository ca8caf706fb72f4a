"""A gear as the boundary elements see it: in tooth depths, with the places to read stress and to put forces."""

from functools import cached_property

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Points
from zaceplenie.stress.boundary.layout import Planner
from zaceplenie.stress.boundary.ripple import DOUBT, ripple_factors
from zaceplenie.stress.boundary.track import Track
from zaceplenie.stress.fillets import fillet
from zaceplenie.stress.result import Side
from zaceplenie.stress.tooth import Tooth

_READINGS = 72
"""Places on each fillet at which stress is read."""
_CONTACT, _CONTACT_ON_BEND = 0.04, 0.3
"""Stress this near a load belongs to the contact, not to the root: in tooth depths or, if less, radii of the bend."""


@frozen(eq=False, slots=False)
class ElasticBody:
    """What all grades of the model share."""

    tooth: Tooth
    support_radius: float
    kolosov: float
    rippled: Tooth | None = None
    """The real tooth, if `tooth` is its mean outline."""

    @cached_property
    def track(self) -> Track:
        """The outline, by arc length."""
        return Track.of(self.tooth)

    @cached_property
    def readings(self) -> Floats:
        """Distances along the track: a row for the right fillet and one for the left, each from the gap upwards."""
        track, rows = self.track, []
        turned = np.concatenate([[0], np.cumsum(np.abs(track.turns) * (track.lengths > 0))])
        spread = track.distances + 0.5 * turned
        for path in self._fillets.values():
            ends = np.interp(track.sampled[path[[0, -1]]], track.distances, spread)
            shares = np.clip(np.arange(_READINGS) / (_READINGS - 1), 1e-6, 1 - 1e-6)
            rows.append(np.interp(ends[0] + (ends[1] - ends[0]) * shares, spread, track.distances))
        return np.array(rows)

    @cached_property
    def clearances(self) -> Floats:
        """How far a load must keep from each of `readings` for it to count. Those in the gap's middle always do."""
        distances, bend = self.track.features[:2]
        clearances: Floats = np.minimum(_CONTACT, _CONTACT_ON_BEND / np.interp(self.readings, distances, bend))
        clearances[:, 0] = 0
        return clearances

    @cached_property
    def ripple(self) -> Floats:
        """The factor by which the real tooth's ripple raises the stress at each of `readings`."""
        if self.rippled is None:
            return np.ones(self.readings.shape)
        real = Track.of(self.rippled)
        return np.array([ripple_factors(real, self.track, row) for row in self.readings])

    def ripple_doubt(self, places: Floats) -> Floats:
        """The relative error that `ripple` may leave in each load's two peaks, which lie at these readings."""
        if self.rippled is None:
            return np.zeros(len(places))
        rise = np.abs(self.ripple - 1).max(axis=0)[np.rint(places).astype(int)].max(axis=1)
        return np.asarray(DOUBT * rise**2)

    def distances(self, places: Points) -> Floats:
        """How far along the track some points of the tooth lie; they are in the tooth's own units."""
        track, points = self.track, places / self.tooth.depth
        starts, lengths, (origins, *_) = track.cubics
        chords = np.append(origins[1:], track.point[-1]) - origins
        # The nearest station may be across a thin tip, so it is the nearest chord that is sought, among a few.
        apart = points[:, None] - (origins + chords / 2)
        steps = (np.abs(apart) - lengths / 2).argpartition(3, axis=1)[:, :4]
        along = (points[:, None] - origins[steps]) / chords[steps]
        shares = np.minimum(np.maximum(along.real, 0), 1)
        best = np.arange(points.size), (np.abs(along - shares) * lengths[steps]).argmin(axis=1)
        return np.asarray(starts[steps[best]] + shares[best] * lengths[steps[best]])

    @cached_property
    def _fillets(self) -> dict[Side, np.ndarray]:
        return {"right": fillet(self.tooth, "right"), "left": fillet(self.tooth, "left")}

    @cached_property
    def planner(self) -> Planner:
        """The planner that lays the panels of every grade."""
        tooth, sampled = self.tooth, self.track.sampled
        top = (sampled[tooth.side("right")[-1]] + sampled[tooth.side("left")[-1]]) / 2
        first, second = sorted(float(sampled[path[-1]]) for path in self._fillets.values())
        top = self.track.length / 2 if tooth.ring.symmetric else float(top)
        right, left = tooth.stations.point[[tooth.flank("right")[-1], tooth.flank("left")[-1]]] / tooth.depth
        return Planner(self.track, top, (first, second), abs(right - left), self.support_radius, tooth.ring.symmetric)
