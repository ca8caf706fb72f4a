"""The split of a pair's shifts by equal root stress: a search that cuts and solves the gears at trial shifts."""

import numpy as np
from attrs import evolve

from zaceplenie.gears.pairs.layout import MOST_ROUNDS, Layout, first_plan, lay_out, needed_shift_sum
from zaceplenie.gears.pairs.mesh import GEARS, LimitName
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.gears.pairs.request import PairRequest
from zaceplenie.gears.pairs.splits import no_balance
from zaceplenie.gears.pairs.trial import Trial
from zaceplenie.gears.shift.field import ShiftField
from zaceplenie.gears.shift.optimum import Index
from zaceplenie.gears.shift.true_stress import Holding, TrueStress

_TRIALS = 5
_SHIFT_TOLERANCE = 1e-4
"""Finer than this, the stress changes by less than the error of the boundary elements."""


def lay_out_for_equal_stress(request: PairRequest, holdings: tuple[Holding, Holding]) -> Layout:
    """The layout in which both gears have the same root stress. The search is repeated if a default tool changes."""
    plan = first_plan(request)
    for _ in range(MOST_ROUNDS):
        share = _share(plan, needed_shift_sum(request, plan), TrueStress(plan, holdings), request.trial)
        layout = lay_out(evolve(request, pinion_share=share), plan)
        if layout.plan.tools == plan.tools:
            return layout
        plan = layout.plan
    return layout._replace(settled=False)


def _share(plan: PairPlan, shifts: float, stresses: Index, trial: Trial) -> float:
    """The share at which both gears have the same root stress: in the admissible field, or else as near as it works."""
    from scipy.optimize import brentq  # Each trial costs two solves, and bisection would take twice as many.

    def excess(pinion: float) -> float:
        first, second = stresses(plan.at(pinion, shifts - pinion))
        return float(np.log(first / second))

    line = ShiftField.line(plan, shifts, 451)
    running = line.mesh.contact.ratio >= 1
    for name in (LimitName("pointed_tooth", gear) for gear in GEARS):
        running &= line.margins[name] > 0
    for usable in (line.pinion_shift[mask] for mask in (line.admissible, running) if mask.any()):
        trials = np.quantile(usable, np.linspace(0, 1, _TRIALS), method="nearest")
        values = np.array([excess(each) for each in trials])
        if (crossed := np.flatnonzero(values[:-1] * values[1:] <= 0)).size:
            return float(brentq(excess, trials[crossed[0]], trials[crossed[0] + 1], xtol=_SHIFT_TOLERANCE))
    raise no_balance("root stress", shifts, trial)
