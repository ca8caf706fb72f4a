"""The segments of which a profile is composed. Lengths are in modules, or in its `unit`; positive radii are convex."""

from collections.abc import Iterator
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, error
from zaceplenie.readers import limits
from zaceplenie.spec.fields import Formula, Section, key, tag

Point = tuple[float, float]


@frozen(kw_only=True)
class Waypoint(Section):
    """A point and the direction of the walk there."""

    x: float = key("The x coordinate.", unit="module", default=0.0)
    y: float = key("The y coordinate.", unit="module", default=0.0)
    heading: float = key("The direction of the tangent, counter-clockwise from +x.", unit="deg", default=0.0)


@frozen(kw_only=True)
class ConstructionLine(Section):
    """A line without ends."""

    through: Point = key("A point of it.", unit="module", default=(0.0, 0.0))
    heading: float = key("Its direction, counter-clockwise from +x.", unit="deg")


@frozen(kw_only=True)
class ConstructionCircle(Section):
    """A circle."""

    center: Point = key("Its centre.", unit="module", default=(0.0, 0.0))
    radius: float = key("Its radius.", unit="module", above=0)


@frozen(kw_only=True)
class Stop(Section):
    """The segment runs until it first meets this."""

    exactly_one = (("x", "y", "diameter", "polar_angle", "heading", "line", "circle"),)
    x: float | None = key("This x.", unit="module", default=None)
    y: float | None = key("This y.", unit="module", default=None)
    diameter: float | None = key("This circle about the origin.", unit="module", default=None, above=0)
    polar_angle: float | None = key("This ray from the origin, counter-clockwise from +x.", unit="deg", default=None)
    heading: float | None = key("This direction of the tangent.", unit="deg", default=None)
    line: ConstructionLine | None = key("This line.", default=None)
    circle: ConstructionCircle | None = key("This circle.", default=None)


@frozen(kw_only=True)
class Named(Section):
    """What every segment has."""

    name: str | None = key("A label for drawings and tables.", default=None)


@frozen(kw_only=True)
class Bounded(Named):
    """A segment with a kink at either end."""

    kink_before: float = key("A corner at its start.", unit="deg", default=0.0, minimum=-180, maximum=180)
    kink_after: float = key("A corner at its end.", unit="deg", default=0.0, minimum=-180, maximum=180)


@frozen(kw_only=True)
class Placed(Bounded):
    """A segment that may be placed by a reference point."""

    at: Waypoint | None = key("Where the reference point lies. Default: wherever the walk brings it.", default=None)
    reference: float = key(
        "The arc length from its start to the reference point.", unit="module", default=0.0, minimum=0
    )


@frozen(kw_only=True)
class Ended(Placed):
    """A segment that ends by its length, its turn or a condition."""

    length: float | None = key("Its arc length.", unit="module", default=None, above=0)
    turn: float | None = key("How far its tangent turns; always positive.", unit="deg", default=None, above=0)
    until: Stop | None = key("Where it ends.", default=None)


@frozen(kw_only=True)
class Unified(Ended):
    """A segment in Babichev's unified parameters."""

    radius: float | None = key(
        "The radius of curvature at the reference point; positive if convex.", unit="module", default=None
    )
    rates: tuple[float, ...] = key(
        "The radius's derivatives by the turn, in radians, each divided by the radius.", default=(), max_items=20
    )


@frozen(kw_only=True)
class Natural(Unified):
    """A segment that also has natural parameters."""

    growing: bool = key("Without `rates`: whether the radius grows along the walk.", default=True)
    concave: bool = key("Without a `radius`, or on a cusp: whether the body is concave.", default=False)


@frozen(kw_only=True)
class Aimed(Unified):
    """A segment that may end on a given point."""

    to: Point | None = key(
        "The point on which it ends. A line sets its own kink; an arc leaves along the heading.",
        unit="module",
        default=None,
    )

    def faults(self) -> Iterator[Finding]:
        for name in ("until", "reference"):
            if self.to and self.gave(name):
                yield error("conflict", f"`to` already settles `{name}`. Remove one of the two.", name)


@frozen(kw_only=True)
class LineSegment(Aimed):
    """A straight line."""

    type: Literal["line"] = tag("line")
    length: float | None = key("Its length. At 0 only its kinks are left.", unit="module", default=None, minimum=0)

    def faults(self) -> Iterator[Finding]:
        yield from super().faults()
        for name in filter(self.gave, ("to", "until", "turn", "at", "reference") if self.length == 0 else ()):
            yield error("conflict", f"A line of no length has no `{name}`. Remove one of the two.", "length")


