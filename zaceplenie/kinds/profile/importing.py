"""The shape that a profile's `file` holds, in millimetres."""

import math
from collections.abc import Callable, Iterator

import numpy as np
from attrs import fields

from primitives import Curve, Placement, Profile, profile_through
from primitives.fitting import CORNER_ANGLE
from primitives.plane import Points
from zaceplenie.findings import Finding, Remedy, fault, note, within
from zaceplenie.kinds.profile.contours import chosen_contour, holes_in
from zaceplenie.kinds.profile.segments import SplineSegment
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.readers.drawing import join_tolerance, points_on, read_sketch, size_of
from zaceplenie.readers.facets import are_chords, facet_sag, facet_vertices, without_facets, without_steps
from zaceplenie.readers.point_list import TYPED, read_points, scatter, seems_closed
from zaceplenie.readers.sketch import FileCurves
from zaceplenie.readers.units import MILLIMETRES
from zaceplenie.spec.fields import DataFile, Section

LIKELY_SIZES = 0.5, 5000.0
"""In mm. A declared unit that makes a profile smaller or larger than this is in doubt."""
_FACET_SAG = 0.012
"""In mm. Lines that stray less than this from a smooth curve are taken to stand for it."""
_ARC_STRAY = 0.002
"""In mm. Tangent arcs that stray less than this from a smooth curve are taken to stand for it."""


def read_shape(
    spec: ProfileSpec, module: float, findings: list[Finding], level: Callable[[complex], complex] | None
) -> tuple[Profile, tuple[Profile, ...]]:
    """The contour, in the direction of the file, and the holes inside it. `level` is that of `profile_through`."""
    assert spec.file is not None
    if spec.file.is_drawing:
        return _from_drawing(spec, spec.file, module, findings, level)
    return _from_points(spec, spec.file, module, findings, level), ()


def other_contours(spec: ProfileSpec, module: float) -> list[Profile]:
    """The closed contours of a drawing beside the toothed one that the spec means, as drawn, in mm and in place."""
    sketch, curves, place = _placed_curves(spec, module)
    scale = abs(place.factor)
    tolerance = max(join_tolerance(size_of(points_on(curves)), scale), (spec.smoothing or 0.0) / scale)
    return [Profile(each.curves).placed(place) for each in chosen_contour(sketch, curves, spec, tolerance, [], True)[1]]


def as_origin(spec: ProfileSpec, module: float, point: complex) -> complex:
    """A point of the profile, in mm, in the numbers that `origin` takes."""
    sketch, _, place = _placed_curves(spec, module)
    return sketch.as_written(place.inverse()(point))


def _placed_curves(spec: ProfileSpec, module: float) -> tuple[FileCurves, list[Curve], Placement]:
    assert spec.file is not None
    sketch = read_sketch(spec.file, [])
    curves = sketch.curves(spec.layer, [])
    return sketch, curves, _placement(spec, module, sketch, points_on(curves), [])


def fitting_tolerance(section: object, module: float = 1.0) -> float:
    """In mm, the most by which a profile anywhere in a spec may pass from its points, for smoothing or rounding."""
    if isinstance(section, tuple):
        return max((fitting_tolerance(each, module) for each in section if isinstance(each, Section)), default=0.0)
    if isinstance(section, SplineSegment):
        return section.smoothing * module
    if not isinstance(section, ProfileSpec):
        assert isinstance(section, Section)
        pitch = getattr(section, "diametral_pitch", None)
        module = getattr(section, "module", None) or (MILLIMETRES["in"] / pitch if pitch else module)
        return fitting_tolerance(tuple(_held(section)), module)
    module = section.module if module == 1 else module
    if section.spec is not None:
        return fitting_tolerance(section.spec, module if section.innermost is not section else 1.0)
    if section.file is None:
        return fitting_tolerance(section.segments or (), MILLIMETRES.get(section.unit or "", module))
    if section.file.is_drawing:
        notes: list[Finding] = []
        read_shape(section, module, notes, None)
        return section.smoothing or _ARC_STRAY * any(each.code == "smoothed" for each in notes)
    points, rounding, unit = read_points(section.file, [])
    place = _placement(section, module, FileCurves(section.file.name, unit), points, [])
    rounding *= abs(place.factor)
    return max(rounding, _smoothing(section, rounding, scatter(place(points)), []))


def _held(section: Section) -> Iterator[object]:
    for each in fields(type(section)):
        value = getattr(section, each.name)
        yield from value if isinstance(value, tuple) else (value,)


def _from_points(
    spec: ProfileSpec,
    file: DataFile,
    module: float,
    findings: list[Finding],
    level: Callable[[complex], complex] | None,
) -> Profile:
    with within("file"):
        points, rounding, unit = read_points(file, findings)
    place = _placement(spec, module, FileCurves(file.name, unit), points, findings)
    points, scale = place(points), abs(place.factor)
    tolerance = _smoothing(spec, rounding * scale, scatter(points), findings)
    closed = seems_closed(points, tolerance) if spec.closed is None else spec.closed
    gap = abs(points[-1] - points[0])
    if spec.closed is None and closed and gap > tolerance:
        message = f"The last point is {gap:.3g} mm from the first, so the profile is closed; else give `closed: false`."
        findings.append(note("default", message, "file"))
    size = float(np.abs(points - points[0]).max())
    if tolerance > size / 20:
        remedies = (Remedy.of("smoothing", float(works := f"{size / 100:.1g}")),)
        message = f"So much smoothing leaves no shape. Use {works} or less."
        raise fault("geometry", message, "smoothing", value=tolerance, limit=size / 20, remedies=remedies)
    with within("file"):
        points = _without_cuts(points, closed, _corner_angle(spec))
        return profile_through(points, closed, tolerance, _corner_angle(spec), level)


