"""The hook and the command choose the same files, and each format tells the same."""

import re
from pathlib import Path

import pytest
import yaml
from typer.testing import CliRunner

from zaceplenie.cli.app import app

(HOOK,) = yaml.safe_load((Path(__file__).parents[2] / ".pre-commit-hooks.yaml").read_text())
FAULTY = '{"version": 1, "kind": "gear", "module": 2, "teeth": 30.4}'


@pytest.fixture(autouse=True)
def checkout(tmp_path, monkeypatch):
    (tmp_path / "checkout" / ".git").mkdir(parents=True)
    monkeypatch.chdir(tmp_path / "checkout")
    monkeypatch.delenv("GITHUB_WORKSPACE", raising=False)


def run(command, files):
    for name, text in files.items():
        Path(name).parent.mkdir(parents=True, exist_ok=True)
        Path(name).write_text(text, encoding="utf-8")
    return CliRunner().invoke(app, command.split())


def annotations(files):
    return run("validate specs --format github", files).stdout.splitlines()


@pytest.mark.parametrize(
    ("name", "text", "verdict"),
    [
        ("site.yml", "site_name: Notes\nnav: [index.md]\n", 0),
        (".old/draft.yaml", FAULTY, 0),
        ("package.json", '{"name": "notes"}', 0),
        ("faulty.json", FAULTY, 1),
        ("FAULTY.YAML", FAULTY, 1),
    ],
)
def test_the_hook_gives_the_verdict_of_the_command(name, text, verdict):
    files = {f"specs/{name}": text, "specs/good.yaml": "version: 1\nkind: profile\nsegments: [{type: line, length: 1}]"}
    assert re.search(HOOK["files"], f"specs/{name}")
    assert run(f"{HOOK['entry'].removeprefix('zaceplenie ')} --strict specs/{name}", files).exit_code == verdict
    assert run("validate specs --strict", files).exit_code == verdict


def test_a_fault_in_a_table_is_told_once_on_its_own_line():
    specs = {f"specs/{at}/a.yaml": "version: 1\nkind: profile\nfile: ../points.csv\n" for at in range(4)}
    (line,) = annotations(specs | {"specs/points.csv": "1,2\n3,oops\n5,6\n"})
    assert line.startswith("::error file=specs/points.csv,line=2,")


@pytest.mark.parametrize("form", ["text", "json", "github"])
def test_a_table_outside_the_checkout_shows_neither_its_text_nor_its_line(form):
    files = {
        "specs/a.yaml": "version: 1\nkind: profile\nfile: ../../far.csv\n",
        "../far.csv": "1,2\n" * 76 + "3,hush\n5,6",
    }
    done = run(f"validate specs --format {form}", files)
    assert (done.exit_code, "bad_file" in done.output) == (1, True)
    assert not re.search('hush|77|far.csv[:,"]', done.output)


def test_annotations_fit_the_limit_and_hold_no_control_characters():
    lines = annotations(
        {f"specs/{at}.yaml": FAULTY.replace('"teeth": 30.4', '"teeth": 30, "a\\e\\u202e": 1') for at in range(13)}
    )
    shown = [line for line in lines if line.startswith("::error")]
    assert (len(shown), len(lines), "3 more errors" in shown[-1]) == (10, 13, True)
    assert all(line.isprintable() for line in lines)
