"""`zaceplenie identify`, as it is typed."""

import json

import pytest
import typer
from typer.testing import CliRunner

import zaceplenie
from tests.support.gear_drawings import gear_points, sheet, written
from zaceplenie.cli.identify import identify

app = typer.Typer()
app.command()(identify)


def run(*words):
    return CliRunner().invoke(app, [str(word) for word in words])


def test_the_spec_of_a_drawing_runs_wherever_it_is_put_and_is_never_written_over(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    written(sheet([gear_points(2, 14) + (60 + 40j)], [(60 + 40j, 4)]), tmp_path)
    found = json.loads(run("gear.dxf", "--json", "-o", "gear.yaml").stdout)
    assert (found["teeth"], found["center"], found["bore_diameter"]) == (14, {"x": 60, "y": 40}, 8)
    first = {"module": 2, "diametral_pitch": None, "pressure_angle": 20, "shift": 0, "deviation": 0}
    assert found["candidates"][0] == first
    assert [run("gear.dxf", "-o", name).exit_code for name in ("gear.dxf", "gear.yaml")] == [2, 2]
    (tmp_path / "elsewhere").mkdir()
    moved = (tmp_path / "gear.yaml").rename(tmp_path / "elsewhere/gear.yaml")
    assert zaceplenie.analyze(zaceplenie.load(moved)).get("geometry.root_diameter") == pytest.approx(23, abs=0.2)


def test_readings_may_carry_a_unit():
    found = json.loads(run("--teeth", 20, "--tip-diameter", "1.375in", "--span", "3=0.4788in", "--json").stdout)
    assert (found["center"], found["bore_diameter"], found["candidates"][0]["diametral_pitch"]) == (None, None, 16)
    assert "To tell the best two apart" in run("--teeth", 20, "--tip-diameter", 44).stdout


@pytest.mark.parametrize("words", ["", "--tip-diameter -3", "--tip-diameter wide", "--tip-diameter 44 --span 15.3"])
def test_a_wrong_call_is_told(words):
    assert run("--teeth", 20, *words.split()).exit_code == 2
