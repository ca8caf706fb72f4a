"""The curves of one segment of a spec, drawn from where the pen stands."""

import cmath
import math
from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from attrs import evolve

from primitives import Arc, Pen, Placement, Profile, Spline, Until, polytangent, tolerances
from primitives.facets import turned
from primitives.involute import Circle
from primitives.plane import Floats, cross
from primitives.until import describe
from zaceplenie.findings import Finding, Remedy, fault, note, within
from zaceplenie.findings.wording import listed
from zaceplenie.kinds.profile import segments
from zaceplenie.kinds.profile.forms import agree, clash, flank_of, form_of
from zaceplenie.spec.fields import Formula

_SQUARE = 1e-3
"""Radians. A walk that heads for an arc's centre, or away from it, to within this could go either way round."""


def lay(segment: segments.Segment, pen: Pen, free: bool, findings: list[Finding], headed: bool = True) -> Pen:
    """A pen that holds the segment's curves alone, kinks at its ends aside. It may have placed itself elsewhere.

    A `free` pen has been told no start, so a segment through given points may begin on the first of them. One that
    is not `headed` has been told no heading.
    """
    pen = evolve(pen, curves=())
    match segment:
        case segments.KinkSegment(angle=None):
            return pen.face(math.radians(segment.heading or 0.0))
        case segments.KinkSegment():
            return pen.kink(math.radians(segment.angle or 0.0))
        case segments.FilletSegment() | segments.LineSegment(length=0):
            return pen
        case segments.PolylineSegment(corners=tuple(corners)):
            points = [complex(*corner) for corner in corners]
            return (evolve(pen, position=points[0]) if free and len(points) > 1 else pen).polyline(points)
        case segments.SplineSegment():
            points = [complex(*point) for point in segment.points]
            points = points if free and len(points) > 1 else [pen.position, *points]
            tangent = cmath.rect(1.0, pen.heading) if segment.tangent and not free else None
            if free and segment.gave("tangent"):
                findings.append(note("no_effect", "Without a `start`, there is no heading to leave along.", "tangent"))
            if free and len(points) > 3 and points[0] == points[-1]:
                return pen.draw([Spline.through(points, closed=True, tolerance=segment.smoothing)])
            return pen.draw([Spline.through(points, tolerance=segment.smoothing, tangents=(tangent, None))])
        case segments.PolytangentSegment():
            return _polytangent(segment, pen, free, findings, headed)
        case segments.InvoluteSegment(gear=segments.GearFlank() as gear):
            derived: list[Finding] = []
            with within("gear"):
                flank = flank_of(gear, derived)
            findings += [finding.under("gear") for finding in derived]
            return pen.draw([flank if pen.body == "right" else flank.reversed()])
    return _placed(segment, pen, findings, headed)


def _placed(segment: segments.Placed, pen: Pen, findings: list[Finding], headed: bool) -> Pen:
    at, reference = segment.at, segment.reference
    if at:
        pen = evolve(pen, position=complex(at.x, at.y), heading=math.radians(at.heading))
    if isinstance(segment, segments.Compound):
        laid = pen.polyarc(*_pieces(segment))
        if not any(curve.length for curve in laid.curves):
            raise fault("geometry", "No piece has a length. Give one above 0.", "length")
        if at:
            laid = evolve(pen, curves=()).draw(curve.placed(_back(pen, laid, reference)) for curve in laid.curves)
        shaped = False
    elif isinstance(segment, segments.Aimed) and segment.to:
        laid, shaped = _aimed(segment, complex(*segment.to), pen, findings, at.gave("heading") if at else headed), False
    else:
        assert isinstance(segment, segments.Ended)
        pen, draw, shaped = _drawer(segment, pen, findings, at.gave("heading") if at else headed)
        if at and reference:
            pen = _start_before(segment, pen, draw)
        laid = _ended(segment, partial(draw, pen))
    length = sum(curve.length for curve in laid.curves)
    if reference > length and not agree(reference, length):
        message = f"The reference point lies past the segment's end. Use {length:.7g} or less."
        remedies = (Remedy.of("reference", length),)
        raise fault("geometry", message, "reference", value=reference, limit=length, remedies=remedies)
    if reference and not at and not shaped:
        findings.append(note("no_effect", "Without `at`, the reference point changes nothing here.", "reference"))
    return laid


