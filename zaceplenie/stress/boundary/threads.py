"""Keeps the linear algebra on one thread.

The systems are small, and NumPy and SciPy each bring a pool of threads. Left alone, the two pools spin against each
other, and a solution takes several times as long.
"""

from zaceplenie.stress.blas import OneThread

_WITH_SCIPY = OneThread("scipy.linalg")


def one_thread() -> OneThread:
    """A context in which BLAS and LAPACK use a single thread."""
    return _WITH_SCIPY
