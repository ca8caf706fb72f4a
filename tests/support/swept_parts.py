"""Envelopes in round numbers, so that edges often touch or coincide, against a plain sweep of the tool's polygon.

`python -m tests.support.swept_parts FIRST LAST` tries the seeds from FIRST up to LAST, and prints each failure.
"""

import json
import math
import random
import sys
import tempfile
import warnings
from collections import Counter
from pathlib import Path
from typing import NamedTuple

import numpy as np
import shapely

import zaceplenie
from primitives.measures import area
from primitives.plane import as_xy
from tests.support.envelopes import disc

SLACK = 0.02
"""The sweep is made with every edge this much too deep, and this much too shallow, in mm. The part lies between."""
CHORD = SLACK / 4
_FUNCTIONS = {"cos": lambda t: np.cos(np.radians(t)), "sin": lambda t: np.sin(np.radians(t)), "pi": math.pi, "abs": abs}


class Tool(NamedTuple):
    """A convex polygon, clockwise, or a point; grown by a radius."""

    corners: list[complex]
    radius: float

    @property
    def reach(self):
        """How far it extends to the left of its origin."""
        return self.radius - min(corner.real for corner in self.corners)

    @property
    def height(self):
        """How far it extends below its origin."""
        return self.radius - min(corner.imag for corner in self.corners)

    def profile(self):
        corners = np.array(self.corners)
        if corners.size == 1:
            return disc(self.radius, corners[0].real, corners[0].imag)
        sides, segments = np.roll(corners, -1) - corners, []
        for side, turn in zip(sides, np.angle(sides / np.roll(sides, -1), deg=True).tolist(), strict=True):
            arc = {"type": "arc", "radius": self.radius, "turn": turn}
            segments += [{"type": "line", "length": abs(side)}, arc if self.radius else {"type": "kink", "angle": turn}]
        start = corners[0] + 1j * self.radius * sides[0] / abs(sides[0])
        return {"start": {"x": start.real, "y": start.imag, "heading": np.angle(sides[0], True)}, "segments": segments}


def random_tool(rng):
    half, other = rng.choice([2, 2.5, 3, 4]), rng.choice([2, 3])
    box = [complex(-half, other), complex(half, other), complex(half, -other), complex(-half, -other)]
    diamond = [complex(-half), other * 1j, complex(half), -other * 1j]
    triangle = [complex(-half), other * 1j, complex(half)]
    tools = [Tool([0j], half)] * 5 + [Tool([1 + 0j], half), Tool(box, 1)]
    return rng.choice(tools + [Tool(corners, 0) for corners in (box, box, diamond, triangle)])


def random_motion(rng, tool, levels):
    """A motion that brings a side of the tool to one of the `levels`: distances from the origin at which edges lie."""
    level, side, travel = rng.choice(levels), rng.choice([-1, 1]), rng.choice([2, 4, 6, 8, 12])
    x, y = level + side * tool.reach, level + side * tool.height
    small, across = rng.choice([1, 1.5, 2, 3, 4]), rng.choice([0, 0, 0, 2, 3, 4, 6])
    turn = rng.choice([[0, 90], [0, 180], [-45, 45], [-90, 90], [0, 360], [0, 360]])
    span = rng.choice([[-travel, travel], [0, travel], [-40, 0], [-40, 40], [-40, travel]])
    lobes, spin = rng.choice([1, 2, 3, 4]), rng.choice([-2, -1, 1, 2])
    t, moving, turning = rng.choice(
        [
            ([0, travel], {"x": f"{x} + {side}*t", "y": across}, 0),
            ([0, travel], {"x": f"{x} - {side}*t", "y": across}, 0),
            ([0, travel], {"x": across, "y": f"{y} + {side}*t"}, 0),
            (span, {"x": "t", "y": y}, 0),
            (span, {"x": x, "y": "t"}, 0),
            ([0, 1], {"x": x, "y": across}, 0),
            ([-travel, travel], {"x": f"{x} + {side}*abs(t)", "y": "t"}, 0),
            (turn, {"x": f"{travel}*sin(t)", "y": y}, 0),
            (turn, {"x": f"{x + side * small} + {small}*cos(t)", "y": f"{small}*sin(t)"}, 0),
            (turn, {"x": x}, "t"),
            (turn, {"x": f"{x + side * small} + {small}*cos({lobes}*t)"}, "t"),
            (turn, {"x": x, "y": across, "angle": "t"}, 0),
            (turn, {"x": x, "angle": f"{spin}*t"}, "t"),
            ([-45, 45], {"x": f"-{level}*t*pi/180", "y": y}, "t"),
        ]
    )
    levels += [level + 2 * side * tool.reach, level + 2 * side * tool.height, travel + tool.reach][: rng.choice([1, 3])]
    quarter = rng.choice([0, 0, 0, 0, 90, 180, 30])
    return {"t": t, "tool": moving, "part": {"angle": f"{turning} + {quarter}"}}


