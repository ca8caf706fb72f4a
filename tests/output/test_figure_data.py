"""Every figure is data: its CSV holds the points that matplotlib draws."""

import csv
import io
from collections import defaultdict

import matplotlib.figure
import numpy as np
import pytest
from matplotlib.collections import PathCollection
from scipy.spatial import KDTree

import zaceplenie
from zaceplenie.output.blocks import Axis, Chart, Figure, Level, Map, MapLayer, Marker, Series, Undrawn
from zaceplenie.output.export import find_figure
from zaceplenie.output.figure_data import figure_csv
from zaceplenie.output.page import sections_of
from zaceplenie.spec import shipped

EXAMPLES = {each.name: each.path for each in shipped.examples()}
X, Y = Axis("Time", "s"), Axis("Lift", "mm")


def rows_of(figure):
    return list(csv.reader(io.StringIO(figure_csv(figure).decode())))


def series_of(figure):
    found = defaultdict(list)
    for name, x, y, *_ in rows_of(figure)[1:]:
        found[name].append((float(x), float(y)))
    return {name: np.array(points) for name, points in found.items()}


def test_a_chart_gives_its_lines_marks_and_limits_and_those_that_it_does_not_draw():
    items = Series("", [0, 1, 2], [0, None, 4]), Marker("=top", 2 + 4j), Level("limit", y=5)
    chart = Chart("lift", "", X, Y, items, undrawn=Undrawn(1, lambda: [Series("", [7], [8])]))
    assert figure_csv(chart) == b"series,x,y\nLift,0,0\nLift,2,4\n'=top,2,4\nlimit,0,5\nlimit,2,5\nLift (2),7,8\n"
    assert "1 of 2 series" in chart.full_caption


def test_a_map_adds_the_value_at_each_node():
    x, y = np.arange(3.0), np.arange(2.0)
    header, *rows = rows_of(Map("sum", "", X, Y, x, y, MapLayer(Axis("Sum", ""), x + 10 * y[:, None])))
    assert header == ["series", "x", "y", "value"]
    assert [float(value) for *_, value in rows] == [float(x) + 10 * float(y) for _, x, y, _ in rows]
    assert len(rows) == 6


def test_a_cams_lift_is_its_law(example):
    (line,) = series_of(find_figure(example("cam").analysis, "lift")).values()
    share = line[line[:, 0] <= 120, 0] / 120
    assert line[: share.size, 1] == pytest.approx(20 * (share - np.sin(2 * np.pi * share) / (2 * np.pi)), abs=1e-8)


@pytest.mark.slow
def test_a_chart_of_three_speeds_has_them_all_in_its_csv(example):
    result = example("dynamics")
    chart = find_figure(result.analysis, "phase_portrait")
    assert f"3 of {len(result.spec.speeds)} series" in chart.full_caption
    assert sorted(float(name.split()[0]) for name in series_of(chart)) == sorted(result.spec.speeds)


@pytest.mark.slow
@pytest.mark.parametrize("name", EXAMPLES)
def test_the_csv_of_every_figure_holds_the_points_that_are_drawn(name):
    result = zaceplenie.analyze(EXAMPLES[name])
    figures = [each for part in sections_of(result.analysis) for each in part.blocks if isinstance(each, Figure)]
    assert figures or result.spec.kind == "study"
    for figure in figures:
        figure.draw(axes := matplotlib.figure.Figure().add_subplot())
        lines = [line.get_xydata() for line in axes.lines if line.get_transform() == axes.transData]
        dots = [each.get_offsets() for each in axes.collections if isinstance(each, PathCollection)]
        drawn = np.concatenate([np.zeros((0, 2)), *lines, *dots])
        drawn = drawn[np.isfinite(drawn).all(axis=1)]
        saved = np.concatenate(list(series_of(figure).values()))
        misses, _ = KDTree(np.unique(saved, axis=0)).query(drawn)
        assert misses.max(initial=0) <= 1e-10 * np.abs(saved).max(), figure.name
