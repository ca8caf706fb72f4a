"""The full analysis of one candidate, and the figures from which those of the others are estimated."""

from collections.abc import Iterable
from typing import Any

from zaceplenie.findings import Finding, SpecError, fault, within
from zaceplenie.findings.wording import ReadError
from zaceplenie.kinds.pair.mesh_analysis import MeshAnalysis
from zaceplenie.kinds.pair.spec import GearingSpec
from zaceplenie.kinds.planetary.analysis import PlanetaryAnalysis
from zaceplenie.kinds.sizing.candidates import Candidates, MeasuredCandidates
from zaceplenie.kinds.sizing.draft import Draft
from zaceplenie.kinds.sizing.goals import Goals, Requirement
from zaceplenie.kinds.sizing.readings import GaugeReading, readings_of
from zaceplenie.kinds.sizing.refusals import Reason
from zaceplenie.kinds.sizing.spec import VOLUME
from zaceplenie.results.analysis import Analysis, analysis_of
from zaceplenie.results.comparing import ROUNDING, named_values, outcome
from zaceplenie.results.require import all_findings
from zaceplenie.search.rows import is_number
from zaceplenie.spec.expressions import Tree, names_in
from zaceplenie.spec.formula import substitute

Gauge = tuple[Reason, int]
"""A figure with a limit. The number tells the comparisons of one condition apart."""


def whole_spec(draft: Draft, rows: Candidates, row: int) -> GearingSpec:
    """The spec of a candidate. It gives the centre distance and the first shift, unless the draft's keys set them."""
    others, room = {}, draft.sizing.ends("center_distance")
    follows_shifts = draft.shifted[:2] == [0, 1] and not (room and room[0] == room[1])
    if draft.spec.center_distance is None and not follows_shifts:
        others["center_distance"] = float(rows.center_distance[row])
    if not draft.shifted and not draft.spec.split:
        others[f"{draft.names[0]}.shift"] = float(rows.shifts[row, 0])
    sizes = float(rows.module[row]), float(rows.helix_angle[row]), float(rows.face_width[row])
    return draft.completed(*sizes, [abs(int(each)) for each in rows.teeth[row]], others)


class Confirmation:
    """Whether a candidate is a design. One that is not has `reasons`, each with a message if no gauge tells it."""

    def __init__(self, goals: Goals, rows: MeasuredCandidates, row: int) -> None:
        self.goals, self.volume = goals, float(rows.volume[row])
        self.readings: dict[Gauge, GaugeReading] = {}
        self.reasons: dict[Reason, str] = {}
        self.objective: float | None = None
        self.analysis: Analysis[Any] | None = None
        """Kept only for a design."""
        self.figures: dict[str, Any] | None = None
        """Known once it is `finished`."""
        try:
            with within(""):
                self._judge(analysis_of(whole_spec(goals.draft, rows, row)))
        except _BadCondition as bad:
            raise fault(bad.cause.code, str(bad.cause), bad.path) from None
        except SpecError as error:
            self._refuse(error.findings)

    def finish(self) -> None:
        """Work out a design's whole result, which may still bring a warning."""
        assert self.analysis
        try:
            self.figures = {each.text: self._value(each.tree, self.analysis) for each in self.goals.outputs}
            self.analysis.to_dict()
            self._refuse(all_findings(self.analysis))
        except SpecError as error:
            self._refuse(error.findings)

    def _judge(self, analysis: Analysis[Any]) -> None:
        meshes: list[Any] = [*analysis.meshes.values()] if isinstance(analysis, PlanetaryAnalysis) else [analysis]
        for mesh in meshes:
            # A pair's own check would seek remedies, which cost many analyses.
            MeshAnalysis.check(mesh)
            self.readings |= {(reason, 0): reading for reason, reading in readings_of(mesh)}
        for place, requirement in enumerate(self.goals.requirements):
            self._test(requirement, place, analysis)
        self.reasons |= {reason: "" for (reason, _), reading in self.readings.items() if not reading.met}
        objective = self._value(self.goals.outputs[0].tree, analysis)
        self.objective = float(objective) if is_number(objective) else None
        if not self.reasons:
            analysis.check()
        gauged = {reason.name for reason in self.reasons}
        self._refuse(each for each in analysis.findings if each.code not in gauged)
        if self.objective is None and not self.reasons:
            self.reasons[Reason("minimize", path="minimize")] = "it is null"
        self.analysis = None if self.reasons else analysis

    def _test(self, requirement: Requirement, place: int, analysis: Analysis[Any]) -> None:
        condition, text, path = requirement
        try:
            met, _, sides = outcome(condition, *named_values(condition.names, analysis, analysis.spec), ROUNDING)
        except ReadError as cause:
            raise _BadCondition(cause, path) from None
        reason, value, limit = Reason(text, path=path), sides.get("value"), sides.get("limit")
        if requirement.is_a_limit and value is not None and limit is not None:
            self.readings[reason, place] = GaugeReading(value, limit, met)
        elif not met:
            self.reasons[reason] = ""

    def _value(self, tree: Tree, analysis: Analysis[Any]) -> Any:
        if tree == VOLUME:
            return self.volume
        values = named_values(names_in(tree), analysis, analysis.spec)[0]
        if isinstance(tree, str):
            return values[tree]
        numbers = all(map(is_number, values.values()))
        return substitute(tree, {name: float(value) for name, value in values.items()}) if numbers else None

    def _refuse(self, findings: Iterable[Finding]) -> None:
        self.reasons |= {Reason(each.code): each.message for each in findings if each.severity != "note"}


class _BadCondition(Exception):
    """A condition that no design could be tested by, which is a fault of the sizing and not of the candidate."""

    def __init__(self, cause: ReadError, path: str) -> None:
        self.cause, self.path = cause, path
