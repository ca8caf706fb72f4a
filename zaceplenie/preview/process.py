"""The server's hold on a worker process, which may hang or die."""

import asyncio
import json
import os
import signal
import sys
from collections.abc import Callable
from contextlib import suppress
from typing import Any

_GRACE, _FIRST_GRACE = 1.5, 6.0
"""Seconds that cancelled work has to stop, before its process is ended. A first job has libraries to load."""
_LONGEST_ANSWER = 2**30


class WorkerDied(Exception):
    """The process ended in the middle of work that was still wanted."""


class WorkerProcess:
    """One job at a time. The process is started when it is needed, and again after it has ended."""

    def __init__(self, niceness: int = 0) -> None:
        self._niceness, self._jobs_done = niceness, 0
        self._process: asyncio.subprocess.Process | None = None
        self._busy = self._wanted = False
        self._deadline: asyncio.TimerHandle | None = None

    async def run(self, request: dict[str, Any], receive: Callable[[dict[str, Any]], None]) -> None:
        """Hand each answer to `receive`, until the job is done or has been cancelled."""
        self._wanted = True
        process = await self._started()
        if not self._wanted:
            return
        assert process.stdout is not None
        self._busy = True
        try:
            self._send(request)
            while (line := await process.stdout.readline()).endswith(b"\n"):
                if "done" in (answer := json.loads(line)):
                    self._jobs_done += 1
                    return
                receive(answer)
            await self.stop()
            if self._deadline is None:
                raise WorkerDied
        finally:
            if self._deadline:
                self._deadline.cancel()
            self._busy, self._deadline = False, None

    def cancel(self) -> None:
        """Ask the present job to stop, and see to it that it does."""
        self._wanted = False
        if self._busy and self._deadline is None:
            self._send(None)
            self._deadline = asyncio.get_running_loop().call_later(
                _GRACE if self._jobs_done else _FIRST_GRACE, self._end
            )

    async def _started(self) -> asyncio.subprocess.Process:
        """The process, which finds the modules that this one does, and takes no Ctrl-C from the terminal."""
        if self._process is None or self._process.returncode is not None:
            self._jobs_done = 0
            self._process = await asyncio.create_subprocess_exec(
                *(sys.executable, "-P", "-m", "zaceplenie.preview.worker", str(self._niceness)),
                stdin=asyncio.subprocess.PIPE,
                stdout=asyncio.subprocess.PIPE,
                env=os.environ | {"PYTHONPATH": os.pathsep.join(sys.path)},
                limit=_LONGEST_ANSWER,
                start_new_session=True,
            )
        return self._process

    async def stop(self) -> None:
        """End the process now."""
        self._end()
        if self._process:
            await self._process.communicate()

    def _end(self) -> None:
        if self._process and self._process.returncode is None:
            # `kill` would reap a process that has just ended, and asyncio would complain of that.
            with suppress(OSError):
                os.kill(self._process.pid, getattr(signal, "SIGKILL", signal.SIGTERM))

    def _send(self, request: dict[str, Any] | None) -> None:
        assert self._process and self._process.stdin
        self._process.stdin.write(f"{json.dumps(request)}\n".encode())
