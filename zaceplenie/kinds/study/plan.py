"""A study that has been checked, and is ready to run."""

from __future__ import annotations

import hashlib
import math
import re
from collections.abc import Iterator, Sequence
from functools import cached_property
from pathlib import Path

from attrs import evolve, frozen

from zaceplenie.findings import Finding, Remedy, SpecError, fault, note
from zaceplenie.kinds.study.files import specs_with_files
from zaceplenie.kinds.study.job import Job
from zaceplenie.kinds.study.outputs import Output, outputs_of
from zaceplenie.kinds.study.spec import MOST_BUDGET, MOST_STEPS, Range, StudySpec
from zaceplenie.kinds.study.varying import variables_of
from zaceplenie.output.files import InputFile
from zaceplenie.output.sources import files_of
from zaceplenie.search.optimiser import SearchProblem
from zaceplenie.search.rows import Row
from zaceplenie.search.variables import Choices, Design, Variable, design_at, grid
from zaceplenie.spec.editing import fingerprint

_BUDGET = 200
"""How many designs a search may try for each variable, unless the study gives a `budget`."""
_FILE_ENDING = re.compile(r"\.[A-Za-z]\w*$")


@frozen(eq=False, slots=False)
class StudyPlan:
    """The designs of a study, and the columns of its table."""

    study: StudySpec
    variables: Sequence[Variable]
    outputs: Sequence[Output]
    job: Job
    notes: tuple[Finding, ...]

    @classmethod
    def of(cls, study: StudySpec) -> StudyPlan:
        """The plan, or a `SpecError` with every mistyped path. No design is worked out."""
        variables, findings = variables_of(study)
        outputs, faults = outputs_of(study)
        if errors := [each for each in findings if each.severity == "error"] + faults:
            raise SpecError(*errors)
        job = Job(
            specs_with_files(study, variables),
            paths=tuple(path for variable in variables for path in variable.paths),
            outputs=tuple(output.tree for output in outputs),
            objective=0 if study.goal else None,
            require=study.require,
            parameters=study.known_parameters,
            shift_diagram=study.shift_diagram,
        )
        plan = cls(study, variables, outputs, job, tuple(findings))
        if plan.size > MOST_STEPS:
            message = f"There are {plan.size:.3g} designs. Keep to {MOST_STEPS:.0e}, or search."
            raise fault("limit", message, "vary", value=plan.size, limit=MOST_STEPS)
        return evolve(plan, notes=(*plan.notes, *plan._unused_steps()))

    def _unused_steps(self) -> Iterator[Finding]:
        ranges = [each for each in (self.study.vary or {}).values() if isinstance(each, Range)]
        if self.is_search and not self.starts_from_grid and any(each.steps for each in ranges):
            needs = f"a `budget` of {2 * self.grid_size}" if self.grid_size else "`steps` in every range"
            message = f"The search passes over `steps`. To try them all first, it needs {needs}."
            remedies = (Remedy.of("budget", 2 * self.grid_size),) if 0 < 2 * self.grid_size <= MOST_BUDGET else ()
            yield note("no_effect", message, "vary", remedies=remedies)

    @property
    def is_search(self) -> bool:
        """Whether it looks for a best design, and does not sweep."""
        return self.study.goal is not None

    @property
    def grid_size(self) -> int:
        """How many combinations of steps there are; 0 if a range has none."""
        return math.prod(variable.count for variable in self.variables)

    @property
    def size(self) -> int:
        """The designs of a sweep, or the most that a search tries."""
        if not self.is_search:
            return self.grid_size
        return self.study.budget or _BUDGET * len(self.variables)

    @property
    def starts_from_grid(self) -> bool:
        """Whether a search tries every combination of steps first."""
        return 0 < self.grid_size <= self.size / 2

    @property
    def result_columns(self) -> list[str]:
        """The heading of each output. One that is varied too is told apart."""
        return [f"result.{each.text}" if each.text in self.job.paths else each.text for each in self.outputs]

    @property
    def columns(self) -> list[str]:
        """The headings of the table."""
        return [*self.job.paths, *self.result_columns, "status", *["miss"] * self.is_search, "reason"]

    @cached_property
    def fingerprint(self) -> str:
        """A digest of the study and of every file that it names."""
        digests = map(fingerprint, (self.study, *self.job.specs.values()))
        return hashlib.sha256("".join(digests).encode()).hexdigest()

    @cached_property
    def inputs(self) -> tuple[InputFile, ...]:
        """Every file that the study or one of its designs reads."""
        files = [file for spec in (self.study, *self.job.specs.values()) for file in files_of(spec)]
        # A name with an unusual ending is opened only by its design, from the folder of the spec that takes it.
        rows = (row for variable in self.variables if isinstance(variable, Choices) for row in variable.rows)
        names = {cell for row in rows for cell in row if isinstance(cell, str) and _FILE_ENDING.search(cell)}
        folders = {Path(), *(file.path.parent for file in files)}
        return (*dict.fromkeys(files), *(InputFile(folder / name) for folder in folders for name in names))

    @property
    def problem(self) -> SearchProblem:
        """A search as the optimiser takes it."""
        return SearchProblem(self.variables, self.rank, self.size, self.study.seed, self.starts_from_grid)

    def sweep(self, start: int = 0) -> Iterator[Design]:
        """The designs of a sweep in the order of its table, from the one numbered `start`."""
        return (design_at(self.variables, place) for place in grid(self.variables, start))

    def rank(self, row: Row) -> tuple[float, float]:
        """What a search sorts by: the designs that are `ok` from the best down, then the others from the nearest."""
        value = row.results[0]
        if not isinstance(value, int | float):
            return row.miss, math.inf
        return row.miss, -value if self.study.maximize else value
