"""OpenSCAD: for each part, a module of its section and a module of its solid."""

import cmath
import json
import math
import re
from collections.abc import Iterator

from primitives.plane import IDENTITY, Points
from zaceplenie.output.extrusion import Extrusion, extrusions, widths_of
from zaceplenie.output.markup import decimal
from zaceplenie.output.options import Options
from zaceplenie.output.sheet import Sheet, corners
from zaceplenie.results.parts import Part, Skew

_PLACES = 7
_POINTS_A_LINE = 4
_CONVEXITY = 10
"""How many walls a ray may meet, which only OpenSCAD's preview needs to know."""


def write(sheet: Sheet, options: Options) -> bytes:
    """The modules, and then the solids in their places; or the sections, if no width is known."""
    flat = not max(widths_of(sheet, options.face_width))
    lines = [
        f"// {json.dumps(sheet.title)}, from Zaceplenie. Units: {options.units}.",
        "// `use` this file to call its modules from your own.",
    ]
    names: dict[Part, str] = {}
    calls = []
    for solid in extrusions(sheet, 1.0 if flat else options.face_width):
        if solid.part not in names:
            names[solid.part] = _identifier(solid.item.name, set(names.values()))
            lines += _modules(names[solid.part], solid, options, flat)
        place, call = solid.item.placement, f"{names[solid.part]}_{'section' if flat else 'solid'}();"
        if place != IDENTITY or solid.floor:
            shift = ", ".join(
                _number(each * options.scale) for each in (place.offset.real, place.offset.imag, solid.floor)
            )
            call = f"translate([{shift}]) rotate({_number(math.degrees(cmath.phase(place.factor)))}) {call}"
        calls.append(call)
    return "\n".join([*lines, "", *calls, ""]).encode()


def _identifier(name: str, taken: set[str]) -> str:
    """The part's name as OpenSCAD spells names. Copies of a part share one, without their numbers."""
    word = re.sub(r"[^a-z0-9]+", "_", re.sub(r" \d+$", "", name).lower()).strip("_")
    word = word if word[:1].isalpha() else f"part_{word}".rstrip("_")
    return next(each for each in (word, *(f"{word}_{n + 2}" for n in range(len(taken)))) if each not in taken)


def _modules(name: str, solid: Extrusion, options: Options, flat: bool) -> Iterator[str]:
    part, scale = solid.part, options.scale
    tolerance = options.facet_tolerance(part)
    solid.check_walls(tolerance)
    outline, slice_height = solid.slices(tolerance) if part.twist else (corners(part.outline, tolerance), 0.0)
    loops = {"outline": [outline]} | ({"rim": [corners(part.rim, tolerance)]} if part.rim else {})
    loops |= {"holes": [corners(hole, tolerance) for hole in part.holes]} if part.holes else {}
    for role, polygons in loops.items():
        yield from _module(f"{name}_{role}()", [line for points in polygons for line in _polygon(points * scale)])
    roles = sorted(loops, key=lambda role: role != "rim")
    yield from _module(f"{name}_section()", _difference([f"{name}_{role}();" for role in roles]))

    signature = f"{name}_solid(width{'' if flat else f' = {_number(solid.width * scale)}'})"
    if not part.twist:
        yield from _module(signature, [f"{_extruded('width')} {name}_section();"])
        return
    yield from _module(f"{name}_teeth(width)", _teeth(name, part, slice_height * scale, scale))
    bodies = {
        "outline": f"{name}_teeth(width);",
        "rim": f"{_extruded('width')} {name}_rim();",
        "holes": f"translate([0, 0, -width / 2]) {_extruded('2 * width')} {name}_holes();",
    }
    yield from _module(signature, _difference([bodies[role] for role in roles]))


def _teeth(name: str, part: Part, slice_height: float, scale: float) -> list[str]:
    """The outline swept along its helix. A herringbone is one half, from the middle up, and its mirror image."""
    twist = part.twist
    assert twist is not None
    height, sense = ("width / 2", -1) if twist.herringbone else ("width", 1)
    if isinstance(twist, Skew):
        swept = f"multmatrix([[1, 0, {sense * twist.slope:.12g}, 0], [0, 1, 0, 0], [0, 0, 1, 0]]) {_extruded(height)}"
        middle = f"translate([{twist.slope:.12g} * {height}, 0, {height}])"
    else:
        rate = (360 if twist.hand == "right" else -360) / (twist.lead * scale)
        slices = f"ceil({height} / {slice_height:.6g})"
        # OpenSCAD's twist is clockwise.
        swept = _extruded(f"{height}, twist = {-sense * rate:.12g} * {height}, slices = {slices}")
        middle = f"translate([0, 0, {height}]) rotate({rate:.12g} * {height})"
    if not twist.herringbone:
        return [swept, f"  {name}_outline();"]
    return [f"{middle} for (lower = [0, 1]) mirror([0, 0, lower])", f"  {swept}", f"    {name}_outline();"]


def _extruded(height: str) -> str:
    return f"linear_extrude(height = {height}, convexity = {_CONVEXITY})"


def _module(signature: str, body: list[str]) -> list[str]:
    return ["", f"module {signature} {{", *(f"  {line}" for line in body), "}"]


def _difference(bodies: list[str]) -> list[str]:
    return bodies if len(bodies) == 1 else ["difference() {", *(f"  {body}" for body in bodies), "}"]


def _polygon(points: Points) -> list[str]:
    pairs = [f"[{_number(point.real)}, {_number(point.imag)}]" for point in points.tolist()]
    rows = [", ".join(pairs[start : start + _POINTS_A_LINE]) for start in range(0, len(pairs), _POINTS_A_LINE)]
    return ["polygon([", *(f"  {row}," for row in rows[:-1]), f"  {rows[-1]}", "]);"]


def _number(value: float) -> str:
    return decimal(value, _PLACES)