@frozen(kw_only=True)
class ArcSegment(Aimed):
    """A circular arc."""

    type: Literal["arc"] = tag("arc")
    center: Point | None = key("Its centre, which sets the radius and the kink before it.", unit="module", default=None)
    through: Point | None = key(
        "A point on its way `to` its end, which sets the radius and the kink before it.", unit="module", default=None
    )

    def faults(self) -> Iterator[Finding]:
        yield from super().faults()
        if self.through and not self.to:
            yield error("missing_parameter", "An arc `through` a point needs its end. Give it as `to`.", "through")
        if self.through and self.center:
            yield error("conflict", "`through` already settles `center`. Remove one of the two.", "center")


@frozen(kw_only=True)
class GearFlank(Section):
    """An involute flank of a tooth on +y, from its form diameter to its tip. It lies where these sizes put it."""

    diameter: float = key("The diameter on which the thickness is measured.", unit="module", above=0)
    thickness: float = key("The tooth's arc thickness.", unit="module", above=0)
    tip_diameter: float = key("Where the flank ends at the tip.", unit="module", above=0)
    base_diameter: float | None = key("The base circle.", unit="module", default=None, above=0)
    pressure_angle: float | None = key(
        "The pressure angle on `diameter`.", unit="deg", default=None, minimum=0, below=90
    )
    form_diameter: float | None = key(
        "Where it ends at the root. Default: the base circle.", unit="module", default=None, above=0
    )
    flank: Literal["right", "left"] = key("Which flank; the right one faces +x.", default="right")
    internal: bool = key("Whether the tooth points inwards.", default=False)
    angle: float = key("How far the tooth is turned from +y, counter-clockwise.", unit="deg", default=0.0)


@frozen(kw_only=True)
class InvoluteSegment(Natural):
    """The involute of a circle."""

    type: Literal["involute"] = tag("involute")
    base_radius: float | None = key("The radius of its base circle.", unit="module", default=None, above=0)
    gear: GearFlank | None = key("A gear's sizes, in place of all other parameters.", default=None)

    def faults(self) -> Iterator[Finding]:
        extent = "at", "reference", "length", "turn", "until"
        for name in (*extent, "radius", "rates", "growing", "concave", "base_radius"):
            if self.gear and self.gave(name):
                yield error("conflict", f"`gear` already settles `{name}`. Remove one of the two.", name)


@frozen(kw_only=True)
class MultiInvoluteSegment(Natural):
    """The involute of an involute, and so on: by its rates, or from its base circle by its order."""

    type: Literal["multi_involute"] = tag("multi_involute")
    order: int | None = key(
        "How many times it is unwound. Default: the number of its rates.", default=None, minimum=1, maximum=20
    )
    base_radius: float | None = key(
        "The circle from which it starts. After a turn of φ radians its radius is this times φⁿ / n!, for the order n.",
        unit="module",
        default=None,
        above=0,
    )

    def faults(self) -> Iterator[Finding]:
        if self.base_radius and self.rates:
            yield error("conflict", "`base_radius` already settles `rates`. Remove one of the two.", "rates")
        elif self.base_radius and not self.order:
            yield error("missing_parameter", "`order` is missing. Give 1 for the involute of a circle.", "base_radius")
        elif self.order and not self.base_radius and self.order != len(self.rates):
            message = f"A multi-involute of order {self.order} needs `base_radius`, or else {self.order} `rates`."
            yield error("missing_parameter", message, "order")


@frozen(kw_only=True)
class SpiralSegment(Unified):
    """A logarithmic spiral."""

    type: Literal["log_spiral"] = tag("log_spiral")


@frozen(kw_only=True)
class RolledSegment(Natural):
    """The path of a point on a rolling circle."""

    rolling_radius: float | None = key("The radius of the circle that rolls.", unit="module", default=None, above=0)


@frozen(kw_only=True)
class CycloidSegment(RolledSegment):
    """The path of a point on a circle that rolls on a line."""

    type: Literal["cycloid"] = tag("cycloid")


@frozen(kw_only=True)
class CircleCycloidSegment(RolledSegment):
    """The path of a point on a circle that rolls outside a fixed circle (epicycloid) or inside it (hypocycloid)."""

    type: Literal["epicycloid", "hypocycloid"] = tag("epicycloid")
    fixed_radius: float | None = key(
        "The radius of the circle that is rolled on.", unit="module", default=None, above=0
    )


