"""The figures of the kind `profile`."""

import cmath
import math
from functools import cached_property

import numpy as np
from attrs import frozen

from primitives.measures import area, bounds
from zaceplenie.findings import fault, note, within
from zaceplenie.kinds.profile.building import BuiltProfile, build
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
        parts = {"profile": Part(built.profile, built.holes, walked_backwards=not built.body_on_right)}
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
        return self.station(0, 0.0)

    @result("End")
    def end(self) -> Station:
        return self.station(-1, 1.0)

    @result("Bounds")
    def bounds(self) -> Bounds:
        left, bottom, right, top = bounds(self.built.walk)
        return Bounds(left + 0.0, bottom + 0.0, right, top, right - left, top - bottom)

    @result("Deviation from the nominal part")
    def deviation(self) -> Deviation | None:
        if self.nominal is None:
            return None
        if edge := working_edge(self.built.walk, self.nominal.outline):
            message = "The outline is a closed sector or bar; only its working edge is compared."
            self.record(note("derived", message, "nominal"))
        return deviation(edge or self.built.walk, self.nominal.outline, self.spec.align)

    def station(self, index: int, parameter: float) -> Station:
        """The walk at a parameter of one of its curves. The radius is 0 on a kink, and None on a line."""
        trace = self.built.walk.unit[index].trace(np.array([parameter]))
        point, curvature = complex(trace.point[0]), float(trace.curvature[0]) * (1 if self.built.body_on_right else -1)
        heading = math.degrees(cmath.phase(trace.tangent[0])) + 0.0
        radius = 1 / curvature + 0.0 if abs(curvature) * self.length > _FLAT else None
        return Station(point.real + 0.0, point.imag + 0.0, 180.0 if heading < 1e-9 - 180 else heading, radius)
