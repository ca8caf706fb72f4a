"""`validate` shows nothing of a file outside the checkout, and still judges the spec that names it."""

import json
from pathlib import Path

import pytest
from typer.testing import CliRunner

from zaceplenie.cli.app import app

GEAR = "version: 1\nkind: gear\nmodule: 2\nteeth: 30\n"
PROFILE = "version: 1\nkind: profile\n"
STUDY = "version: 1\nkind: study\nspec: {kind: gear, module: 2, teeth: 30}\ncollect: [shift]\n"
DUMMIES = {
    "private.yaml": "hidden_key: hidden_value\nsegments: hidden_list\n",
    "kind.yaml": "kind: hidden_kind\n",
    "broken.yaml": "hidden: [hidden\n",
    "private.csv": "hidden_column,b\n1,2\nhidden line\n3,4\n",
    "hidden_name.csv": "0,0\n7654.321,0\n",
    "line.csv": "0,0\n7654.321,0\n",
}


@pytest.fixture(autouse=True, params=["git", "plain"])
def checkout(tmp_path, monkeypatch, request):
    (tmp_path / "checkout" / "specs").mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "checkout")
    monkeypatch.delenv("GITHUB_WORKSPACE", raising=False)
    if request.param == "git":
        Path(".git").mkdir()
    for name, text in DUMMIES.items():
        (tmp_path / name).write_text(text)


def validate(form="text", path="specs"):
    return CliRunner().invoke(app, ["validate", path, "--format", form], catch_exceptions=False)


def assert_fails_and_shows_nothing(path="specs"):
    for form in ("text", "json", "github"):
        done = validate(form, path)
        assert done.exit_code == 1
        assert "withheld" in done.output
        assert "hidden" not in done.output
        assert "7654" not in done.output


@pytest.mark.parametrize(
    "spec",
    [
        GEAR + "tool: {profile: ../../private.yaml}",
        GEAR + "tool: {profile: ../../kind.yaml}",
        GEAR + "tool: {profile: ../../broken.yaml}",
        PROFILE + "file: ../../private.csv",
        PROFILE + "file: ../../hiden_name.csv",
        PROFILE + "file: ../../line.csv\nrequire: [length < 0]",
        STUDY + "table: ../../private.csv",
        STUDY + "vary: {tool.profile: [../../private.yaml]}",
    ],
)
def test_a_named_file(spec):
    Path("specs/spec.yaml").write_text(spec)
    assert_fails_and_shows_nothing()


def test_links(tmp_path):
    Path("specs/spec.yaml").write_text(PROFILE + "file: points.csv")
    Path("specs/points.csv").symlink_to(tmp_path / "private.csv")
    Path("specs/link.yaml").symlink_to(tmp_path / "kind.yaml")
    assert_fails_and_shows_nothing()
    assert_fails_and_shows_nothing("specs/link.yaml")


def test_a_folder_that_is_a_link(tmp_path):
    (tmp_path / "other" / ".git").mkdir(parents=True)
    (tmp_path / "other" / "hidden.yaml").write_text(GEAR + "hidden_key: 1")
    Path("more").symlink_to(tmp_path / "other")
    assert_fails_and_shows_nothing("more")


def test_the_git_folder():
    Path(".git").mkdir(exist_ok=True)
    Path(".git/config").write_text(DUMMIES["private.csv"])
    Path("specs/spec.yaml").write_text(PROFILE + "file: ../.git/config")
    assert_fails_and_shows_nothing()


def test_a_sound_file_outside_still_serves():
    Path("specs/spec.yaml").write_text(PROFILE + "file: ../../line.csv\nrequire: [length > 7000]")
    assert validate().exit_code == 0


def test_the_specs_own_faults_and_those_inside_are_shown():
    Path("inside.yaml").write_text("inner_key: 1\n")
    Path("specs/spec.yaml").write_text(
        GEAR + "tool: {profile: ../inside.yaml}\ntooth: {profile: ../../kind.yaml}\nx: 1"
    )
    findings = json.loads(validate("json").stdout)["findings"]
    assert {"x", "tool.profile.inner_key"} <= {each["path"] for each in findings}
    assert [each["line"] for each in findings if "withheld" in each["message"]] == [6]
