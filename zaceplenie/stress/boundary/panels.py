"""Curved boundary elements: on each, the shape and the unknown are polynomials of the same degree."""

from __future__ import annotations

from collections.abc import Callable, Sequence
from functools import cache, cached_property
from typing import NamedTuple

import numpy as np
from attrs import frozen
from numpy.polynomial import legendre

from primitives.plane import Floats, Indices, Mask, Points


class Rules(NamedTuple):
    """Tables on -1..1 with a row for each order (number of nodes), padded with zeros."""

    nodes: Floats
    weights: Floats
    fit: Floats
    """From values at the nodes to the coefficients of powers."""
    slope_fit: Floats
    """The same for the derivative."""
    slope: Floats
    """From values at the nodes to derivatives there."""
    knots: Floats
    """Where the shape is taken. They include both ends, so that panels meet."""
    knot_fit: Floats


@cache
def rules(width: int) -> Rules:
    """The Gauss rules of every order up to `width`."""
    nodes, weights, knots = np.zeros((3, width + 1, width))
    fit, slope_fit, slope, knot_fit = np.zeros((4, width + 1, width, width))
    for order in range(2, width + 1):
        own = slice(order)
        nodes[order, own], weights[order, own] = legendre.leggauss(order)
        knots[order, own] = -1, *legendre.Legendre.basis(order - 1).deriv().roots().real, 1
        fit[order, own, own] = np.linalg.inv(powers(nodes[order, own], order))
        knot_fit[order, own, own] = np.linalg.inv(powers(knots[order, own], order))
        slope_fit[order] = derivative(fit[order].T).T
        slope[order, own] = powers(nodes[order, own], width) @ slope_fit[order]
    return Rules(nodes, weights, fit, slope_fit, slope, knots, knot_fit)


def powers(local: Floats, count: int) -> Floats:
    """The powers 0 to `count` - 1, along a new last axis."""
    table = np.empty((*local.shape, count))
    table[..., 0] = 1
    table[..., 1:] = local[..., None]
    return np.multiply.accumulate(table, axis=-1, out=table)


def derivative(coefficients: np.ndarray) -> np.ndarray:
    """The derivatives of polynomials whose coefficients run along the last axis."""
    result = np.zeros_like(coefficients)
    result[..., :-1] = coefficients[..., 1:] * np.arange(1, coefficients.shape[-1])
    return result


@frozen(eq=False, slots=False)
class Panels:
    """The elements of a body's whole boundary, with the body on their right."""

    shape: Points
    """A row of coefficients for each panel: its points as a polynomial on -1..1."""
    order: Indices
    held: Mask
    """Whether a panel's displacement is given, not its load."""

    @classmethod
    def along(cls, curve: Callable[[Floats], Points], edges: Floats, order: Indices, held: bool = False) -> Panels:
        """Panels between successive `edges` of a curve's parameter."""
        table = rules(int(order.max()))
        points = curve(edges[:-1, None] + (edges[1:] - edges[:-1])[:, None] * (table.knots[order] + 1) / 2)
        shape = (table.knot_fit[order] @ (points - points[:, :1])[:, :, None])[:, :, 0]
        shape[:, 0] += points[:, 0]
        return cls(shape, order, np.full(order.size, held))

    @classmethod
    def joined(cls, parts: Sequence[Panels]) -> Panels:
        """Several runs of panels, one after another."""
        order = np.concatenate([part.order for part in parts])
        shape, first = np.zeros((order.size, order.max()), complex), 0
        for part in parts:
            shape[first : first + part.order.size, : part.shape.shape[1]] = part.shape
            first += part.order.size
        return cls(shape, order, np.concatenate([part.held for part in parts]))

    def mirrored(self) -> Panels:
        """The image in the y axis, which runs backwards."""
        signs = -((-1.0) ** np.arange(self.width))
        return Panels(self.shape[::-1].conj() * signs, self.order[::-1], self.held[::-1])

    @property
    def width(self) -> int:
        """The highest order."""
        return int(self.shape.shape[1])

    @cached_property
    def used(self) -> Mask:
        """Which slots of a table with a row for each panel are nodes."""
        return np.arange(self.width) < self.order[:, None]

    @cached_property
    def slots(self) -> Indices:
        """The node in each slot; the spare slots repeat the panel's last."""
        return np.cumsum(self.used).reshape(self.used.shape) - 1

    @cached_property
    def owner(self) -> Indices:
        """The panel of each node."""
        return np.nonzero(self.used)[0]

    @cached_property
    def geometry(self) -> Points:
        """For each panel, the coefficients of its points and of their derivative, as two columns."""
        return np.stack([self.shape, derivative(self.shape)], axis=-1)

    @cached_property
    def nodes(self) -> tuple[Points, Points]:
        """The Gauss points, and the derivative of the shape there."""
        both = (powers(rules(self.width).nodes[self.order], self.width) @ self.geometry)[self.used]
        return both[:, 0].copy(), both[:, 1].copy()

    @cached_property
    def weights(self) -> Floats:
        """The weights of the Gauss points."""
        return rules(self.width).weights[self.order][self.used]

    def at(self, panel: Indices, local: Floats) -> tuple[Points, Points]:
        """One point on each of some panels, and the derivative of the shape there."""
        both = (powers(local, self.width)[:, None] @ self.geometry[panel])[:, 0]
        return both[:, 0], both[:, 1]

    def foot(self, panel: Indices, points: Points, local: Floats, steps: int) -> tuple[Floats, Points, Points]:
        """A guess at the nearest place on each panel, improved by some `steps`, and `at` that place.

        This is no solution to a tolerance: it only centres a quadrature rule, which need not be exact.
        """
        for _ in range(steps):
            point, rate = self.at(panel, local)
            local = np.minimum(np.maximum(local + ((points - point) / rate).real, -1), 1)
        return local, *self.at(panel, local)

    def nodes_before(self, panel: Indices, local: Floats) -> Indices:
        """How many nodes come before each of some places."""
        earlier = (rules(self.width).nodes[self.order[panel]] < local[:, None]) & self.used[panel]
        return np.asarray(self.slots[panel, 0] + earlier.sum(axis=1))

    def reader(self, panel: Indices, local: Floats, slope: bool = False) -> Floats:
        """The matrix that takes values at all nodes to values, or derivatives, at places on some panels."""
        table = rules(self.width).slope_fit if slope else rules(self.width).fit
        shares = (powers(local, self.width)[:, None] @ table[self.order[panel]])[:, 0]
        matrix, used = np.zeros((panel.size, self.owner.size)), self.used[panel]
        matrix[np.nonzero(used)[0], self.slots[panel][used]] = shares[used]
        return matrix
