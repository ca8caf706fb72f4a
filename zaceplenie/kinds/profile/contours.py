"""Choosing the contour of a drawing that is meant, and refusing one with a gap or a fork."""

from collections.abc import Sequence

import numpy as np

from primitives import Arc, Curve, Line, Profile, tolerances
from primitives.measures import area
from primitives.nearest import nearest
from primitives.plane import Points, as_xy
from primitives.until import describe
from zaceplenie.findings import Finding, Remedy, fault, note
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.readers.chaining import Chain, contours_of
from zaceplenie.readers.sketch import FileCurves

_GAP = 0.05
"""Ends closer than this share of a contour's length were meant to meet."""
_MOST_HOLES = 100
_ROUND = 1e-3
"""The share by which the radius of a drawn circle may vary, as that of four Bézier curves does."""
_FEWEST_FACETS = 12
_GUIDE = 0.1
"""A lone line or arc that is longer than this share of the longest contour is no piece of a broken outline."""
_STEP = 0.1
"""Radians: about how far a curve turns from one of its vertices to the next."""


def chosen_contour(
    sketch: FileCurves,
    curves: list[Curve],
    spec: ProfileSpec,
    tolerance: float,
    findings: list[Finding],
    toothed: bool = False,
) -> tuple[Chain, list[Chain]]:
    """The contour that the spec means, and the other closed ones. Places in messages are the drawing's own.

    Circles and centre lines are passed over in the search for a `toothed` one.
    """
    contours, doubles = contours_of(curves, tolerance)
    if doubles:
        findings.append(note("doubled", f"{doubles} of the curves are drawn twice; each is read once.", "file"))
    if (spec.contour or 1) > len(contours):
        message = f"The drawing has {len(contours)} contours. Use a number up to that."
        raise fault("no_contour", message, "contour" if contours else "file", value=spec.contour, limit=len(contours))
    number, longest = spec.contour or 1, contours[0].length
    if toothed and spec.contour is None:
        number = next((at for at, each in enumerate(contours, 1) if not _is_guide(each, longest)), 1)
    main = contours.pop(number - 1)
    loose = [each for each in contours if not each.closed and not (toothed and _is_guide(each, main.length))]
    # Pieces of a broken outline may each be shorter than the bore.
    if main.closed and spec.contour is None and loose and _is_broken_outline(main, loose):
        main, loose = loose[0], loose[1:]
    if main.fork is not None and spec.contour is None:
        advice = "Remove the extra one, or pick a `layer` without it, or a `contour` that ends there."
        place = describe(sketch.as_written(main.fork))
        raise fault("fork", f"Three or more curves meet at {place} in the drawing. {advice}", "file")
    if not main.closed:
        main = _open(sketch, main, loose if spec.contour is None else [], spec)
    elif spec.closed is False:
        raise fault("conflict", "The drawing's contour is closed. Remove `closed`.", "closed")
    if contours:
        kinds = f"{sum(each.closed for each in contours)} closed and {sum(not each.closed for each in contours)} open"
        message = f"Contour {number}, counting from the longest, is the profile; there are {kinds} besides."
        findings.append(note("other_contours", f"{message} To take another, give `contour` or `layer`.", "file"))
    return main, [contour for contour in contours if contour.closed]


def holes_in(outline: Profile, others: list[Profile]) -> tuple[Profile, ...]:
    """Those closed profiles that lie wholly inside the outline and in no other of them, as holes."""
    holes: list[Profile] = []
    disc = outline if area(outline) > 0 else outline.reversed()
    for other in others[:_MOST_HOLES]:
        points = other.point(np.linspace(0, other.length, 100))
        if all(nearest(edge, points).distance.max() < -1e-3 * disc.size for edge in (disc, *holes)):
            holes.append(other if area(other) < 0 else other.reversed())
    return tuple(holes)


