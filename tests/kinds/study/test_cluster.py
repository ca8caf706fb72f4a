"""A Dask cluster on the loopback address."""

import logging
import os
import shutil
import signal
import socket
import sys
from pathlib import Path

import pytest

import zaceplenie
from tests.support.studies import ARC, RADIUS, TURN, arcs, command, saved, span, study, table
from zaceplenie.search import cluster

distributed = pytest.importorskip("distributed")


def local_cluster(workers):
    # Dask serves its health pages even without a dashboard, so they too are bound to the loopback address.
    return distributed.LocalCluster(
        n_workers=workers,
        threads_per_worker=1,
        host="127.0.0.1",
        protocol="tcp",
        dashboard_address=None,
        scheduler_kwargs={"dashboard": False, "dashboard_address": "127.0.0.1:0"},
        silence_logs=logging.CRITICAL,
    )


@pytest.mark.slow
def test_a_cluster_without_the_files_loses_a_worker_and_gives_the_same_table():
    saved(ARC, "mine/arc.yaml")
    sweep = zaceplenie.load(saved(arcs(300) | {"spec": "arc.yaml"}, "mine/study.yaml"))
    search = study(ARC, {RADIUS: span(1, 3), TURN: span(10, 170)}, maximize="end.x", budget=24)
    shutil.rmtree("mine")
    with local_cluster(2) as dask:
        victim = dask.workers[0].pid
        dask.workers[0].close_gracefully()  # Its nanny will not start it again.

        def progress(task, done, total):
            if done == 50:
                os.kill(victim, getattr(signal, "SIGKILL", signal.SIGTERM))

        zaceplenie.run_study(sweep, "sweep.csv", scheduler=dask.scheduler_address, progress=progress)
        assert command(f"study {saved(search)} -o search.csv --scheduler {dask.scheduler_address}").exit_code == 0
        assert len(dask.scheduler.workers) == 1
    for spec, name in ((sweep, "sweep.csv"), (search, "search.csv")):
        zaceplenie.run_study(spec, f"local-{name}", jobs=1)
        assert Path(name).read_bytes() == Path(f"local-{name}").read_bytes()
    assert len(table("sweep.csv")) == 300


def pose_as_version():
    def pose():
        import zaceplenie.version

        zaceplenie.version.VERSION = "0.9.0"

    return pose


@pytest.mark.slow
def test_a_worker_of_another_version_gives_no_row_in_the_middle_of_a_run():
    with local_cluster(1) as dask, distributed.Client(dask, set_as_default=False) as client:

        def progress(task, done, total):
            if done == 5:
                client.run(pose_as_version())

        with pytest.raises(RuntimeError, match=r"a worker has Zaceplenie 0\.9\.0"):
            zaceplenie.run_study(arcs(1500), "sweep.csv", scheduler=dask.scheduler_address, progress=progress)
    assert 5 <= len(table("sweep.csv")) < 100


@pytest.mark.slow
def test_it_says_when_the_last_worker_has_gone_and_goes_on_with_the_next(monkeypatch):
    monkeypatch.setattr(cluster, "_RECOUNT_SECONDS", 0.1)
    told = []
    with local_cluster(1) as dask:
        victim = dask.workers[0].pid
        dask.workers[0].close_gracefully()

        def progress(task, done, total):
            if done == 5:
                os.kill(victim, getattr(signal, "SIGKILL", signal.SIGTERM))

        def warning(message):
            told.append(message)
            dask.scale(len(dask.worker_spec) + 1)

        monkeypatch.setattr(logging.getLogger("zaceplenie"), "warning", warning)
        zaceplenie.run_study(arcs(200), "sweep.csv", scheduler=dask.scheduler_address, progress=progress)
        assert told == [f"Waiting for a worker to join {dask.scheduler_address}."]
    assert len(table("sweep.csv")) == 200


@pytest.mark.slow
def test_a_scheduler_that_is_lost_ends_the_wait(monkeypatch):
    monkeypatch.setattr(cluster, "_RECOUNT_SECONDS", 0.1)
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 3)
    with local_cluster(0) as dask, pytest.raises(RuntimeError, match="was lost"):
        zaceplenie.run_study(arcs(20), "sweep.csv", scheduler=dask.scheduler_address, progress=lambda *_: dask.close())


def test_a_scheduler_that_does_not_answer(monkeypatch):
    monkeypatch.setattr(cluster, "_CONNECT_SECONDS", 0.2)
    with socket.socket() as deaf:
        deaf.bind(("127.0.0.1", 0))
        done = command(f"study {saved(arcs(20))} --scheduler tcp://127.0.0.1:{deaf.getsockname()[1]}")
    assert done.exit_code == 2
    assert "no Dask scheduler answers" in done.stderr
    # The table that this leaves has no rows, and stands in no other study's way.
    assert command(f"study {saved(arcs(30))} -j 1").exit_code == 0


def test_an_empty_address_starts_no_cluster(monkeypatch):
    monkeypatch.setattr(distributed, "Client", lambda *given, **named: pytest.fail("a client was made"))
    assert command(f"study {saved(arcs(20))} --scheduler ''").exit_code == 2


def test_without_dask_it_says_what_to_install(monkeypatch):
    monkeypatch.setitem(sys.modules, "distributed", None)
    done = command(f"study {saved(arcs(20))} --scheduler ''")
    assert done.exit_code == 2
    assert "zaceplenie[cluster]" in done.stderr
