"""What users hold in Python: `load`, `analyze` and the result."""

import logging
import math
import os
import threading
from collections.abc import Iterator, Mapping
from contextlib import contextmanager, nullcontext
from pathlib import Path
from typing import TYPE_CHECKING, Any, Literal

from primitives.plane import Floats
from zaceplenie.findings import Finding, SpecError, fault, within
from zaceplenie.results.analysis import Progress, analysis_of
from zaceplenie.results.require import all_findings, check_result, located
from zaceplenie.spec import loading
from zaceplenie.spec.editing import as_checked
from zaceplenie.spec.fields import Spec
from zaceplenie.stress.blas import ONE_THREAD

if TYPE_CHECKING:
    from zaceplenie.output.shape import Shape

Loadable = str | os.PathLike[str] | Mapping[str, Any]


def load(source: Loadable) -> Spec:
    """Read and check a spec: the path of a YAML or JSON file, the lines of one, or a mapping with the same keys.

    Paths inside a mapping are relative to the current folder. A faulty spec raises `SpecError` with all its faults.
    """
    return loading.load(source, check_result)


def analyze(spec: Spec | Loadable, *, progress: Progress | None = None) -> "Result":
    """The result of a spec. Its parts are made and checked now; all else is worked out when it is asked for.

    A spec that was changed by `attrs.evolve`, or built from its classes, is first checked as a file is.
    A spec that is faulty or describes nothing possible raises `SpecError`. An unmet `require` is an error among the
    findings. `progress` is told of long work: its name, the steps done, and the steps in all.
    """
    result = Result(spec, progress)
    with result.placing_faults():
        result.analysis.check()
    return result


def shift_diagram(
    spec: Spec | Loadable, *, by: Literal["stress", "form_factor"] = "stress", progress: Progress | None = None
) -> "Result":
    """The result of `zaceplenie shift` for a pair: its admissible shifts and their optimum. Its figure is `shift`."""
    from zaceplenie.kinds.pair.analysis import PairAnalysis
    from zaceplenie.kinds.pair.shift import ShiftAnalysis

    if by not in ("stress", "form_factor"):
        raise ValueError(f"`by` is 'stress' or 'form_factor', and not {by!r}.")
    result = Result(spec, progress)
    with result.placing_faults():
        if not isinstance(result.analysis, PairAnalysis):
            raise fault("wrong_kind", f"A shift diagram needs `kind: pair`, and this is a {result.spec.kind}.", "kind")
        result.analysis = ShiftAnalysis(result.analysis, by)
        result.analysis.on_progress = progress
        result.analysis.check()
    return result


def run_study(
    spec: Spec | Loadable,
    table: str | os.PathLike[str],
    *,
    jobs: int | None = None,
    scheduler: str | None = None,
    restart: bool = False,
    progress: Progress | None = None,
) -> "Result":
    """Run a study into a CSV table as `zaceplenie study` does, going on where it stopped. Its keys include `rows`.

    Workers that cannot be reached, or that fail, raise `RuntimeError`.
    """
    from zaceplenie.kinds.study.running import as_study, run_into

    if jobs is not None and (jobs < 1 or scheduler is not None):
        raise ValueError("Give either `jobs`, of 1 or more, or a `scheduler`.")
    result = Result(spec, progress)
    with result.placing_faults():
        study = as_study(result.analysis)
    watching, log = nullcontext(study.progress), logging.getLogger("zaceplenie")
    run_into(
        study,
        Path(table),
        jobs=jobs,
        scheduler=scheduler,
        restart=restart,
        watching=watching,
        tell=log.info,
        warn=log.warning,
    )
    return result


