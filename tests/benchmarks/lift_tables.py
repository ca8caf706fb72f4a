"""The time and the memory that a cam takes to validate, with a lift table of the usual length and of ten times it."""

import tempfile
import time
import tracemalloc
from pathlib import Path

import numpy as np

import zaceplenie
from tests.benchmarks.harness import Row
from zaceplenie.results.analysis import analysis_of

ROWS = 3600


def measured(rows, tolerance):
    """Seconds of processor time, and the most megabytes held. The lifts are rounded to 0.1 µm."""
    angles = np.linspace(0, 360, rows + 1)
    lifts = 5 * (1 - np.cos(np.radians(angles))) + np.sin(np.radians(angles)) ** 2
    with tempfile.TemporaryDirectory() as folder:
        np.savetxt(Path(folder, "lift.csv"), np.column_stack([angles, lifts]), fmt="%.4f", delimiter=",")
        cam = Path(folder, "cam.yaml")
        cam.write_text(
            "version: 1\nkind: cam\nbase_radius: 40\nfollower: {type: roller, radius: 10}\n"
            f"motion: [{{law: table, file: lift.csv, tolerance: {tolerance}}}]\n"
        )
        start = time.process_time()
        analysis_of(zaceplenie.load(cam)).check()
        seconds = time.process_time() - start
        tracemalloc.start()
        analysis_of(zaceplenie.load(cam)).check()
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
    return seconds, peak / 2**20


def run():
    measured(36, 0.0001)
    for name, tolerance, rows in ("smoothed", 0.0001, ROWS), ("as it stands", 0, ROWS // 10):
        few, many = measured(rows, tolerance), measured(10 * rows, tolerance)
        for what, unit, low, high in zip(("Time", "Memory"), ("s", "MB"), few, many, strict=True):
            job, detail = (
                f"{what} of a lift table of {10 * rows:,} rows, {name}",
                f"{high:.3g} {unit} against {low:.3g} {unit}",
            )
            yield Row(job, f"{rows:,} rows", high / low, 15, detail, at_most=True)
