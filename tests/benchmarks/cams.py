"""A cam at 1 µm, against subtracting positions of its roller from a blank with shapely."""

import math

import numpy as np
import shapely

import zaceplenie
from primitives.nearest import nearest
from primitives.plane import as_xy
from tests.benchmarks.harness import Row, best_time
from zaceplenie.analysis.cam.building import build_cam

TOLERANCE = 1e-3
ROLLER = 10
SPEC = {
    "version": 1,
    "kind": "cam",
    "base_radius": 40,
    "follower": {"type": "roller", "radius": ROLLER, "offset": 5},
    "motion": [
        {"law": "cycloidal", "lift": 20, "angle": 120},
        {"law": "dwell", "angle": 60},
        {"law": "harmonic", "lift": -20, "angle": 120},
        {"law": "dwell", "angle": 60},
    ],
}


def subtracted(cam, positions):
    """The peer. Its roller is a polygon that straddles the circle, and its rollers are united in one call."""
    angles = np.arange(positions) * (math.tau / positions)
    centres = (5 + 1j * (cam.rest + cam.law.at(angles).value)) * np.exp(-1j * angles)
    sides = math.ceil(math.pi / math.sqrt(2 * TOLERANCE / ROLLER))
    roller = (ROLLER + TOLERANCE) * np.exp(np.arange(sides) * (1j * math.tau / sides))
    rollers = shapely.union_all(shapely.polygons(as_xy(centres[:, None] + roller)))
    pieces = shapely.get_parts(shapely.Point(0, 0).buffer(65).difference(rollers))
    return next(piece for piece in pieces if piece.contains(shapely.Point(0, 0))).exterior


def error(cam, ring):
    return np.abs(nearest(cam.outline, shapely.get_coordinates(ring) @ [1, 1j]).distance).max()


def run():
    spec = zaceplenie.load(SPEC)
    ours, points = best_time(lambda: build_cam(spec)[0].outline.points(TOLERANCE))
    cam, positions = build_cam(spec)[0], 1000
    while (reached := error(cam, subtracted(cam, positions))) > 1.001 * TOLERANCE:
        positions = round(1.15 * positions)
    theirs, _ = best_time(lambda: subtracted(cam, positions), repeats=2)
    detail = (
        f"{1000 * ours:.0f} ms for {len(points)} points, against {1000 * theirs:.0f} ms "
        f"for {positions} positions, good to {1000 * reached:.2f} µm"
    )
    return [Row("a roller cam at 1 µm", "shapely", theirs / ours, 10, detail)]
