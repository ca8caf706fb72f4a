"""The files of a study: its table, which grows row by row and can be resumed, its figures and its best design."""

import os
import sys
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from zaceplenie.findings import fault
from zaceplenie.kinds.study.plan import StudyPlan
from zaceplenie.kinds.study.record import AFRESH, Record, read_record, record_path, saved_rows
from zaceplenie.output.cells import csv_text
from zaceplenie.output.files import ExportError, write_whole
from zaceplenie.search.rows import Row
from zaceplenie.spec.editing import to_yaml
from zaceplenie.spec.fields import Spec
from zaceplenie.version import VERSION

_SYNC_SECONDS = 5.0


class StudyFiles:
    """An open table. `count` rows are in it, and `statuses` counts their codes."""

    def __init__(self, path: Path, plan: StudyPlan, stream: BinaryIO) -> None:
        self.path, self._plan, self._stream = path, plan, stream
        self.count = 0
        self.statuses = Counter[str]()
        self.saved: list[Row] = []
        """The rows that a search left. Those of a sweep are only counted."""
        self._synced = time.monotonic()

    @property
    def best_path(self) -> Path:
        """Where a search's best design goes."""
        return _best_path(self.path)

    @property
    def figure_folder(self) -> Path:
        """Where the designs' figures go, each under the number of its row."""
        return self.path.with_suffix(".figures")

    def begin(self) -> None:
        """Empty the table, and make it this study's."""
        self._stream.truncate(0)
        if record_path(self.path).exists():
            self.best_path.unlink(missing_ok=True)
            for picture in self.figure_folder.glob("[0-9]*.svg"):
                picture.unlink()
        write_whole(record_path(self.path), Record(self._plan.fingerprint).content)
        self._write(csv_text(self._plan.columns, []))

    def resume(self) -> None:
        """Take up the rows that are there, if they are this study's."""
        name, record = self.path.name, read_record(self.path)
        if record is None:
            raise fault("study_changed", f"{name} exists, and has no record of being this study's table. {AFRESH}")
        with self.path.open("rb") as lines:
            has_rows = any(islice(lines, 1, None))
        if not has_rows:
            self.begin()
            return
        if record.fingerprint != self._plan.fingerprint:
            message = f"The study or its spec has changed since {name} was begun, and the results must not mix."
            raise fault("study_changed", f"{message} {AFRESH}")
        length = 0
        for row, length in saved_rows(self.path, self._plan):  # noqa: B007
            self._count(row)
            self.saved += [row] * self._plan.is_search
        if record.zaceplenie != VERSION and not (record.finished and self.count == self._plan.size):
            message = f"{name} is from Zaceplenie {record.zaceplenie}, whose results may differ from this one's."
            raise fault("study_changed", f"{message} {AFRESH}")
        if not self.count:
            self.begin()
        elif length < self.path.stat().st_size:
            self._stream.truncate(length)

    def add(self, row: Row) -> None:
        """Save a row, after its figure."""
        if row.picture:
            self.figure_folder.mkdir(exist_ok=True)
            write_whole(self.figure_folder / f"{self.count + 1:0{len(str(self._plan.size))}}.svg", row.picture)
        self._write(self._text([row]).partition("\n")[2])
        self._count(row)

    def finish(self, ranked: list[Row] | None = None, best: Spec | None = None) -> None:
        """Mark the table as complete. That of a search is put in order."""
        os.fsync(self._stream.fileno())
        if best:
            write_whole(self.best_path, to_yaml(best, self.path.parent).encode())
        if ranked:
            if sys.platform == "win32":
                self._stream.close()
            write_whole(self.path, self._text(ranked).encode())
            self.count, self.statuses = len(ranked), Counter(code for row in ranked for code in row.status.split())
        record = read_record(self.path)
        if not (record and record.finished):
            write_whole(record_path(self.path), Record(self._plan.fingerprint, finished=True).content)

    def _text(self, rows: Iterable[Row]) -> str:
        return csv_text(self._plan.columns, (row.cells(self._plan.is_search) for row in rows))

    def _count(self, row: Row) -> None:
        self.count += 1
        self.statuses.update(row.status.split())

    def _write(self, text: str) -> None:
        self._stream.write(text.encode())
        self._stream.flush()
        if time.monotonic() - self._synced > _SYNC_SECONDS:
            os.fsync(self._stream.fileno())
            self._synced = time.monotonic()


@contextmanager
def open_table(path: Path, plan: StudyPlan, restart: bool = False) -> Iterator[StudyFiles]:
    """The table, new or as it was left, for this process alone."""
    if path.suffix.lower() != ".csv":
        raise ExportError(f"cannot write a table to {path}: end the name in `.csv`")
    named = plan.study.table and plan.study.table.name, plan.study.spec.source and plan.study.spec.source.file
    for written in (path, _best_path(path)):
        if any(name and Path(name).resolve() == written.resolve() for name in named):
            raise ExportError(f"the study reads {written}, and would write over it; give its table another name")
    with path.open("ab") as stream:
        _lock(stream, path)
        files = StudyFiles(path, plan, stream)
        if restart or not stream.tell():
            files.begin()
        else:
            files.resume()
        yield files


def _best_path(table: Path) -> Path:
    return table.with_suffix(".best.yaml")


def _lock(stream: BinaryIO, path: Path) -> None:
    if sys.platform == "win32":
        return
    import fcntl

    try:
        fcntl.flock(stream, fcntl.LOCK_EX | fcntl.LOCK_NB)
        # A forked worker would share the lock, and could hold it for a moment after this process is killed.
        os.register_at_fork(after_in_child=stream.close)
    except BlockingIOError:
        raise ExportError(f"another run is writing {path}; wait for it, or name another table") from None
    except OSError:
        return  # Some network folders have no locks.
