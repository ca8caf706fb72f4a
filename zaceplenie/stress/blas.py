"""Keeps the linear algebra on one thread, so that the last digits do not depend on the cores or on other threads."""

import threading
from collections.abc import Iterator
from contextlib import ExitStack, contextmanager
from importlib import import_module
from typing import Any


class OneThread:
    """A context in which the BLAS of a module, and any other that was loaded at its first use, has a single thread.

    The setting is the whole process's, so the first thread to enter makes it, and the last to leave restores it.
    """

    def __init__(self, module: str) -> None:
        self._module, self._holders = module, 0
        self._counting, self._limit = threading.Lock(), ExitStack()
        self._controller: Any = None

    def __enter__(self) -> None:
        with self._counting:
            if self._controller is None:
                from threadpoolctl import ThreadpoolController

                import_module(self._module)  # The controller sees only the libraries that are loaded.
                self._controller = ThreadpoolController()
            if not self._holders:
                with self._in_control():
                    self._limit.enter_context(self._controller.limit(limits=1, user_api="blas"))
            self._holders += 1

    def __exit__(self, *_: object) -> None:
        with self._counting:
            self._holders -= 1
            if not self._holders:
                with self._in_control():
                    self._limit.close()

    @contextmanager
    def _in_control(self) -> Iterator[None]:
        """Newer threadpoolctl heeds only the thread that last set OpenBLAS, and here another may have to restore it."""
        pools = [each for each in self._controller.lib_controllers if hasattr(each, "clear_controlling_thread")]
        for pool in pools:
            pool.clear_controlling_thread(force=True)
        yield
        for pool in pools:
            pool.clear_controlling_thread()


ONE_THREAD = OneThread("numpy")
"""For all work. It loads no SciPy; a limit on that must lie inside this one, or they would restore each other's."""
