"""The pictures of a study."""

import math
from pathlib import Path

import pytest

import zaceplenie
from tests.support.studies import ARC, RADIUS, TURN, command, saved, span, study
from zaceplenie.kinds.study.charts import figures
from zaceplenie.output.blocks import Map


def drawn(spec):
    """The first figure, and its lines by their labels."""
    from matplotlib.figure import Figure

    analysis = zaceplenie.analyze(spec).analysis
    figure, axes = next(figures(analysis.plan, analysis.table)), Figure().add_subplot()
    figure.draw(axes)
    return figure, {line.get_label(): line.get_xydata() for line in axes.lines}


def test_one_variable_gives_a_curve_with_the_best_marked():
    _, lines = drawn(study(ARC, {TURN: span(10, 170)}, maximize="end.x", budget=40))
    assert lines["ok"][:, 1] == pytest.approx([math.sin(math.radians(turn)) for turn in lines["ok"][:, 0]])
    assert lines["best design"][0] == pytest.approx([90, 1], rel=1e-2)


def test_two_variables_give_a_map_whose_marks_are_on_designs_that_are_ok():
    figure, lines = drawn(study(ARC, {RADIUS: [1, 3, 2], TURN: [90, 180]}, collect=["length"], require=["length < 9"]))
    assert isinstance(figure, Map)
    assert (figure.shade.values / math.pi).ravel() == pytest.approx([0.5, 1, 1.5, 1, 2, 3])
    marks = {label: points.tolist() for label, points in lines.items()}
    assert marks == {"least": [[1, 90]], "greatest": [[2, 180]], "with errors or warnings": [[3, 180]]}


def test_text_stays_text_in_the_report():
    saved(study(ARC, {"name": ["<i>a</i>", r"$\nope$"]}, collect=["length"], require=["length > 2"]))
    done = command("report study.yaml")
    page = Path("study.html").read_text(encoding="utf-8")
    assert (done.exit_code, "no_admissible_design" in done.stderr) == (0, True)
    assert "&lt;i&gt;a" in page
    assert "<i>a" not in page