@frozen(kw_only=True)
class EllipseSegment(Ended):
    """An elliptical arc. It starts at the point of the ellipse that has the walk's heading."""

    type: Literal["ellipse"] = tag("ellipse")
    semi_axes: Point = key("Half its width along its first axis, and across it.", unit="module", above=0)
    tilt: float = key("The heading of its first axis.", unit="deg", default=0.0)
    concave: bool = key("Whether the body lies outside the ellipse.", default=False)


@frozen(kw_only=True)
class KinkSegment(Named):
    """A corner."""

    exactly_one = (("angle", "heading"),)
    type: Literal["kink"] = tag("kink")
    angle: float | None = key(
        "How far it turns; positive if convex.", unit="deg", default=None, minimum=-180, maximum=180
    )
    heading: float | None = key("The heading after it.", unit="deg", default=None)


@frozen(kw_only=True)
class FilletSegment(Named):
    """An arc that rounds the corner between its neighbours, and shortens both."""

    type: Literal["fillet"] = tag("fillet")
    radius: float = key("Its radius; 0 keeps the corner, which says whether it is convex.", unit="module", minimum=0)
    shrink: bool = key("Whether a radius that does not fit gives way to the largest that does.", default=False)


@frozen(kw_only=True)
class Compound(Placed):
    """A segment of several pieces, given by laws in `i` or by lists."""

    count: int | None = key(
        "The number of pieces; `i` runs from 1 to it. Default: that of the lists.",
        default=None,
        minimum=1,
        maximum=limits.SEGMENTS,
    )
    length: Formula | tuple[float, ...] | None = key(
        "The length of each piece.", unit="module", variables=("i",), default=None
    )
    kink: Formula | tuple[float, ...] | None = key(
        "The corner after each piece.", unit="deg", variables=("i",), default=None
    )


@frozen(kw_only=True)
class PolyarcSegment(Compound):
    """Arcs or lines, one after another."""

    exactly_one = (("radius", "curvature"), ("length", "turn"))
    type: Literal["polyarc"] = tag("polyarc")
    radius: Formula | tuple[float | Literal["line"], ...] | None = key(
        "The radius of each piece. In a list, `line` makes one straight.", unit="module", variables=("i",), default=None
    )
    curvature: Formula | tuple[float, ...] | None = key(
        "The curvature of each piece; 0 makes one straight.", unit="1/module", variables=("i",), default=None
    )
    turn: Formula | tuple[float, ...] | None = key(
        "The turn of each piece.", unit="deg", variables=("i",), default=None
    )


@frozen(kw_only=True)
class PolylineSegment(Compound):
    """Lines, one after another."""

    exactly_one = (("length", "corners"),)
    type: Literal["polyline"] = tag("polyline")
    corners: tuple[Point, ...] | None = key(
        "The points to go to, as [x, y].", unit="module", default=None, min_items=1, max_items=limits.SEGMENTS
    )

    def faults(self) -> Iterator[Finding]:
        for name in ("count", "kink", "at", "reference"):
            if self.corners and self.gave(name):
                yield error("conflict", f"`corners` already settle `{name}`. Remove one of the two.", name)


@frozen(kw_only=True)
class SplineSegment(Bounded):
    """A smooth curve through given points."""

    type: Literal["spline"] = tag("spline")
    points: tuple[Point, ...] = key("The points to pass, as [x, y].", unit="module", min_items=1)
    smoothing: float = key("How far it may pass from a point.", unit="module", default=0.0, minimum=0)
    tangent: bool = key("Whether it leaves along the walk's heading. If not, the points set the kink.", default=True)


Formed = ArcSegment | InvoluteSegment | MultiInvoluteSegment | SpiralSegment | CycloidSegment | CircleCycloidSegment
Smooth = Formed | EllipseSegment | SplineSegment


@frozen(kw_only=True)
class PolytangentSegment(Bounded):
    """Lines that touch a curve at even steps of its turn, the first and the last at its ends."""

    type: Literal["polytangent"] = tag("polytangent")
    curve: Smooth = key("The segment whose place they take.")
    count: int = key("The number of lines.", minimum=2, maximum=limits.SEGMENTS)


Segment = LineSegment | KinkSegment | FilletSegment | Smooth | PolyarcSegment | PolylineSegment | PolytangentSegment