def random_case(seed):
    """The blank, and each cut as a tool and a motion."""
    rng = random.Random(seed)
    outer, inner = rng.choice([15, 18, 20, 24]), rng.choice([0, 0, 4, 6, 9])
    blank = rng.choice([{"diameter": 2 * outer}] * 2 + [{"size": [2 * outer, 2 * rng.choice([outer, 12])]}])
    levels = [outer, inner or 8, 12]
    tools = [random_tool(rng) for _ in range(rng.choice([1, 1, 2, 2, 3]))]
    cuts = [(tool, random_motion(rng, tool, levels)) for tool in tools]
    return blank | ({"inner_diameter": 2 * inner} if inner else {}), cuts


def _paths(corners, motion, steps):
    """The places of the corners in the part's frame, a row for each time."""
    t = np.linspace(*motion["t"], steps + 1)

    def value(link, name):
        return eval(str(motion[link].get(name, 0)), _FUNCTIONS | {"t": t}) + 0 * t

    turned = np.exp(1j * np.radians(value("tool", "angle")))[:, None] * np.array(corners)
    placed = (value("tool", "x") + 1j * value("tool", "y"))[:, None] + turned
    return placed * np.exp(-1j * np.radians(value("part", "angle")))[:, None]


def _sag(corners, motion, steps):
    """About how far the corners stray from their chords."""
    fine = _paths(corners, motion, 7 * steps)
    return np.abs(fine[3::7] - (4 * fine[:-1:7] + 3 * fine[7::7]) / 7).max()


def _grown(shape, distance):
    return shape.buffer(distance, quad_segs=32)


def swept(tool, motion):
    """All that the tool covers: its polygon at both ends, and what each side passes over from one time to the next."""
    steps = 2
    while _sag(tool.corners, motion, steps) > CHORD:
        steps += 2 * math.ceil(steps / 8)
    paths = _paths(tool.corners, motion, steps)
    if len(tool.corners) == 1:
        # In two open lines, for GEOS grows a closed one wrongly if it encloses nothing.
        cut = math.ceil(0.37 * steps)
        lines = [shapely.linestrings(as_xy(each)) for each in (paths[: cut + 1, 0], paths[cut:, 0])]
        return shapely.union_all([_grown(line, tool.radius) for line in lines])
    start, side = paths, np.roll(paths, -1, axis=1) - paths
    near, far = ((np.diff(ends, axis=0) * (side[1:] + side[:-1]).conjugate()).imag for ends in (start, start + side))
    # A side that turns may advance at one end and draw back at the other. Only what advances covers new ground.
    share = (near / np.where(near == far, 1, near - far)).clip(0, 1)
    low, high = np.where(near > 0, 0, share), np.where(far > 0, 1, share)
    before, after = start[:-1] + np.array([low, high]) * side[:-1], start[1:] + np.array([high, low]) * side[1:]
    quads = np.stack([*before, *after], axis=-1)[np.maximum(near, far) > 1e-9]
    # Neighbours are made to overlap, for hairline cracks between them are slow.
    quads += (quads - quads[:, ::-1]) / (np.abs(quads - quads[:, ::-1]) + 1e-12) * 1e-4
    hulls = shapely.convex_hull(shapely.linestrings(as_xy(quads)))
    pieces = [*hulls[shapely.area(hulls) > 0], *shapely.polygons(as_xy(paths[[0, -1]]))]
    # Without a grid, GEOS may lose one of the long pieces of a slide, whose edges coincide. With one it is slow.
    whole = shapely.set_precision(shapely.union_all(pieces, grid_size=1e-7 if steps < 10 else None), 0)
    return _grown(whole.buffer(CHORD / 8, join_style="bevel").simplify(CHORD / 8), tool.radius)


