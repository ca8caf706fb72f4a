"""The work on one design. A job carries all that it needs, and can be sent to another machine."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from typing import Any

from attrs import evolve, frozen

from zaceplenie.findings import Finding, SpecError, error, warning, within
from zaceplenie.kinds.study.design_table import is_remark
from zaceplenie.kinds.study.files import files_key, names_file
from zaceplenie.results.analysis import Analysis, analysis_of
from zaceplenie.results.declarations import figures_of
from zaceplenie.results.require import verdicts
from zaceplenie.search.rows import OK, Cell, Row, is_number, stored
from zaceplenie.search.variables import Design
from zaceplenie.spec.editing import changed
from zaceplenie.spec.expressions import Tree, names_in
from zaceplenie.spec.fields import Spec
from zaceplenie.spec.formula import substitute

Painter = Callable[[Analysis[Any]], bytes | None]

_IMPOSSIBLE = 1000.0
"""What an error adds to a design's miss. A warning adds 1, and an unmet condition its relative shortfall."""
_LEAST_SHORTFALL = 1e-9
"""A strict condition can fail with a margin of 0, and its design must still rank below those that are `ok`."""


@frozen
class Job:
    """How to make a row of a design. `outputs` are keys of the result, or expressions of them."""

    specs: Mapping[str, Spec]
    paths: tuple[str, ...]
    outputs: tuple[Tree, ...]
    objective: int | None
    """The index of a search's objective among the outputs."""
    require: tuple[str, ...]
    parameters: Mapping[str, float]
    shift_diagram: Any = None
    painter: Painter | None = None

    def spec(self, design: Design) -> Spec:
        """The spec of a design."""
        cells = zip(self.paths, design, strict=True)
        changes = {path: value for path, value in cells if value is not None and not is_remark(path)}
        # A section is set before the keys inside it, which it would otherwise replace.
        plain = {path: changes[path] for path in sorted(changes, key=len) if not names_file(changes[path])}
        return changed(self.specs[files_key(changes)], plain)

    def analysis(self, design: Design) -> Analysis[Any]:
        """The analysis of a design, with the study's conditions added to its own."""
        analysis = analysis_of(self.spec(design))
        if self.shift_diagram:
            from zaceplenie.kinds.pair.analysis import PairAnalysis
            from zaceplenie.kinds.pair.shift import ShiftAnalysis

            assert isinstance(analysis, PairAnalysis)
            analysis = ShiftAnalysis(analysis, self.shift_diagram)
        spec = analysis.spec
        parameters = {**self.parameters, **spec.parameters}
        analysis.spec = evolve(spec, require=spec.require + self.require, parameters=parameters)
        return analysis

    def row(self, design: Design) -> Row:
        """What comes of a design. Whatever goes wrong is its status, and stops nothing else."""
        findings: list[Finding] = []
        results: list[Cell] = [None] * len(self.outputs)
        shortfall, picture = 0.0, None
        before: list[Finding] | None = None
        with _gathering(findings):
            analysis = self.analysis(design)
            findings += analysis.spec.source.findings
            analysis.check()
            before = [*findings, *analysis.findings]
            for place, output in enumerate(self.outputs):
                with _gathering(findings):
                    results[place] = stored(_value(output, analysis))
            with _gathering(findings):
                unmet = [verdict for verdict in verdicts(analysis) if verdict.finding]
                findings += [verdict.finding for verdict in unmet if verdict.finding]
                shortfall = sum(max(-verdict.margin, _LEAST_SHORTFALL) for verdict in unmet)
            findings += analysis.findings
            if self.objective is not None and not is_number(results[self.objective]):
                findings.append(warning("no_value", "The objective is null here. `zaceplenie analyze` may say why."))
            picture = self.painter and self.painter(analysis)
        grave = _grave(findings)
        weights = {
            each.code: _IMPOSSIBLE if each.severity == "error" else 1.0 for each in grave if each.code != "require"
        }
        status = " ".join(dict.fromkeys(finding.code for finding in grave)) or OK
        # Why a cell is empty may be a mere note.
        notes = [each for each in findings if before is not None and None in results and each not in before]
        told = dict.fromkeys(grave + notes)
        reason = " | ".join(f"{each.path}: {each.message}" if each.path else each.message for each in told)
        miss = float(f"{shortfall + sum(weights.values()):.6g}")
        return Row(tuple(map(stored, design)), tuple(results), status, miss, str(stored(reason) or ""), picture)


def _value(output: Tree, analysis: Analysis[Any]) -> Any:
    values = {name: _named(name, analysis) for name in names_in(output)}
    if isinstance(output, str):
        return values[output]
    if not all(map(is_number, values.values())):
        return None
    return substitute(output, {name: float(value) for name, value in values.items()})


def _named(name: str, analysis: Analysis[Any]) -> Any:
    """The result of this name, or else the parameter."""
    parameter = analysis.spec.parameters.get(name.removeprefix("parameters."))
    return analysis.get(name) if parameter is None or name in figures_of(type(analysis)) else parameter


def _grave(findings: list[Finding]) -> list[Finding]:
    """The errors, then the warnings."""
    return [each for severity in ("error", "warning") for each in dict.fromkeys(findings) if each.severity == severity]


@contextmanager
def _gathering(findings: list[Finding]) -> Iterator[None]:
    try:
        with within(""):
            yield
    except SpecError as cause:
        findings += cause.findings
    except Exception as cause:
        message = f"Zaceplenie failed, through a fault of its own ({type(cause).__name__}: {cause}). Please report it."
        findings.append(error("internal_error", message))