def vertices_of(curves: Sequence[Curve]) -> Points:
    """The points that a chain's lines join, and enough points of its other curves. A closed one ends as it starts."""
    runs: list[complex] = []
    for curve in curves:
        if isinstance(curve, Line):
            runs.append(curve.origin)
        elif isinstance(curve.between(0, 1).curve, Line):
            runs.append(curve.start)
        elif isinstance(curve, Arc):
            steps = max(8, int(curve.turn / _STEP))
            runs += curve.trace(np.arange(steps) / steps).point.tolist()
        else:
            stations = curve.polyline.parameter
            places = np.interp(np.arange(0, stations.size - 1, 0.25), np.arange(stations.size), stations)
            runs += curve.trace(places).point.tolist()
    points = np.array([*runs, curves[-1].end])
    if abs(points[-1] - points[0]) <= tolerances.GAP * np.abs(points - points[0]).max():
        points[-1] = points[0]
    return points


def circle_through(points: Points) -> tuple[complex, float]:
    """The centre and the radius of the circle that fits points best, in the algebraic sense."""
    middle = complex(points.mean())
    local = points - middle
    x, y, _ = np.linalg.lstsq(np.column_stack([as_xy(2 * local), np.ones(local.size)]), np.abs(local) ** 2)[0]
    return middle + complex(x, y), float(np.abs(local - complex(x, y)).mean())


def is_round(points: Points) -> bool:
    """Whether the vertices of a contour are those of a whole circle."""
    if points.size <= _FEWEST_FACETS or points[0] != points[-1]:
        return False
    center, radius = circle_through(points)
    return bool(np.ptp(np.abs(points - center)) < _ROUND * radius and np.abs(np.diff(points)).max() < radius)


def _is_guide(contour: Chain, beside: float) -> bool:
    """Whether a contour is a circle, or a long line or arc by itself."""
    if contour.closed:
        return is_round(vertices_of(contour.curves))
    lone = len(contour.curves) == 1 and isinstance(contour.curves[0], Line | Arc)
    return lone and contour.fork is None and contour.length > _GUIDE * beside


def _is_broken_outline(closed: Chain, loose: list[Chain]) -> bool:
    ends = np.array([(contour.start, contour.end) for contour in loose[:200]]).ravel()
    apart = np.abs(ends[:, None] - ends) + np.diag(np.full(ends.size, np.inf))
    total = sum(contour.length for contour in loose)
    return total > closed.length and bool(apart.min(axis=1)[:2].max() < _GAP * total)


def _open(sketch: FileCurves, main: Chain, loose: list[Chain], spec: ProfileSpec) -> Chain:
    """An open contour, walked from its left end, unless it is a piece of a broken one."""
    ends = [end for contour in loose for end in (contour.start, contour.end)]
    pairs = [(own, other) for own in (main.start, main.end) for other in ends]
    pairs += [(main.end, main.start)] * (spec.closed is None)
    here, there = min(pairs, key=lambda pair: abs(pair[0] - pair[1]), default=(0j, np.inf))
    gap = abs(there - here)
    if gap < _GAP * main.length or sum(contour.length for contour in loose) > main.length / 2:
        own_ends = (here, there) == (main.end, main.start) and not loose
        choice, remedies = "`contour: 1` for the longest piece alone", [Remedy.of("contour", 1)]
        if own_ends:
            choice = "`closed: true` to bridge it or `closed: false` to leave it"
            remedies = [Remedy.of("closed", True), Remedy.of("closed", False)]
        place = f"between {describe(sketch.as_written(here))} and {describe(sketch.as_written(there))} in the drawing"
        message = f"There is a gap of {gap:.4g} {place}. Join the ends, or give {choice}."
        raise fault("gap", message, "file", value=gap, remedies=tuple(remedies))
    if spec.closed:
        return Chain((*main.curves, Line(main.end, main.start)), closed=True)
    backwards = (round(main.end.real, 9), main.end.imag) < (round(main.start.real, 9), main.start.imag)
    return main.reversed() if backwards else main
