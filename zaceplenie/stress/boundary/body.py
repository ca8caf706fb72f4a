"""A gear as the boundary elements see it: in tooth depths, with the places to read stress and to put forces."""

from __future__ import annotations

from collections.abc import Sequence
from functools import cached_property

import numpy as np
from attrs import field, frozen

from primitives.plane import Floats, Indices, Mask, Points, dot
from zaceplenie.stress.boundary.equation import Equation
from zaceplenie.stress.boundary.forces import PointForces
from zaceplenie.stress.boundary.layout import Grade, Layout, Planner
from zaceplenie.stress.boundary.track import Track
from zaceplenie.stress.fillets import fillet
from zaceplenie.stress.result import Load, Side
from zaceplenie.stress.tooth import Tooth

_READINGS = 72
"""Places on each fillet at which stress is read."""


@frozen(eq=False, slots=False)
class Body:
    """What all grades of the model share."""

    tooth: Tooth
    support_radius: float
    kolosov: float
    _meshes: dict[Grade, Mesh] = field(factory=dict, init=False)

    @cached_property
    def track(self) -> Track:
        """The outline."""
        return Track.of(self.tooth)

    def mesh(self, grade: Grade) -> Mesh:
        """The model at one fineness. It is kept, with its factorisation."""
        if grade not in self._meshes:
            burial, anchors = self._anchors(grade.burial)
            layout = self._planner.layout(grade, burial)
            ring = self.tooth.ring
            equation = Equation(layout.panels, self.kolosov, not ring.internal, ring.symmetric, grade.accuracy)
            self._meshes[grade] = Mesh(self, layout, equation, burial, anchors)
        return self._meshes[grade]

    @cached_property
    def readings(self) -> Floats:
        """Distances along the track: a row for the right fillet and one for the left, each from the gap upwards."""
        track, rows = self.track, []
        turned = np.concatenate([[0], np.cumsum(np.abs(track.turns) * (track.lengths > 0))])
        spread = track.distances + 0.5 * turned
        for path in self._fillets.values():
            ends = np.interp(track.surveyed[path[[0, -1]]], track.distances, spread)
            shares = np.clip(np.arange(_READINGS) / (_READINGS - 1), 1e-6, 1 - 1e-6)
            rows.append(np.interp(ends[0] + (ends[1] - ends[0]) * shares, spread, track.distances))
        return np.array(rows)

    def distances(self, points: Points) -> Floats:
        """How far along the track lie some points of the outline."""
        station = np.abs(self.track.point - points[:, None]).argmin(axis=1)
        before = np.searchsorted(self.track.distances, self.track.distances[station])
        after = np.searchsorted(self.track.distances, self.track.distances[station], side="right") - 1
        # On a corner, the point is on whichever side it is more nearly in line with.
        ahead, behind = (dot(self.track.tangent[each], points - self.track.point[each]) for each in (after, before))
        return np.asarray(self.track.distances[station] + np.where(ahead > -behind, ahead, behind))

    @cached_property
    def tip_corners(self) -> Points:
        """The points high on the tooth where its outline turns sharply."""
        track = self.track
        height = np.abs(np.abs(track.point[1:]) - self.tooth.root_radius / self.tooth.depth)
        sharp = (height > 0.7) & (-track.turns > np.where(track.lengths > 0, 8 * track.lengths, 0.1))
        return track.point[1:][sharp]

    @cached_property
    def _fillets(self) -> dict[Side, np.ndarray]:
        return {"right": fillet(self.tooth, "right"), "left": fillet(self.tooth, "left")}

    @cached_property
    def _planner(self) -> Planner:
        tooth, surveyed = self.tooth, self.track.surveyed
        top = (surveyed[tooth.side("right")[-1]] + surveyed[tooth.side("left")[-1]]) / 2
        first, second = sorted(float(surveyed[path[-1]]) for path in self._fillets.values())
        top = self.track.length / 2 if tooth.ring.symmetric else float(top)
        return Planner(self.track, top, (first, second), self.support_radius, tooth.ring.symmetric)

    @cached_property
    def _crown(self) -> tuple[Points, Points]:
        """Evenly spaced points of the upper tooth, and the normals into it."""
        high = self.track.surveyed[self.tooth.heights > 0.75]
        points = self.track.at(np.linspace(max(high[0] - 0.45, 0), min(high[-1] + 0.45, self.track.length), 91))
        chords = points[1:] - points[:-1]
        return (points[1:] + points[:-1]) / 2, -1j * chords / np.abs(chords)

    def _anchors(self, burial: float) -> tuple[float, Points]:
        """The depth, no more than `burial`, at which the tooth's tip has room for a force, and points that deep."""
        points, inwards = self._crown
        for depth in burial * 0.7 ** np.arange(12):
            sunk = points + depth * inwards
            anchors = sunk[np.abs(sunk[:, None] - points).min(axis=1) > 0.9 * depth]
            if anchors.size and np.abs(anchors[:, None] - self.tip_corners).min(axis=0).max(initial=0) < 0.15 + depth:
                break
        return float(depth), anchors if anchors.size else sunk


