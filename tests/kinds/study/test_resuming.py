"""A study that is stopped goes on to the table of an unbroken run, and one that has changed does not."""

import os
import re
import signal
import subprocess
import sys
import time
import tracemalloc
from itertools import islice
from pathlib import Path

import pytest
from threadpoolctl import threadpool_info

import zaceplenie
from tests.support.studies import ARC, RADIUS, TURN, arcs, command, run, saved, span, study, table
from zaceplenie.kinds.study.job import Job
from zaceplenie.kinds.study.plan import StudyPlan
from zaceplenie.search.workers import local_workers

DESIGNS = 700
COMMAND = [sys.executable, "-m", "zaceplenie", "study", "study.yaml", "--jobs", "2"]
TABLE = Path("study.csv")
posix = pytest.mark.skipif(os.name != "posix", reason="needs signals and terminals")


@pytest.fixture(scope="module")
def unbroken(tmp_path_factory):
    path = tmp_path_factory.mktemp("unbroken") / "table.csv"
    zaceplenie.run_study(arcs(DESIGNS), path, jobs=1)
    return path.read_bytes()


@pytest.fixture
def worked(monkeypatch):
    """The designs that this process works out."""
    designs, row = [], Job.row
    monkeypatch.setattr(Job, "row", lambda job, design: designs.append(design) or row(job, design))
    return designs


def lines():
    return TABLE.read_bytes().count(b"\n") if TABLE.exists() else 0


def stop_at(count):
    def progress(task, done, total):
        if done == count:
            raise KeyboardInterrupt

    return progress


def test_a_killed_study_goes_on(unbroken, worked):
    saved(arcs(DESIGNS))
    with subprocess.Popen(COMMAND, stderr=subprocess.PIPE) as process:
        while lines() < 50 and process.poll() is None:
            time.sleep(0.005)
        process.kill()
        # The pipe closes only when the workers have ended too.
        process.communicate(timeout=60)
    kept = lines() - 1
    assert 0 < kept < DESIGNS
    assert command("study study.yaml -j 1").exit_code == 0
    assert TABLE.read_bytes() == unbroken
    assert len(worked) == DESIGNS - kept


@posix
def test_a_terminal_shows_the_time_left_and_ctrl_c_keeps_the_rows():
    saved(arcs(100_000))
    screen, terminal = os.openpty()
    settings = {"env": os.environ | {"TERM": "xterm"}, "start_new_session": True}
    heed = {"preexec_fn": lambda: signal.signal(signal.SIGINT, signal.SIG_DFL)}
    with subprocess.Popen(COMMAND, stderr=terminal, **settings, **heed) as process, open(screen, "rb", 0) as shown:  # noqa: PTH123
        os.close(terminal)
        text = b""
        while not re.search(rb"Designs.*\d:\d\d:\d\d", text):
            text += shown.read(4096)
        os.killpg(process.pid, signal.SIGINT)
        while b"the same command goes on" not in text:
            text += shown.read(4096)
        assert process.wait(timeout=60) == 130
    assert b"Traceback" not in text
    kept = len(table())
    with pytest.raises(KeyboardInterrupt):
        zaceplenie.run_study("study.yaml", TABLE, jobs=1, progress=stop_at(kept + 1))
    assert len(table()) == kept + 1 > 1


@pytest.mark.parametrize("length", [0, 10, 70, -300, -1])
def test_a_table_that_was_cut_anywhere_is_completed(length):
    run(arcs(20))
    whole = TABLE.read_bytes()
    TABLE.write_bytes(whole[:length])
    assert run(arcs(20)).exit_code == 0
    assert TABLE.read_bytes() == whole


@pytest.mark.parametrize("count", [7, 50])
def test_a_search_goes_on(count, worked):
    spec = study(ARC, {RADIUS: span(0, 3), TURN: span(10, 170)}, maximize="end.x", require=["length < 3"], budget=70)
    zaceplenie.run_study(spec, "unbroken.csv", jobs=1)
    with pytest.raises(KeyboardInterrupt):
        zaceplenie.run_study(spec, TABLE, jobs=1, progress=stop_at(count))
    for _ in range(2):
        zaceplenie.run_study(spec, TABLE, jobs=1)
        assert TABLE.read_bytes() == Path("unbroken.csv").read_bytes()
    assert len(worked) == 2 * 70


@pytest.mark.parametrize(
    ("file", "old", "new"),
    [
        ("study.yaml", "length", "end.y"),
        ("arc.yaml", "turn: 60", "turn: 61"),
        ("designs.csv", "2\n", "2\n3\n"),
        ("study.csv", "\n2,", "\n5,"),
        ("study.csv.study", '"format": 1', '"format": 2'),
        ("study.csv.study", "{", ""),
    ],
)
def test_results_are_not_mixed(file, old, new):
    Path("designs.csv").write_text(f"{RADIUS}\n1\n2\n")
    run(study(saved(ARC, "arc.yaml"), table="designs.csv", collect=["length"]))
    Path(file).write_text(Path(file).read_text().replace(old, new))
    before = TABLE.read_bytes()
    done = command("study study.yaml -j 1")
    assert (done.exit_code, TABLE.read_bytes()) == (1, before)
    assert "--restart" in done.stderr
    assert command("study study.yaml -j 1 --restart").exit_code == 0


def test_a_comment_is_no_change(worked):
    run(arcs(20))
    Path("study.yaml").write_text("# A remark.\n" + Path("study.yaml").read_text())
    assert command("study study.yaml").exit_code == 0
    assert len(worked) == 20


def test_somebody_elses_file_is_left_alone():
    TABLE.write_text("a,b\n")
    assert (run(arcs(20)).exit_code, TABLE.read_text()) == (1, "a,b\n")


@posix
def test_two_runs_do_not_share_a_table():
    def meanwhile(task, done, total):
        with pytest.raises(ValueError, match="another run is writing"):
            zaceplenie.run_study(arcs(20), TABLE, jobs=1, restart=True)

    assert zaceplenie.run_study(arcs(20), TABLE, jobs=1, progress=meanwhile).get("designs") == 20


def test_a_finished_table_is_read_unless_it_is_stale(worked):
    run(arcs(20))
    assert zaceplenie.analyze(arcs(20)).get("statuses.ok") == 18
    assert len(worked) == 20
    record = Path("study.csv.study")
    record.write_text(record.read_text().replace(zaceplenie.__version__, "0.0"))
    assert zaceplenie.analyze(arcs(20)).get("statuses.ok") == 18
    assert len(worked) == 40


def test_a_vast_sweep_starts_in_little_memory():
    plan = StudyPlan.of(zaceplenie.load(arcs(10**9)))
    with local_workers(plan.job, 2) as runner:
        tracemalloc.start()
        try:
            assert len(list(islice(runner(plan.sweep(10**9 // 2)), 50))) == 50
            assert tracemalloc.get_traced_memory()[1] < 5e6
        finally:
            tracemalloc.stop()


class Threads:
    def row(self, design):
        return {pool["num_threads"] for pool in threadpool_info() if pool["user_api"] == "blas"}


def test_blas_is_held_to_one_thread():
    with local_workers(Threads(), 1) as runner:
        assert all(threads <= {1} for threads in runner([()]))
