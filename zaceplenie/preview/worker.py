"""The process that analyses. It reads requests and writes answers as lines of JSON, and ends with its input."""

import gc
import json
import os
import queue
import sys
import threading
import time
from contextlib import closing, suppress
from pathlib import Path
from typing import Any, TextIO

from zaceplenie.findings.failures import findings_of
from zaceplenie.preview.draft import EditedSpec
from zaceplenie.preview.jobs import JOBS, failure

_MEMORY_SHARE = 0.5
"""Of the machine's memory. A spec that needs more gets an error, before it can starve the server or the editor."""
_PROGRESS_SECONDS = 0.2
_ALLOCATIONS_BETWEEN_COLLECTIONS = 50_000


class _Cancelled(BaseException):
    """A newer edit has made the work needless. No handler of faults may take this for one."""


class _Worker:
    def __init__(self, answers: TextIO) -> None:
        self.answers, self.told = answers, 0.0
        self.requests: queue.SimpleQueue[dict[str, Any]] = queue.SimpleQueue()
        self.cancelled = threading.Event()

    def listen(self) -> None:
        for line in sys.stdin:
            if request := json.loads(line):
                self.cancelled.clear()
                self.requests.put(request)
            else:
                self.cancelled.set()
        os._exit(0)

    def serve(self) -> None:
        for count, request in enumerate(iter(self.requests.get, None)):
            with suppress(_Cancelled):
                self.work(**request)
            self.send({"done": True})
            # An analysis is full of cycles. What outlives the first one is modules, and need not be searched again.
            gc.collect()
            if count == 0:
                gc.freeze()

    def work(self, job: str, path: str, numbers: dict[str, str], options: dict[str, Any]) -> None:
        draft = EditedSpec(Path(path), numbers)
        draft.load()
        self.send({"files": [str(file) for file in draft.files]})
        draft.make(self.progress)
        try:
            with closing(JOBS[job](draft, **options)) as pieces:
                for each in pieces:
                    self.send(each)
                    # While a slider is dragged the drawing is always out of date, and still worth finishing.
                    if job != "drawing":
                        self.give_way()
        except Exception as error:
            self.send(failure(draft, (*draft.faults, *findings_of(error, draft.path))))

    def progress(self, task: str, done: int, total: int) -> None:
        self.give_way()
        if time.monotonic() > self.told + _PROGRESS_SECONDS:
            self.told = time.monotonic()
            self.send({"progress": f"{task}: {done} of {total}"})

    def give_way(self) -> None:
        if self.cancelled.is_set():
            raise _Cancelled

    def send(self, pieces: dict[str, Any]) -> None:
        print(json.dumps(pieces), file=self.answers, flush=True)


def _restrain(niceness: int) -> None:
    if sys.platform != "win32":
        import resource

        with suppress(OSError, ValueError):
            os.nice(niceness)
            most = int(_MEMORY_SHARE * os.sysconf("SC_PAGE_SIZE") * os.sysconf("SC_PHYS_PAGES"))
            resource.setrlimit(resource.RLIMIT_DATA, (most, resource.getrlimit(resource.RLIMIT_DATA)[1]))


def main(niceness: int) -> None:
    """Answer requests. Whatever a library prints goes to standard error."""
    worker = _Worker(os.fdopen(os.dup(1), "w"))
    os.dup2(2, 1)
    _restrain(niceness)
    gc.freeze()
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    threading.Thread(target=worker.listen, daemon=True).start()
    with suppress(BrokenPipeError):
        worker.serve()


if __name__ == "__main__":
    main(int(sys.argv[1]))
