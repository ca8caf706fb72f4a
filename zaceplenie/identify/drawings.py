"""The gears that a drawing or a point list shows."""

import math
from collections.abc import Iterator, Sequence
from typing import NamedTuple

import numpy as np

from primitives import Arc, Curve
from primitives.plane import Points
from zaceplenie.findings import Finding, fault, note
from zaceplenie.gears.tooth_pattern import ToothPattern, tooth_pattern
from zaceplenie.identify.flanks import DrawnFlank, candidates, drawn_flank
from zaceplenie.identify.result import Candidate, Identification
from zaceplenie.identify.standards import rarity
from zaceplenie.kinds.gear.drawn.holes import LEAST_RIM, goes_round, is_construction_circle, round_diameter
from zaceplenie.kinds.profile.contours import circle_through, is_round, vertices_of
from zaceplenie.kinds.profile.importing import LIKELY_SIZES
from zaceplenie.readers.data_file import DataFile
from zaceplenie.readers.drawing import DrawingFile, read_drawing, size_of
from zaceplenie.readers.facets import facet_vertices
from zaceplenie.readers.units import MILLIMETRES

_FEWEST_POINTS = 8
_FINE_MODULE = 0.3
"""In mm. A file without a unit that has a finer module is more likely in another unit."""
_LONE_CONTOURS = 20
"""A single tooth is sought in so many of the longest contours."""
_LEVEL_ENDS = 0.05
"""In depths: how nearly the ends of a single tooth lie on its root circle."""
_SLENDERNESS = 0.1, 3.0
"""The depth of a single tooth over its width."""
_RING_ADDENDUM = 0.1
"""In modules. Lobes that reach this much further out than in are the gaps of a ring."""
_DEPTH = 2.25
"""In modules: that of usual teeth."""
_ARC_SAG = 0.02
"""In depths: how far an arc may reach past the points that are taken of it."""


class _Unit(NamedTuple):
    name: str | None
    millimetres: float


class _Toothed(NamedTuple):
    contour: int
    pattern: ToothPattern
    unit: _Unit
    candidates: tuple[Candidate, ...]


def from_drawing(file: DataFile, layer: str | None = None) -> list[Identification]:
    """Each gear of the file, the longest outline first. Raises `SpecError` if it shows no teeth."""
    findings: list[Finding] = []
    drawing = read_drawing(file, findings, layer)
    contours = [vertices_of(each.curves) for each in drawing.contours]
    circles = [circle_through(each)[0] for each in contours if is_round(each)]
    found: list[_Toothed] = []
    for index, points in enumerate(contours):
        if points.size < _FEWEST_POINTS or is_round(points):
            continue
        pattern = tooth_pattern(points, _likely_centers(drawing, index, points, circles))
        if pattern and not any(_is_splined_bore(pattern, each) for each in found):
            found.append(_sized(index, pattern, drawn_flank(_on_curve(points), pattern), _units(drawing, points)))
    for index, points in enumerate([] if found else contours[:_LONE_CONTOURS]):
        centers = _likely_centers(drawing, index, points, circles) if points.size >= _FEWEST_POINTS else []
        lone = (_lone_tooth(index, points, center, _units(drawing, points)) for center in centers)
        found += [tooth] if (tooth := next(filter(None, lone), None)) else []
    if not found:
        message = (
            f"{file.name} has no contour with teeth round a centre. Draw two teeth or more in one unbroken contour, "
            "or one whole tooth about the origin."
        )
        raise fault("no_teeth", message)
    return [_described(each, drawing, contours, found, findings) for each in found]


def _on_curve(points: Points) -> Points:
    points = points[np.abs(np.diff(points, prepend=np.inf)) > 0]
    return facet_vertices(points, points[0] == points[-1])


def _likely_centers(drawing: DrawingFile, index: int, points: Points, circles: list[complex]) -> list[complex]:
    """The centres of the nearest circles and of the contour's widest arc, and the origin."""
    arcs = [curve for curve in drawing.contours[index].curves if isinstance(curve, Arc)]
    widest = [max(arcs, key=lambda arc: abs(arc.radius)).centre] if arcs else []
    return [*sorted(set(circles), key=lambda center: abs(center - points[0]))[:2], 0j, *widest]


