"""How the pairs share the load when the gears turn slowly."""

import math
from itertools import pairwise

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Mask
from primitives.roots import bisect
from zaceplenie.dynamics.model import SpringMesh

_STATIONS = 240
"""The stations in one mesh cycle, besides the kinks and the places where a pair comes or goes."""
_BESIDE = 1e-10
"""In pitches: how far to each side of a kink the mesh is looked at, since it may jump there."""


@frozen(eq=False)
class Sharing:
    """The mesh at rest at a series of travels: a row for each travel and a column for each pair."""

    travel: Floats
    approach: Floats
    """The loaded transmission error."""
    positions: Floats
    forces: Floats
    stiffness: Floats
    """The summed stiffness of the pairs that touch."""

    def mean(self, values: Floats) -> float:
        """The mean over the travel of a value given for each row."""
        return float(np.trapezoid(values, self.travel) / np.ptp(self.travel))

    @property
    def contact_ratio(self) -> float:
        """The mean number of pairs that carry load."""
        return self.mean((self.forces > 0).sum(axis=1).astype(float))

    @property
    def contact_span(self) -> tuple[float, float]:
        """The first and the last position at which a pair carries load."""
        loaded = self.positions[self.forces > 0]
        return float(loaded.min()), float(loaded.max())


def share_load(mesh: SpringMesh, travel: Floats) -> Sharing:
    """The balance of the mesh at each travel."""
    # The nudge keeps rounding from leaving no pair at all just where one hands over to the next.
    cycle, within = np.divmod(travel + _BESIDE / 100 * mesh.pitch, mesh.pitch)
    ahead = mesh.pair.numbers(mesh.pitch)
    positions = within[:, None] + ahead * mesh.pitch
    gaps, stiffness = mesh.pair.at(positions)
    gaps = gaps + mesh.pattern[(cycle.astype(int)[:, None] - ahead) % mesh.pattern.size]
    # Were only the n narrowest gaps to close, the approach would be too large for every n but the true one.
    order = np.argsort(gaps, axis=1)
    rising, springs = np.take_along_axis(gaps, order, 1), np.take_along_axis(stiffness, order, 1)
    approach = ((mesh.force + np.cumsum(springs * rising, axis=1)) / np.cumsum(springs, axis=1)).min(axis=1)
    forces = stiffness * np.maximum(approach[:, None] - gaps, 0.0)
    return Sharing(travel, approach, positions, forces, (stiffness * (forces > 0)).sum(axis=1))


def cycle_breaks(mesh: SpringMesh) -> Floats:
    """The travels from 0 to one pitch at which some pair passes a kink."""
    kinks = np.concatenate([pair.kinks for pair in (mesh.pair, mesh.back) if pair])
    shares = np.sort(np.concatenate([[0.0], kinks / mesh.pitch % 1]))
    shares = shares[(np.diff(shares, prepend=-1.0) > 100 * _BESIDE) & (shares < 1 - 100 * _BESIDE)]
    return np.append(shares * mesh.pitch, mesh.pitch)


def _stations(mesh: SpringMesh, count: int) -> Floats:
    """Travels through the whole pattern of errors: about `count` to a cycle, with one on each side of every kink."""
    breaks, beside = cycle_breaks(mesh), _BESIDE * mesh.pitch
    cycle = np.concatenate(
        [
            np.linspace(low + beside, high - beside, 1 + math.ceil(count * (high - low) / mesh.pitch))
            for low, high in pairwise(breaks)
        ]
    )
    return np.ravel(np.arange(mesh.pattern.size)[:, None] * mesh.pitch + cycle)


def static_cycle(mesh: SpringMesh, count: int = _STATIONS, resolution: float = 4 * _BESIDE) -> Sharing:
    """The mesh at rest through its whole pattern, at up to `count` stations a cycle.

    There are also rows on both sides of each place where a pair comes or goes, `resolution` pitches apart.
    """
    travel = _stations(mesh, max(count // mesh.pattern.size, count // 8))
    touching = share_load(mesh, travel).forces > 0
    row, column = np.nonzero(touching[:-1] != touching[1:])
    before, after, each = travel[row], travel[row + 1], np.arange(row.size)

    def unchanged(at: Floats) -> Mask:
        return np.asarray((share_load(mesh, at).forces[each, column] > 0) == touching[row, column])

    tolerance = resolution * mesh.pitch
    last = bisect(unchanged, before, after, tolerance)
    return share_load(mesh, np.unique(np.concatenate([travel, last, np.minimum(last + tolerance, after)])))


def back_clearance(mesh: SpringMesh) -> float:
    """The narrowest gap of the back flanks in the loaded mesh at rest. The statics hold only if it is not negative."""
    if mesh.back is None:
        return math.inf
    front = share_load(mesh, _stations(mesh, _STATIONS // 8))
    gaps = mesh.back.at(front.travel[:, None] % mesh.pitch + mesh.back.numbers(mesh.pitch) * mesh.pitch)[0]
    return float((gaps + front.approach[:, None]).min())
