"""The candidates that the closed forms leave, in the order of preference."""

from collections import defaultdict
from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np

from primitives.plane import Floats, Mask
from zaceplenie.kinds.sizing.candidates import MeasuredCandidates
from zaceplenie.kinds.sizing.goals import Goals
from zaceplenie.kinds.sizing.grid import finest_grid
from zaceplenie.kinds.sizing.refusals import Reason, Refusals, Rejection, no_solution
from zaceplenie.kinds.sizing.screen import Screen
from zaceplenie.results.analysis import Progress

_DOUBT = 1e-7
"""A candidate that misses a bound by less is left to the full analysis."""
_EQUAL_DIGITS = 9

Test = tuple[Reason, Floats, Floats | float, Floats]
"""A reason; the figure of each candidate, with its limit; and by how much the figure is on the right side."""


class Shortlist(NamedTuple):
    """`objective` is that of each candidate if the closed forms know it, and the candidates are then sorted by it."""

    candidates: MeasuredCandidates
    objective: Floats | None
    refused: Floats
    """The centre distance, the contact ratio and the volume of each candidate that was turned away."""

    @property
    def size(self) -> int:
        """How many candidates there were."""
        return len(self.candidates) + len(self.refused)


def shortlist(goals: Goals, progress: Progress) -> Shortlist:
    """Screen every candidate by the limits, then by the conditions. If none is left, that is `no_solution`."""
    groups, kept, refused = finest_grid(goals.draft), [], []
    by_limits: Refusals = defaultdict(Rejection)
    by_conditions: Refusals = defaultdict(Rejection)
    sound, all_plain = 0, True
    for done, group in enumerate(groups, 1):
        screen = Screen(goals.draft, group.designs, group.candidates())
        rows, all_plain = screen.measured(), all_plain and screen.is_plain
        passed = _passed(_limits(screen), np.ones(len(rows), bool), by_limits)
        sound += int(passed.sum())
        passed = _passed(_conditions(goals, rows, screen.is_plain), passed, by_conditions)
        kept.append(rows[passed])
        refused.append(places_on_chart(rows)[~passed])
        progress("Screening", done, len(groups))
    rows, dropped = MeasuredCandidates.joined(kept), np.concatenate(refused)
    if not len(rows):
        raise no_solution(by_conditions if sound else by_limits, sound or len(dropped), len(dropped))
    objective = goals.closed_form(goals.outputs[0].tree, rows, all_plain)
    off_ratio = np.abs(rows.ratio - goals.draft.sizing.ratio)
    keys = [rows.common_factors, rounded(rows.volume), rounded(off_ratio), _off_balance(rows)]
    order = np.lexsort((keys if objective is None else [rounded(objective), *keys])[::-1])
    return Shortlist(rows[order], None if objective is None else objective[order], dropped)


def places_on_chart(rows: MeasuredCandidates) -> Floats:
    """The centre distance, the first mesh's contact ratio and the volume, with a row for each candidate."""
    return np.column_stack([rows.center_distance, rows.contact_ratio[:, 0], rows.volume])


def rounded(values: Floats | float) -> Floats:
    """Figures without the digits in which equally good designs differ."""
    fraction, exponent = np.frexp(values)
    return np.asarray(np.ldexp(np.round(fraction, _EQUAL_DIGITS), exponent))


def _off_balance(rows: MeasuredCandidates) -> Floats:
    """How far the first shift is from one that favours the smaller gear of the first mesh, by up to half a module."""
    first, second = np.abs(rows.teeth[:, :2]).T
    sums = np.where(rows.teeth[:, 1] > 0, rows.shifts[:, :2].sum(axis=1), 0.0)
    return np.asarray(np.abs(rows.shifts[:, 0] - (sums * first + (second - first) / 2) / (first + second)))


def _limits(screen: Screen) -> Iterator[Test]:
    for code, what, values, limit, at_most in screen.bounds():
        yield Reason(code, what), values, limit, limit - values if at_most else values - limit


def _conditions(goals: Goals, rows: MeasuredCandidates, plain: bool) -> Iterator[Test]:
    for condition, text, path in goals.requirements:
        (comparison, *_), *others = condition.alternatives
        sides = comparison.left, comparison.right
        if others or comparison.relation == "!=" or any(side.word is not None for side in sides):
            continue
        left, right = (None if side.unit else goals.closed_form(side.tree, rows, plain) for side in sides)
        if left is not None and right is not None:
            excess = {">": left - right, "<": right - left, "=": -np.abs(left - right)}[comparison.relation[0]]
            value, limit = (right, left) if isinstance(comparison.left.tree, float) else (left, right)
            yield Reason(text, path=path), value, limit, excess


def _passed(tests: Iterable[Test], entrants: Mask, refusals: Refusals) -> Mask:
    passed = entrants.copy()
    for reason, values, limit, excess in tests:
        failed = entrants & (excess < -_DOUBT * np.maximum(np.abs(limit), 1))
        if failed.any():
            nearest = np.where(failed, excess, -np.inf).argmax()
            limits = np.broadcast_to(limit, values.shape)
            refusals[reason].add(int(failed.sum()), float(values[nearest]), float(limits[nearest]))
            passed &= ~failed
    return passed