def material(blank, cuts):
    """What the sweeps leave of the blank."""
    if "size" in blank:
        width, height = blank["size"]
        stock = shapely.box(-width / 2, -height / 2, width / 2, height / 2)
    else:
        stock = shapely.Point(0, 0).buffer(blank["diameter"] / 2, quad_segs=64)
    stock -= _grown(shapely.Point(0, 0), blank.get("inner_diameter", 0) / 2)
    return stock, shapely.union_all([swept(*each) for each in cuts])


def _piece(shape, point):
    return next(piece for piece in shapely.get_parts(shape) if piece.contains(point))


def is_closed(stl):
    """Whether each edge of the triangles in a binary STL is run through once each way."""
    corners = np.frombuffer(stl, np.dtype([("", "<f4", 3), ("corners", "<f4", (3, 3)), ("", "<u2")]), offset=84)
    ids = np.unique(corners["corners"].reshape(-1, 3) + 0, axis=0, return_inverse=True)[1].reshape(-1, 3)
    ahead = np.roll(ids, -1, axis=1)
    forth, back = np.sort((ids * ids.size + ahead).ravel()), np.sort((ahead * ids.size + ids).ravel())
    return bool((forth == back).all() and np.diff(forth).all())


def spec_and_bounds(seed):
    """A spec, the least and the most that its part may be, and whether the tools surely take anything off."""
    blank, cuts = random_case(seed)
    stock, taken = material(blank, cuts)
    least = _grown(stock, -SLACK) - _grown(taken, SLACK)
    rng = random.Random(seed)
    trials = [[0, 0], *([rng.randint(-12, 12) * 2, rng.choice([0, rng.randint(-24, 24)])] for _ in range(200))]
    keep = next((each for each in trials if least.contains(shapely.Point(each))), None)
    if keep is None:
        return spec_and_bounds(f"{seed} again")
    first, *others = ({"tool": {"profile": tool.profile()}, "motion": motion} for tool, motion in cuts)
    spec = {"version": 1, "kind": "envelope", **first, "then": others, "blank": blank, "keep": keep, "face_width": 6}
    deep = _grown(taken, -SLACK)
    most = _grown(stock, SLACK) - deep
    point = shapely.Point(keep)
    return json.loads(json.dumps(spec)), _piece(least, point), _piece(most, point), deep.intersects(stock)


def failure(seed, folder):
    """What is wrong with the part of this seed, as a kind and a detail; None if nothing is."""
    spec, least, most, cuts_something = spec_and_bounds(seed)
    try:
        result = zaceplenie.analyze(spec)
    except zaceplenie.SpecError as error:
        rightly = error.findings[0].code == "never_cuts" and not cuts_something
        return None if rightly else ("false refusal", error.findings[0].message)
    contours = result.analysis.made.contours
    part, exact = shapely.Polygon(), sum(area(contour) for contour in contours)
    for contour in contours:
        part ^= shapely.make_valid(shapely.Polygon(contour.points(CHORD)), method="structure", keep_collapsed=False)
    # Chords cut the tip off a cusp, so what is thinner than they stray is beyond the sweep's sight.
    missing, extra = (_grown(each, -CHORD / 2).area for each in (least - part, part - most))
    if max(missing, extra) > SLACK**2 or abs(exact - part.area) > CHORD * part.length:
        return "wrong part", f"{missing:.4g} mm² missing, {extra:.4g} too much; area {exact:.6g} for {part.area:.6g}"
    path = Path(folder) / "part.stl"
    try:
        result.export(path, tolerance=CHORD)
    except Exception as error:
        return "open STL", repr(error)
    return None if is_closed(path.read_bytes()) else ("open STL", "an edge has no partner, or several")


def main(first, last):
    warnings.simplefilter("error")
    counts = Counter()
    with tempfile.TemporaryDirectory() as folder:
        for seed in range(first, last):
            try:
                found = failure(seed, folder)
            except Exception as error:
                found = "crash", repr(error)
            if found:
                counts[found[0]] += 1
                print(seed, *found, sep=": ", flush=True)
    print(f"{last - first} seeds, {counts.total()} failures", dict(counts))
    return bool(counts)


if __name__ == "__main__":
    sys.exit(main(*map(int, sys.argv[1:])))
