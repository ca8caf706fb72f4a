"""A report is the same, whichever process draws its charts."""

import subprocess
import sys
from pathlib import Path

import pytest

import zaceplenie

ROOT = Path(__file__).parents[2]


@pytest.mark.slow
@pytest.mark.parametrize("example", ["pairs/reducer", "studies/muller-chart"])
def test_the_command_gives_the_bytes_that_python_gives(example, tmp_path):
    spec, command, python = ROOT / "specs" / f"{example}.yaml", tmp_path / "command.html", tmp_path / "python.html"
    subprocess.run([sys.executable, "-m", "zaceplenie", "report", spec, "-o", command], cwd=ROOT, check=True)
    zaceplenie.analyze(spec).report(python)
    assert command.read_bytes() == python.read_bytes()
