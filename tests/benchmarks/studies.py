"""How `zaceplenie study` scales with cores and with designs. Each figure is of the whole command, start included."""

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path

from tests.benchmarks.harness import Row
from tests.support.studies import arcs, saved

# A process's peak memory starts from that of the one that forked it, so a small one starts the command.
MEASURE = """
import resource, subprocess, sys
subprocess.run(sys.argv[1:], check=True)
print(resource.getrusage(resource.RUSAGE_CHILDREN).ru_maxrss)
"""


def measured(designs, jobs):
    """The seconds of a sweep, and the MB of its largest process."""
    with tempfile.TemporaryDirectory() as folder:
        spec, table = saved(arcs(designs), Path(folder, "study.yaml")), Path(folder, "study.csv")
        command = [sys.executable, "-m", "zaceplenie", "study", spec, "-o", table, "--jobs", str(jobs)]
        # The study must hold its BLAS threads by itself.
        settings = {name: value for name, value in os.environ.items() if not name.endswith("_NUM_THREADS")}
        start = time.perf_counter()
        done = subprocess.run([sys.executable, "-c", MEASURE, *command], env=settings, capture_output=True, check=True)
        seconds = time.perf_counter() - start
        assert table.read_bytes().count(b"\n") == designs + 1
    return seconds, int(done.stdout) / (2**20 if sys.platform == "darwin" else 2**10)


def run():
    (few, few_memory), (many, many_memory) = measured(1000, 2), measured(10_000, 2)
    one, two = measured(20_000, 1)[0], measured(20_000, 2)[0]
    times, memories = f"{many:.1f} s against {few:.1f} s", f"{many_memory:.0f} MB against {few_memory:.0f} MB"
    return [
        Row("A sweep on two cores", "one core", one / two, 1.7, f"20,000 arcs in {two:.1f} s against {one:.1f} s"),
        Row("Time of 10,000 designs", "1,000 designs", many / few, 11, times, at_most=True),
        Row("Memory of 10,000 designs", "1,000 designs", many_memory / few_memory, 1.05, memories, at_most=True),
    ]
