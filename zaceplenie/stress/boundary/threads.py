"""Keeps the linear algebra on one thread.

The systems are small, and NumPy and SciPy each bring a pool of threads. Left alone, the two pools spin against each
other, and a solution takes several times as long.
"""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from functools import cache
from importlib import import_module
from typing import Any

_COUNTING = threading.Lock()
_LIMIT = ExitStack()
_holders = 0


@contextmanager
def one_thread() -> Iterator[None]:
    """A context in which BLAS and LAPACK use a single thread.

    The setting is the whole process's, so the first thread to enter makes it, and the last to leave restores it.
    """
    global _holders
    with _COUNTING:
        if not _holders:
            _LIMIT.enter_context(_controller().limit(limits=1, user_api="blas"))
        _holders += 1
    try:
        yield
    finally:
        with _COUNTING:
            _holders -= 1
            if not _holders:
                _LIMIT.close()


@cache
def _controller() -> Any:
    from threadpoolctl import ThreadpoolController

    import_module("scipy.linalg")  # The controller sees only the libraries that are loaded.
    return ThreadpoolController()
