"""`--set` and `zaceplenie diff`. Expected values are closed forms."""

import json
from pathlib import Path

import pytest
from typer.testing import CliRunner

from primitives import Line, Profile
from zaceplenie.cli.app import app
from zaceplenie.diff import separation

DISC = "version: 1\nkind: profile\nparameters: {r: 10}\nstart: {y: r}\nsegments: [{type: arc, radius: r, turn: 360}]\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("a.yaml").write_text(DISC)
    Path("b.yaml").write_text(DISC.replace("r: 10", "r: 10.25"))


def run(*words):
    return CliRunner().invoke(app, words, catch_exceptions=False)


def test_set_parameters_keys_and_lists():
    settings = ["parameters.r=1/2 in", "name=a: b", "start={y: 0}", "segments[0].turn=90", "require=[length > 1]"]
    result = json.loads(run("analyze", "a.yaml", "--json", *(f"--set={each}" for each in settings)).stdout)
    assert (result["name"], result["end"]["x"], result["end"]["y"]) == pytest.approx(("a: b", 12.7, -12.7))


def test_set_mends_a_faulty_file():
    Path("a.yaml").write_text(DISC + "colour: red\n")
    assert run("analyze", "a.yaml", "--set", "colour=null").exit_code == 0


@pytest.mark.parametrize(
    ("setting", "code", "words"),
    [
        ("parameters.rr=3", 1, "no parameter `rr`"),
        ("modul=2", 1, "unknown_key"),
        ("module=-1", 1, "out_of_range"),
        ("require=[lenght > 1]", 1, "unknown_result"),
        ("module", 2, "PATH=VALUE"),
        ("start={y: 0", 2, "--set"),
    ],
)
def test_faulty_settings(setting, code, words):
    done = run("analyze", "a.yaml", "--set", setting)
    assert done.exit_code == code
    assert words in done.output


def test_diff():
    done = run("diff", "a.yaml", "b.yaml", "--json")
    found = json.loads(done.stdout)
    assert (done.exit_code, found["deviation"]) == (1, pytest.approx(0.25))
    assert found["figures"]["bounds.width"] == pytest.approx([20, 20.5])
    assert "closed" not in found["figures"]
    assert run("diff", "a.yaml", "b.yaml", "--tolerance", "0.3").exit_code == 0
    assert json.loads(run("diff", "a.yaml", "a.yaml", "--json").stdout)["figures"] == {}
    assert "no_part" in run("diff", "a.yaml", "b.yaml", "--part", "wheel").output


@pytest.mark.slow
def test_diff_of_a_drawing_with_its_picture():
    assert run("export", "a.yaml", "--set", "parameters.r=10.25", "-o", "a.dxf").exit_code == 0
    assert run("diff", "b.yaml", "a.dxf").exit_code == 0
    assert run("diff", "a.yaml", "a.dxf", "-o", "diff.svg").exit_code == 1
    assert "0.25 mm" in Path("diff.svg").read_text()


def test_separation_finds_a_narrow_notch_either_way():
    corners = [0j, 500.1, 500.101 - 0.3j, 500.102, 1000]
    notched, plain = Profile(map(Line, corners, corners[1:])), Profile([Line(0j, 1000)])
    assert separation(plain, notched).distance == separation(notched, plain).distance == pytest.approx(0.3)


def test_a_json_spec_may_name_its_schema():
    spec = {"$schema": "x.json", "version": 1, "kind": "profile", "segments": [{"type": "line", "length": 2}]}
    Path("a.json").write_text(json.dumps(spec))
    assert json.loads(run("analyze", "a.json", "--json").stdout)["findings"] == []


def test_figures_that_hardly_differ_are_shown_apart():
    Path("b.yaml").write_text(DISC.replace("r: 10", "r: 10.0000001"))
    assert "10 -> 10.0000001" in run("diff", "a.yaml", "b.yaml").stdout


def test_a_number_in_place_of_a_mapping_is_told_its_keys():
    Path("a.yaml").write_text("version: 1\nkind: gear\nmodule: 2\nteeth: 20\nbore_diameter: 8\nflat: 7\n")
    assert "Its keys are `depth` and `angle`." in run("validate", "a.yaml").output
