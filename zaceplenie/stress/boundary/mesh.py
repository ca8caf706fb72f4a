"""One grade of the model: its panels, its factorised equation, and how loads are put on it."""

from collections.abc import Sequence
from functools import cached_property
from typing import NamedTuple

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Indices, Points
from zaceplenie.stress.boundary.body import ElasticBody
from zaceplenie.stress.boundary.equation import Equation
from zaceplenie.stress.boundary.forces import PointForces, Singularity
from zaceplenie.stress.boundary.grades import Grade
from zaceplenie.stress.boundary.layout import PanelLayout
from zaceplenie.stress.result import Load

_BATCH = 200_000
"""Pairs of a point and a node that are integrated at once."""
_ON_EDGE = 1e-5
"""Half panels. A force this near to the edge of a panel is put on it, as that may be a corner."""


class Gauges(NamedTuple):
    """Points of the surface at which stress is read."""

    points: Points
    slopes: Floats
    """From values at the nodes to their derivatives along the panels at the points."""
    rates: Points
    """The derivative of the panels' shape there."""


@frozen(eq=False, slots=False)
class PanelMesh:
    """The body at one fineness. Each part is worked out when first needed, and kept."""

    body: ElasticBody
    grade: Grade

    @cached_property
    def layout(self) -> PanelLayout:
        """The panels of this grade."""
        return self.body.planner.layout(self.grade)

    @cached_property
    def equation(self) -> Equation:
        """The integral equation on the panels."""
        ring = self.body.tooth.ring
        return Equation(self.layout.panels, self.body.kolosov, not ring.internal, ring.symmetric, self.grade.accuracy)

    @cached_property
    def fillet_gauges(self) -> Gauges:
        """The gauges at the places where the body's fillets are read."""
        places = self.layout.locate(self.body.readings.ravel())
        points, rates = self.layout.panels.at(*places)
        return Gauges(points, self.layout.panels.reader(*places, slope=True), rates)

    def fillet_stress(self, loads: Sequence[Load], distances: Floats) -> Floats:
        """The stress at the body's readings, with a row for each load; `distances` say where the loads are."""
        forces, moved = self.applied(loads, distances)
        stress = self._at_gauges(forces)
        stress[moved] += stress[len(loads) :]
        return stress[: len(loads)]

    def local_stress(self, load: Load, inside: complex) -> Floats:
        """What a load adds at the body's readings to the stress of the same force and moment at a point `inside`.

        The point is in tooth depths. Contact stress is NaN.
        """
        body, point, force = self.body, np.array([load.point]), np.array([load.force])
        distance = body.distances(point)
        source = Singularity.inside(np.array([inside]), force, point / body.tooth.depth, body.kolosov)
        added = self.fillet_stress([load], distance) - self._at_gauges(self.forces(source, force, np.zeros(1, int)))
        return np.where(np.abs(body.readings - distance) < body.clearances, np.nan, added.reshape(2, -1))

    def stress_inside(self, load: Load, points: Points) -> tuple[Floats, Points]:
        """σx + σy and (σy - σx) / 2 + i τ at points in the body."""
        forces = self.applied([load], self.body.distances(np.array([load.point])))[0]
        given, potential = (each.sum(axis=1) for each in self.remainder(forces))
        batches = np.array_split(points, 1 + points.size * given.size // _BATCH)
        total, shear = zip(*(self.equation.stress_inside(batch, given, potential) for batch in batches), strict=True)
        return (
            np.concatenate(total) + forces.stress_sum(points).sum(axis=1),
            np.concatenate(shear) + forces.shear(points).sum(axis=1),
        )

    def applied(self, loads: Sequence[Load], distances: Floats) -> tuple[PointForces, Indices]:
        """A force for each load, then a second one for each load beside a corner, whose indices are returned."""
        point, force = np.array([(load.point / self.body.tooth.depth, load.force) for load in loads]).T
        climbing = np.array([self.body.tooth.comes_first(load.flank) for load in loads])
        moved, pairs = self.layout.corners.stand_ins(distances, climbing)
        distances = np.concatenate([distances, pairs[:, 1]])
        distances[moved] = pairs[:, 0]
        places, arriving, leaving, passed = self._surface(distances)
        share = ((point[moved] - places[moved]) / (places[len(loads) :] - places[moved])).conj()
        force = np.concatenate([force, force[moved] * share])
        force[moved] *= 1 - share
        return self.forces(Singularity.on_surface(places, force, arriving, leaving), force, passed), moved

    def forces(self, source: Singularity, force: Points, passed: Indices) -> PointForces:
        """Point forces in this body."""
        body = self.body
        return PointForces(source, force, passed, body.kolosov, body.support_radius, body.tooth.ring.internal)

    def remainder(self, forces: PointForces) -> tuple[Points, Points]:
        """What the panels must add to the closed-form fields: the boundary values, and the potential that they give."""
        panels = self.layout.panels
        points, held = panels.nodes[0], panels.held[panels.owner]
        given = np.empty((points.size, forces.force.size), complex)
        given[held], given[~held] = -forces.held_back(points[held, None]), -forces.on_free_contour(points[~held])
        return given, self.equation.solve(given)

    def _at_gauges(self, forces: PointForces) -> Floats:
        points, slopes, rates = self.fillet_gauges
        slope = (slopes @ np.ascontiguousarray(self.remainder(forces)[1]).view(float)).view(complex)
        return np.asarray((4 * (slope / rates[:, None]).real + forces.stress_sum(points)).T)

    def _surface(self, distances: Floats) -> tuple[Points, Points, Points, Indices]:
        """The panels' points at some distances, the tangents before and after, and how many free nodes come before."""
        panels = self.layout.panels
        panel, local = self.layout.locate(distances)
        on_edge = np.abs(local) > 1 - _ON_EDGE
        panel = panel + (on_edge & (local > 0))
        local = np.where(on_edge, -1.0, local + 3e-7)  # A hair aside, so that a panel's middle is not its node.
        points, rates = panels.at(np.concatenate([panel, panel - on_edge]), np.append(local, local + 2 * on_edge))
        leaving, arriving = (rates / np.abs(rates)).reshape(2, -1)
        passed = panels.nodes_before(panel, local) - panels.slots[np.argmin(panels.held), 0]
        return points[: panel.size], arriving, leaving, passed
