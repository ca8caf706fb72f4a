"""A whole gear that is free on both contours, solved through its cyclic symmetry.

The equation is Somigliana's identity, and the unknown is 2 G times the displacement. In frames that turn with the
teeth its matrix is block circulant, so a Fourier transform over the teeth leaves one small system for each wave.
Lengths are in tooth depths, and teeth are counted counter-clockwise from the one on +y.
"""

import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Points
from zaceplenie.stress.boundary import integrals
from zaceplenie.stress.boundary.body import ElasticBody
from zaceplenie.stress.boundary.grades import Grade
from zaceplenie.stress.boundary.layout import PanelLayout
from zaceplenie.stress.boundary.panels import Panels

ON_TOOTH = 3
"""The unit loads on a tooth: a force along x, one along y and a couple, all at one point inside it."""
_STEPS_A_RIM, _STEPS_A_PITCH = 3.0, 4.0
"""The fewest steps of the plain circle, on the coarsest grade, in the rim's thickness and in a pitch."""


@frozen(eq=False, slots=False)
class CyclicGear:
    """How a free gear answers to unit loads in one pitch; by superposition, to any loads that are in balance.

    The loads of a pitch are `ON_TOOTH` at `load_point`, then a radial force on each of its `steps` of the plain circle,
    then a tangential one on each. A table of loads has such a row for each tooth, in that tooth's frame.
    The answer to loads that are not in balance means nothing alone, but adds up rightly in a sum that is.
    """

    body: ElasticBody
    grade: Grade
    load_point: complex

    @property
    def teeth(self) -> int:
        """The number of teeth."""
        return int(self.body.track.teeth)

    @cached_property
    def turns(self) -> Points:
        """The rotation from the first tooth to each."""
        return np.exp(1j * math.tau * np.arange(self.teeth) / self.teeth)

    @cached_property
    def layout(self) -> PanelLayout:
        """The panels of the first pitch."""
        return self.body.planner.one_pitch(self.grade)

    @cached_property
    def steps(self) -> int:
        """The equal steps of the plain circle in a pitch; an even number."""
        pitch = math.tau * self.body.support_radius / self.teeth
        return 2 * math.ceil(max(_STEPS_A_PITCH, _STEPS_A_RIM * pitch / self.body.planner.rim) / self.grade.scale / 2)

    @cached_property
    def radial(self) -> Points:
        """The radial unit vector at each step of the whole circle, counter-clockwise from the first pitch."""
        return np.asarray(
            1j * np.exp(1j * math.tau / self.teeth * ((np.arange(self.teeth * self.steps) + 0.5) / self.steps - 0.5))
        )

    @cached_property
    def nodes(self) -> Points:
        """The nodes of the first pitch: those of the tooth, then the steps of the circle."""
        return np.append(self.layout.panels.nodes[0], self.body.support_radius * self.radial[: self.steps])

    def on_circle(self, forces: Points) -> Floats:
        """The table of loads for a force on each step of the circle, given as radial + i tangential."""
        rows = forces.reshape(self.teeth, self.steps)
        return np.hstack([np.zeros((self.teeth, ON_TOOTH)), rows.real, rows.imag])

    def displacement(self, loads: Floats) -> Points:
        """2 G times the displacement under a table of loads: a row of `nodes` for each tooth, in its frame."""
        return np.fft.ifft((self._waves @ np.fft.fft(loads, axis=0)[..., None])[..., 0], axis=0)

    def of_circle(self, displacement: Points) -> Points:
        """The part of a displacement that is the circle's, as radial + i tangential at each step."""
        return (displacement[:, -self.steps :] / self.radial[: self.steps]).ravel()

    def fillet_stress(self, displacement: Points) -> Floats:
        """The stress along the surface: for each tooth, the body's readings on its right fillet and on its left."""
        slopes, rates = self._gauges
        strain = (displacement[:, : -self.steps] @ slopes.T / rates).real
        return np.asarray(4 / (1 + self.body.kolosov) * strain.reshape(self.teeth, 2, -1))

    @cached_property
    def radial_compliance(self) -> Floats:
        """The radial displacement of all steps of the circle (rows) under a radial force on each of the first pitch."""
        waves = self._waves[:, -self.steps :, ON_TOOTH : ON_TOOTH + self.steps]
        return (np.fft.ifft(waves, axis=0) / self.radial[: self.steps, None]).real.reshape(-1, self.steps)

    @cached_property
    def _gauges(self) -> tuple[Floats, Points]:
        places = self.layout.locate(self.body.readings.ravel())
        return self.layout.panels.reader(*places, slope=True), self.layout.panels.at(*places)[1]

    @cached_property
    def _waves(self) -> Points:
        """The transform over the teeth of the displacement at each node under each unit load."""
        from scipy.fft import ifft

        nodes, count = self.nodes, self.nodes.size
        direct, conjugate = (ifft(each, axis=1, norm="forward", overwrite_x=True) for each in self._double_layer())
        # These terms hold the rigid shift and the rigid turn, which no load decides.
        direct[:, 0] += 1 / count
        direct[:, 1] += np.outer(nodes, nodes.conj()) / np.vdot(nodes, nodes)
        conjugate[:, -1] -= np.outer(nodes, nodes) / np.vdot(nodes, nodes)
        waves = np.fft.fft(self._kelvin_fields(), axis=0)
        system = np.empty((2 * count, 2 * count), complex)
        for wave in range(self.teeth // 2 + 1):
            ahead, behind = (1 + wave) % self.teeth, (1 - wave) % self.teeth
            system[:count, :count], system[:count, count:] = direct[:, ahead], conjugate[:, -behind]
            system[count:, :count], system[count:, count:] = conjugate[:, -ahead].conj(), direct[:, behind].conj()
            both = self._solved(system, np.concatenate([waves[wave], waves[-wave].conj()]))
            waves[wave], waves[-wave] = both[:count], both[count:].conj()
        return waves

    def _solved(self, system: Points, known: Points) -> Points:
        """Solve one wave's system. With equal flanks its mirror image is its conjugate, so it can be made real."""
        if not self.body.tooth.ring.symmetric:
            return np.linalg.solve(system, known)
        image = np.roll(np.arange(self.nodes.size)[::-1], -self.steps)
        image = np.append(image, image + image.size)
        sides = (known - 1j * known[image]).view(float)
        found = np.linalg.solve(system.real - system.imag[:, image], sides).view(complex)
        return np.asarray((found + 1j * found[image]) / 2)

    def _double_layer(self) -> tuple[Points, Points]:
        """The matrices on the displacement and on its conjugate: by node of the first pitch, tooth, and its node."""
        nodes, pitch, steps = self.nodes, self.layout.panels, self.steps
        count, own = nodes.size - steps, np.arange(nodes.size)
        # The first tooth comes last, as `on_boundary` wants it.
        shape = np.roll(self.turns, -1)[:, None, None] * pitch.shape
        order, held = np.tile(pitch.order, self.teeth), np.tile(pitch.held, self.teeth)
        panels = Panels(shape.reshape(-1, pitch.width), order, held)
        on_teeth = integrals.Integrals(*np.empty((2, count, count * self.teeth), complex))
        integrals.on_boundary(panels, self.grade.accuracy, on_teeth)
        at_circle = integrals.inside(panels, nodes[count:], self.grade.accuracy)
        both = cauchy, skew = np.empty((2, nodes.size, self.teeth, nodes.size), complex)
        for matrix, upper, lower, right in zip(both, on_teeth, at_circle, self._round_circle(), strict=True):
            for rows, block in ((slice(count), upper), (slice(count, None), lower)):
                by_tooth = block.reshape(-1, self.teeth, count)
                matrix[rows, 0, :count], matrix[rows, 1:, :count] = by_tooth[:, -1], by_tooth[:, :-1]
            matrix[:, :, count:] = right.reshape(-1, self.teeth, steps)
            matrix[own, 0, own] -= matrix.sum(axis=(1, 2))  # A rigid shift strains nothing.
        cauchy.real *= self.body.kolosov - 1
        cauchy.imag *= self.body.kolosov + 1
        cauchy *= -1j
        np.conjugate(skew, out=skew)
        skew *= 2
        return cauchy, skew

    def _round_circle(self) -> integrals.Integrals:
        """The two integrals along the plain circle, by the trapezoidal rule."""
        points, steps = self.body.support_radius * self.radial, self.steps
        offsets, own = points - self.nodes[:, None], np.arange(steps)
        offsets[own - steps, own] = np.inf
        along = points * (-1j if self.body.track.internal else 1j) * math.tau / points.size
        cauchy = np.asarray(along / offsets, complex)
        # The principal value on the circle itself is exact if every second step is taken twice.
        cauchy.real[-steps:] *= 2 * ((np.arange(points.size) - own[:, None]) % 2)
        offsets[own - steps, own] = 1
        return integrals.Integrals(cauchy, np.asarray(offsets.conj() / offsets * cauchy.imag, complex))

    def _kelvin_fields(self) -> Points:
        """Each unit load's displacement in a whole plane, times 4π G (1 + κ): by tooth, in its frame, node and load."""
        steps, kolosov, own = self.steps, self.body.kolosov, np.arange(self.steps)
        radial, points = self.radial[:steps], self.turns[:, None, None] * self.nodes[:, None]
        offsets = points - np.append(self.load_point, self.nodes[-steps:])
        # This distance from a step to itself makes the trapezoidal rule fit the logarithm.
        offsets[0, own - steps, own + 1] = 1j * radial * self.body.support_radius / self.radial.size
        logarithm, bearing = -2 * kolosov * np.log(np.abs(offsets)), offsets / offsets.conj()
        forces = np.append(1, radial)
        along, across = logarithm * forces, bearing * forces.conj()
        first, second = along + across, 1j * (along - across)
        couple = 1j * (1 + kolosov) / offsets[..., :1].conj()
        fields = np.concatenate([first[..., :1], second[..., :1], couple, first[..., 1:], second[..., 1:]], axis=-1)
        return np.asarray(fields / self.turns[:, None, None])
