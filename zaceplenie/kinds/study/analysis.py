"""A study as `validate`, `analyze` and `report` see it."""

from collections import Counter
from collections.abc import Iterator
from contextlib import suppress
from functools import cached_property
from pathlib import Path

from attrs import frozen

from zaceplenie.findings import Finding, SpecError, fault, note, warning
from zaceplenie.kinds.study.plan import StudyPlan
from zaceplenie.kinds.study.record import Record, read_record, record_path, saved_rows
from zaceplenie.kinds.study.spec import StudySpec
from zaceplenie.output.files import InputFile
from zaceplenie.results.analysis import Analysis, figure, result
from zaceplenie.search.optimiser import Optimiser
from zaceplenie.search.rows import OK, Cell, Row, is_number
from zaceplenie.search.workers import local_workers

_MOST_UNSAVED = 20_000
"""A larger study is not run where nothing would be kept of it."""
_MOST_SHOWN = 1_000_000


@frozen
class Extent:
    """The range of one column over the designs that are `ok`."""

    key: str = figure("Key")
    least: float = figure("Least")
    greatest: float = figure("Greatest")


class StudyAnalysis(Analysis[StudySpec]):
    """Checking it runs no design. Its results come from its finished table, or else from a run in this process."""

    table_path: Path | None = None
    """The table that it has just been run into, or that its rows were found in."""

    @cached_property
    def plan(self) -> StudyPlan:
        """The checked study."""
        plan = StudyPlan.of(self.spec)
        self.record(*plan.notes)
        return plan

    def check(self) -> None:
        _ = self.plan

    def other_inputs(self) -> Iterator[InputFile]:
        """The files of the designs, and the table that the results are read from."""
        yield from self.plan.inputs
        if self.table_path:
            yield from map(InputFile, (self.table_path, record_path(self.table_path)))

    @cached_property
    def table(self) -> list[Row]:
        """Every row; after a search, the best first."""
        if self.plan.size > _MOST_SHOWN:
            message = f"A study of more than {_MOST_SHOWN:,} designs is too large to show; read its CSV."
            raise fault("limit", message, value=self.plan.size, limit=_MOST_SHOWN)
        rows = self._read(self.table_path) if self.table_path else self._saved() or self._run()
        if all(row.status != OK for row in rows):
            self.record(_no_admissible_design(self.plan, rows[0]))
        return rows

    @result("Designs")
    def designs(self) -> int:
        return len(self.table)

    @result("Designs by status")
    def statuses(self) -> dict[str, int]:
        return dict(Counter(code for row in self.table for code in row.status.split()).most_common())

    @result("Best design")
    def best(self) -> dict[str, Cell] | None:
        return self._first(admissible=True)

    @result("Nearest miss")
    def nearest_miss(self) -> dict[str, Cell] | None:
        return self._first(admissible=False)

    @result("Ranges of the designs that are ok")
    def ranges(self) -> tuple[Extent, ...]:
        columns = zip(*(row.results for row in self.table if row.status == OK), strict=True)
        numbers = ([float(cell) for cell in column if is_number(cell)] for column in columns)
        named = zip(self.plan.result_columns, numbers, strict=False)
        return tuple(Extent(key, min(column), max(column)) for key, column in named if column)

    @result("Rows", on_request=True)
    def rows(self) -> list[dict[str, Cell]]:
        return [dict(zip(self.plan.columns, row.cells(self.plan.is_search), strict=True)) for row in self.table]

    def _first(self, admissible: bool) -> dict[str, Cell] | None:
        if not self.plan.is_search or (self.table[0].status == OK) != admissible:
            return None
        return dict(zip(self.plan.columns, self.table[0].design + self.table[0].results, strict=False))

    def _saved(self) -> list[Row]:
        """The rows of a finished table of this very study, in this folder or in the study's."""
        file = self.spec.source and self.spec.source.file
        folders = dict.fromkeys([Path(), Path(file or "").parent])
        for table in (path.with_suffix("") for folder in folders for path in sorted(folder.glob("*.study"))):
            with suppress(SpecError, OSError):
                if read_record(table) == Record(self.plan.fingerprint, finished=True):
                    rows = self._read(table)
                    if rows and (self.plan.is_search or len(rows) == self.plan.size):
                        self.record(note("saved_table", f"The designs were read from {table}, and not run again."))
                        self.table_path = table.absolute()
                        return rows
        return []

    def _read(self, table: Path) -> list[Row]:
        rows = [row for row, _ in saved_rows(table, self.plan)]
        return sorted(rows, key=self.plan.rank) if self.plan.is_search else rows

    def _run(self) -> list[Row]:
        plan, rows = self.plan, list[Row]()
        if plan.size > _MOST_UNSAVED:
            message = f"Run a study of {plan.size:,} designs with `zaceplenie study` first, then this in that folder."
            raise fault("limit", message, value=plan.size, limit=_MOST_UNSAVED)

        def keep(row: Row) -> None:
            rows.append(row)
            self.progress("Designs", len(rows), plan.size)

        with local_workers(plan.job, 1) as run:
            if plan.is_search:
                return Optimiser(plan.problem, run, (), keep).ranked()[0]
            for row in run(plan.sweep()):
                keep(row)
        return rows


def _no_admissible_design(plan: StudyPlan, first: Row) -> Finding:
    values = ", ".join(f"{path} = {value}" for path, value in zip(plan.job.paths, first.design, strict=True))
    which = "nearest miss" if plan.is_search else "first"
    message = f"No design that was tried is admissible. The {which} has {values}: {first.reason}"
    return warning("no_admissible_design", message, plan.study.goal or "")
