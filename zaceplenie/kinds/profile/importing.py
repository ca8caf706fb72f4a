"""The shape that a profile's `file` holds, in millimetres."""

import math
from collections.abc import Callable, Iterator

import numpy as np
from attrs import fields

from primitives import Placement, Profile, profile_through
from primitives.fitting import CORNER_ANGLE
from primitives.plane import Points
from zaceplenie.findings import Finding, Remedy, fault, note, within
from zaceplenie.kinds.profile.segments import SplineSegment
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.readers.point_list import read_points, scatter, seems_closed
from zaceplenie.spec.fields import DataFile, Section

MILLIMETRES = {"um": 1e-3, "mil": 0.0254, "mm": 1.0, "cm": 10.0, "in": 25.4, "dm": 100.0, "ft": 304.8, "m": 1000.0}
_LIKELY_SIZES = 0.5, 5000.0
"""In mm. A declared unit that makes a profile smaller or larger than this is in doubt."""
_JOIN = 1e-4
"""Ends in a drawing are joined if they are closer than this share of its size, and than `_WIDEST_JOIN` mm."""
_WIDEST_JOIN = 0.002
_FACET_SAG = 0.012
"""In mm. Lines that stray less than this from a smooth curve are taken to stand for it."""
_ARC_STRAY = 0.002
"""In mm. Tangent arcs that stray less than this from a smooth curve are taken to stand for it."""


def read_shape(
    spec: ProfileSpec, module: float, findings: list[Finding], level: Callable[[complex], complex] | None
) -> tuple[Profile, tuple[Profile, ...]]:
    """The contour, in the direction of the file, and the holes inside it. `level` is that of `profile_through`."""
    assert spec.file is not None
    if spec.file.suffix == ".dxf":
        return _from_drawing(spec, spec.file, module, findings)
    return _from_points(spec, spec.file, module, findings, level), ()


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
    if section.file is None:
        return fitting_tolerance(section.segments or (), module)
    if section.file.suffix == ".dxf":
        notes: list[Finding] = []
        read_shape(section, module, notes, None)
        return section.smoothing or _ARC_STRAY * any(each.code == "smoothed" for each in notes)
    points, rounding, unit = read_points(section.file, [])
    place = _placement(section, module, unit, points, [])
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
    place = _placement(spec, module, unit, points, findings)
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
        return profile_through(points, closed, tolerance, _corner_angle(spec), level)


def _from_drawing(
    spec: ProfileSpec, file: DataFile, module: float, findings: list[Finding]
) -> tuple[Profile, tuple[Profile, ...]]:
    # Deferred, as they load ezdxf.
    from zaceplenie.kinds.profile.contours import chosen_contour, chosen_curves, holes_in
    from zaceplenie.readers.dxf import read_dxf
    from zaceplenie.readers.facets import without_facets, without_steps

    with within("file"):
        sketch = read_dxf(file)
    curves = chosen_curves(sketch, spec.layer, findings)
    points = np.concatenate([curve.trace(np.linspace(0, 1, 33)).point for curve in curves])
    place = _placement(spec, module, sketch.unit, points, findings)
    size, scale = float(max(np.ptp(points.real), np.ptp(points.imag))), abs(place.factor)
    smoothing = (spec.smoothing or 0.0) / scale
    main, others = chosen_contour(curves, spec, max(min(_JOIN * size, _WIDEST_JOIN / scale), smoothing), findings)
    chain = list(main.curves)
    if spec.smoothing != 0:
        sag = max(min(_FACET_SAG / scale, size / 1000), 4 * smoothing, math.inf if spec.corner_angle else 0.0)
        with within("file"):
            chain = without_facets(chain, main.closed, sag, smoothing or 1e-7 * size, _corner_angle(spec))
            chain = without_steps(chain, smoothing or min(_ARC_STRAY / scale, size / 5000))
    if pieces := len(set(main.curves) - set(chain)):
        message = f"{pieces} short lines or arcs are read as smooth curves. To keep them as drawn, give `smoothing: 0`."
        findings.append(note("smoothed", message, "file"))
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
    spec: ProfileSpec, module: float, declared: str | None, points: Points, findings: list[Finding]
) -> Placement:
    """From the file's numbers to millimetres about the spec's origin."""
    width, height = float(np.ptp(points.real)), float(np.ptp(points.imag))
    unit: str = spec.unit or (declared if declared and declared in MILLIMETRES else "mm")
    scale = module if unit == "module" else MILLIMETRES[unit]
    doubt = ""
    if spec.unit is None and declared not in MILLIMETRES:
        doubt = "The file names no unit"
    elif spec.unit is None and unit == "m" and scale * max(width, height) > _LIKELY_SIZES[1]:
        # Metres are what a common DXF library writes when it is told nothing.
        doubt, unit, scale = f"The file says metres, which would make it {max(width, height):.4g} m across", "mm", 1.0
    elif spec.unit is None and not _LIKELY_SIZES[0] <= scale * max(width, height) <= _LIKELY_SIZES[1]:
        doubt = f"The file's unit, {unit}, gives an unusual size"
    if doubt:
        size = f"{width * scale:.5g} × {height * scale:.5g} mm"
        findings.append(note("doubtful_unit", f"{doubt}; read in {unit}, it is {size}. If not, give `unit`.", "file"))
    return Placement(complex(scale), -scale * complex(*spec.origin or (0, 0)))
