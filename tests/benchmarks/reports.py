"""`report` from the command line beside version 1.0.0, on that version's examples. ZACEPLENIE_V1 names its tree."""

import os
import subprocess
import sys
import tempfile
from pathlib import Path

from tests.benchmarks.harness import Row, best_time

ROOT = Path(__file__).parents[2]
JOBS = ("a gear", "gears/spur", 1.5), ("a cam", "cams/roller", 1.5), ("a pair", "pairs/reducer", 2)


def run() -> list[Row]:
    if "ZACEPLENIE_V1" not in os.environ:
        print("reports needs ZACEPLENIE_V1: the folder of a checkout of version 1.0.0", file=sys.stderr)
        return []
    released, rows = Path(os.environ["ZACEPLENIE_V1"]).resolve(), []
    with tempfile.TemporaryDirectory() as scratch:
        for name, example, target in JOBS:
            spec = released / "specs" / f"{example}.yaml"
            ours, theirs = (_seconds(tree, spec, Path(scratch)) for tree in (ROOT, released))
            detail = f"{ours:.2f} s against {theirs:.2f} s, whole commands"
            rows.append(Row(f"Report of {name}", "version 1.0.0", theirs / ours, target, detail))
    return rows


def _seconds(tree, spec, scratch):
    # Both run from compiled bytecode, as they do when installed.
    compiled = {"PYTHONDONTWRITEBYTECODE": "", "PYTHONPYCACHEPREFIX": str(scratch / ".bytecode")}
    environment = os.environ | compiled | {"PYTHONPATH": str(tree)}
    command = [sys.executable, "-m", "zaceplenie", "report", spec, "-o", scratch / "report.html"]
    return best_time(
        lambda: subprocess.run(command, cwd=tree, env=environment, capture_output=True, check=True), repeats=3
    )[0]
