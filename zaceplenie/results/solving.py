"""Find the parameters that are marked `solve`, from the equalities in `require`."""

import math
from collections.abc import Callable, Iterator
from functools import reduce
from typing import Any, NamedTuple

import numpy as np

from primitives.plane import Floats
from zaceplenie.findings import Finding, SpecError, fault, warning, within
from zaceplenie.findings.finding import Change, Particulars, Remedy
from zaceplenie.findings.wording import ReadError
from zaceplenie.results.comparing import SOLVED_WITHIN, Gettable, difference, named_values, outcome, shown
from zaceplenie.results.declarations import figures_of
from zaceplenie.results.zeros import Point, zeros
from zaceplenie.spec.conditions import Condition, parse_condition
from zaceplenie.spec.editing import changed
from zaceplenie.spec.fields import Solve, Spec
from zaceplenie.spec.paths import Steps, join_path
from zaceplenie.spec.unknowns import equalities, specs_in, unknowns

ClassOfKind = Callable[[str], Any]
"""Gives the class that analyses a kind of spec."""

_MOST_LISTED = 4
_NO_FRACTION = math.sqrt(0.2)
_WHATEVER_THE_VALUES = ("expression", "unit", "unknown_result")
"""Faults of an equality itself, which no other values of the unknowns would mend."""
_ROUNDING = 1e-14
"""A value that is closer to a whole number than this share of its range is that number."""
_MOST_WHOLE = 1000


class Unknown(NamedTuple):
    """A parameter to find, in the spec at `steps`."""

    steps: Steps
    name: str
    marked: Solve

    @property
    def path(self) -> str:
        """Where it is written."""
        return join_path((*self.steps, "parameters", self.name))

    def at(self, share: float) -> float:
        """The value at a share of its range."""
        low, high = self.marked.solve
        value = low + (high - low) * share
        return min(value if abs(value - round(value)) > _ROUNDING * (high - low) else float(round(value)), high)

    def written(self, value: float) -> str:
        """A value as text, with the unit of the range."""
        return f"{value!r} {self.marked.wording['solve'][0].unit}".strip()


class Solution(NamedTuple):
    """A spec with numbers for its unknowns, those numbers, and what is to be said of them."""

    spec: Spec
    values: list[tuple[Unknown, float]]
    findings: list[Finding]


class Attempt(NamedTuple):
    """How the equalities come out for some values of the unknowns."""

    residuals: Floats
    miss: float = np.inf
    """The sum of the equalities' relative errors; 0 if all hold."""
    solution: Solution | None = None
    reached: str = ""
    """The results that the equalities name, in words."""
    sides: Particulars | None = None
    failure: Finding | None = None


def solved(spec: Spec, class_of: ClassOfKind) -> Spec:
    """The spec with a number for each parameter marked `solve`, in it and in the specs that it holds.

    Its source has those numbers as `solved`. A range with no solution raises `SpecError`.
    """
    if not any(unknowns(each) for _, each in specs_in(spec)):
        return spec
    done, values, findings = _solution(spec, class_of)
    names = [unknown.name for unknown, _ in values]
    # A nested parameter goes by its bare name unless another has that too.
    taken = {name for name in names if names.count(name) > 1} | spec.parameters.keys()
    named = {join_path((*each.steps, each.name)) if each.name in taken else each.name: at for each, at in values}
    assert done.source
    text = spec.source.text if spec.source else None
    done.source.text, done.source.solved = text, named
    done.source.findings += tuple(findings)
    return done


def _solution(spec: Spec, class_of: ClassOfKind) -> Solution:
    system = _System(spec, class_of)
    return system.solve() if system.unknowns else _with_nested(Solution(spec, [], []), class_of)


