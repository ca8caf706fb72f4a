"""Weber's compliance: how far the point under a load, on the tooth's centre line, gives way."""

import math
from collections.abc import Sequence

import numpy as np

from primitives.plane import Floats, Points, cross, dot
from zaceplenie.stress.boundary.forces import PointForces, Singularity
from zaceplenie.stress.boundary.mesh import PanelMesh
from zaceplenie.stress.result import Load
from zaceplenie.stress.tooth import Tooth

_CLEARANCE = 0.09
"""Tooth depths. The point keeps this far from the surface, where its movement would have no bound."""


def centre_points(tooth: Tooth, loads: Sequence[Load]) -> Points:
    """Where each load's line meets the centre line, held between the root circle and just under the tip."""
    point, normal = np.array([(load.point, load.normal) for load in loads]).T
    heights = np.linspace(0, 1, 41)
    radii = tooth.root_radius + heights * (tooth.tip_radius - tooth.root_radius)
    right, left = (
        np.interp(heights, np.maximum.accumulate(tooth.heights[path]), np.angle(tooth.stations.point[path] / 1j))
        for path in (tooth.side("right"), tooth.side("left"))
    )
    half_widths = (left - right) / 2 * radii / tooth.depth
    clearance = min(_CLEARANCE, half_widths[20] / 2)
    highest = min(1 - clearance, heights[half_widths > 1.2 * clearance][-1])

    def height(radius: Floats) -> Floats:
        return (radius - tooth.root_radius) / (tooth.tip_radius - tooth.root_radius)

    def axis(at: Floats) -> Points:
        return np.asarray(1j * np.exp(0.5j * np.interp(at, heights, left + right)))

    meeting = np.clip(height(cross(point, normal) / cross(axis(height(np.abs(point))), normal)), 0.1, highest)
    return axis(meeting) * np.interp(meeting, heights, radii)


def deflections(mesh: PanelMesh, loads: Sequence[Load], distances: Floats, centres: Points) -> Floats:
    """The movement of each centre along its load's normal, times Young's modulus.

    By reciprocity it is the work of the load on the movement that a unit force at the centre gives the surface.
    """
    body = mesh.body
    normal, force = np.array([(load.normal, load.force) for load in loads]).T
    point = mesh.layout.panels.at(*mesh.layout.locate(distances))[0]
    source = Singularity.inside(centres / body.tooth.depth, -normal, point, body.kolosov)
    return dot(force, _movements(mesh, mesh.forces(source, -normal, np.zeros(len(loads), int)), distances))


def couplings(mesh: PanelMesh, loads: Sequence[Load], beside: Sequence[Load]) -> Floats:
    """The movement of each place `beside`, on a neighbour, against its normal under each load, times the modulus."""
    body, teeth = mesh.body, mesh.body.tooth.ring.teeth
    point, normal = np.array([(each.point, each.normal) for each in beside]).T
    pitches = np.sign(np.angle(point / 1j))
    own = point * np.exp(-1j * math.tau / teeth * pitches)
    distances = body.distances(own) + pitches * body.track.length * (1 if body.track.internal else -1)
    forces, moved = mesh.applied(loads, body.distances(np.array([load.point for load in loads])))
    movements = _movements(mesh, forces, np.append(distances, distances[moved]))
    movements[moved] += movements[len(loads) :]
    return dot(-normal, movements[: len(loads)])


def _movements(mesh: PanelMesh, forces: PointForces, distances: Floats) -> Points:
    """The displacement at one distance along the track for each force, times Young's modulus."""
    places, panels, kolosov = mesh.layout.locate(distances), mesh.layout.panels, mesh.body.kolosov
    given, potential = mesh.remainder(forces)
    remainder = (panels.reader(*places) * ((kolosov + 1) * potential - given).T).sum(axis=1)
    poisson = (3 - kolosov) / 4
    return np.asarray((1 + poisson) * (remainder - forces.held_back(panels.at(*places)[0])))