class Result:
    """All that can be known about a spec. Threads may share it, and then take turns."""

    def __init__(self, spec: Spec | Loadable, progress: Progress | None = None) -> None:
        self._turn = threading.RLock()
        self.spec = as_checked(spec, check_result) if isinstance(spec, Spec) else load(spec)
        with self.placing_faults():
            self.analysis = analysis_of(self.spec, progress)

    @property
    def findings(self) -> tuple[Finding, ...]:
        """The errors, warnings and notes of the work done so far and of `require`, the gravest first."""
        with self.placing_faults():
            return all_findings(self.analysis)

    @property
    def ok(self) -> bool:
        """No finding so far is an error."""
        return all(finding.severity != "error" for finding in self.findings)

    def get(self, path: str) -> Any:
        """One key of the JSON result, such as `root_stress.boundary.factor`. Only what it needs is worked out."""
        if path in ("kind", "name"):
            return getattr(self.spec, path)
        if path == "findings":
            file = self.spec.source.file if self.spec.source else None
            return [finding.to_dict(file) for finding in self.findings]
        with self.placing_faults():
            return self.analysis.get(path)

    def to_dict(self) -> dict[str, Any]:
        """The JSON result, as `zaceplenie analyze --json` prints it."""
        with self.placing_faults():
            figures = self.analysis.to_dict()
        return {"kind": self.spec.kind, "name": self.spec.name, **figures, "findings": self.get("findings")}

    def outline(self, tolerance: float = 0.001, part: str | None = None) -> Floats:
        """The working contour as an (n, 2) array in mm. No chord strays further from it than the tolerance."""
        if not 0 < tolerance < math.inf:
            raise ValueError(f"The tolerance must be above 0, in mm, and is {tolerance}.")
        with self.placing_faults():
            parts = self.analysis.parts
            if (part or next(iter(parts), None)) not in parts:
                raise fault("no_part", f"There is no such part. The parts are: {', '.join(parts) or 'none'}.")
            return parts[part or next(iter(parts))].points(tolerance)

    @property
    def parts(self) -> dict[str, "Shape"]:
        """The parts by name, the main one first. Each gives its points, its polygon, and its arcs and lines."""
        from zaceplenie.output.shape import Shape

        with self.placing_faults():
            return {name: Shape(name, part) for name, part in self.analysis.parts.items()}

    def export(
        self, path: str | os.PathLike[str], *, part: str | None = None, figure: str | None = None, **options: Any
    ) -> tuple[Finding, ...]:
        """Write a part, or a figure of the report, in the format of the file's ending.

        The options are those of `zaceplenie export`: `tolerance`, `kerf`, `units`, `lines_only`, `r12`,
        `construction`, `normals`, `face_width`, `filled` and `sheet`. A part that misses a `require` raises
        `SpecError`, and a call that cannot be met `ValueError`; an existing file then stays as it was.
        The findings that are returned say how the file differs from the part, as where a kerf leaves material.
        """
        from zaceplenie.output.export import export
        from zaceplenie.output.options import Options

        if figure is None and not self.ok:
            raise SpecError(*self.findings)
        with self.placing_faults():
            return export(self.analysis, path, Options(**options), part, figure)

    def report(self, path: str | os.PathLike[str], *, date: str | None = None, units: str = "mm") -> None:
        """Write the report, as one HTML file. Its title block has a date only if one is given.

        With `units="in"` its figures are in inch-pound units.
        """
        from zaceplenie.output.report import write_report
        from zaceplenie.output.units import shown_in

        with self.placing_faults(), shown_in(units):
            write_report(self.analysis, path, date=date)

    def _repr_svg_(self) -> str | None:
        return next((part._repr_svg_() for part in self.parts.values()), None)

    @contextmanager
    def placing_faults(self) -> Iterator[None]:
        """Give any fault raised inside the file, line and column of its key in this spec."""
        try:
            with self._turn, ONE_THREAD, within(""):
                yield
        except SpecError as error:
            raise SpecError(*located(self.spec, error.findings)) from None

    def __getstate__(self) -> dict[str, Any]:
        return {name: value for name, value in vars(self).items() if name != "_turn"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, _turn=threading.RLock())

    def __repr__(self) -> str:
        return f"<Result of {self.spec.kind}{f' {self.spec.name!r}' if self.spec.name else ''}>"
