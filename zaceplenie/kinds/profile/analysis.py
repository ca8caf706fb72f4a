"""The figures of the kind `profile`."""

import cmath
import math
from collections import defaultdict
from collections.abc import Sequence
from functools import cached_property

import numpy as np
from attrs import evolve, field, frozen

from primitives import Arc, Curve, Placement
from primitives.measures import area, bounds
from zaceplenie.findings import fault, note, within
from zaceplenie.kinds.profile.building import BuiltProfile, as_body, build, drawing_unit
from zaceplenie.kinds.profile.composing import compose
from zaceplenie.kinds.profile.deviation import Deviation, deviation, working_edge
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.results.analysis import Analysis, analysis_of, figure, result
from zaceplenie.results.parts import Part

_FLAT = 1e-12
"""A curvature that turns the tangent by less than this over the whole profile is none."""


@frozen
class Station:
    """A place on the walk."""

    x: float = figure("x", "mm")
    y: float = figure("y", "mm")
    heading: float = figure("Heading", "°")
    radius: float | None = figure("Radius of curvature, positive if convex", "mm")


@frozen
class Centre:
    """The centre of an arc."""

    x: float = figure("x", "mm")
    y: float = figure("y", "mm")


@frozen(eq=False)
class SegmentFigures:
    """A segment as it is drawn, without the kinks at its ends."""

    start: Station = figure("Start")
    end: Station = figure("End")
    length: float = figure("Length", "mm")
    center: Centre | None = figure("Centre")
    curves: tuple[Curve, ...] = field(kw_only=True)


@frozen
class Bounds:
    """The box that just holds the profile."""

    left: float = figure("Least x", "mm")
    bottom: float = figure("Least y", "mm")
    right: float = figure("Greatest x", "mm")
    top: float = figure("Greatest y", "mm")
    width: float = figure("Width", "mm")
    height: float = figure("Height", "mm")


class ProfileAnalysis(Analysis[ProfileSpec]):
    """A profile's sizes, and its deviation from a nominal part."""

    @cached_property
    def built(self) -> BuiltProfile:
        """The curves, as they are walked."""
        built = build(self.spec)
        self.record(*built.findings)
        return built

    @cached_property
    def nominal(self) -> Part | None:
        """The part to compare with."""
        if self.spec.nominal is None:
            return None
        with within("nominal"):
            parts = self.adopt(analysis_of(self.spec.nominal), "nominal").parts
            if not parts:
                raise fault("conflict", f"A spec of kind `{self.spec.nominal.kind}` has no part to compare with.")
        return next(iter(parts.values()))

    @cached_property
    def parts(self) -> dict[str, Part]:
        built = self.built
        parts = {"profile": evolve(as_body(built, self.spec.offset), walked_backwards=not built.body_on_right)}
        return parts | ({"nominal": self.nominal} if self.nominal else {})

    @result("Length", "mm")
    def length(self) -> float:
        return self.built.walk.length

    @result("Closed")
    def closed(self) -> bool:
        return self.built.walk.closed

    @result("Enclosed area", "mm²")
    def area(self) -> float | None:
        return abs(area(self.built.walk)) if self.closed else None

    @result("Start")
    def start(self) -> Station:
        return self.station(self.built.walk.unit[0], 0.0)

    @result("End")
    def end(self) -> Station:
        return self.station(self.built.walk.segments[-1], 1.0)

    @result("Bounds")
    def bounds(self) -> Bounds:
        left, bottom, right, top = bounds(self.built.walk)
        return Bounds(left + 0.0, bottom + 0.0, right, top, right - left, top - bottom)

    @result("Segments")
    def segments(self) -> tuple[SegmentFigures, ...] | None:
        # From the segments alone, so that a size can be solved for while the ends still miss a mirror's line.
        if not self.spec.segments:
            return None
        scaling, owned = Placement.scaling(drawing_unit(self.spec)), defaultdict(list)
        walk = [(owner, curve.placed(scaling)) for owner, curve in compose(self.spec, self.spec.segments, [])]
        for owner, curve in walk:
            owned[owner].append(curve)
        length, on_right = sum(curve.length for _, curve in walk), self.spec.body == "right"
        rows, last = [], _station(walk[0][1], 0.0, on_right, length)
        for index in range(len(self.spec.segments)):
            curves = [curve for curve in owned[index] if curve.length > 0] or owned[index]
            first = _station(curves[0], 0.0, on_right, length) if curves else last
            last = _station(curves[-1], 1.0, on_right, length) if curves else last
            own_length = float(sum(curve.length for curve in curves))
            rows.append(SegmentFigures(first, last, own_length, _centre(curves), curves=tuple(curves)))
        return tuple(rows)

    @result("Deviation from the nominal part")
    def deviation(self) -> Deviation | None:
        if self.nominal is None:
            return None
        if edge := working_edge(self.built.walk, self.nominal.outline):
            message = "The outline is a closed sector or bar; only its working edge is compared."
            self.record(note("derived", message, "nominal"))
        return deviation(edge or self.built.walk, self.nominal.outline, self.spec.align)

    def station(self, curve: Curve, parameter: float) -> Station:
        """The walk at a parameter of one of its curves."""
        return _station(curve, parameter, self.built.body_on_right, self.length)


def _station(curve: Curve, parameter: float, body_on_right: bool, length: float) -> Station:
    """A place on a walk of this `length`. The radius is 0 on a kink, and None on a line."""
    trace = curve.trace(np.array([parameter]))
    point, curvature = complex(trace.point[0]), float(trace.curvature[0]) * (1 if body_on_right else -1)
    heading = math.degrees(cmath.phase(trace.tangent[0])) + 0.0
    radius = 1 / curvature + 0.0 if abs(curvature) * length > _FLAT else None
    return Station(point.real + 0.0, point.imag + 0.0, 180.0 if heading < 1e-9 - 180 else heading, radius)


def _centre(curves: Sequence[Curve]) -> Centre | None:
    """The centre of a segment that is one arc."""
    whole = curves[0].between(0.0, 1.0) if len(curves) == 1 else None
    if whole is None or not isinstance(whole.curve, Arc):
        return None
    centre = whole.placement(whole.curve.centre)
    return Centre(centre.real + 0.0, centre.imag + 0.0)
