"""Weber's compliance: how far the point under a load, on the tooth's centre line, gives way."""

from __future__ import annotations

from collections.abc import Sequence

import numpy as np

from primitives.plane import Floats, Points, cross, dot
from zaceplenie.stress.boundary.forces import Source
from zaceplenie.stress.boundary.mesh import Mesh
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


def deflections(mesh: Mesh, loads: Sequence[Load], distances: Floats, centres: Points) -> Floats:
    """The movement of each centre along its load's normal, times Young's modulus.

    By reciprocity it is the work of the load on the movement that a unit force at the centre gives the surface.
    """
    body = mesh.body
    normal, force = np.array([(load.normal, load.force) for load in loads]).T
    panel, local = mesh.layout.locate(distances)
    point = mesh.layout.panels.at(panel, local)[0]
    source = Source.inside(centres / body.tooth.depth, -normal, point, body.kolosov)
    forces = mesh.forces(source, -normal, np.zeros(len(loads), int))
    given, potential = mesh.remainder(forces)
    remainder = (mesh.layout.panels.reader(panel, local) * ((body.kolosov + 1) * potential - given).T).sum(axis=1)
    poisson = (3 - body.kolosov) / 4
    return (1 + poisson) * dot(force, remainder - forces.held_back(point))
