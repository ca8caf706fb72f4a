"""A second process that loads matplotlib and draws a report's charts, while the first works out the results."""

import io
import os
import pickle
import signal
import sys
import threading
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import contextmanager
from functools import partial
from multiprocessing.connection import Connection, Pipe
from types import FunctionType
from typing import Any

from zaceplenie.output.blocks import Axis, Chart, Figure
from zaceplenie.output.report.panel import Commission, Panel, panel_of


@contextmanager
def drawing_process() -> Iterator[Commission | None]:
    """The means to draw in another process; None where forking is unsafe, or would gain nothing."""
    alone = sys.platform == "linux" and threading.active_count() == 1 and "matplotlib" not in sys.modules
    if not alone or len(os.sched_getaffinity(0)) < 2:
        yield None
        return
    ours, theirs = Pipe()
    try:
        process: int | None = os.fork()
    except OSError:
        process = None
    if process == 0:
        try:
            ours.close()
            _serve(theirs)
        finally:
            os._exit(0)
    theirs.close()
    with ours, ThreadPoolExecutor(1) as courier:
        try:
            yield lambda figure: courier.submit(_ask, ours, _pickled(figure)).result
        finally:
            if process:
                os.kill(process, signal.SIGKILL)
                os.waitpid(process, 0)


def _serve(connection: Connection) -> None:
    """Draw until the other end is closed. Any fault ends this process, and so comes to light in the first."""
    panel_of(Chart("first", "", Axis("", ""), Axis("", ""), ()))  # Loads matplotlib and its fonts.
    while True:
        connection.send(panel_of(pickle.loads(connection.recv_bytes())))


def _ask(connection: Connection, figure: bytes | None) -> Panel | None:
    if figure is None:
        return None
    try:
        connection.send_bytes(figure)
        panel: Panel = connection.recv()
    except (OSError, EOFError):
        return None
    return panel


class _FigurePickler(pickle.Pickler):
    """Leaves local functions behind, such as a progress bar's. Drawing seldom calls them."""

    def reducer_override(self, held: Any) -> Any:
        if isinstance(held, FunctionType) and "<" in held.__qualname__:
            return partial, (_give_up,)
        return NotImplemented


def _give_up(*_: object, **__: object) -> None:
    """Stands in for a function that was left behind. The first process then draws for itself."""
    os._exit(0)


def _pickled(figure: Figure) -> bytes | None:
    try:
        _FigurePickler(buffer := io.BytesIO()).dump(figure)
    except (pickle.PicklingError, AttributeError, TypeError):
        return None
    return buffer.getvalue()
