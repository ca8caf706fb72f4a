"""The forces with which a bearing or lugs answer the loads on a free gear.

Forces are in multiples of the first load's normal force, and displacements are those of `CyclicGear`.
"""

import math
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.errors import NotConverged
from primitives.plane import Floats, Points, cross, dot
from zaceplenie.stress.boundary.cyclic import ON_TOOTH, CyclicGear

_MOST_ROUNDS = 50


class Reactions(NamedTuple):
    """A support's forces over a turn, in each step of which all loads on teeth move on by one tooth."""

    patterns: Points
    """Rows of forces on the steps of the circle, as radial + i tangential."""
    sizes: Floats
    """For each step of the turn, the multiple of each pattern. One row if the support turns with the loads."""


@frozen
class Bearing:
    """A pin that presses on the bore without friction, through springs that take no tension."""

    stiffness: float | None = None
    """The radial stiffness over 2 G and the width. Without it the pressure is a cosine."""
    clearance: float = 0.0
    """The whole radial play, times 2 G and the width, over the normal force."""

    def reactions(self, gear: CyclicGear, loads: Floats) -> Reactions:
        """The pressure under a table of loads whose moments cancel. Raises `NotConverged` if the contact wanders."""
        pushed = -complex(_resultants(gear, loads)[0])
        normals, wanted = np.array([gear.radial.real, gear.radial.imag]), np.array([pushed.real, pushed.imag])
        touching = dot(gear.radial, pushed) > 0
        if self.stiffness is None:
            half = normals * touching
            return Reactions(np.linalg.solve(half @ half.T, wanted)[None] @ half + 0j, np.ones((1, 1)))
        spring = 4 * self.stiffness / touching.size
        free_gap = gear.of_circle(gear.displacement(loads)).real + self.clearance / 2
        for _ in range(_MOST_ROUNDS):
            steps = np.flatnonzero(touching)
            pitch, within = np.divmod(steps, gear.steps)
            compliance = gear.radial_compliance[(steps[:, None] - pitch * gear.steps) % touching.size, within]
            compliance[np.diag_indices(steps.size)] += 1 / spring
            parts = np.linalg.solve(compliance, np.column_stack([normals[:, steps].T, free_gap[steps]]))
            sums = normals[:, steps] @ parts
            offset = np.linalg.lstsq(sums[:, :2], wanted + sums[:, 2])[0]
            forces = np.zeros(touching.size, complex)
            forces[steps] = parts[:, :2] @ offset - parts[:, 2]
            squeeze = offset @ normals - free_gap - gear.of_circle(gear.displacement(gear.on_circle(forces))).real
            pressed = np.where(touching, forces.real, squeeze) > 0
            if np.array_equal(pressed, touching):
                return Reactions(forces[None], np.ones((1, 1)))
            touching = pressed
        raise NotConverged("the pin's contact with the bore does not settle")


@frozen
class Lugs:
    """Even arcs of the outer circle, the first on +y. Each has uniform traction, and does not move on the mean."""

    count: int
    angle: float
    """What each spans, in radians."""
    radial: bool = False
    """Whether they hold radially too, and not only along the circle."""

    @property
    def centres(self) -> Points:
        """The radial unit vector in the middle of each lug."""
        return 1j * np.exp(1j * math.tau * np.arange(self.count) / self.count)

    def reactions(self, gear: CyclicGear, loads: Floats) -> Reactions:
        """The lugs' forces in each step of a turn, from their mean displacements and the balance of the ring."""
        # An arc is given by the waves that the steps can carry, so that it does not matter where its ends fall.
        waves = np.arange(gear.radial.size // 2)
        phases = np.angle(self.centres / gear.radial[0])[:, None] * waves
        arcs = np.fft.irfft(np.sinc(waves * self.angle / math.tau) * np.exp(-1j * phases), gear.radial.size)
        patterns = np.concatenate([1j * arcs, arcs]) if self.radial else 1j * arcs
        radius, shifts = gear.body.support_radius, gear.radial.conj()
        rigid = (patterns.conj() @ np.column_stack([shifts, 1j * shifts, np.full(shifts.size, 1j)])).real
        moved = np.column_stack([gear.of_circle(gear.displacement(gear.on_circle(each))) for each in patterns])
        system = np.block([[(patterns.conj() @ moved).real, rigid], [rigid.T, np.zeros((3, 3))]])
        by_loads = gear.of_circle(gear.displacement(loads))
        gaps = [(patterns.conj() @ np.roll(by_loads, step * gear.steps)).real for step in range(gear.teeth)]
        force, moment = _resultants(gear, loads)
        forces = force * gear.turns
        known = np.column_stack([gaps, forces.real, forces.imag, np.full(gear.teeth, moment / radius)])
        return Reactions(np.asarray(patterns, complex), np.linalg.solve(system, -known.T).T[:, :-3])


def _resultants(gear: CyclicGear, loads: Floats) -> tuple[complex, float]:
    """The sum of the forces on the teeth, and their moment about the centre."""
    along_x, along_y, couples = loads[:, :ON_TOOTH].T
    forces = along_x + 1j * along_y
    return complex(forces @ gear.turns), float((cross(gear.load_point, forces) + couples).sum())
