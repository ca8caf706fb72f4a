"""The program as a process of its own: what it loads, and what it makes of odd terminals and pipes."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[2]
HEAVY = {"scipy", "matplotlib", "contourpy", "ezdxf", "shapely", "jinja2"}


def python(line, *paths, **options):
    options = {"stdout": subprocess.PIPE, "stderr": subprocess.PIPE} | options
    return subprocess.run([sys.executable, *line.split(), *paths], cwd=ROOT, **options)


@pytest.mark.parametrize(
    ("line", "unwanted"),
    [
        ("-c __import__('zaceplenie')", HEAVY | {"numpy"}),
        ("-m zaceplenie --help", HEAVY | {"numpy"}),
        ("-m zaceplenie validate specs/gears/spur.yaml", HEAVY),
    ],
)
def test_no_heavy_library_is_loaded(line, unwanted):
    log = python(f"-X importtime {line}", text=True, check=True).stderr
    loaded = {line.rpartition("|")[2].strip() for line in log.splitlines()}
    assert "zaceplenie.findings" in loaded
    assert not loaded & unwanted


def test_a_terminal_without_the_signs_of_units(tmp_path):
    (tmp_path / "gear.yaml").write_text("version: 1\nkind: gear\nmodule: 2 N\nteeth: 30\n", encoding="utf-8")
    (tmp_path / "ring.yaml").write_text("version: 1\nkind: gear\nmodule: 2\nteeth: α # koło\n", encoding="utf-8")
    done = python("-m zaceplenie validate", tmp_path, env=os.environ | {"PYTHONIOENCODING": "koi8-r"})
    assert done.returncode == 1
    assert b"`um`" in done.stdout
    assert b"teeth: alpha # kolo" in done.stdout


@pytest.mark.skipif(os.name == "nt", reason="Windows reports a closed pipe as an invalid argument.")
@pytest.mark.parametrize("command", ["--version", "examples"])
def test_a_reader_that_has_left(command):
    reading, writing = os.pipe()
    os.close(reading)
    done = python(f"-m zaceplenie {command}", stdout=writing, env=os.environ | {"PYTHONUNBUFFERED": ""})
    os.close(writing)
    assert (done.returncode, done.stderr) == (1, b"")
