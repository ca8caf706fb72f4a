"""Keeps the linear algebra on one thread.

The systems are small, and NumPy and SciPy each bring a pool of threads. Left alone, the two pools spin against each
other, and a solution takes several times as long.
"""

from contextlib import AbstractContextManager
from functools import cache
from importlib import import_module
from typing import Any


def one_thread() -> AbstractContextManager[object]:
    """A context in which BLAS and LAPACK use a single thread."""
    limit: AbstractContextManager[object] = _controller().limit(limits=1, user_api="blas")
    return limit


@cache
def _controller() -> Any:
    from threadpoolctl import ThreadpoolController

    import_module("scipy.linalg")  # The controller sees only the libraries that are loaded.
    return ThreadpoolController()