def _without_cuts(points: Points, closed: bool, corner_angle: float) -> Points:
    """The vertices alone, if the list is a section through fine facets with a further point on most of them."""
    loop = np.append(points, points[0]) if closed else points
    loop = loop[np.abs(np.diff(loop, prepend=np.inf)) > 0]
    vertices = facet_vertices(loop, closed) if loop.size > TYPED else loop
    sag = min(_FACET_SAG, size_of(points) / 1000)
    return vertices if 3 < vertices.size < 2 * loop.size / 3 and are_chords(vertices, sag, corner_angle) else points


def _from_drawing(
    spec: ProfileSpec,
    file: DataFile,
    module: float,
    findings: list[Finding],
    level: Callable[[complex], complex] | None,
) -> tuple[Profile, tuple[Profile, ...]]:
    with within("file"):
        sketch = read_sketch(file, findings)
    curves = sketch.curves(spec.layer, findings)
    points = points_on(curves)
    place = _placement(spec, module, sketch, points, findings)
    size, scale = size_of(points), abs(place.factor)
    smoothing = (spec.smoothing or 0.0) / scale
    main, others = chosen_contour(
        sketch, curves, spec, max(join_tolerance(size, scale), smoothing), findings, level is not None
    )
    chain = list(main.curves)
    if spec.smoothing != 0:
        sag = max(min(_FACET_SAG / scale, size / 1000), 4 * smoothing, math.inf if spec.corner_angle else 0.0)
        in_drawing = (lambda point: level(place(point))) if level else None
        with within("file"):
            chain = without_facets(chain, main.closed, sag, smoothing or 1e-7 * size, _corner_angle(spec), in_drawing)
            chain = without_steps(chain, smoothing or min(_ARC_STRAY / scale, size / 5000))
    if pieces := len(set(main.curves) - set(chain)):
        message = f"{pieces} short lines or arcs are read as smooth curves. To keep them as drawn, give `smoothing: 0`."
        findings.append(note("smoothed", message, "file", value=scale * facet_sag(main.curves, chain)))
    elif spec.corner_angle:
        findings.append(note("no_effect", "The contour has no run of short lines to make smooth.", "corner_angle"))
    outline = Profile(chain).placed(place)
    return outline, holes_in(outline, [Profile(each.curves).placed(place) for each in others]) if main.closed else ()


def _smoothing(spec: ProfileSpec, rounding: float, band: float, findings: list[Finding]) -> float:
    """How far the profile may pass from points that are rounded, and that scatter within a `band`."""
    if spec.smoothing is None and band > 2 * rounding:
        message = f"The points scatter, so they are smoothed within {band:.2g} mm. To choose, give `smoothing`."
        findings.append(note("scatter", message, "file", value=band, limit=2 * rounding))
        return band
    if spec.smoothing is not None and spec.smoothing < band / 3 and spec.corner_angle != 0:
        advice = f"Use {band:.2g}, or add `corner_angle: 0` to keep them as a polygon."
        message = f"The points scatter by more than this, so no smooth curve fits. {advice}"
        remedies = Remedy.of("smoothing", float(f"{band:.2g}")), Remedy.of("corner_angle", 0)
        raise fault("scatter", message, "smoothing", value=spec.smoothing, limit=band / 3, remedies=remedies)
    return rounding if spec.smoothing is None else spec.smoothing


def _corner_angle(spec: ProfileSpec) -> float:
    return CORNER_ANGLE if spec.corner_angle is None else math.radians(spec.corner_angle)


def _placement(
    spec: ProfileSpec, module: float, sketch: FileCurves, points: Points, findings: list[Finding]
) -> Placement:
    """From the file's numbers to millimetres about the spec's origin."""
    width, height = float(np.ptp(points.real)), float(np.ptp(points.imag))
    unit: str = spec.unit or sketch.unit or "mm"
    scale = module if unit == "module" else MILLIMETRES[unit] * (1.0 if spec.unit else sketch.scale)
    doubt = ""
    if spec.unit is None and sketch.unit is None:
        doubt, unit = "The file names no unit", unit if sketch.scale == 1 else "pixels of 1/96 in"
    elif spec.unit is None and unit == "m" and scale * max(width, height) > LIKELY_SIZES[1]:
        # Metres are what a common DXF library writes when it is told nothing.
        doubt, unit, scale = f"The file says metres, which would make it {max(width, height):.4g} m across", "mm", 1.0
    elif spec.unit is None and not LIKELY_SIZES[0] <= scale * max(width, height) <= LIKELY_SIZES[1]:
        doubt = f"The file's unit, {unit}, gives an unusual size"
    if doubt:
        size = f"{width * scale:.5g} × {height * scale:.5g} mm"
        findings.append(note("doubtful_unit", f"{doubt}; read in {unit}, it is {size}. If not, give `unit`.", "file"))
    return Placement(complex(scale), -scale * sketch.as_seen(complex(*spec.origin or (0, 0))))
