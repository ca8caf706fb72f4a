"""Run a job on a Dask cluster. The job travels with the work, so the workers need none of the user's files."""

import logging
import pickle
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from typing import Any, NamedTuple

from zaceplenie.search.variables import Design
from zaceplenie.search.workers import Evaluator, Runner, WorkerError, in_batches
from zaceplenie.version import VERSION

_CONNECT_SECONDS = 15
_RECOUNT_SECONDS = 2.0
_LOST = "the scheduler at {} was lost; run again to go on"


@contextmanager
def cluster_workers(job: Evaluator, address: str, warn: Callable[[str], None]) -> Iterator[Runner]:
    """A runner on the workers of the scheduler at `address`. They may come and go; Dask does lost work again.

    A worker of another version gives no row, and stops the run. `warn` is told whenever there is no worker left.
    """
    try:
        from distributed import KilledWorker
        from distributed.comm.core import CommClosedError
    except ImportError:
        raise WorkerError("a cluster needs Dask; install it with `pip install 'zaceplenie[cluster]'`") from None

    with _without_tracebacks(), _connected(address) as client:
        try:
            watch, task = _Watch(client, address, warn), _batch_task()
            watch.threads()
            # A task, unlike scattered data, is run again if the worker that holds it is lost.
            packed = client.submit(bytes, pickle.dumps(job))
            yield in_batches(
                lambda batch: _Batch(client.submit(task, packed, batch, VERSION, pure=False), watch), watch.threads
            )
        except KilledWorker as error:
            raise WorkerError("one batch of designs killed every worker that took it; give them more memory") from error
        except (CancelledError, CommClosedError) as error:
            raise WorkerError(_LOST.format(address)) from error
        except ImportError as error:
            raise WorkerError(f"a worker lacks `{error.name}`; install Zaceplenie {VERSION} there") from error


@contextmanager
def _without_tracebacks() -> Iterator[None]:
    """Dask logs each failed attempt to reach a lost scheduler, which one message of ours reports."""

    def is_plain(record: logging.LogRecord) -> bool:
        return not record.exc_info

    log = logging.getLogger("distributed.client")
    log.addFilter(is_plain)
    try:
        yield
    finally:
        log.removeFilter(is_plain)


def _connected(address: str) -> Any:
    from distributed import Client

    if not address.strip():
        raise WorkerError("the scheduler's address is empty; give one such as tcp://127.0.0.1:8786")
    try:
        return Client(address, timeout=_CONNECT_SECONDS, set_as_default=False)  # type: ignore[no-untyped-call]
    except (OSError, ValueError, TypeError) as error:
        raise WorkerError(f"no Dask scheduler answers at {address} ({error})") from error


def _batch_task() -> Callable[[bytes, list[Design], str], Any]:
    """What a worker runs. Being local, the function travels whole, so it works whatever is installed there."""

    def designs(packed_job: bytes, batch: list[Design], version: str) -> Any:
        from zaceplenie.search import workers
        from zaceplenie.version import VERSION as THEIRS

        if version != THEIRS:
            advice = f"install {version} there or stop that worker, so that results do not mix, and run again to go on"
            raise workers.WorkerError(f"a worker has Zaceplenie {THEIRS}; {advice}")
        return workers.run_batch(packed_job, batch)

    return designs


class _Watch:
    """Counts the cluster's threads now and then, and says so each time that the last has gone."""

    def __init__(self, client: Any, address: str, warn: Callable[[str], None]) -> None:
        self._client, self._address, self._warn = client, address, warn
        self._count, self._due = 1, time.monotonic()

    def threads(self) -> int:
        """How many threads to plan for; at least one."""
        if time.monotonic() >= self._due:
            try:
                count = sum(self._client.nthreads().values())
            except (OSError, RuntimeError, AttributeError) as error:  # A client that has closed has no scheduler.
                raise WorkerError(_LOST.format(self._address)) from error
            if self._count and not count:
                self._warn(f"Waiting for a worker to join {self._address}.")
            self._count, self._due = count, time.monotonic() + _RECOUNT_SECONDS
        return max(1, self._count)


class _Batch(NamedTuple):
    """A batch on the cluster, which is watched while the batch is waited for."""

    future: Any
    watch: _Watch

    def result(self) -> Any:
        while True:
            try:
                return self.future.result(_RECOUNT_SECONDS)
            except TimeoutError:
                if self.future.status == "error":
                    return self.future.result()
                self.watch.threads()
