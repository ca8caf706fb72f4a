"""The live page: from saving a file to the drawing on the page's stream, and memory after many edits. Linux only."""

import os
import shutil
import statistics
import tempfile
import time
from pathlib import Path

from tests.benchmarks.harness import Row
from tests.support.watching import ROOT, edit, watching

EDITS, MANY_EDITS = 15, 1000
CASES = {
    "gear": ("gears/spur", "shift: 0.2", 0.150),
    "profile": ("profiles/iso-rack", "rho: 0.3", 0.150),
    "pair": ("pairs/reducer", "center_distance: 110.", 0.400),
    "cam": ("cams/roller", "base_radius: 40.", 0.400),
}


def run() -> list[Row]:
    with tempfile.TemporaryDirectory() as name:
        folder = Path(name, "specs")
        folder.mkdir()
        return [*(_latency(folder, kind) for kind in CASES), _memory(folder)]


def _editor(server, kind):
    """A function that saves the spec with another number, and waits for the drawing. It gives the seconds."""
    next_piece, start, last = server.listen(), CASES[kind][1], [None]
    next_piece("status", lambda status: not status)

    def save(count):
        old = last[0] or start.rstrip(".") + "8" * (kind == "profile")
        last[0] = f"{start}{count % 1000:03}"
        edit(server.spec, old, last[0])
        saved = time.perf_counter()
        next_piece("drawing")
        return time.perf_counter() - saved

    return save, next_piece


def _copy(folder, kind):
    return Path(shutil.copy(ROOT / "specs" / f"{CASES[kind][0]}.yaml", folder))


def _processor_seconds(pids):
    fields = (Path(f"/proc/{pid}/stat").read_text().rpartition(")")[2].split() for pid in pids)
    return sum(int(each[11]) + int(each[12]) for each in fields) / os.sysconf("SC_CLK_TCK")


def _latency(folder, kind):
    with watching(_copy(folder, kind)) as server:
        (save, next_piece), pids = _editor(server, kind), [server.process.pid, server.workers[0]]
        before, times = _processor_seconds(pids), []
        for count in range(1, EDITS + 1):
            times.append(save(7 * count))
            next_piece("status", lambda status: status != "Drawing…")
        processor = (_processor_seconds(pids) - before) / EDITS
    seconds, limit = statistics.median(times), CASES[kind][2]
    detail = f"median {seconds * 1e3:.0f} ms; {processor * 1e3:.0f} ms of processor time, with verdict and fields"
    return Row(f"From saving a {kind} to its drawing", f"{limit * 1e3:.0f} ms", seconds / limit, 1, detail, True)


def _memory(folder):
    def megabytes():
        pages = (
            int(Path(f"/proc/{pid}/statm").read_text().split()[1]) for pid in (server.process.pid, *server.workers)
        )
        return sum(pages) * os.sysconf("SC_PAGE_SIZE") / 1e6

    with watching(_copy(folder, "gear")) as server:
        save, next_piece = _editor(server, "gear")
        before = megabytes()
        for count in range(1, MANY_EDITS + 1):
            save(count)
        next_piece("status", lambda status: not status)
        after = megabytes()
    detail = f"{after:.0f} MB against {before:.0f} MB, the server and its workers"
    return Row(f"Memory after {MANY_EDITS:,} edits of a gear", "before them", after / before, 1.2, detail, True)