def _units(drawing: DrawingFile, points: Points) -> list[_Unit]:
    """The units that the file may be in, the likeliest first."""
    sketch = drawing.sketch
    own = _Unit((sketch.unit or "mm") if sketch.scale == 1 else None, drawing.millimetres)
    if sketch.unit and LIKELY_SIZES[0] <= own.millimetres * size_of(points) <= LIKELY_SIZES[1]:
        return [own]
    usual = [_Unit(name, MILLIMETRES[name]) for name in ("mm", "in", "cm", "m")]
    return usual if sketch.unit == "m" and size_of(points) * own.millimetres > LIKELY_SIZES[1] else [own, *usual]


def _sized(index: int, pattern: ToothPattern, flank: DrawnFlank | None, units: list[_Unit]) -> _Toothed:
    """The teeth in the first unit that gives them a standard size which is not tiny; else in the first."""
    options = [
        _Toothed(index, pattern, unit, candidates(flank, pattern, unit.millimetres) if flank else ())
        for unit in dict.fromkeys(units)
    ]
    usual = [each for each in options if each.candidates and rarity(each.candidates[0]) == 0]
    # Nobody draws a metric gear in inches without saying so, but 0.1 in is a fair module by chance.
    usual = [each for each in usual if each is options[0] or _suits(each.candidates[0], each.unit)]
    return next((each for each in usual if each.candidates[0].module >= _FINE_MODULE), (usual or options)[0])


def _suits(candidate: Candidate, unit: _Unit) -> bool:
    return unit.name == "in" or candidate.diametral_pitch is None


def _lone_tooth(index: int, points: Points, center: complex, units: list[_Unit]) -> _Toothed | None:
    """One tooth about this centre. Its root lands give the count; without them, the likeliest standard size does."""
    local = points - center
    if points[0] == points[-1]:
        lowest = int(np.abs(local).argmin())
        local = np.roll(local[:-1], -lowest)
        local = local[np.abs(local) > 2 * np.abs(local).min()] if np.ptp(abs(local)) > abs(local).max() / 2 else local
    radii = np.abs(local)
    if radii.size < _FEWEST_POINTS or radii.min() <= np.ptp(radii) / 2:
        return None
    angles = np.unwrap(np.angle(local / local[0]))
    inner, outer, span = float(radii.min()), float(radii.max()), abs(float(angles[-1]))
    is_level = max(radii[0], radii[-1]) - inner < _LEVEL_ENDS * (outer - inner)
    if not (is_level and _SLENDERNESS[0] < (outer - inner) / (span * outer or math.inf) < _SLENDERNESS[1]):
        return None
    top = int(radii.argmax())
    sides = (slice(top + 1), slice(None, top - 1, -1))
    middle = np.mean([np.interp((inner + outer) / 2, np.maximum.accumulate(radii[way]), angles[way]) for way in sides])
    pitches = math.tau / span
    has_lands = abs(pitches - round(pitches)) < 1e-3 * pitches and min(radii[[1, -2]]) < inner + (outer - inner) / 20
    around = (inner + outer) / (outer - inner) * 2
    counts = [round(pitches)] if has_lands else range(max(3, int(0.7 * around)), int(min(1.6 * around, pitches)) + 1)
    patterns = [ToothPattern(center, each, np.angle(local[:1]) + middle, inner, outer) for each in counts if each > 2]
    flank = drawn_flank(_on_curve(local + center), patterns[0]) if patterns else None
    options = [_sized(index, pattern, flank, units) for pattern in patterns if flank or has_lands]

    def oddness(each: _Toothed) -> tuple[int, float]:
        best = each.candidates[0]
        addendum = outer * each.unit.millimetres / best.module - each.pattern.teeth / 2
        return rarity(best), abs(best.shift) + abs(addendum - best.shift - 1)

    fallback = options[0] if has_lands and options else None
    return min((each for each in options if each.candidates), key=oddness, default=fallback)


def _is_splined_bore(pattern: ToothPattern, gear: _Toothed) -> bool:
    """Whether teeth lie round the centre of an external gear. Inside a ring they are a sun."""
    outer = gear.pattern
    concentric = abs(pattern.center - outer.center) < (outer.outer_radius - outer.inner_radius) / 2
    return concentric and pattern.outer_radius < outer.inner_radius and _outward_excess(gear) < -_RING_ADDENDUM


def _outward_excess(gear: _Toothed) -> float:
    """In modules, by how much the lobes reach further out than in: about −0.25 on a wheel, and 0.25 in a ring."""
    if not gear.candidates:
        return 0.0
    best, pattern = gear.candidates[0], gear.pattern
    middle = (pattern.inner_radius + pattern.outer_radius) * gear.unit.millimetres / best.module
    return middle - pattern.teeth - 2 * best.shift


