"""Ways to share a sum of shifts between pinion and wheel. Each gives the pinion's part."""

from collections.abc import Callable

import numpy as np

from primitives.plane import Floats
from primitives.roots import sign_changes
from zaceplenie.findings import Remedy, SpecError, fault
from zaceplenie.findings.rounding import rounded_up
from zaceplenie.gears.involute.teeth import Values
from zaceplenie.gears.limits.limit import Advice
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.gears.pairs.trial import Trial, either, first_that_works, untried

Counts = tuple[int, int]
Range = tuple[float, float]
SEARCHED: tuple[Range, Range] = (-1.5, 3.0), (-5.0, 5.0)
"""The shifts of the pinion and of the wheel among which designs are sought."""

BY_RULE: dict[str, Callable[[Counts, Values], Values]] = {
    "inverse": lambda counts, shifts: shifts * counts[1] / sum(counts),
    "direct": lambda counts, shifts: shifts * counts[0] / sum(counts),
    "equal": lambda counts, shifts: shifts / 2,
    "pinion": lambda counts, shifts: shifts,
}
"""Czarnigowski's rules. A ring's teeth count as negative."""

_INSIDE = 1e-9
"""A share keeps this far from the limit of undercut, so that round-off cannot take it across."""


def searched_on_line(shifts: float) -> Range:
    """The pinion's shifts that keep both in the searched range, given their sum. Its ends cross if there are none."""
    (low, high), (wheel_low, wheel_high) = SEARCHED
    return max(low, shifts - wheel_high), min(high, shifts - wheel_low)


def usual_rule(shifts: float) -> str:
    """The rule that favours the pinion: it gets most of a gain, and least of a loss."""
    return "inverse" if shifts >= 0 else "direct"


def usual_share(counts: Counts, shifts: Values) -> Floats:
    """The pinion's shift by that rule."""
    return np.where(np.asarray(shifts) >= 0, BY_RULE["inverse"](counts, shifts), BY_RULE["direct"](counts, shifts))


def undercut_free(plan: PairPlan, shifts: float) -> tuple[float, float]:
    """The range of the pinion's shift in which neither gear is undercut. Its ends cross if there is none."""
    pinion, wheel = (member.cutting.least_shift - member.thresholds.tolerated_undercut for member in plan.members)
    return pinion, shifts - wheel


def without_undercut(plan: PairPlan, shifts: float, transverse_module: float, trial: Trial = untried) -> float:
    """The usual share, moved just far enough that neither gear is undercut."""
    low, high = undercut_free(plan, shifts)
    if low > high:
        distance = rounded_up(transverse_module * float(plan.distance(shifts + low - high + 1e-6)), 3)
        wider = Advice(f"widen the centre distance to {distance:.10g} mm", Remedy.of("center_distance", distance))
        advice = first_that_works(trial, [wider]) + _by_rule(trial, "direct")
        raise fault(
            "no_split",
            f"the shifts add up to {shifts:.4f}, and must reach {shifts + low - high:.4f} for neither gear to be "
            f"undercut; {either(advice, 'use more teeth')}",
            "split",
            value=shifts,
            limit=shifts + low - high,
            remedies=tuple(each.remedy for each in advice),
        )
    return float(np.clip(usual_share(plan.counts, shifts), low + _INSIDE, high - _INSIDE))


def equal_sliding(plan: PairPlan, shifts: float, trial: Trial = untried) -> float:
    """The share at which the specific sliding is the same at the roots of both gears."""

    def excess(pinion: Floats) -> Floats:
        mesh = plan.at(pinion, shifts - pinion)
        return mesh.contact.sliding_excess + mesh.exists

    trials = np.linspace(*searched_on_line(shifts), 181)
    values = excess(trials)
    roots = sign_changes(excess, trials[np.isfinite(values)], values[np.isfinite(values)])
    if not roots.size:
        raise no_balance("specific sliding", shifts, trial)
    return float(roots[np.abs(roots - usual_share(plan.counts, shifts)).argmin()])


def no_balance(quantity: str, shifts: float, trial: Trial) -> SpecError:
    """The fault for a sum of shifts that no share balances."""
    advice = _by_rule(trial, usual_rule(shifts))
    message = (
        f"no share of a shift sum of {shifts:.4f} gives both gears the same {quantity}; "
        f"{either(advice, 'change the centre distance')}, or find the best shifts with `zaceplenie shift`"
    )
    return fault("no_split", message, "split", remedies=tuple(each.remedy for each in advice))


def _by_rule(trial: Trial, best: str) -> list[Advice]:
    """The first rule that works, beginning with the `best`."""
    rules = dict.fromkeys((best, *BY_RULE))
    return first_that_works(trial, (Advice(f"use `split: {rule}`", Remedy.of("split", rule)) for rule in rules))
