"""Ways to share a sum of shifts between pinion and wheel. Each gives the pinion's part."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from primitives.plane import Floats
from primitives.roots import sign_changes
from zaceplenie.findings import SpecError, fault
from zaceplenie.gears.involute.teeth import Values
from zaceplenie.gears.pairs.mesh import LimitName
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.gears.rounding import rounded_up
from zaceplenie.gears.shift.field import ShiftField
from zaceplenie.gears.shift.optimum import Index

Counts = tuple[int, int]

BY_RULE: dict[str, Callable[[Counts, Values], Values]] = {
    "inverse": lambda counts, shifts: shifts * counts[1] / sum(counts),
    "direct": lambda counts, shifts: shifts * counts[0] / sum(counts),
    "equal": lambda counts, shifts: shifts / 2,
    "pinion": lambda counts, shifts: shifts,
}
"""Czarnigowski's rules. A ring's teeth count as negative."""

_STRESS_TRIALS = 5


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


def without_undercut(plan: PairPlan, shifts: float, module: float) -> float:
    """The usual share, moved just far enough that neither gear is undercut."""
    low, high = undercut_free(plan, shifts)
    if low > high:
        distance = rounded_up(module * float(plan.distance(shifts + low - high + 1e-6)), 3)
        raise fault(
            "no_split",
            f"the shifts add up to {shifts:.4f}, and must reach {shifts + low - high:.4f} for neither gear to be "
            f"undercut; widen the centre distance to {distance:.10g} mm, or use `split: direct`",
            "split",
        )
    return float(np.clip(usual_share(plan.counts, shifts), low + 1e-9, high - 1e-9))


def equal_sliding(plan: PairPlan, shifts: float) -> float:
    """The share at which the specific sliding is the same at the roots of both gears."""

    def excess(pinion: Floats) -> Floats:
        mesh = plan.at(pinion, shifts - pinion)
        return mesh.contact.sliding_excess + mesh.exists

    trials = ShiftField.line(plan, shifts, 181).pinion_shift
    values = excess(trials)
    roots = sign_changes(excess, trials[np.isfinite(values)], values[np.isfinite(values)])
    if not roots.size:
        raise _no_balance("specific sliding", shifts)
    return float(roots[np.abs(roots - usual_share(plan.counts, shifts)).argmin()])


def equal_stress(plan: PairPlan, shifts: float, stresses: Index) -> float:
    """The share at which both gears have the same root stress: in the admissible field, or else as near as it works."""
    from scipy.optimize import brentq

    def excess(pinion: float) -> float:
        first, second = stresses(plan.at(pinion, shifts - pinion))
        return float(np.log(first / second))

    line = ShiftField.line(plan, shifts, 451)
    running = line.mesh.contact.ratio >= 1
    for name in (LimitName("pointed_tooth", gear) for gear in ("pinion", "wheel")):
        running &= line.margins[name] > 0
    for usable in (line.pinion_shift[mask] for mask in (line.admissible, running) if mask.any()):
        trials = np.quantile(usable, np.linspace(0, 1, _STRESS_TRIALS), method="nearest")
        values = np.array([excess(trial) for trial in trials])
        if (crossed := np.flatnonzero(values[:-1] * values[1:] <= 0)).size:
            return float(brentq(excess, trials[crossed[0]], trials[crossed[0] + 1], xtol=1e-4))
    raise _no_balance("root stress", shifts)


def _no_balance(quantity: str, shifts: float) -> SpecError:
    message = (
        f"no share of a shift sum of {shifts:.4f} gives both gears the same {quantity}; use "
        f"`split: {usual_rule(shifts)}`, or find the best shifts with `zaceplenie shift`"
    )
    return fault("no_split", message, "split")
