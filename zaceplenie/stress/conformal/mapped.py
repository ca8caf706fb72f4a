"""Müller's closed solution: the stress along the contour of a conformal map under point forces on it."""

from __future__ import annotations

import math
from functools import cached_property

import numpy as np
from attrs import frozen
from numpy.typing import ArrayLike

from primitives.plane import Floats, Points, cross
from primitives.roots import sign_changes
from zaceplenie.mapping.conformal_map import ConformalMap


@frozen(eq=False, slots=False)
class MappedStress:
    """A mapped body of unit width with `forces` (complex) at `places` of its contour."""

    body: ConformalMap
    places: Floats
    forces: Points

    @classmethod
    def at_place(cls, body: ConformalMap, place: float, force: complex) -> MappedStress:
        """One force at a given place."""
        return cls(body, np.array([place]), np.array([force]))

    @classmethod
    def along_line(cls, body: ConformalMap, point: complex, force: complex) -> MappedStress:
        """A force whose line passes through `point`, right of the axis. It acts where that line meets the contour.

        If the line passes above the apex, the force acts on the apex, and two more along the axis make up its moment.
        """
        apex = complex(body.point(0.0))
        moment = float(cross(point - apex, force))
        if moment <= 0 or force.real >= 0:
            met = sign_changes(
                lambda place: cross(body.point(place) - point, force),
                body.grid,
                cross(body.stations.point - point, force),
            )
            place = met[np.abs(body.point(met) - point).argmin()] if met.size else 0.0
            return cls.at_place(body, float(place), force)
        size = abs(force)
        arm = moment / size / 2
        beside = sign_changes(lambda place: body.point(place).real - arm, body.grid, body.stations.point.real - arm)[0]
        return cls(body, np.array([0.0, beside, -beside]), np.array([force, 1j * size, -1j * size]))

    def stress(self, place: ArrayLike) -> Floats:
        """The stress along the surface at each place; it has no finite value right under a force."""
        squares = self.body.fractions(place) ** 2
        potential = squares @ (self.weights * self.body.residues) + self._direct(place)
        stress: Floats = 4 * (potential / (1 - squares @ self.body.residues)).real
        return stress

    @cached_property
    def equations(self) -> tuple[Floats, Floats]:
        """The matrix and the right side that give the real parts of `weights`, then the imaginary ones.

        They say that the second potential has no pole in the body.
        """
        images = self.body.poles.conj()
        coupling = self.body.fractions(images) ** 2 * self.body.residues
        slopes, direct = np.diag(self.body.slope(images)), -self._direct(images)
        less, more = coupling - slopes, coupling + slopes
        return np.block([[less.real, -more.imag], [less.imag, more.real]]), np.concatenate([direct.real, direct.imag])

    @cached_property
    def weights(self) -> Points:
        """What each pole adds to the first potential, over its residue: Müller's A + iB."""
        real, imaginary = np.linalg.solve(*self.equations).reshape(2, -1)
        weights: Points = real + 1j * imaginary
        return weights

    def _direct(self, place: ArrayLike) -> Points:
        """The potential of the same forces on a half plane."""
        direct: Points = (1 / (self.places - np.asarray(place)[..., None])) @ self.forces / math.tau
        return direct
