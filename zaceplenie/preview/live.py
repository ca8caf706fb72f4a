"""The state of the live page: the latest of each of its pieces, and the work that keeps them up to date."""

import asyncio
import time
from collections.abc import AsyncIterator, Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
from typing import Any, NamedTuple

from zaceplenie.findings import SpecError, error
from zaceplenie.findings.wording import ReadError
from zaceplenie.output.files import ExportError, write_whole
from zaceplenie.output.report import fragments
from zaceplenie.preview.following import FileFollower
from zaceplenie.preview.process import WorkerDied, WorkerProcess
from zaceplenie.preview.text import SpecText, digest_of
from zaceplenie.readers import limits
from zaceplenie.spec.files import read_bytes

_PAUSE = 0.15
"""Seconds without an edit, after which the slower figures are begun."""
_BACKGROUND = 5
"""The niceness of the process for the slower figures."""
_DIED = "The work on this spec was ended from outside, or ran out of memory. Ask for less at once, or save it again."


class PagePiece(NamedTuple):
    """A piece of the page, and the edit that it is of."""

    value: Any
    edit: int
    step: int
    """Counts saves in the editor and whole drags. The page compares each step with the one before."""


class LiveSpec:
    """One process draws, and another works out the slower figures, so that a drawing never waits for those."""

    def __init__(self, path: Path) -> None:
        self.path, self.closed = path, False
        self._numbers: Mapping[str, str] = {}
        self._pieces: dict[str, PagePiece] = {}
        self._edit = self._step = 0
        self._news, self._edited, self._drawn = asyncio.Event(), asyncio.Event(), asyncio.Event()
        self._drawing, self._figures = WorkerProcess(), WorkerProcess(_BACKGROUND)
        self._follower = FileFollower(self._start_again)

    async def run(self) -> None:
        """Keep the pieces up to date until cancelled."""
        self._follower.accept(self.path)
        self._start_again()
        try:
            await asyncio.gather(self._follower.run(), self._keep_drawing(), self._keep_figuring())
        finally:
            await asyncio.gather(self._drawing.stop(), self._figures.stop())

    def close(self) -> None:
        """End every stream of `updates`."""
        self.closed = True
        self._publish({}, self._edit, self._step)

    async def updates(self) -> AsyncIterator[dict[str, PagePiece]]:
        """All the pieces, and then those that are new. A slow reader skips some, and nothing piles up for it."""
        sent: dict[str, PagePiece] = {}
        while not self.closed:
            news, fresh = self._news, {name: each for name, each in self._pieces.items() if sent.get(name) is not each}
            sent |= fresh
            if fresh:
                yield fresh
            await news.wait()

    def turn(self, numbers: Mapping[str, str], new_step: bool) -> None:
        """Show the spec with these numbers, by their paths, in place of the file's."""
        if numbers != self._numbers:
            self._numbers = numbers
            self._start_again(new_step)

    def save(self, numbers: Mapping[str, str], digest: str) -> dict[str, Any]:
        """Write the numbers into the file, if it still has the content of this digest."""
        try:
            content = read_bytes(self.path, limits.SPEC_BYTES)
            if digest_of(content) != digest:
                cause = f"{self.path.name} has changed since you began to turn its numbers"
                return {"refused": f"Not saved: {cause}.", "changed": True}
            content = SpecText(content, str(self.path)).with_numbers(numbers)
            write_whole(self.path, content, over_spec=True)
        except (ReadError, ExportError, SpecError, UnicodeError) as cause:
            return {"refused": f"Not saved: {str(cause).rstrip('.')}."}
        self._numbers = {}
        self._follower.accept(self.path)
        self._start_again(new_step=False)
        return {"digest": digest_of(content)}

    async def download(self, ending: str, part: str | None) -> dict[str, Any]:
        """A file of what the page shows, from a process of its own, which no edit cancels."""
        answer: dict[str, Any] = {}
        worker = WorkerProcess()
        try:
            await worker.run(self._request("download", ending=ending, part=part), answer.update)
        except WorkerDied:
            return {"refused": _DIED}
        finally:
            await worker.stop()
        return {name: answer[name] for name in ("name", "content", "notes", "refused") if name in answer}

    def _start_again(self, new_step: bool = True) -> None:
        self._edit, self._step = self._edit + 1, self._step + new_step
        self._drawn.clear()
        self._edited.set()
        self._drawing.cancel()
        self._figures.cancel()
        self._publish({"status": "Drawing…", "turned": self._numbers}, self._edit, self._step)

    async def _keep_drawing(self) -> None:
        while await self._edited.wait():
            self._edited.clear()
            await self._work(self._drawing, "drawing")
            if not self._edited.is_set():
                sound = self._pieces.get("sound")
                goes_on = bool(sound and sound.value and sound.edit == self._edit)
                self._publish({"status": "Working out the figures…" if goes_on else ""}, self._edit, self._step)
                if goes_on:
                    self._drawn.set()

    async def _keep_figuring(self) -> None:
        while await self._drawn.wait():
            with suppress(TimeoutError):
                await asyncio.wait_for(self._edited.wait(), _PAUSE)
            if self._drawn.is_set():
                self._drawn.clear()
                edit = self._edit
                await self._work(self._figures, "figures")
                if edit == self._edit:
                    self._publish({"status": ""}, edit, self._step)

    async def _work(self, worker: WorkerProcess, job: str) -> None:
        receive = partial(self._receive, job, self._edit, self._step, time.time())
        try:
            await worker.run(self._request(job), receive)
        except WorkerDied:
            faults = [error("limit", _DIED)]
            receive({"verdict": fragments.verdict_html(faults), "findings": fragments.findings_html(faults, "")})
            receive({"sound": False, "fault": ""} if job == "drawing" else {})

    def _receive(self, job: str, edit: int, step: int, began: float, answer: dict[str, Any]) -> None:
        if job != "drawing" and edit != self._edit:
            return
        if "files" in answer:
            self._follower.follow(map(Path, answer.pop("files")), began, keep=job != "drawing")
        if "progress" in answer:
            self._publish({"status": answer.pop("progress")}, self._edit, self._step)
        self._publish(answer, edit, step)

    def _request(self, job: str, **options: Any) -> dict[str, Any]:
        return {"job": job, "path": str(self.path), "numbers": self._numbers, "options": options}

    def _publish(self, values: Mapping[str, Any], edit: int, step: int) -> None:
        self._pieces |= {name: PagePiece(value, edit, step) for name, value in values.items()}
        news, self._news = self._news, asyncio.Event()
        news.set()