@frozen(eq=False, slots=False)
class Mesh:
    """One grade of the model."""

    body: Body
    layout: Layout
    equation: Equation
    burial: float
    anchors: Points
    """Points at the depth of `burial` in the upper tooth."""

    def forces(self, point: Points, force: Points, aim: Points, on_surface: Mask) -> PointForces:
        """Point forces in this body."""
        body = self.body
        return PointForces(point, force, aim, on_surface, body.kolosov, body.support_radius, body.tooth.ring.internal)

    def applied(self, loads: Sequence[Load]) -> PointForces:
        """The forces of some loads.

        Beside a corner of the tip, a half plane's field would leave a rough remainder. The corner hardly strains
        when the root does, so by reciprocity the same force and moment just under it do the same to the root.
        """
        aim = np.array([load.point for load in loads]) / self.body.tooth.depth
        reach = np.abs(self.anchors - aim[:, None])
        point = self.anchors[reach.argmin(axis=1)]
        to_corner = np.abs(self.body.tip_corners - aim[:, None]).min(axis=1, initial=np.inf)
        on_surface = to_corner > 1.2 * reach.min(axis=1)
        if on_surface.any():
            aim[on_surface] = point[on_surface] = self.layout.panels.at(*self.places(aim[on_surface]))[0]
        return self.forces(point, np.array([load.force for load in loads]), aim, on_surface)

    def remainder(self, forces: PointForces) -> tuple[Points, Points]:
        """What the panels must add to the closed-form fields: the boundary values, and the potential that they give."""
        panels = self.layout.panels
        points, held = panels.nodes[0], panels.held[panels.owner]
        given = np.empty((points.size, forces.force.size), complex)
        given[held], given[~held] = -forces.held_back(points[held, None]), -forces.on_free_contour(points[~held])
        return given, self.equation.solve(given)

    def surface_stress(self, forces: PointForces, reader: tuple[Points, Points, Floats]) -> Floats:
        """The stress along the surface at the places of a `slope_reader`, with a column for each force."""
        points, rate, slopes = reader
        potential = self.remainder(forces)[1]
        slope = (slopes @ np.ascontiguousarray(potential).view(float)).view(complex)
        return np.asarray(4 * (slope / rate[:, None]).real + forces.stress_sum(points))

    def slope_reader(self, distances: Floats) -> tuple[Points, Points, Floats]:
        """At distances along the track: the points, the derivative of the shape, and the matrix that differentiates."""
        places = self.layout.locate(distances)
        return *self.layout.panels.at(*places), self.layout.panels.reader(*places, slope=True)

    @cached_property
    def fillet_reader(self) -> tuple[Points, Points, Floats]:
        """The `slope_reader` of the body's readings."""
        return self.slope_reader(self.body.readings.ravel())

    def places(self, points: Points) -> tuple[Indices, Floats]:
        """The panel and the place on it of points of the outline, a hair aside so that none is a node."""
        panel, local = self.layout.locate(self.body.distances(points))
        return panel, self.layout.panels.foot(panel, points, local, steps=2)[0] * (1 - 1e-6) + 3e-7
