"""The worked examples of CONTRIBUTING.md, applied to a copy of the source."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest

ROOT = Path(__file__).parents[1]
BLOCKS = re.findall(r"^```(\w+)\n(.*?)^```$", (ROOT / "CONTRIBUTING.md").read_text(encoding="utf-8"), re.M | re.S)


def patch(folder, diff):
    for name, hunk in re.findall(r"^--- (\S+)\n((?:(?!--- )[-+ ].*\n)+)", diff, re.M):
        before, after = ("".join(line[1:] for line in hunk.splitlines(True) if line[0] != sign) for sign in "+-")
        text = (folder / name).read_text(encoding="utf-8")
        assert text.count(before) == 1, name
        (folder / name).write_text(text.replace(before, after), encoding="utf-8")


@pytest.mark.slow
def test_a_new_primitive_and_a_new_kind_work(tmp_path):
    for package in ("primitives", "zaceplenie"):
        shutil.copytree(ROOT / package, tmp_path / package)
    for language, text in BLOCKS:
        if language == "diff":
            patch(tmp_path, text)
        elif saved := re.match(r"# (\S+)\n", text):
            (tmp_path / saved[1]).parent.mkdir(exist_ok=True)
            (tmp_path / saved[1]).write_text(text, encoding="utf-8")
    for call in ("validate --strict chain.yaml eccentric.yaml", "report eccentric.yaml"):
        environment = os.environ | {"PYTHONPATH": str(tmp_path)}
        subprocess.run([sys.executable, "-m", "zaceplenie", *call.split()], cwd=tmp_path, env=environment, check=True)
    assert "Lift" in (tmp_path / "eccentric.html").read_text(encoding="utf-8")
