"""Notice when any of some files changes, however an editor saves it."""

import asyncio
import os
import time
from collections.abc import Callable, Iterable
from contextlib import aclosing
from pathlib import Path

from watchfiles import awatch

_QUIET_MS, _LONGEST_BURST_MS, _LOOK_ANYWAY_MS = 10, 200, 500
_ABSENCE = 0.15
"""Seconds for which a file may be missing or empty while it is being saved."""

Stamp = tuple[int, int, int, int] | None


class FileFollower:
    """Events in the files' folders only prompt a look at the files, so one that is lost costs half a second."""

    def __init__(self, on_change: Callable[[], None]) -> None:
        self._on_change = on_change
        self._stamps: dict[Path, Stamp] = {}
        self._other_folders = asyncio.Event()

    def follow(self, files: Iterable[Path], read_at: float, keep: bool = False) -> None:
        """Follow these files, which were read after the time `read_at`; with `keep`, beside the present ones."""
        folders, old = self._folders(), self._stamps
        self._stamps = (old if keep else {}) | {file: old[file] if file in old else _stamp(file) for file in files}
        if self._folders() != folders:
            self._other_folders.set()
        new = (stamp for file, stamp in self._stamps.items() if stamp and file not in old)
        if any(read_at <= stamp[-1] / 1e9 <= time.time() for stamp in new):
            self._on_change()

    def accept(self, file: Path) -> None:
        """Take a file as it is now for no change."""
        self._stamps[file] = _stamp(file)

    async def run(self) -> None:
        """Follow until cancelled."""
        while True:
            self._other_folders.clear()
            folders = self._folders()
            events = awatch(
                *folders,
                watch_filter=None,
                debounce=_LONGEST_BURST_MS,
                step=_QUIET_MS,
                stop_event=self._other_folders,
                rust_timeout=_LOOK_ANYWAY_MS,
                yield_on_timeout=True,
                recursive=False,
            )
            try:
                async with aclosing(events):
                    async for _ in events:
                        await self._look()
                        if self._folders() != folders:
                            break
            except (OSError, RuntimeError):  # A folder has gone, or the system has no watches left.
                await asyncio.sleep(_LOOK_ANYWAY_MS / 1000)
            await self._look()

    async def _look(self) -> None:
        changed = [stamp for file, old in self._stamps.items() if (stamp := _stamp(file)) != old]
        if not changed:
            return
        if not all(stamp and stamp[1] for stamp in changed):
            await asyncio.sleep(_ABSENCE)
        self._stamps = {file: _stamp(file) for file in self._stamps}
        self._on_change()

    def _folders(self) -> set[Path]:
        """The folders of the files, and of those that they are links to."""
        files = (each for file in self._stamps for each in (file.absolute(), Path(os.path.realpath(file))))
        return {file.parent for file in files if os.path.isdir(file.parent)}  # noqa: PTH112 - this never raises.


def _stamp(file: Path) -> Stamp:
    try:
        found = file.stat()
    except (OSError, ValueError):
        return None
    return found.st_ino, found.st_size, found.st_mtime_ns, found.st_ctime_ns
