"""Profiles are read as an engineer means them."""

import math
from pathlib import Path

import pytest

import zaceplenie
from zaceplenie.spec.editing import changed


def profile(**keys):
    return zaceplenie.load({"version": 1, "kind": "profile"} | keys)


def polygon(*corners):
    return [{"type": "polyline", "corners": [list(each) for each in corners]}]


def test_the_radii_of_a_sector_are_no_deviation(monkeypatch):
    monkeypatch.chdir(Path(__file__).parent / "files")
    result = zaceplenie.analyze(profile(file="sector.csv", nominal={"kind": "gear", "module": 2, "teeth": 20}))
    assert result.get("deviation.largest") < 0.002


def test_the_back_and_ends_of_a_bar_are_no_deviation():
    nominal = {"kind": "profile", "segments": polygon((0, 0), (2, 1), (4, 0))}
    bar = polygon((0, 0), (2, 1.01), (4, 0), (4, -3), (0, -3), (0, 0))
    assert zaceplenie.analyze(profile(segments=bar, nominal=nominal)).get("deviation.largest") == pytest.approx(0.01)


@pytest.mark.parametrize(("heading", "noted"), [({}, True), ({"heading": 45}, True), ({"heading": -30}, False)])
def test_an_arc_by_its_centre_says_which_way_it_runs(heading, noted):
    arc = {"type": "arc", "center": [0, 0], "until": {"polar_angle": 60}}
    spec = profile(start={"x": "10*cos(45)", "y": "10*sin(45)"} | heading, segments=[arc])
    result = zaceplenie.analyze(spec)
    notes = [each for each in result.findings if each.code == "derived"]
    assert len(notes) == noted
    for note in notes:
        clockwise = result.get("length") == pytest.approx(10 * math.radians(345))
        assert ("counter-clockwise" not in note.message) == clockwise
        other = zaceplenie.analyze(changed(spec, dict(note.remedies[0].changes)))
        assert other.get("length") == pytest.approx(10 * math.radians(15 if clockwise else 345))
        assert "derived" not in {each.code for each in other.findings}


@pytest.mark.slow
def test_the_limit_on_pieces_counts_kinks_too():
    lines = {"type": "polyline", "count": 10_000, "length": 1, "kink": "0.001"}
    with pytest.raises(zaceplenie.SpecError, match="at most 20,000"):
        zaceplenie.analyze(profile(segments=[lines, {"type": "line", "length": 1}]))
