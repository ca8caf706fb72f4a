"""The two boundary integrals of plane elasticity, as matrices from values at the nodes to some targets.

With t on the boundary and z a target, `cauchy` integrates against dt / (t - z), and `skew` against
exp(-2iθ) dθ, where θ is the bearing of t from z.
"""

from functools import cache
from typing import NamedTuple

import numpy as np
from numpy.polynomial.legendre import leggauss

from primitives.plane import Floats, Indices, Points
from zaceplenie.stress.boundary.panels import Panels, powers, rules

_gauss = cache(leggauss)


class Integrals(NamedTuple):
    """A row for each target and a column for each node."""

    cauchy: Points
    skew: Points


def inside(panels: Panels, targets: Points, accuracy: float) -> Integrals:
    """The integrals for targets off the boundary."""
    integrals = _kernels(panels.nodes[0] - targets[:, None], panels.nodes[1] * panels.weights)
    _mend_near(integrals, panels, targets, np.full(targets.size, -1), accuracy)
    return integrals


def on_boundary(panels: Panels, accuracy: float, integrals: Integrals) -> None:
    """Fill `integrals` with their limits from outside the body, at as many of the last nodes as they have rows."""
    points, first = panels.nodes[0], panels.owner.size - len(integrals.cauchy)
    rows, own = np.arange(points.size - first), np.arange(first, points.size)
    offsets = np.subtract(points, points[first:, None], out=integrals.skew)
    offsets[rows, own] = 1
    _kernels(offsets, panels.nodes[1] * panels.weights, out=integrals.cauchy)
    panel = panels.owner[first:]
    _mend_near(integrals, panels, points[first:], panel, accuracy)
    # A constant integrates to nothing, so the target's own value is taken off the integrand. That leaves it smooth,
    # and at the target itself a derivative.
    for matrix in integrals:
        matrix[rows, own] = 0
        matrix[rows, own] = -matrix.sum(axis=1)
    slopes = rules(panels.width).slope[panels.order[panel], own - panels.slots[panel, 0]] * panels.weights[first:, None]
    used = panels.used[panel]
    integrals.cauchy[np.nonzero(used)[0], panels.slots[panel][used]] += slopes[used]


def _kernels(offsets: Points, steps: Points, out: Points | None = None) -> Integrals:
    """Both integrands times their weights. The second takes the place of `offsets`."""
    scale = np.abs(offsets)
    scale *= scale
    np.reciprocal(scale, out=scale)
    back = np.conjugate(offsets, out=offsets)
    cauchy = np.multiply(back, scale, out=out)
    back *= cauchy
    cauchy *= steps
    back *= cauchy.imag
    return Integrals(cauchy, back)


def _mend_near(integrals: Integrals, panels: Panels, targets: Points, own: Indices, accuracy: float) -> None:
    """Integrate anew wherever a target is too near a panel, other than its `own`, for the panel's Gauss rule."""
    middle, half_chord = panels.shape[:, 0], panels.shape[:, 1::2].sum(axis=1)
    scaled = (targets[:, None] - middle) / half_chord
    # The rule's error falls as a power of the size of the ellipse through the target with foci at the panel's ends.
    ellipse = accuracy ** (-0.5 / panels.order)
    near = np.abs(scaled - 1) + np.abs(scaled + 1) < ellipse + 1 / ellipse
    row, panel = np.nonzero(near & (own[:, None] != np.arange(middle.size)))
    if not row.size:
        return
    centre, foot, rate = panels.foot(
        panel, targets[row], np.clip(scaled[row, panel].real, -1, 1), steps=1 if accuracy > 1e-4 else 2
    )
    local, weights = _crowded_rule(centre, np.maximum(np.abs((targets[row] - foot) / rate), 1e-9), accuracy)
    table = powers(local, panels.width)
    both = (table @ panels.geometry[panel].view(float)).view(complex)
    kernels = np.stack(_kernels(both[..., 0] - targets[row, None], both[..., 1] * weights), axis=-1)
    moments = table.transpose(0, 2, 1) @ kernels.view(float)
    shares = (rules(panels.width).fit[panels.order[panel]].transpose(0, 2, 1) @ moments).view(complex)
    used = panels.used[panel]
    where, shares = (row[np.nonzero(used)[0]], panels.slots[panel][used]), shares[used]
    integrals.cauchy[where], integrals.skew[where] = shares[:, 0], shares[:, 1]


def _crowded_rule(centre: Floats, distance: Floats, accuracy: float) -> tuple[Floats, Floats]:
    """Rules on -1..1 whose nodes crowd round each `centre`, for a pole that lies a `distance` from it."""
    low, high = np.arcsinh((-1 - centre) / distance), np.arcsinh((1 - centre) / distance)
    reach = (high - low)[:, None] / 2
    nodes, weights = _gauss(int(-np.log(accuracy) * (0.35 + 0.3 * reach.max())) + 1)
    growth = np.exp(low[:, None] + reach * (nodes + 1))
    half, shrink = distance[:, None] / 2, 1 / growth
    return centre[:, None] + half * (growth - shrink), half * reach * weights * (growth + shrink)
