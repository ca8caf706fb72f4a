"""Figures in inch-pound units. The factors are those of NIST Special Publication 811, appendix B."""

import json
import re
from pathlib import Path

import numpy as np
import pytest
from typer.testing import CliRunner

import zaceplenie
from zaceplenie.cli.app import app
from zaceplenie.output.blocks import Axis, Band, Chart, Level, Marker, ReportSection, Series, Table
from zaceplenie.output.blocks.conversion import converted_section
from zaceplenie.output.numbers import quantity
from zaceplenie.output.units import converted, shown_in, shown_unit
from zaceplenie.registry import KINDS
from zaceplenie.results.analysis import analysis_class

SPUR = str(Path(__file__).parents[2] / "specs/gears/spur.yaml")
METRIC = re.compile(r"\b(mm|µm|cm|m|N|MPa|kg|kW)(?![A-Za-z])|°C")


@pytest.mark.parametrize(
    ("metric", "unit", "sign"),
    [
        (25.4, "mm", "in"),
        (0.0254, "µm", "µin"),
        (4.448222, "N", "lbf"),
        (0.1129848, "N·m", "lbf·in"),
        (0.006894757, "MPa", "psi"),
        (0.7456999, "kW", "hp"),
        (0.00508, "m/s", "ft/min"),
        (16.38706, "cm³", "in³"),
        (27679.90, "kg/m³", "lb/in³"),
        (2.926397e-4, "kg·m²", "lb·in²"),
        (175.1268, "N·s/m", "lbf·s/in"),
        (6.894757, "N/(mm·µm)", "lbf/(in·µin)"),
        (1 / 25.4, "1/mm", "1/in"),
        (-31 / 1.8, "°C", "°F"),
        (1, "rpm", "rpm"),
        (1, "module", "module"),
    ],
)
def test_one_of_each_unit(metric, unit, sign):
    with shown_in("in"):
        assert (converted(metric, unit), shown_unit(unit)) == (pytest.approx(1, rel=1e-6), sign)
    assert (converted(metric, unit), shown_unit(unit)) == (metric, unit)


@pytest.mark.slow
def test_every_declared_unit_is_converted_unless_it_is_a_choice():
    units = {each.unit for kind in KINDS for each in analysis_class(kind).paths().values()}
    with shown_in("in"):
        assert {each for each in units if METRIC.search(shown_unit(each)) and " or " not in each} == set()


def test_all_that_is_in_a_chart_and_a_table_is_converted():
    items = [Series("", [25.4, None], [1, 2]), Level("", x=50.8), Band("", 0, 254), Marker("", 12.7 + 3j)]
    chart = Chart("", "", Axis("x", "mm", (None, 127)), Axis("y", "°"), items)
    table = Table(["Place", "Depth [mm]", "Width, mm"], [["a", 25.4, None], [2, 127, 50.8]])
    with shown_in("in"):
        chart, table = converted_section(ReportSection("", [chart, table])).blocks
        assert quantity(44482.216, "N") == "10000 lbf"
    series, level, band, marker = chart.items
    assert (chart.x.label, chart.x.limits[0], chart.y.label) == ("x [in]", None, "y [°]")
    assert [chart.x.limits[1], series.x[0], level.x, band.high, marker.point] == pytest.approx([5, 1, 2, 10, 0.5 + 3j])
    assert np.isnan(series.x[1])
    assert table.headings == ["Place", "Depth [in]", "Width, in"]
    assert table.rows == [["a", pytest.approx(1), None], pytest.approx([2, 5, 2])]


@pytest.mark.slow
def test_analyze_prints_inches_and_keeps_its_json_metric():
    table = CliRunner().invoke(app, ["analyze", SPUR, "--units", "in"]).stdout
    assert re.search(r"Reference diameter +2\.3622 in", table)
    assert re.search(r"Diametral pitch +12\.7 1/in", table)
    assert not re.search(r" (mm|MPa|N) ", table)
    result = json.loads(CliRunner().invoke(app, ["analyze", SPUR, "--units", "in", "--json"]).stdout)
    assert result["geometry"]["reference_diameter"] == 60


@pytest.mark.parametrize("command", ["analyze", "report"])
def test_other_units_are_refused(command):
    run = CliRunner().invoke(app, [command, SPUR, "--units", "feet"])
    assert (run.exit_code, "mm or in" in run.output) == (2, True)


@pytest.mark.slow
def test_a_report_in_inches_has_metric_units_only_in_its_findings_and_its_spec(tmp_path):
    gear = {"version": 1, "kind": "gear", "module": 2, "teeth": 30, "face_width": 20, "load": {"force": 1000}}
    result = zaceplenie.analyze({**gear, "require": ["geometry.tip_diameter <= 127"]})
    result.report(tmp_path / "a.html", units="in")
    page = (tmp_path / "a.html").read_text(encoding="utf-8")
    page = re.sub(r'<(style|script)>.*?</\1>|<section id="(findings|spec)">.*?</section>', "", page, flags=re.DOTALL)
    text = re.sub(r"<[^>]*>", " ", page)
    assert "≤ 5 in" in text
    assert "psi" in text
    assert re.findall(r".{20}\b(?:mm|µm|MPa|N)\b", text) == []
