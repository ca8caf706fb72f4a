"""The commands analyze, validate, new, examples and schema, as a user calls them."""

import json
import os
import shlex
from pathlib import Path

import pytest
import yaml
from typer.testing import CliRunner

import zaceplenie
from zaceplenie.cli.app import app
from zaceplenie.registry import KINDS

ROOT = Path(__file__).parents[2]
GEAR = "version: 1\nkind: gear\nmodule: 2\n"


@pytest.fixture(autouse=True)
def folder(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    monkeypatch.delenv("ZACEPLENIE_DEBUG", raising=False)
    monkeypatch.delenv("GITHUB_WORKSPACE", raising=False)
    Path("good.yaml").write_text(GEAR + "teeth: 30\n")
    Path("undercut.yaml").write_text(GEAR + "teeth: 12\n")
    Path("slip,1.yml").write_text(GEAR + "teeth: 30\npresure_angle: 20\n")
    Path("unmet.yaml").write_text(GEAR + "teeth: 30\nrequire: [geometry.tip_diameter < 60]\n")


def run(line):
    return CliRunner().invoke(app, shlex.split(line), catch_exceptions=False)


@pytest.mark.parametrize(
    ("line", "code"),
    [
        ("validate good.yaml undercut.yaml", 0),
        ("validate good.yaml --strict", 0),
        ("validate undercut.yaml --strict", 1),
        ("validate unmet.yaml", 1),
        ("analyze unmet.yaml", 1),
        ("analyze undercut.yaml", 0),
        ("validate nowhere.yaml", 2),
        ("validate good.yaml --format xml", 2),
        ("analyze .", 2),
        ("new gaer", 2),
        ("new gear -o good.yaml", 2),
        ("schema -o nowhere/schema.json", 2),
        ("examples -o .", 2),
    ],
)
def test_exit_code(line, code):
    assert run(line).exit_code == code


def test_text_has_place_source_and_mend():
    assert run("validate slip,1.yml").stdout.splitlines() == [
        "slip,1.yml:5:1: error: presure_angle: There is no key `presure_angle` for kind `gear`. "
        "Did you mean `pressure_angle`? [unknown_key]",
        "    5 | presure_angle: 20",
        "      | ^",
    ]


def test_a_folder_as_json():
    Path(".github").mkdir()
    Path(".github/workflow.yml").write_text("on: push")
    Path("result.json").write_text(run("analyze good.yaml --json").stdout)
    Path("spec.json").write_text(json.dumps(yaml.safe_load(GEAR + "teeth: 30")))
    reports = [json.loads(line) for line in run("validate . --format json").stdout.splitlines()]
    oks = {"good.yaml": True, "slip,1.yml": False, "spec.json": True, "undercut.yaml": True, "unmet.yaml": False}
    assert {report["file"]: report["ok"] for report in reports} == oks
    assert list(reports[1]["findings"][0]) == ["severity", "code", "message", "path", "line", "column"]


def test_a_folder_that_holds_the_yaml_of_other_programs():
    files = {
        "compose.yaml": ("version: '3'\nservices: {}\n", True),
        "pod.yaml": ("apiVersion: v1\nkind: Pod\nmetadata: !Ref a\nspec: {}\n---\n", True),
        "no-kind.yaml": ("module: 2\nteeth: 30\ncolour: red\n", False),
        "slip.yaml": ("kind: gears\na: 1\nb: 2\n", False),
        "other-kind.yaml": ("version: 1\nkind: sprocket\nchain: 08B\n", False),
        "empty.yaml": ("", False),
    }
    Path("mixed").mkdir()
    for name, (text, _) in files.items():
        Path("mixed", name).write_text(text)
    reports = {
        Path(each["file"]).name: each
        for each in map(json.loads, run("validate mixed --format json").stdout.splitlines())
    }
    assert {name: report["ok"] for name, report in reports.items()} == {name: ok for name, (_, ok) in files.items()}
    assert [each["code"] for each in reports["pod.yaml"]["findings"]] == ["not_a_spec"]
    assert run("validate mixed/compose.yaml").exit_code == 1


def test_what_cannot_be_read_is_a_fault(monkeypatch):
    def refusing(original):
        def refuse(path, *arguments, **options):
            if "locked" in str(path):
                raise PermissionError(13, "Permission denied", os.fspath(path))
            return original(path, *arguments, **options)

        return refuse

    Path("specs/locked").mkdir(parents=True)
    Path("specs/locked.yaml").write_text(GEAR + "teeth: 30\n")
    # File modes would not stop the superuser, as whom CI often runs.
    for owner, name in ((os, "scandir"), (Path, "iterdir"), (Path, "open")):
        monkeypatch.setattr(owner, name, refusing(getattr(owner, name)))
    done = run("validate specs")
    assert (done.exit_code, done.stdout.count("cannot be read: Permission denied")) == (1, 2)


def test_annotations_name_files_from_the_top_of_the_checkout(tmp_path, monkeypatch):
    Path("gears").mkdir()
    Path("gears/gear.yaml").write_text(GEAR + "teeth: 30\ntool: {profile: ../hob.yaml}\n")
    Path("hob.yaml").write_text("version: 1\nkind: profile\nsegments: [{type: lien}]\n")
    monkeypatch.setenv("GITHUB_WORKSPACE", str(tmp_path))
    monkeypatch.chdir("gears")
    assert run("validate gear.yaml --format github").stdout.startswith("::error file=hob.yaml,line=3,")


def test_annotations_are_escaped():
    line = run("validate slip,1.yml --format github").stdout
    assert line.startswith("::error file=slip%2C1.yml,line=5,col=1,title=unknown_key::presure_angle: There is no")


def test_analyze_gives_a_line_for_each_spec_and_goes_on_after_a_fault():
    done = run("analyze slip,1.yml good.yaml --json")
    faulty, good = map(json.loads, done.stdout.splitlines())
    assert (done.exit_code, faulty["findings"][0]["code"]) == (1, "unknown_key")
    assert good == zaceplenie.analyze(zaceplenie.load("good.yaml")).to_dict()
    assert "Did you mean" in done.stderr


def test_the_table_has_title_value_unit_and_key():
    rows = [line.split() for line in run("analyze good.yaml").stdout.splitlines()]
    assert ["Tip", "diameter", "64", "mm", "geometry.tip_diameter"] in rows


def test_a_fault_of_geometry_has_its_line():
    Path("bore.yaml").write_text(GEAR + "teeth: 30\nbore_diameter: 58\n")
    assert run("validate bore.yaml").stdout.startswith("bore.yaml:5:16: error: bore_diameter:")


def test_a_fault_of_the_program_is_no_traceback(monkeypatch):
    monkeypatch.setattr("zaceplenie.api.analysis_of", lambda *_: 1 / 0)
    done = run("validate good.yaml")
    assert (done.exit_code, "[internal_error]" in done.stdout) == (1, True)


@pytest.mark.parametrize("kind", KINDS)
def test_a_starter_is_valid_by_itself(kind):
    assert run(f"new {kind} -o new.yaml").exit_code == 0
    assert Path("new.yaml").read_text(encoding="utf-8").startswith("#")
    assert zaceplenie.analyze("new.yaml").ok


def test_examples_are_listed_and_copied():
    names = [line.split()[0] for line in run("examples").stdout.splitlines()]
    run("examples -o copies")
    assert "gears/spur.yaml" in names
    assert all(Path("copies", name).read_bytes() == (ROOT / "specs" / name).read_bytes() for name in names)


def test_the_pre_commit_hook_runs_validate():
    (hook,) = yaml.safe_load((ROOT / ".pre-commit-hooks.yaml").read_text())
    entry = hook["entry"].removeprefix("zaceplenie ")
    assert [run(f"{entry} {file}").exit_code for file in ("good.yaml", "unmet.yaml")] == [0, 1]
