"""The outline of a cam and of a cycloid disc at 1 µm, against subtracting positions of the tool with shapely.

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
from zaceplenie.kinds.cam.building import build_cam
from zaceplenie.mechanisms.pin_ring import PinRing

TOLERANCE = 1e-3
ALLOWED = 1.001 * TOLERANCE
CAM = {
    "version": 1,
    "kind": "cam",
    "base_radius": 40,
    "follower": {"type": "roller", "radius": 10, "offset": 5},
    "motion": [
        {"law": "cycloidal", "lift": 20, "angle": 120},
        {"law": "dwell", "angle": 60},
        {"law": "harmonic", "lift": -20, "angle": 120},
        {"law": "dwell", "angle": 60},
    ],
}
PINS = PinRing(count=12, radius=40, pin_radius=4, eccentricity=1.5)


def circles(path, radius, positions):
    """Each is a polygon that straddles the circle, with as few sides as the tolerance allows."""
    centres = path(np.arange(positions) * (math.tau / positions))
    sides = math.ceil(math.pi / math.sqrt(2 * TOLERANCE / radius))
    circle = (radius + TOLERANCE) * np.exp(np.arange(sides) * (1j * math.tau / sides))
    return shapely.polygons(as_xy(centres[:, None] + circle))


def subtracted(tools, blank_radius):
    axis = shapely.Point(0, 0)
    pieces = shapely.get_parts(reduce(shapely.difference, tools, axis.buffer(blank_radius)))
    return next(piece for piece in pieces if piece.contains(axis)).exterior


def beside_shapely(job, outline, tools, blank_radius):
    def one_by_one():
        return subtracted(tools(positions), blank_radius)

    def united():
        return subtracted([shapely.union_all(tools(positions))], blank_radius)

    ours, points = best_time(lambda: outline().points(TOLERANCE), repeats=20)
    exact, positions = outline(), 1000
    while (reached := abs(nearest(exact, shapely.get_coordinates(united()) @ [1, 1j]).distance).max()) > ALLOWED:
        positions = round(1.15 * positions)
    for name, peer in ("shapely, one position after another", one_by_one), ("shapely, positions united first", united):
        theirs, _ = best_time(peer, repeats=2)
        detail = (
            f"{1000 * ours:.1f} ms for {len(points)} points, against {1000 * theirs:.0f} ms "
            f"for {positions} positions, good to {1000 * reached:.2f} µm"
        )
        yield Row(job, name, theirs / ours, 10, detail)


def run():
    spec = zaceplenie.load(CAM)
    cam = build_cam(spec)[0]

    def roller(angle):
        return (5 + 1j * (cam.rest + cam.law.at(angle).value)) * np.exp(-1j * angle)

    def pin(angle):
        return PINS.radius * np.exp(1j * angle) - PINS.eccentricity * np.exp(1j * PINS.count * angle)

    return [
        *beside_shapely("A cycloid disc at 1 µm", PINS.lobed, partial(circles, pin, PINS.pin_radius), 39),
        *beside_shapely("A roller cam at 1 µm", lambda: build_cam(spec)[0].outline, partial(circles, roller, 10), 65),
    ]
