"""A cam's outline at 1 µm, against subtracting positions of its roller from a blank with shapely.

Both sides make the outline only, without limits or diagrams. The peer is timed in two forms: one difference for
each position, and its best, which unites all positions in one call first.
"""

import math
from functools import partial, reduce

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


def rollers(cam, positions):
    """Each is a polygon that straddles the circle, with as few sides as the tolerance allows."""
    angles = np.arange(positions) * (math.tau / positions)
    centres = (5 + 1j * (cam.rest + cam.law.at(angles).value)) * np.exp(-1j * angles)
    sides = math.ceil(math.pi / math.sqrt(2 * TOLERANCE / ROLLER))
    roller = (ROLLER + TOLERANCE) * np.exp(np.arange(sides) * (1j * math.tau / sides))
    return shapely.polygons(as_xy(centres[:, None] + roller))


def subtracted(tools):
    axis = shapely.Point(0, 0)
    pieces = shapely.get_parts(reduce(shapely.difference, tools, axis.buffer(65)))
    return next(piece for piece in pieces if piece.contains(axis)).exterior


def one_by_one(cam, positions):
    return subtracted(rollers(cam, positions))


def united(cam, positions):
    return subtracted([shapely.union_all(rollers(cam, positions))])


def error(cam, ring):
    return np.abs(nearest(cam.outline, shapely.get_coordinates(ring) @ [1, 1j]).distance).max()


def run():
    spec = zaceplenie.load(SPEC)
    ours, points = best_time(lambda: build_cam(spec)[0].outline.points(TOLERANCE))
    cam, positions = build_cam(spec)[0], 1000
    while (reached := error(cam, united(cam, positions))) > 1.001 * TOLERANCE:
        positions = round(1.15 * positions)
    rows = []
    for name, peer in ("shapely, one position after another", one_by_one), ("shapely, positions united first", united):
        theirs, _ = best_time(partial(peer, cam, positions), repeats=2)
        detail = (
            f"{1000 * ours:.0f} ms for {len(points)} points, against {1000 * theirs:.0f} ms "
            f"for {positions} positions, good to {1000 * reached:.2f} µm"
        )
        rows.append(Row("a roller cam at 1 µm", name, theirs / ours, 10, detail))
    return rows
