"""What the figures of the reports show, against closed forms and the parts themselves."""

from pathlib import Path

import matplotlib.figure
import numpy as np
import pytest
import shapely

import zaceplenie
from primitives.nearest import nearest
from zaceplenie.output.blocks import Axis, Body, Chart, Drawing, Series
from zaceplenie.output.export import find_figure, sheet_of
from zaceplenie.output.pictures import render
from zaceplenie.output.report.tables import result_tables
from zaceplenie.results.analysis import Entry, analysis_of

SPECS = Path(__file__).parents[2] / "specs"


@pytest.mark.parametrize(
    ("kind", "name"),
    [
        *((kind, "passes") for kind in ("gear", "envelope", "mate", "cycloid_drive", "gerotor", "screw_motor")),
        ("screw_motor", "stator"),
        ("wankel", "rotor"),
    ],
)
def test_the_passes_touch_the_part_and_never_enter_it(example, kind, name):
    drawing = find_figure(example(kind).analysis, name)
    outline = drawing.items[0].part.outline
    points = np.concatenate([np.ravel(item.path) for item in drawing.items[1:] if item.style == "thin"])
    centre, radius = drawing.focus or (0j, outline.size)
    seen = points[np.abs(points - centre) < 1.2 * radius]
    clearance = nearest(outline, seen[:: 1 + seen.size // 1500]).distance
    assert -1e-6 * radius < clearance.min() < 1e-3 * radius


def test_the_wankels_chart_holds_the_three_chambers_of_its_assembly(example):
    result = example("wankel")
    housing, rotor = (item.polygon(0.001) for item in sheet_of(result.analysis, "assembly").backed().items)
    chambers = shapely.Polygon(housing.interiors[0]) - rotor.buffer(0.003)
    # The waist touches the rotor, and so divides the smallest chamber.
    *halves, first, second = sorted(chamber.area * result.spec.face_width / 1000 for chamber in chambers.geoms)
    (line,) = find_figure(result.analysis, "chamber").items
    assert np.interp([0, 360, 720], line.x, line.y) == pytest.approx([sum(halves), first, second], abs=0.1)


def test_an_elliptical_gear_leads_by_the_closed_form():
    spec = {"version": 1, "kind": "noncircular", "eccentricity": 0.2, "teeth": 21, "module": 1}
    (line,) = find_figure(analysis_of(zaceplenie.load(spec)), "lead").items
    half = np.radians(line.x) / 2
    assert line.y == pytest.approx(
        np.degrees(2 * np.arctan2(1.2 * np.sin(half), 0.8 * np.cos(half))) - line.x, abs=1e-7
    )


def test_an_assembly_rests_in_contact_when_the_motion_starts_apart():
    tool, part = sheet_of(zaceplenie.analyze(SPECS / "envelopes" / "derived-tool.yaml").analysis, "assembly").items
    assert shapely.distance(tool.polygon(0.001), part.polygon(0.001)) < 0.003


def test_a_close_up_is_filled_as_the_part_is_and_costs_no_more_for_more_teeth(gear_with):
    sizes = []
    for teeth in (30, 400):
        part = gear_with(teeth=teeth).parts["gear"]
        drawing = Drawing("tooth", "", [Body("", part.exact)], (1j * teeth, 4.0))
        sizes.append(len(render(drawing, "svg").inline))
        drawing.draw(axes := matplotlib.figure.Figure().add_subplot())
        edge, *holes = (shapely.make_valid(shapely.Polygon(loop)) for loop in axes.patches[0].get_path().to_polygons())
        view = shapely.box(-16, teeth - 16, 16, teeth + 16)
        assert (((edge - shapely.union_all(holes)) ^ part.polygon()) & view).area < 0.1
    assert sizes[1] < 1.5 * sizes[0]


def test_names_that_end_alike_each_get_a_line():
    spans = tuple(
        Entry(f"best.{gear}.span", f"{gear}.span", "mm", size) for gear, size in (("sun", 1.0), ("ring", 2.0))
    )
    (group,) = result_tables([Entry("best", "Best", "", {}, spans)])
    assert [(line.title, line.values) for line in group.lines] == [("sun.span", ["1"]), ("ring.span", ["2"])]


def test_rounding_does_not_fill_a_chart():
    level = Series("", [0, 1, 2], [0.1, 0.1 + 1e-13, 0.1])
    *_, low, high = render(Chart("level", "", Axis("x", ""), Axis("y", ""), [level]), "svg").limits
    assert high - low > 0.001