def _aimed(segment: segments.Aimed, target: complex, pen: Pen, findings: list[Finding], headed: bool) -> Pen:
    """A line or an arc drawn to a point, which its other sizes must agree with."""
    if not isinstance(segment, segments.ArcSegment):
        if abs(target - pen.position) <= tolerances.JOIN * abs(target):
            raise fault("geometry", f"The line starts at {describe(target)} already. Leave it out.", "to")
        if segment.turn:
            raise fault("contradiction", "A line does not turn. Remove `turn`.", "turn")
        _note_no_curvature(segment, findings)
        laid = pen.polyline([target])
    else:
        if segment.center:
            pen, segment = _arc(segment, pen, findings, headed)
            target = _on_circle(target, complex(*segment.center or ()), abs(segment.radius or 0.0))
        laid = pen.arc_to(target, complex(*segment.through) if segment.through else None)
        (arc,) = laid.curves
        assert isinstance(arc, Arc)
        if segment.radius is not None and not agree(segment.radius, pen.side * arc.radius):
            raise clash("radius", "`to`", segment.radius, pen.side * arc.radius)
        form_of(evolve(segment, radius=pen.side * arc.radius), segment.type, findings)
    _check_extent(segment, laid, "to")
    return laid


def _on_circle(target: complex, centre: complex, radius: float) -> complex:
    """The end of an arc, which was typed to a few digits, on its circle."""
    if not agree(distance := abs(target - centre), radius):
        message = f"The arc starts {radius:.7g} from its centre, but `to` lies {distance:.7g} from it."
        raise fault("contradiction", f"{message} End it by `until`, or move the point.", "to", value=distance)
    return centre + (target - centre) * radius / distance


def _drawer(
    segment: segments.Ended, pen: Pen, findings: list[Finding], headed: bool
) -> tuple[Pen, Callable[..., Pen], bool]:
    """The starting pen, a function that draws the segment to a given end, and whether `reference` sets its shape."""
    if isinstance(segment, segments.EllipseSegment):
        tilt = math.radians(segment.tilt)
        return pen, partial(Pen.ellipse, semi_axes=segment.semi_axes, tilt=tilt, convex=not segment.concave), False
    if isinstance(segment, segments.LineSegment):
        return pen, _line(segment, findings), False
    assert isinstance(segment, segments.Formed)
    if isinstance(segment, segments.ArcSegment):
        pen, segment = _arc(segment, pen, findings, headed)
    form = form_of(segment, segment.type, findings)
    return pen, partial(Pen.follow, form=form, reference=segment.reference), not isinstance(form, Circle)


def _note_no_curvature(segment: segments.Unified, findings: list[Finding]) -> None:
    dropped = [name for name in ("radius", "rates") if segment.gave(name)]
    if dropped:
        message = f"A line has no curvature, so {listed(dropped, 'and')} cannot shape it: dropped."
        findings.append(note("rates_dropped", message, dropped[0]))


def _line(segment: segments.LineSegment, findings: list[Finding]) -> Callable[..., Pen]:
    _note_no_curvature(segment, findings)
    if segment.turn and not segment.radius:
        raise fault("contradiction", "A line does not turn. End it by `length` or `until`, or use a `kink`.", "turn")
    radius = abs(segment.radius or 0.0)
    return lambda pen, turn=None, **end: pen.line(radius * turn) if turn else pen.line(**end)


def _arc(
    segment: segments.ArcSegment, pen: Pen, findings: list[Finding], headed: bool
) -> tuple[Pen, segments.ArcSegment]:
    """The pen turned square to the arc's centre, and the arc with its radius worked out."""
    radius = segment.radius
    if segment.center:
        inwards = complex(*segment.center) - pen.position
        if inwards == 0:
            raise fault("geometry", "The arc starts on its own centre. Move one of the two.", "center")
        if radius is not None and not agree(abs(radius), abs(inwards)):
            raise clash("radius", "`center`", radius, math.copysign(abs(inwards), radius))
        # Without a sign to say which way round, it goes the way that makes the smaller kink.
        sense = math.copysign(1.0, radius or -pen.side * float(cross(cmath.rect(1.0, pen.heading), inwards)) or 1.0)
        if radius is None and (
            not headed or abs(float(cross(cmath.rect(1.0, pen.heading), inwards))) <= _SQUARE * abs(inwards)
        ):
            way = "clockwise" if sense * pen.side > 0 else "counter-clockwise"
            other = float(f"{-sense * abs(inwards):.7g}")
            message = f"No heading sets the arc's way, so it runs {way}. To reverse it, give `radius: {other:.7g}`."
            findings.append(note("derived", message, "center", remedies=(Remedy.of("radius", other),)))
        radius, pen = sense * abs(inwards), evolve(pen, heading=cmath.phase(inwards * 1j * sense * pen.side))
    elif radius is None and segment.length and segment.turn:
        radius = segment.length / math.radians(segment.turn)
        findings.append(note("derived", f"`length` and `turn` give a radius of {radius:.7g}, taken as convex."))
    return pen, evolve(segment, radius=radius)


def _start_before(segment: segments.Ended, pen: Pen, draw: Callable[..., Pen]) -> Pen:
    """The pen at the segment's start, given the pen on its reference point."""
    if isinstance(segment, segments.EllipseSegment):
        whole = Profile(draw(pen, turn=math.tau).curves)
        there = whole.at([-segment.reference % whole.length])
        return evolve(pen, position=there.point.item(), heading=cmath.phase(there.tangent.item()))
    move = _back(pen, draw(pen, length=segment.reference), segment.reference)
    return evolve(pen, position=move(pen.position), heading=pen.heading + cmath.phase(move.factor))


