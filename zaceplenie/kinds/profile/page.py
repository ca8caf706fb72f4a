"""The report of a profile: its segments, its curvature, and its deviation from the nominal part."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from primitives import Arc, Curve, Ellipse, Kink, Line, Profile, Spline
from zaceplenie.kinds.profile.analysis import ProfileAnalysis
from zaceplenie.kinds.profile.deviation import Deviation
from zaceplenie.output.blocks import RED, Axis, Body, Chart, Drawing, Marker, ReportSection, Series, Stroke, Table, Text
from zaceplenie.results.parts import Part

_MOST_ROWS = 60
_MOST_COLOURS = 10
_STATIONS = 3000
_ALONG = Axis("Along the profile", "mm")


def sections(analysis: ProfileAnalysis) -> Iterator[ReportSection]:
    """The sections of a profile's report."""
    if analysis.deviation and analysis.nominal:
        yield _deviation(analysis.deviation, analysis.nominal)
    walk, groups = analysis.built.walk, _groups(analysis)
    strokes = [Stroke(title, Profile(chain)) for title, chain in groups if any(curve.length for curve in chain)]
    spec = analysis.spec
    whole = [Stroke("the whole profile", walk, "thin")] if spec.mirror or walk.repeats > 1 or spec.offset else []
    shown = [*whole, *strokes] if len(strokes) <= _MOST_COLOURS else [Stroke("profile", walk)]
    drawing = Drawing("segments", "The segments", [*shown, Marker("start", walk.start)])
    # Segments that were written are listed among the results.
    listing = [] if analysis.segments else [_curves_table(analysis, groups)]
    yield ReportSection("Segments", [drawing, _curvature(analysis), *listing])


def _curves_table(analysis: ProfileAnalysis, groups: Sequence[tuple[str, Sequence[Curve]]]) -> Table:
    rows = []
    for title, chain in groups[:_MOST_ROWS]:
        end, length = analysis.station(chain[-1], 1.0), sum(curve.length for curve in chain)
        rows.append([title, length, *(round(value, 9) + 0.0 for value in (end.x, end.y, end.heading)), end.radius])
    headings = ["Segment", "Length [mm]", "End x [mm]", "End y [mm]", "End heading [°]", "End radius [mm]"]
    title = f"The first {_MOST_ROWS} of {len(groups)} segments" if len(groups) > _MOST_ROWS else ""
    return Table(headings, rows, title)


def _groups(analysis: ProfileAnalysis) -> list[tuple[str, Sequence[Curve]]]:
    """A title for each segment of the spec, or each curve of a file or a part, and its curves."""
    if not analysis.segments:
        return [(f"{place}: {_family(curve)}", [curve]) for place, curve in enumerate(analysis.built.walk.unit)]
    written = enumerate(zip(analysis.spec.segments or (), analysis.segments, strict=True))
    return [(f"{index}: {each.name or each.type}", drawn.curves) for index, (each, drawn) in written if drawn.curves]


def _family(curve: Curve) -> str:
    names: dict[type, str] = {Line: "line", Arc: "arc", Ellipse: "ellipse", Kink: "kink", Spline: "spline"}
    return names.get(type(curve.between(0, 1).curve), curve.label or "curve")


def _curvature(analysis: ProfileAnalysis) -> Chart:
    walk = analysis.built.walk
    distance = (np.arange(_STATIONS) + 0.5) * (walk.length / _STATIONS)
    curvature = walk.curvature(distance) * (1 if analysis.built.body_on_right else -1)
    # Beside a cusp the curvature has no bound, and would flatten all else.
    most = 10 * max(float(np.quantile(np.abs(curvature), 0.98)), 1 / walk.length)
    series = Series("", distance, np.where(np.abs(curvature) <= most, curvature, np.nan))
    return Chart("curvature", "Curvature, convex positive", _ALONG, Axis("Curvature", "1/mm"), [series])


def _deviation(deviation: Deviation, nominal: Part) -> ReportSection:
    foot, values = deviation.foot, deviation.values
    centre = complex(foot.real.min() + foot.real.max(), foot.imag.min() + foot.imag.max()) / 2
    reach = max(float(np.ptp(foot.real)), float(np.ptp(foot.imag)), 2 * deviation.largest) / 2
    room = max(reach / 15 / max(deviation.largest, reach * 1e-6), 1.0)
    power = 10 ** math.floor(math.log10(room))
    factor = max(step * power for step in (1, 2, 5) if step * power <= room)
    enlarged = foot + deviation.normal * values * factor
    worst = int(np.argmax(np.abs(values)))
    items: list[Body | Stroke] = [Body("nominal", nominal), Stroke(f"deviation × {factor}", enlarged, colour=RED)]
    drawing = Drawing(
        "deviation_map", "Deviation, enlarged", [*items, Marker("largest", enlarged[worst])], (centre, 1.2 * reach)
    )
    series = Series("", deviation.distance, 1000 * values, colour=RED)
    chart = Chart("deviation", "Deviation", _ALONG, Axis("Deviation", "µm"), [series])
    text = Text("Measured along the normal of the nominal part; positive where the profile has more material.")
    return ReportSection("Deviation from the nominal part", [text, drawing, chart])