def _with_nested(outer: Solution, class_of: ClassOfKind) -> Solution:
    """Solve the nested specs that stand on their own, such as a tool's profile, one after another."""
    spec, values, findings = outer
    while found := next(((steps, each) for steps, each in specs_in(spec) if unknowns(each)), None):
        steps, key = found[0], join_path(found[0])
        with within(key):
            inner = _solution(found[1], class_of)
        moved = [(each._replace(steps=steps + each.steps), value) for each, value in inner.values]
        spec = changed(spec, {each.path: each.written(value) for each, value in moved})
        values, findings = values + moved, findings + [each.under(key) for each in inner.findings]
    return Solution(spec, values, findings)


class _System:
    """The unknowns of a spec, with those of the specs whose results are part of its own, as a pair's gears are."""

    def __init__(self, spec: Spec, class_of: ClassOfKind) -> None:
        self.spec, self.class_of = spec, class_of
        holders = [(steps, each) for steps, each in specs_in(spec) if unknowns(each) and self._in_result(steps)]
        self.unknowns = [Unknown(steps, *item) for steps, each in holders for item in unknowns(each).items()]
        self.equalities = [one._replace(steps=steps + one.steps) for steps, each in holders for one in equalities(each)]
        self.attempts: dict[Point, Attempt] = {}

    def solve(self) -> Solution:
        """The first solution that can be made and meets the other conditions, or else the first of all."""
        if self._needs_whole_numbers():
            found = [point for point in self._whole_points() if not self._attempt(point).miss]
        else:
            found = zeros(
                lambda at: self._attempt(at).residuals, len(self.unknowns), lambda at: not self._attempt(at).miss
            )
        if not found:
            raise self._no_solution()
        if len(found) > 1:
            found = list(filter(self._is_sound, found)) or found[:1]
        solution = self._attempt(found[0]).solution
        assert solution
        return solution._replace(findings=solution.findings + [self._several(found)] * (len(found) > 1))

    def _needs_whole_numbers(self) -> bool:
        """Whether an unknown goes into a key such as `teeth`. No other value can make a key's type wrong."""
        failure = self._attempt((_NO_FRACTION,) * len(self.unknowns)).failure
        return failure is not None and failure.code == "wrong_type"

    def _whole_points(self) -> list[Point]:
        low, high = self.unknowns[0].marked.solve
        if len(self.unknowns) > 1 or high - low > _MOST_WHOLE:
            message = f"A whole number is solved for only alone, among {_MOST_WHOLE} at most. Let a study vary it."
            raise fault("limit", message, self.unknowns[0].path)
        return [((each - low) / (high - low),) for each in range(math.ceil(low), math.floor(high) + 1)]

    def _in_result(self, steps: Steps) -> bool:
        holder = self.class_of(self.spec.kind)
        for step in steps:
            if step not in figures_of(holder):
                return False
            holder = figures_of(holder)[str(step)].holds
        return hasattr(holder, "declaration")

    def _subjects(self, spec: Spec) -> Callable[[Steps], tuple[Gettable, Spec]]:
        """For the spec or one nested in it: its analysis, and itself."""
        whole, specs = self.class_of(spec.kind)(spec), dict(specs_in(spec))

        def subject(steps: Steps) -> tuple[Gettable, Spec]:
            own = reduce(lambda held, step: held and getattr(held, str(step)), steps, self._in_result(steps) and whole)
            return own or self.class_of(specs[steps].kind)(specs[steps]), specs[steps]

        return subject

    def _attempt(self, point: Point) -> Attempt:
        if point not in self.attempts:
            try:
                with within(""):
                    self.attempts[point] = self._tried(point)
            except SpecError as error:
                if any(each.code in _WHATEVER_THE_VALUES for each in error.findings):
                    raise
                self.attempts[point] = Attempt(np.full(len(point), np.nan), failure=error.findings[0])
        return self.attempts[point]

    def _tried(self, point: Point) -> Attempt:
        values = [(each, each.at(share)) for each, share in zip(self.unknowns, point, strict=True)]
        spec = changed(self.spec, {each.path: each.written(value) for each, value in values})
        solution = _with_nested(Solution(spec, values, []), self.class_of)
        subject = self._subjects(solution.spec)
        residuals, outcomes = [], []
        reached: dict[str, str] = {}
        for steps, place, comparison in self.equalities:
            condition = Condition(((comparison,),))
            results, units = named_values(condition.names, *subject(steps))
            try:
                residuals.append(difference(comparison, results, units))
                outcomes.append(outcome(condition, results, units, SOLVED_WITHIN))
            except ReadError as error:
                raise fault(error.code, str(error), join_path((*steps, "require", place))) from error
            reached |= {join_path((*steps, name)): shown(results[name], unit) for name, unit in units.items()}
        words = " and ".join(f"{name} is {value}" for name, value in reached.items())
        if np.isnan(residuals).any():
            return Attempt(np.full(len(point), np.nan), reached=words)
        miss = sum(-margin for _, margin, _ in outcomes)
        return Attempt(np.array(residuals, float), miss, solution, words, min(outcomes, key=lambda each: each[1])[2])

    def _is_sound(self, point: Point) -> bool:
        solution = self._attempt(point).solution
        assert solution
        subject = self._subjects(solution.spec)
        try:
            with within(""):
                subject(())[0].check()
                return all(_conditions_met(solution.spec, subject))
        except (SpecError, ReadError):
            return False

    def _no_solution(self) -> SpecError:
        first = self.equalities[0]
        path = join_path((*first.steps, "require", first.place))
        ranges = " and ".join(f"{each.name} from {'{:g} to {:g}'.format(*each.marked.solve)}" for each in self.unknowns)
        possible = {point: each for point, each in self.attempts.items() if each.solution}
        if not possible:
            point, attempt = min(self.attempts.items(), key=lambda item: np.abs(np.subtract(item[0], 0.5)).max())
            cause = attempt.failure.message.rstrip(".") if attempt.failure else attempt.reached
            message = f"Nothing that was tried with {ranges} gives a figure. At {self._in_words(point)}: {cause}."
            return fault("no_solution", message, path)
        sizes = np.median(np.abs([each.residuals for each in possible.values()]), axis=0) + np.finfo(float).tiny
        point = min(possible, key=lambda point: float(np.square(possible[point].residuals / sizes).sum()))
        at_end = any(share in (0, 1) for share in point)
        message = (
            f"There is no solution with {ranges}. The nearest is at {self._in_words(point)}"
            f"{', where ' if possible[point].reached else ''}{possible[point].reached}. "
            f"{'Widen the range, or ask' if at_end else 'Ask'} for what can be reached."
        )
        return fault("no_solution", message, path, **(possible[point].sides or {}))

    def _several(self, found: list[Point]) -> Finding:
        listing = "; ".join(map(self._in_words, found[:_MOST_LISTED])) + "; …" * (len(found) > _MOST_LISTED)
        message = (
            f"The range holds at least {len(found)} solutions: {listing}. The first is used. "
            "Narrow the range, or add a condition that only one of them meets."
        )
        remedies = tuple(
            Remedy(tuple(Change(each.path, each.at(share)) for each, share in zip(self.unknowns, point, strict=True)))
            for point in found[:_MOST_LISTED]
        )
        return warning(
            "several_solutions", message, self.unknowns[0].path, value=len(found), limit=1, remedies=remedies
        )

    def _in_words(self, point: Point) -> str:
        return ", ".join(f"{each.name} = {each.at(at):.7g}" for each, at in zip(self.unknowns, point, strict=True))


def _conditions_met(spec: Spec, subject: Callable[[Steps], tuple[Gettable, Spec]]) -> Iterator[bool]:
    for steps, each in specs_in(spec):
        for condition in map(parse_condition, each.require):
            yield outcome(condition, *named_values(condition.names, *subject(steps)), SOLVED_WITHIN)[0]
