"""A composed profile as far as its segments go, with the place of each in the file, and those at fault."""

import cmath
import math
from collections import defaultdict
from collections.abc import Iterator, Mapping, Sequence
from contextlib import suppress
from pathlib import Path

import numpy as np
from attrs import evolve

from primitives import Curve, GeometryError, Line, Pen, Placement, Profile, self_crossings
from primitives.plane import Points
from primitives.until import describe
from zaceplenie.findings import Finding, SpecError, within
from zaceplenie.kinds.profile.building import drawing_unit
from zaceplenie.kinds.profile.composing import Walk, compose
from zaceplenie.kinds.profile.laying import lay
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.output.sketch import Sketch, Spot, at_rest, traced
from zaceplenie.results.parts import Part, Scene
from zaceplenie.spec.loading import load
from zaceplenie.spec.nodes import Node
from zaceplenie.spec.paths import Steps, join_path, split_path

_OF_THE_WALK = ("module", "unit", "start", "body")
_STUB = 0.2
"""The length of the dashes that stand for a segment which cannot be drawn, as a share of the walk's size."""
_ANY_SEGMENT = Node({"type": Node("line"), "length": Node("1")})
"""It lets the start be read of a profile that has no sound segment."""
_DASHES = np.array([0, 0.2, np.nan, 0.4, 0.6, np.nan, 0.8, 1, np.nan])


def segments_sketch(
    spec: ProfileSpec, written: Node, steps: Steps, findings: Sequence[Finding], guides: Mapping[str, Points]
) -> Sketch:
    """The profile that is `written` at `steps` of a spec that has these findings. `spec` may lack its last segments.

    `guides` are lines to draw it between, by name and in modules.
    """
    name, scaling = join_path(steps) or "profile", Placement.scaling(drawing_unit(spec, spec.outer.module))
    walk, count = _as_far_as_it_goes(spec)
    owned: dict[int, list[Curve]] = defaultdict(list)
    for owner, curve in walk:
        owned[owner].append(curve.placed(scaling))
    lines = {index: traced([each for each in own if each.length > 0] or own) for index, own in owned.items()}
    ends = {owner: curve.end for owner, curve in walk}
    spots = [Spot(name, line, label=_label(spec, written, index, ends[index])) for index, line in lines.items()]
    pen, curves = _pen_after(spec, walk), [curve for own in owned.values() for curve in own]
    stub = cmath.rect(_STUB * Profile([curve for _, curve in walk]).size if walk else 1.0, pen.heading)
    chain = Profile(curves or [Line(pen.position, pen.position + stub).placed(scaling)])
    for finding in findings:
        path = split_path(finding.path)
        if finding.severity == "note" or path[: len(steps)] != steps[: len(path)]:
            continue
        match path[len(steps) :]:
            case ("segments", int(index), *_) if index == count:
                laid = _laid_alone(spec, index, pen)
                points = traced(laid) if laid else pen.position + stub * _DASHES
                spots += [Spot(name, scaling.factor * points, finding), *_gap(name, scaling, pen, laid, finding)]
            case ("segments", int(index), *_) if index in lines:
                spots.append(Spot(name, lines[index], finding))
            case ("mirror" | "repeat", *_) | ("segments",) | () if finding.severity == "error":
                spots.append(Spot(name, np.array([scaling(pen.position)]), finding))
        if finding.code == "self_crossing" and walk:
            spots += [Spot(name, np.array([point]), finding) for point in self_crossings(chain)]
    part = Part(chain if spec.body == "right" else chain.reversed())
    frame = tuple((title, line * (spec.outer.module or spec.module)) for title, line in guides.items())
    frame += tuple(("", _far_ends(spot.points)) for spot in spots if spot.finding)
    return Sketch([Scene(name if steps else "Profile", (at_rest(name, part),), frame)], spots)


def readable_start(written: Node, around: Sequence[Node]) -> ProfileSpec | None:
    """The profile up to its first segment that cannot be read. The mappings `around` it lend it their scope."""
    parameters: dict[str, Node] = {}
    for holder in (each for each in (*around, written) if each.place.file == written.place.file):
        if (own := holder.child("parameters")) and isinstance(own.value, dict):
            parameters |= own.value
    keys = {name: child for name in _OF_THE_WALK if (child := written.child(name))}
    module = next((child for holder in around if (child := holder.child("module"))), None)
    keys |= {"module": module} if module and "unit" not in keys else {}
    listed = written.child("segments")
    segments = list(listed.value) if listed and isinstance(listed.value, list) else []
    while True:
        values = keys | {"version": Node("1"), "kind": Node("profile"), "segments": Node(segments or [_ANY_SEGMENT])}
        root = Node(values | ({"parameters": Node(parameters)} if parameters else {}), written.place)
        try:
            spec = load({}, edit=lambda _, root=root: root)  # type: ignore[misc]
        except SpecError as error:
            before = len(segments), len(parameters)
            for path in (split_path(finding.path) for finding in error.findings):
                match path:
                    case ("segments", int(index), *_):
                        del segments[index:]
                    case ("parameters", str(name), *_):
                        parameters.pop(name, None)
            if before == (len(segments), len(parameters)):
                return None
        else:
            assert isinstance(spec, ProfileSpec)
            return spec if segments else evolve(spec, segments=())


def _as_far_as_it_goes(spec: ProfileSpec) -> tuple[Walk, int]:
    """The walk of the most segments that can be composed, and how many those are."""
    segments = list(spec.segments or ())
    while segments:
        try:
            return compose(spec, segments, []), len(segments)
        except SpecError as error:
            last = split_path(error.findings[0].path)[1:2]
            del segments[last[0] if last and isinstance(last[0], int) else 0 :]
    return [], 0


def _pen_after(spec: ProfileSpec, walk: Walk) -> Pen:
    pen = Pen(complex(spec.start.x, spec.start.y), math.radians(spec.start.heading))
    pen = evolve(pen, body="left" if spec.body == "left" else "right")
    return evolve(pen, position=walk[-1][1].end, heading=cmath.phase(walk[-1][1].end_tangent)) if walk else pen


def _laid_alone(spec: ProfileSpec, index: int, pen: Pen) -> list[Curve]:
    """The curves of a segment that is sound in itself, and only fails to join the walk."""
    with suppress(SpecError, GeometryError), within(""):
        for segment in (spec.segments or ())[index : index + 1]:
            return [curve for curve in lay(segment, pen, False, []).curves if curve.length > 0]
    return []


def _gap(name: str, scaling: Placement, pen: Pen, laid: list[Curve], finding: Finding) -> Iterator[Spot]:
    """The point to which the walk has come, and that from which the segment goes on."""
    for point in dict.fromkeys((pen.position, *(curve.start for curve in laid[:1]))):
        yield Spot(name, np.array([scaling(point)]), finding)


def _far_ends(points: Points) -> Points:
    """Two lone points that bring a line into the picture's frame, and draw nothing."""
    x, y = points.real, points.imag
    return np.array([complex(np.nanmin(x), np.nanmin(y)), np.nan, complex(np.nanmax(x), np.nanmax(y))])


def _label(spec: ProfileSpec, written: Node, index: int, end: complex) -> str:
    segment, place = (spec.segments or ())[index], written.nearest(("segments", index))[1]
    where = f" · {Path(place.file).name}, line {place.line}" if place.file else ""
    return f"segments[{index}]: {segment.name or segment.type} to {describe(end)}{where}"
