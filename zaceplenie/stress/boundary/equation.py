"""Muskhelishvili's integral equation for a ring-shaped body with one contour loaded and the other held.

The unknown is his potential φ at the nodes. With ψ the other potential, each contour is given
`k φ + z conj(φ') + conj(ψ)`: where it is loaded k is 1 and this is i times the running sum of the load; where it
is held k is -κ and this is -2 G times the displacement. The equation says that ψ has no part outside the body.
See N. I. Muskhelishvili, Some Basic Problems of the Mathematical Theory of Elasticity.
"""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Indices, Points
from zaceplenie.stress.boundary import integrals
from zaceplenie.stress.boundary.panels import Panels, rules


@frozen(eq=False, slots=False)
class Equation:
    """The equation on some panels, factorised once. The origin lies in the body's hole.

    If `symmetric`, the panels in reverse order are their own mirror images, which splits the system in two.
    """

    panels: Panels
    kolosov: float
    """κ: 3 - 4ν in plane strain."""
    hole_is_held: bool
    symmetric: bool
    accuracy: float
    """Of each integral."""

    def solve(self, given: Points) -> Points:
        """The potential at the nodes, for each column of what is `given` there."""
        from scipy.linalg.lapack import dgetrs

        cauchy, factors = self._factorised
        count = cauchy.shape[0]
        if self.symmetric:
            image, own = -given[count - 1 :: -1].conj(), given[count:]
            even, odd = (own + image) / 2, (own - image) / 2
            sides = [np.concatenate([-even[::-1], even.conj()]), np.concatenate([odd[::-1], odd.conj()])]
        else:
            sides = [given.conj()]
        parts = []
        for side, (triangles, pivots) in zip(sides, factors, strict=True):
            known = cauchy @ side
            unknown = dgetrs(triangles, pivots, np.concatenate([known.real, known.imag]), trans=1)[0]
            parts.append(unknown[0::2] + 1j * unknown[1::2])
        if not self.symmetric:
            return np.asarray(parts[0])
        return np.concatenate([(parts[1] - parts[0])[::-1].conj(), parts[0] + parts[1]])

    def stress_inside(self, points: Points, given: Points, potential: Points) -> tuple[Floats, Points]:
        """σx + σy and (σy - σx) / 2 + i τ at points in the body, for one solution."""
        panels, rate = self.panels, self.panels.nodes[1]
        slope = rules(panels.width).slope[panels.order]

        def differentiated(values: Points) -> Points:
            return np.asarray((slope @ values[panels.slots][..., None])[..., 0][panels.used] / rate)

        first = differentiated(potential)
        shear = differentiated((given - self._kinds * potential).conj()) - first * rate.conj() / rate
        cauchy, skew = integrals.inside(panels, points, self.accuracy)
        return 4 * (cauchy @ first / (-2j * math.pi)).real, (cauchy @ shear + skew @ first) / (-2j * math.pi)

    @cached_property
    def _kinds(self) -> Floats:
        return np.where(self.panels.held[self.panels.owner], -self.kolosov, 1.0)

    @cached_property
    def _factorised(self) -> tuple[Points, list[tuple[Floats, Indices]]]:
        count = self._kinds.size
        first = count // 2 if self.symmetric else 0
        cauchy, skew = integrals.on_boundary(self.panels, first, self.accuracy)
        # The equation is `of_conjugate` @ conj(φ) + `direct` @ φ = `cauchy` @ conj(given).
        of_conjugate, direct = np.empty_like(cauchy), np.negative(skew, out=skew)
        np.multiply(cauchy.real, self._kinds - self._kinds[first:, None], out=of_conjugate.real)
        np.multiply(cauchy.imag, self._kinds + self._kinds[first:, None], out=of_conjugate.imag)
        self._remove_idle_solutions(of_conjugate, direct, first)
        if not self.symmetric:
            return cauchy, [_factorise(of_conjugate, direct)]
        own, image = np.s_[:, first:], np.s_[:, first - 1 :: -1]
        return cauchy, [
            _factorise(of_conjugate[own] - direct[image], direct[own] - of_conjugate[image]),
            _factorise(of_conjugate[own] + direct[image], direct[own] + of_conjugate[image]),
        ]

    def _remove_idle_solutions(self, of_conjugate: Points, direct: Points, first: int) -> None:
        """Add terms that vanish for the true potential, whose Cauchy integral is zero in the hole.

        Without them any constant on the hole's contour would solve the equation, and so would a real multiple of z
        if that contour is the loaded one.
        """
        points, rate = self.panels.nodes
        at_origin = rate * self.panels.weights / points
        on_hole = (self._kinds[first:] != 1) == self.hole_is_held
        np.add(of_conjugate, at_origin.conj(), out=of_conjugate, where=~on_hole[:, None])
        if not self.hole_is_held:
            swelling = np.outer(points[first:][on_hole].conj(), at_origin / points) / 2
            direct[on_hole] += swelling
            of_conjugate[on_hole] -= np.outer(points[first:][on_hole].conj(), (at_origin / points).conj()) / 2


def _factorise(of_conjugate: Points, direct: Points) -> tuple[Floats, Indices]:
    """The LU factors of the transposed real matrix: rows are real parts then imaginary; columns alternate."""
    from scipy.linalg.lapack import dgetrf

    count = direct.shape[0]
    matrix = np.empty((2 * count, count), complex)
    np.conjugate(direct, out=direct)
    np.add(of_conjugate, direct, out=matrix[:count])
    np.subtract(direct, of_conjugate, out=matrix[count:])
    matrix[count:] *= 1j
    triangles, pivots, _ = dgetrf(matrix.view(float).T, overwrite_a=True)
    return triangles, pivots