def _round_about(gear: _Toothed, contours: list[Points]) -> Iterator[Points]:
    """The other closed contours that go round a gear's centre, about that centre and in mm."""
    for index, points in enumerate(contours):
        if index != gear.contour and points[0] == points[-1] and goes_round(local := points - gear.pattern.center):
            yield local * gear.unit.millimetres


def _reach(pattern: ToothPattern, curves: Sequence[Curve], way: int) -> float:
    """The pattern's inner (−1) or outer (1) radius, which round gaps and tips reach in the middle of an arc."""
    sampled = pattern.outer_radius if way > 0 else pattern.inner_radius
    sag, radii = _ARC_SAG * (pattern.outer_radius - pattern.inner_radius), []
    for arc in curves:
        if isinstance(arc, Arc) and (away := arc.centre - pattern.center):
            apex = arc.centre + way * abs(arc.radius) * away / abs(away)
            if 0 < way * (abs(apex - pattern.center) - sampled) < sag:
                middle = arc.trace(np.array([0.5])).point.item()
                radii += [abs(apex - pattern.center)] * bool(abs(apex - middle) < abs(arc.start - middle))
    return float(np.median(radii)) if 2 * len(radii) > pattern.middles.size else sampled


def _described(
    gear: _Toothed, drawing: DrawingFile, contours: list[Points], gears: list[_Toothed], findings: list[Finding]
) -> Identification:
    pattern, scale, found = gear.pattern, gear.unit.millimetres, list(findings)
    inner, outer = (2 * scale * _reach(pattern, drawing.contours[gear.contour].curves, way) for way in (-1, 1))
    best = gear.candidates[0] if gear.candidates else None
    module = best.module if best else (outer - inner) / 2 / _DEPTH
    base = module * pattern.teeth * math.cos(math.radians(best.pressure_angle)) if best else 0.0
    around = list(_round_about(gear, contours))
    bores = [each for each in around if 2 * np.abs(each).max() < inner - 2 * LEAST_RIM * module]
    bores = [each for each in bores if not is_construction_circle(each, base)]
    rims = [each for each in around if is_round(each) and 2 * np.abs(each).min() > outer + 2 * LEAST_RIM * module]
    holds_gears = any(
        abs(each.pattern.center - pattern.center) < pattern.inner_radius for each in gears if each is not gear
    )
    excess = _outward_excess(gear)
    internal = (holds_gears or not bores) and excess > (-_RING_ADDENDUM if rims else _RING_ADDENDUM)
    if drawing.sketch.unit is None or scale != drawing.millimetres:
        read = f"read in {gear.unit.name or 'pixels of 1/96 in'}, the teeth are {outer:.5g} mm across"
        found.append(note("doubtful_unit", f"The file names no unit that can be trusted; {read}."))
    if best is None:
        message = "The flanks are not those of a symmetric involute gear, or have too few points to tell."
        found.append(note("not_involute", message))
    elif rarity(best) == 2:
        message = "No standard size fits. The flanks alone cannot tell these modules and pressure angles apart."
        found.append(note("no_standard_size", message))
    digits = 6 - math.ceil(math.log10(pattern.outer_radius))
    center = drawing.sketch.as_written(pattern.center)
    return Identification(
        teeth=pattern.teeth,
        center=complex(round(center.real, digits) + 0.0, round(center.imag, digits) + 0.0),
        unit=gear.unit.name,
        contour=gear.contour + 1,
        internal=internal,
        teeth_drawn=min(pattern.middles.size, pattern.teeth),
        tip_diameter=_length(inner if internal else outer),
        root_diameter=_length(outer if internal else inner),
        bore_diameter=_length(min(map(round_diameter, bores))) if bores and not internal else None,
        outer_diameter=_length(max(map(round_diameter, rims))) if rims and internal else None,
        candidates=tuple(_of_ring(each) if internal else each for each in gear.candidates),
        findings=tuple(found),
    )


def _of_ring(gaps: Candidate) -> Candidate:
    """A positive shift thickens a ring's teeth, and so narrows its gaps."""
    return Candidate(gaps.module, gaps.diametral_pitch, gaps.pressure_angle, 0.0 - gaps.shift, gaps.deviation)


def _length(millimetres: float) -> float:
    return float(f"{millimetres:.6g}")
