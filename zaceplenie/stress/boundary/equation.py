"""Muskhelishvili's integral equation for a ring-shaped body with one contour loaded and the other held.

The unknown is his potential φ at the nodes. With ψ the other potential, each contour is given
`k φ + z conj(φ') + conj(ψ)`: where it is loaded k is 1 and this is i times the running sum of the load; where it
is held k is -κ and this is -2 G times the displacement. The equation says that ψ has no part outside the body.
See N. I. Muskhelishvili, Some Basic Problems of the Mathematical Theory of Elasticity.
"""

import math
from functools import cached_property
from itertools import pairwise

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
    """The relative error allowed in each integral."""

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
            known = cauchy @ side / 2j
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
        return 4 * (cauchy @ first / (-2j * math.pi)).real, (cauchy @ shear - 2j * skew @ first) / (-2j * math.pi)

    @cached_property
    def _kinds(self) -> Floats:
        return np.where(self.panels.held[self.panels.owner], -self.kolosov, 1.0)

    @cached_property
    def _factorised(self) -> tuple[Points, list[tuple[Floats, Indices]]]:
        from scipy.linalg.lapack import dgetrf

        count = self._kinds.size
        first = count // 2 if self.symmetric else 0
        # One allocation for all, worked on in place: fresh memory costs as much here as the arithmetic.
        space = np.empty((5 if self.symmetric else 3, count - first, count), complex)
        self._assemble(*space[:3])
        matrix = space[1:3].reshape(-1, count)
        systems = space[3:].reshape(2, count, first) if self.symmetric else matrix[None]
        if self.symmetric:
            image = np.conjugate(matrix[:, first - 1 :: -1], out=systems[1])
            np.subtract(matrix[:, first:], image, out=systems[0])
            image += matrix[:, first:]
        return space[0], [dgetrf(each.view(float).T, overwrite_a=True)[:2] for each in systems]

    def _assemble(self, cauchy: Points, of_conjugate: Points, direct: Points) -> None:
        """The equation is `of_conjugate` @ conj(φ) + `direct` @ φ = `cauchy` @ conj(given) / 2i.

        In the end the two matrices are its real and its imaginary part, with the parts of φ in alternate columns.
        """
        kinds, first = self._kinds, self._kinds.size - len(cauchy)
        integrals.on_boundary(self.panels, self.accuracy, integrals.Integrals(cauchy, direct))
        for rows, own in self._contours(first):
            np.multiply(cauchy.imag[rows], (own + kinds) / 2, out=of_conjugate.real[rows])
            np.multiply(cauchy.real[rows], (own - kinds) / 2, out=of_conjugate.imag[rows])
            self._remove_idle_solutions(of_conjugate[rows], direct[rows], self.panels.nodes[0][first:][rows], own)
        np.conjugate(direct, out=direct)
        direct -= of_conjugate
        of_conjugate *= 2
        of_conjugate += direct
        direct *= 1j

    def _contours(self, first: int) -> list[tuple[slice, float]]:
        """The runs of nodes from `first` on that are of one kind, each with its k."""
        kinds = self._kinds[first:]
        ends = [0, *(np.flatnonzero(kinds[1:] != kinds[:-1]) + 1).tolist(), kinds.size]
        return [(slice(start, end), float(kinds[start])) for start, end in pairwise(ends)]

    def _remove_idle_solutions(self, of_conjugate: Points, direct: Points, targets: Points, kind: float) -> None:
        """Add terms that vanish for the true potential, whose Cauchy integral is zero in the hole, to a run's rows.

        Without them any constant on the hole's contour would solve the equation, and so would a real multiple of z
        if that contour is the loaded one.
        """
        points, rate = self.panels.nodes
        at_origin = rate * self.panels.weights / (2j * points)
        if (kind != 1) != self.hole_is_held:
            of_conjugate += at_origin.conj()
        elif not self.hole_is_held:
            direct += np.outer(targets.conj(), at_origin / points / 2)
            of_conjugate += np.outer(targets.conj(), (at_origin / points / 2).conj())
