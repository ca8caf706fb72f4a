"""The bore, the windows and the rim of a drawn gear, told from the circles that were only drawn to construct it."""

import math
from collections.abc import Sequence

import numpy as np
from attrs import evolve
from shapely import Polygon, STRtree, prepare
from shapely.geometry.base import BaseGeometry

from primitives import Profile
from primitives.measures import area
from primitives.plane import Points, as_xy, chord_distance
from zaceplenie.findings import Finding, note
from zaceplenie.gears.gear import Gear
from zaceplenie.kinds.common.bore import bore_holes
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.profile.contours import is_round, vertices_of
from zaceplenie.results.parts import Part

LEAST_RIM = 0.1
"""In modules. A contour that comes nearer to the root circle is no bore, and no rim."""
_ROUND = 0.01
"""The share by which the radius of a round part may vary."""
_LONGEST_FACET = 0.6
"""Radians about the centre. A longer line is a side, and no facet of a circle."""
_SAME_CIRCLE = 5e-4
_SAMPLING = 1e-4
"""The chord tolerance with which contours are compared, as a share of the tip diameter."""


def goes_round(points: Points) -> bool:
    """Whether a closed polyline goes round the origin."""
    return abs(float(np.angle(points[1:] * points[:-1].conjugate()).sum())) > 1.9 * math.pi


def round_diameter(points: Points) -> float:
    """The diameter of the round part of a closed polyline about the origin; if it has none, that which fits inside.

    >>> round_diameter(np.array([1 + 1j, -1 + 1j, -1 - 1j, 1 - 1j, 1 + 1j]))
    2.0
    """
    radii, steps = np.abs(points), np.abs(np.angle(points[1:] * points[:-1].conjugate()))
    steps *= (steps < _LONGEST_FACET) & (np.abs(np.diff(radii)) < _ROUND * radii[1:])
    order = np.argsort(radii[1:])
    usual = radii[1:][order[np.searchsorted(np.cumsum(steps[order]), steps.sum() / 2)]]
    if steps[np.abs(radii[1:] - usual) < _ROUND * usual].sum() > math.pi / 2:
        return float(f"{2 * usual:.12g}")
    return 2 * float(chord_distance(np.zeros(steps.size, complex), points[:-1], points[1:]).min())


def is_construction_circle(points: Points, diameter: float) -> bool:
    """Whether a contour is the circle of this diameter about the origin."""
    return bool(np.abs(2 * np.abs(points) - diameter).max() < _SAME_CIRCLE * diameter)


def held_diameter(part: Part) -> float | None:
    """The diameter of a part's rim, or of the round part of its bore, if it has either."""
    contours = [vertices_of(each.segments) for each in ([part.rim] if part.rim else part.holes[:1])]
    return next((round_diameter(points) for points in contours if goes_round(points)), None)


def with_drawn_holes(bare: Part, spec: GearSpec, gear: Gear, contours: Sequence[Profile]) -> tuple[Part, list[Finding]]:
    """The part with the bore or the rim and the windows of its drawing, and notes on what was taken and left out.

    The spec's own bore or rim takes the place of the drawn one. Its keyway or flat is cut into the round part of that.
    """
    internal, around = gear.design.internal, {each for each in contours if goes_round(vertices_of(each.segments))}
    name, key = ("rim", "outer_diameter") if internal else ("bore", "bore_diameter")
    held, findings = _bore_or_rim(gear, [each for each in contours if each in around]), []
    if left := len(around) - (held is not None):
        message = f"Of the contours round the centre, {left} cannot be the {name}, such as a pitch circle or a hub"
        findings.append(note("contour_left_out", f"{message}; they are left out.", "tooth", value=left))
    if held is None or getattr(spec, key) is not None:
        part = evolve(bare, holes=bore_holes(spec, bare.outline))
    else:
        points = vertices_of(held.segments)
        diameter, plain = round_diameter(points), "" if is_round(points) else ", as in a plain one"
        message = f"The drawn {name} of {diameter:.6g} mm is kept, and root stress holds the gear there{plain}."
        findings.append(note("drawn_bore", f"{message} For another, give `{key}`.", "tooth", value=diameter))
        if internal:
            part = evolve(bare, holes=bore_holes(spec, bare.outline), rim=_as_hole(held).reversed())
        elif spec.keyway or spec.flat:
            part = evolve(bare, holes=bore_holes(evolve(spec, bore_diameter=diameter), bare.outline))
        else:
            part = evolve(bare, holes=(_as_hole(held),))
    windows, notes = _windows(gear, part, [each for each in contours if each not in around])
    return evolve(part, holes=part.holes + windows), findings + notes


def _bore_or_rim(gear: Gear, around: list[Profile]) -> Profile | None:
    """The innermost contour that can be a bore or, of a ring, the outermost circle beyond its root."""
    design, root = gear.design, gear.root_diameter / 2
    for contour in sorted(around, key=lambda each: design.sign * abs(area(each))):
        points = vertices_of(contour.segments)
        if design.sign * root - (design.sign * np.abs(points)).max() < LEAST_RIM * design.normal_module:
            continue
        if design.internal and is_round(points) and is_construction_circle(points, 2 * float(np.abs(points).mean())):
            return contour
        is_base_circle = is_construction_circle(points, design.base_diameters[0])
        if not design.internal and not is_base_circle and _polygon(contour, gear).is_valid:
            return contour
    return None


def _windows(gear: Gear, part: Part, contours: Sequence[Profile]) -> tuple[tuple[Profile, ...], list[Finding]]:
    """Those contours that lie in a part's material and clear of each other, as holes; and notes on them."""
    if not contours:
        return (), []
    edges = [part.rim, part.outline] if gear.design.internal else [part.outline, *part.holes]
    polygons = [_polygon(each, gear) for each in contours]
    kept: set[int] = set()
    if edges[0] is not None:
        body: BaseGeometry = _polygon(edges[0], gear).buffer(0)
        for edge in filter(None, edges[1:]):
            body = body.difference(_polygon(edge, gear).buffer(0))
        prepare(body)
        tree = STRtree(polygons)
        for index, polygon in enumerate(polygons):
            inside = polygon.is_valid and body.contains_properly(polygon)
            if inside and kept.isdisjoint(tree.query(polygon, "intersects").tolist()):
                kept.add(index)
    findings = []
    if kept:
        message = f"The gear keeps {len(kept)} windows of the drawing. Root stress takes the body as solid there."
        findings.append(note("drawn_windows", message, "tooth", value=len(kept)))
    if left := len(contours) - len(kept):
        message = f"Of the drawing's closed contours, {left} cannot be holes in this gear; they are left out."
        findings.append(note("contour_left_out", message, "tooth", value=left))
    return tuple(_as_hole(contours[index]) for index in sorted(kept)), findings


def _as_hole(contour: Profile) -> Profile:
    return contour if area(contour) < 0 else contour.reversed()


def _polygon(contour: Profile, gear: Gear) -> Polygon:
    points = contour.sample(_SAMPLING * gear.tip_diameter).point[:-1]
    return Polygon(as_xy(points) if points.size > 2 else None)
