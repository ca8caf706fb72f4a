"""Run a job on many designs, here or in other processes, and give the rows in the order of the designs."""

import multiprocessing
import os
import pickle
import signal
import sys
import threading
import time
from collections import deque
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import BrokenExecutor, ProcessPoolExecutor
from contextlib import contextmanager
from functools import lru_cache
from itertools import islice
from typing import Any, Protocol

from zaceplenie.search.rows import Row
from zaceplenie.search.variables import Design
from zaceplenie.stress.blas import ONE_THREAD
from zaceplenie.stress.boundary.threads import one_thread

Runner = Callable[[Iterable[Design]], Iterator[Row]]

_BATCH_SECONDS = 0.25
"""Long enough to hide the cost of sending a batch, and short enough to lose."""
_LARGEST_BATCH = 200
_BATCHES_AHEAD = 4
"""For each worker. This bounds the memory, and what a kill can lose."""
_THREAD_SETTINGS = "OPENBLAS_NUM_THREADS", "MKL_NUM_THREADS", "OMP_NUM_THREADS", "VECLIB_MAXIMUM_THREADS"


class WorkerError(RuntimeError):
    """The workers cannot be reached, or have failed. The message says what to do."""


class Evaluator(Protocol):
    """The job that workers do. It is pickled to reach them, so it carries all that it needs."""

    def row(self, design: Design) -> Row:
        """How a design comes out. A design that fails gives a row too."""


class Pending(Protocol):
    """A batch on its way."""

    def result(self) -> Any:
        """Wait for the batch, and return what `run_batch` gave."""


def cores() -> int:
    """How many cores this process may use."""
    return len(os.sched_getaffinity(0)) if hasattr(os, "sched_getaffinity") else os.cpu_count() or 1


def run_batch(packed_job: bytes, designs: list[Design]) -> tuple[list[Row], float]:
    """The rows of some designs, and the seconds that they took."""
    job, start = _unpacked(packed_job), time.perf_counter()
    with ONE_THREAD, one_thread():
        rows = [job.row(design) for design in designs]
    return rows, time.perf_counter() - start


def in_batches(submit: Callable[[list[Design]], Pending], workers: Callable[[], int]) -> Runner:
    """A runner that keeps each worker a few batches ahead."""
    size = 1

    def run(designs: Iterable[Design]) -> Iterator[Row]:
        nonlocal size
        # A list is a generation of a search, which is waited for and so must be shared out evenly.
        share = max(1, len(designs) // (2 * workers())) if isinstance(designs, list) else _LARGEST_BATCH
        waiting, pending = iter(designs), deque[Pending]()
        while True:
            while len(pending) < _BATCHES_AHEAD * workers() and (batch := list(islice(waiting, min(size, share)))):
                pending.append(submit(batch))
            if not pending:
                return
            rows, seconds = pending.popleft().result()
            size = max(1, min(2 * size, _LARGEST_BATCH, int(_BATCH_SECONDS * len(rows) / max(seconds, 1e-9))))
            yield from rows

    return run


@contextmanager
def local_workers(job: Evaluator, count: int) -> Iterator[Runner]:
    """A runner on `count` processes; for one, this process itself."""
    with ONE_THREAD, one_thread():
        if count == 1:
            yield lambda designs: map(job.row, designs)
        else:
            with _pool(count) as pool:
                packed = pickle.dumps(job)
                yield in_batches(lambda batch: pool.submit(run_batch, packed, batch), lambda: count)


@contextmanager
def _pool(count: int) -> Iterator[ProcessPoolExecutor]:
    # A fork spares each worker its imports, but is safe only where no other thread runs.
    can_fork = sys.platform == "linux" and threading.active_count() == 1
    pool = ProcessPoolExecutor(count, multiprocessing.get_context("fork" if can_fork else "spawn"), _start_worker)
    try:
        pool.submit(int)  # This forks now, before a progress bar starts its thread.
        yield pool
    except BrokenExecutor as error:
        raise WorkerError(
            "a worker has ended early. If memory ran out, run again with fewer jobs; "
            'in a Python script, start the study under `if __name__ == "__main__":`'
        ) from error
    except BaseException:
        for worker in list(pool._processes.values()):
            worker.terminate()
        raise
    finally:
        pool.shutdown(cancel_futures=True)


@lru_cache(maxsize=2)
def _unpacked(packed_job: bytes) -> Evaluator:
    job: Evaluator = pickle.loads(packed_job)
    return job


def _start_worker() -> None:
    # Ctrl-C is the parent's to handle, and libraries that load later must not start threads of their own.
    signal.signal(signal.SIGINT, signal.SIG_IGN)
    os.environ.update(dict.fromkeys(_THREAD_SETTINGS, "1"))
    threading.Thread(target=_end_with_parent, daemon=True).start()


def _end_with_parent() -> None:
    parent = multiprocessing.parent_process()
    if parent:
        parent.join()
        os._exit(1)
