"""Run a job on a Dask cluster. The job travels with the work, so the workers need none of the user's files."""

import logging
import pickle
import time
from collections.abc import Callable, Iterator
from concurrent.futures import CancelledError
from contextlib import contextmanager
from typing import Any

from zaceplenie.search.workers import Evaluator, Runner, WorkerError, in_batches, run_batch
from zaceplenie.version import VERSION

_CONNECT_SECONDS = 15
_RECOUNT_SECONDS = 2.0


@contextmanager
def cluster_workers(job: Evaluator, address: str, tell: Callable[[str], None]) -> Iterator[Runner]:
    """A runner on the workers of the scheduler at `address`. They may come and go; Dask does lost work again."""
    try:
        from distributed import KilledWorker
        from distributed.comm.core import CommClosedError
    except ImportError:
        raise WorkerError("a cluster needs Dask; install it with `pip install 'zaceplenie[cluster]'`") from None

    with _without_tracebacks(), _connected(address) as client:
        if not client.nthreads():
            tell(f"Waiting for a worker to join {address}.")
        try:
            # A task, unlike scattered data, is run again if the worker that holds it is lost.
            packed = client.submit(_checked, pickle.dumps(job), VERSION)
            yield in_batches(lambda batch: client.submit(run_batch, packed, batch, pure=False), _counter(client))
        except KilledWorker as error:
            raise WorkerError("one batch of designs killed every worker that took it; give them more memory") from error
        except (CancelledError, CommClosedError) as error:
            raise WorkerError(f"the scheduler at {address} was lost; run again to go on") from error
        except ModuleNotFoundError as error:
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


def _checked(packed_job: bytes, version: str) -> bytes:
    from zaceplenie.version import VERSION as THEIRS

    if version != THEIRS:
        raise WorkerError(f"a worker has Zaceplenie {THEIRS}; install {version} there, so that results do not mix")
    return packed_job


def _counter(client: Any) -> Callable[[], int]:
    """The cluster's threads, counted anew now and then."""
    count, counted = 1, -_RECOUNT_SECONDS

    def threads() -> int:
        nonlocal count, counted
        if time.monotonic() - counted > _RECOUNT_SECONDS:
            count, counted = max(1, sum(client.nthreads().values())), time.monotonic()
        return count

    return threads
