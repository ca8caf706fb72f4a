"""A study's table on disk, and the record beside it that says which study it belongs to."""

import csv
import json
from collections.abc import Iterator
from pathlib import Path

from attrs import asdict, field, frozen

from zaceplenie.findings import SpecError, fault
from zaceplenie.kinds.study.plan import StudyPlan
from zaceplenie.search.rows import Row, stored
from zaceplenie.version import VERSION

FORMAT = 1
"""Of the record and the table. Keys may be added to the record without raising it."""
AFRESH = "Name another table, or add `--restart` to start afresh."


@frozen
class Record:
    """What a table was made from, and whether it is complete."""

    fingerprint: str
    finished: bool = False
    zaceplenie: str = VERSION
    marks_best: bool = field(default=True, eq=False)
    """Whether the best design carries a checksum. That of version 1.0 does not."""

    @property
    def content(self) -> bytes:
        """The bytes of the record's file."""
        return (json.dumps({"format": FORMAT, **asdict(self)}, indent=2) + "\n").encode()


def record_path(table: Path) -> Path:
    """Where a table's record lies."""
    return table.with_name(f"{table.name}.study")


def read_record(table: Path) -> Record | None:
    """The record of a table, if it has one."""
    path = record_path(table)
    if not path.is_file():
        return None
    try:
        keys = json.loads(path.read_bytes())
        if keys["format"] > FORMAT:
            raise fault("study_changed", f"{path.name} is from a newer Zaceplenie. Upgrade to go on with it. {AFRESH}")
        return Record(keys["fingerprint"], keys["finished"], keys["zaceplenie"], keys.get("marks_best", False))
    except SpecError:
        raise
    except (ValueError, KeyError, TypeError):
        raise fault("study_changed", f"{path.name}, the record of {table.name}, is damaged. {AFRESH}") from None


def saved_rows(table: Path, plan: StudyPlan) -> Iterator[tuple[Row, int]]:
    """Each row, and the table's length in bytes up to its end. A last line that was cut short does not count."""
    expected = None if plan.is_search else plan.sweep()
    columns, length = plan.columns, 0
    with table.open("rb") as lines:
        for number, line in enumerate(lines, 1):
            if not line.endswith(b"\n"):
                return
            length += len(line)
            try:
                cells = next(csv.reader([line.decode()]))
                if number == 1 and [cell.removeprefix("'") for cell in cells] == columns:
                    continue
                row = Row.from_cells(cells, len(plan.job.paths), plan.is_search) if len(cells) == len(columns) else None
            except (ValueError, csv.Error):
                row = None
            if number == 1 or row is None or (expected and row.design != tuple(map(stored, next(expected, ())))):
                raise fault("study_changed", f"Line {number} of {table.name} is not as this study wrote it. {AFRESH}")
            yield row, length