def _back(pen: Pen, laid: Pen, distance: float) -> Placement:
    """The move that brings the point at `distance` along what was `laid` to the `pen`."""
    there = Profile(laid.curves).at([distance])
    factor = cmath.rect(1.0, pen.heading) / there.tangent.item()
    return Placement(factor, pen.position - factor * there.point.item())


def _ended(segment: segments.Ended, draw: Callable[..., Pen]) -> Pen:
    """The segment drawn to the most exact of its ends, which all others must agree with."""
    ends: dict[str, Any] = {}
    if segment.until:
        ends["until"] = _until(segment.until)
    if segment.turn:
        ends["turn"] = math.radians(segment.turn)
    if segment.length:
        ends["length"] = segment.length
    if not ends:
        choices = "`length` or `until`" if isinstance(segment, segments.LineSegment) else "`length`, `turn` or `until`"
        point = "`to`, " if isinstance(segment, segments.Aimed) else ""
        raise fault("missing_parameter", f"The segment's end is missing. Give {point}{choices}.")
    chosen = next(iter(ends))
    laid = draw(**{chosen: ends[chosen]})
    _check_extent(segment, laid, chosen)
    return laid


def _until(stop: segments.Stop) -> Until:
    if stop.line:
        return Until(line=(complex(*stop.line.through), math.radians(stop.line.heading)))
    if stop.circle:
        return Until(circle=(complex(*stop.circle.center), stop.circle.radius))
    angles = [None if angle is None else math.radians(angle) for angle in (stop.polar_angle, stop.heading)]
    return Until(x=stop.x, y=stop.y, diameter=stop.diameter, polar_angle=angles[0], heading=angles[1])


def _check_extent(segment: segments.Ended, laid: Pen, chosen: str) -> None:
    """Raise if the segment's `turn` or `length` does not fit the curve that the `chosen` key has ended."""
    for name in (name for name in ("turn", "length") if name != chosen and getattr(segment, name)):
        curve = laid.curves[0]
        fitting = curve.length if name == "length" else math.degrees(abs(turned(curve)[-1]))
        if not agree(getattr(segment, name), fitting):
            raise clash(name, f"`{chosen}`", getattr(segment, name), fitting or math.inf)


def _pieces(segment: segments.Compound) -> tuple[Floats, Floats, Floats]:
    """The radius, length and kink of each piece of a polyarc or polyline."""
    laws = {name: getattr(segment, name, None) for name in ("radius", "curvature", "length", "turn", "kink")}
    lists = {name: len(law) for name, law in laws.items() if isinstance(law, tuple)}
    count = segment.count or next(iter(lists.values()), None)
    if count is None:
        raise fault("missing_parameter", "`count` is missing. Give the number of pieces, or lists in place of laws.")
    values: dict[str, Floats] = {"kink": np.zeros(count)}
    for name, law in laws.items():
        if isinstance(law, Formula):
            with within(name):
                values[name] = law(i=np.arange(1, count + 1))
        elif law is not None:
            if lists[name] != count:
                other = "count" if segment.count else next(iter(lists))
                message = f"`{name}` and `{other}` clash: list {count} values, not {len(law)}."
                raise fault("contradiction", message, name, value=len(law), limit=count)
            values[name] = np.array([math.inf if value == "line" else value for value in law])
    with np.errstate(divide="ignore", over="ignore"):
        radii = values["radius"] if "radius" in values else 1 / values.get("curvature", np.zeros(count))
    if "turn" in values and not (np.isfinite(radii) & (values["turn"] >= 0)).all():
        raise fault("geometry", "A turn is positive, and a straight piece has none. Give each a `length`.", "turn")
    lengths = values["length"] if "length" in values else np.abs(radii) * np.radians(values["turn"])
    if (sharpest := float(np.abs(values["kink"]).max(initial=0))) > 180:
        raise fault("geometry", "A kink turns by at most 180° either way.", "kink", value=sharpest, limit=180.0)
    return radii, lengths, np.radians(values["kink"])


def _polytangent(
    segment: segments.PolytangentSegment, pen: Pen, free: bool, findings: list[Finding], headed: bool
) -> Pen:
    for name in filter(segment.curve.gave, ("name", "kink_before", "kink_after")):
        raise fault("conflict", f"`{name}` belongs to the polytangent itself. Move it there.", f"curve.{name}")
    inner: list[Finding] = []
    with within("curve"):
        (curve,) = lay(segment.curve, pen, free, inner, headed).curves
    findings += [finding.under("curve") for finding in inner]
    return pen.draw(polytangent(curve, segment.count).unit)
