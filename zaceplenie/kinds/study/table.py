"""The files of a study: its table, which grows row by row and can be resumed, its figures and its best design."""

import os
import sys
import time
from collections import Counter
from collections.abc import Iterable, Iterator
from contextlib import ExitStack, contextmanager, suppress
from itertools import islice
from pathlib import Path
from typing import BinaryIO

from zaceplenie.findings import fault
from zaceplenie.kinds.study.best import best_content, best_path, has_own_best
from zaceplenie.kinds.study.plan import StudyPlan
from zaceplenie.kinds.study.record import AFRESH, Record, read_record, record_path, saved_rows
from zaceplenie.output.cells import csv_text
from zaceplenie.output.files import ExportError, check_target, is_stream, write_whole
from zaceplenie.search.rows import Row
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
        return best_path(self.path)

    @property
    def figure_folder(self) -> Path:
        """Where the designs' figures go, each under the number of its row."""
        return _figure_folder(self.path)

    def begin(self) -> None:
        """Empty the table, and make it this study's."""
        if has_own_best(self.path):
            # A sweep writes no best design, and may well start from one.
            with suppress(ExportError):
                check_target(self.best_path, self._plan.inputs, over_spec=True)
                self.best_path.unlink()
        self._stream.truncate(0)
        if record_path(self.path).exists():
            for picture in _pictures(self.path):
                picture.unlink()
        self._put(record_path(self.path), Record(self._plan.fingerprint).content)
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
            self._put(self.figure_folder / f"{self.count + 1:0{len(str(self._plan.size))}}.svg", row.picture)
        self._write(self._text([row]).partition("\n")[2])
        self._count(row)

    def finish(self, ranked: list[Row] | None = None, best: Spec | None = None) -> None:
        """Mark the table as complete. That of a search is put in order."""
        os.fsync(self._stream.fileno())
        if best:
            content = best_content(best, self.path)
            write_whole(self.best_path, content, self._plan.inputs, over_spec=has_own_best(self.path))
        if ranked:
            if sys.platform == "win32":
                self._stream.close()
            self._put(self.path, self._text(ranked).encode())
            self.count, self.statuses = len(ranked), Counter(code for row in ranked for code in row.status.split())
        record = read_record(self.path)
        if not (record and record.finished):
            self._put(record_path(self.path), Record(self._plan.fingerprint, finished=True).content)

    def _text(self, rows: Iterable[Row]) -> str:
        return csv_text(self._plan.columns, (row.cells(self._plan.is_search) for row in rows))

    def _count(self, row: Row) -> None:
        self.count += 1
        self.statuses.update(row.status.split())

    def _put(self, path: Path, content: bytes) -> None:
        write_whole(path, content, self._plan.inputs)

    def _write(self, text: str) -> None:
        """Append whole lines, or nothing."""
        length, rest = self._stream.seek(0, os.SEEK_END), text.encode()
        try:
            while rest:
                rest = rest[self._stream.write(rest) :]
        except OSError as error:
            self._stream.truncate(length)
            raise OSError(error.errno, error.strerror, str(self.path)) from None
        if time.monotonic() - self._synced > _SYNC_SECONDS:
            os.fsync(self._stream.fileno())
            self._synced = time.monotonic()


@contextmanager
def open_table(path: Path, plan: StudyPlan, restart: bool = False) -> Iterator[StudyFiles]:
    """The table, new or as it was left, for this process alone."""
    if path.suffix.lower() != ".csv":
        raise ExportError(f"cannot write a table to {path}: end the name in `.csv`")
    _check_targets(path, plan)
    with path.open("ab", buffering=0) as stream, _locked(stream, path):
        files = StudyFiles(path, plan, stream)
        if restart or not stream.tell():
            files.begin()
        else:
            files.resume()
        yield files


def _check_targets(table: Path, plan: StudyPlan) -> None:
    """Refuse before any work, and before anything is discarded, if one of the study's files may not be written."""
    for path in (table, record_path(table)):
        if is_stream(path):
            raise ExportError(f"cannot write {path}: a study reads it back, so name an ordinary file")
        check_target(path, plan.inputs)
    if plan.is_search:
        check_target(best_path(table), plan.inputs, over_spec=has_own_best(table))
    if plan.study.figure and (folder := _figure_folder(table)).exists() and not folder.is_dir():
        raise ExportError(f"cannot write figures to {folder}: it is no folder; give the table another name")
    for picture in _pictures(table):
        check_target(picture, plan.inputs)


def _figure_folder(table: Path) -> Path:
    return table.with_suffix(".figures")


def _pictures(table: Path) -> list[Path]:
    return [path for path in _figure_folder(table).glob("*.svg") if path.stem.isdecimal()]


@contextmanager
def _locked(stream: BinaryIO, path: Path) -> Iterator[None]:
    """Keep other runs from the table. The system lifts the lock when this process ends, however it ends."""
    from filelock import lock_descriptor

    with ExitStack() as stack:
        if sys.platform == "win32":
            # There a lock bars reading too, so it is taken on an empty file beside the table.
            beside = path.resolve().with_name(f".{path.resolve().name}.lock")
            stack.callback(_remove_unless_open, beside)
            stream = stack.enter_context(beside.open("ab"))
        else:
            # A forked worker would share the lock, and could hold it for a moment after this process is killed.
            os.register_at_fork(after_in_child=stream.close)
        with suppress(OSError):  # Some network folders have no locks.
            if not lock_descriptor(stream.fileno(), blocking=False):
                raise ExportError(f"another run is writing {path}; wait for it, or name another table")
        yield


def _remove_unless_open(path: Path) -> None:
    with suppress(OSError):
        path.unlink()
