"""The first screen of a report, and the marks on its figures."""

import re

import pytest

from zaceplenie.findings import note
from zaceplenie.output.page import summary_of
from zaceplenie.output.report import fragments, overview, report_html
from zaceplenie.output.report.verdict import verdict_on
from zaceplenie.registry import KINDS


def by_key(lines):
    return {line.key: line for line in lines}


def test_figures_stand_beside_their_limits_and_conditions(gear_with):
    conditions = ["geometry.tip_diameter <= 63.99999", "geometry.span > geometry.root_diameter / 10"]
    result = gear_with(load={"force": 450000}, stress={"permissible": 300}, require=conditions)
    assert "450 kN" in [line.value for line in overview.facts(result.analysis)]
    lines = by_key(overview.deciding(result.analysis))
    assert lines["root_stress.boundary.stress"].bounds == [("≤ 300 MPa", False)]
    assert lines["geometry.tip_thickness"].bounds == [("≥ 0.5 mm", True)]
    assert lines["geometry.tip_diameter"][2:] == ("64 mm", [("≤ 63.99999 mm", False)])
    assert lines[""].bounds == [(conditions[1], True)]


def test_a_kind_without_a_summary_shows_its_first_results(gear, monkeypatch):
    monkeypatch.setattr(overview, "summary_of", lambda analysis: None)
    assert by_key(overview.deciding(gear.analysis))["geometry.teeth"].value == "30"


@pytest.mark.slow
@pytest.mark.parametrize("kind", KINDS)
def test_each_kind_says_what_it_is_and_what_decides(example, kind):
    analysis = example(kind).analysis
    assert summary_of(analysis)
    assert overview.facts(analysis)
    assert overview.deciding(analysis)


@pytest.mark.slow
def test_a_planetary_set_names_its_gears(example):
    words = re.sub(r"<[^>]*>", " ", fragments.results_html(example("planetary").analysis)).lower()
    assert {"sun", "planet", "ring"} <= set(words.split())
    assert "pinion" not in words
    assert "wheel" not in words


def test_each_marked_value_is_that_of_its_key(gear):
    page = report_html(gear.analysis, [])
    marked = re.findall(r'data-key="([^"]+)"[^>]*>(−?[\d.]+)[ <°]', page)
    assert len(marked) > 30
    for key, text in marked:
        assert float(text.replace("−", "-")) == pytest.approx(gear.get(key), rel=1e-4, abs=1e-6), key
    assert set(re.findall(r'data-code="(\w+)"', page)) == {finding.code for finding in gear.findings}


def test_findings_are_counted_as_they_are_listed():
    assert verdict_on([note("default", "alike", "pinion"), note("default", "alike", "wheel")], 0).detail == "1 note."


def test_a_date_is_shown_only_if_asked_for(gear):
    assert "<dd>1 May</dd>" in fragments.title_html(gear.spec, "1 May")
    assert "Date" not in fragments.title_html(gear.spec)


@pytest.mark.slow
def test_the_same_spec_gives_the_same_bytes(gear_with):
    assert report_html(gear_with().analysis) == report_html(gear_with().analysis)


@pytest.mark.parametrize(("kind", "turns"), [("cycloid_drive", 1), ("screw_motor", 1), ("wankel", 3)])
def test_a_scene_shows_the_shaft_that_drives_it(example, kind, turns):
    (angles,) = re.findall(r'"driver":\["\w+",\[(.*?)\]', fragments.stage_html(example(kind).analysis.scenes))
    assert abs(float(angles.split(",")[-1])) == pytest.approx(360 * turns)
