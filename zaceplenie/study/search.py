"""The search for a best design: differential evolution over the ranges, then a simplex from the best so far.

Its course depends only on the seed and on the rows as they are stored. So a search that is run again over the
rows that it left takes the same course, whatever the number of workers.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from itertools import product

import numpy as np

from primitives.plane import Floats
from zaceplenie.study.job import Design
from zaceplenie.study.plan import Plan
from zaceplenie.study.rows import Cell, Row, stored
from zaceplenie.study.variables import grid
from zaceplenie.study.workers import Runner

_INADMISSIBLE = 1e100
"""The least cost of a design that is not `ok`."""
_EXPLORING = 0.55
"""The share of the budget that goes to the evolution."""
_SIMPLEX_SIZES = 0.05, 0.02, 0.005
"""Of each start of the simplex, as shares of the ranges. A restart frees one that has stuck to a limit."""
_SETTLED = 1e-6
"""Shares of the ranges."""


class _Spent(Exception):
    """The budget is used up."""


class Search:
    """One search. `saved` rows are not worked out again, and `keep` is told of each new one."""

    def __init__(self, plan: Plan, run: Runner, saved: Iterable[Row], keep: Callable[[Row], None]) -> None:
        self._plan, self._run, self._keep = plan, run, keep
        self._saved = {row.design: row for row in saved}
        self._tried: dict[tuple[Cell, ...], tuple[Row, Floats]] = {}
        self._low, self._high = np.array([variable.bounds for variable in plan.variables], dtype=float).T
        self._whole = np.array([variable.whole for variable in plan.variables]) | (self._low == self._high)

    def ranked(self) -> tuple[list[Row], Design]:
        """Every design tried, the best first, and that design's values."""
        with suppress(_Spent):
            self._search()
        rows = sorted((row for row, _ in self._tried.values()), key=self._plan.rank)
        return rows, self._plan.design(self._best())

    def _search(self) -> None:
        plan = self._plan
        if self._whole.all() and math.prod((self._high - self._low + 1).tolist()) <= plan.size:
            self._costs(product(*map(np.arange, self._low, self._high + 1)))
            return
        if 0 < plan.grid_size <= plan.size / 2:
            self._costs(grid(plan.variables))
        self._evolve()
        self._polish(self._best(), _SIMPLEX_SIZES)
        while self._whole.any() and self._step_whole_numbers():
            pass

    def _evolve(self) -> None:
        from scipy.optimize import differential_evolution
        from scipy.stats import qmc

        random, free = np.random.default_rng(self._plan.study.seed), self._low < self._high
        allowance = _EXPLORING * (self._plan.size - len(self._tried))
        members = max(6, min(int(math.sqrt(allowance) * 1.2), 15 * int(free.sum())))
        # Each whole number gets an equal share of the range.
        low, high = self._low - 0.499 * self._whole, self._high + 0.499 * self._whole
        first = low + (high - low) * qmc.LatinHypercube(low.size, rng=random).random(members)
        if self._tried:
            first[0] = self._best()
        differential_evolution(
            lambda columns: self._costs(np.transpose(columns)),
            list(zip(low, high, strict=True)),
            maxiter=max(1, int(allowance / members) - 1),
            init=first,
            rng=random,
            tol=0,
            atol=-1,
            polish=False,
            vectorized=True,
            updating="deferred",
        )

    def _polish(self, start: Floats, sizes: Sequence[float]) -> None:
        """Move the variables that are not whole, from `start`."""
        from scipy.optimize import minimize

        free = ~self._whole
        low, width = self._low[free], (self._high - self._low)[free]

        def cost(shares: Floats) -> float:
            place = start.copy()
            place[free] = low + width * shares
            return float(self._costs([place])[0])

        self._costs([start])
        shares = (start[free] - low) / width
        for size in sizes if free.any() else ():
            simplex = np.vstack([shares, shares + np.diag(np.where(shares > 0.5, -size, size))])
            options = {"initial_simplex": simplex, "xatol": _SETTLED, "fatol": math.inf}
            shares = minimize(cost, shares, method="Nelder-Mead", bounds=[(0, 1)] * low.size, options=options).x  # type: ignore[call-overload]

    def _step_whole_numbers(self) -> bool:
        """Try the neighbours of each whole number, and say whether one was better."""
        before = self._best()
        for step in np.diag(self._whole)[self._whole]:
            for neighbour in (before + step, before - step):
                if ((self._low <= neighbour) & (neighbour <= self._high)).all():
                    self._polish(neighbour, _SIMPLEX_SIZES[:1])
        return not np.array_equal(before, self._best())

    def _best(self) -> Floats:
        return min(self._tried.values(), key=lambda tried: self._plan.rank(tried[0]))[1]

    def _costs(self, places: Iterable[Sequence[float] | Floats]) -> Floats:
        keys, fresh = [], {}
        for given in places:
            place = np.clip(np.where(self._whole, np.round(given), given), self._low, self._high)
            design = self._plan.design(place.tolist())
            keys.append(tuple(map(stored, design)))
            if keys[-1] not in self._tried:
                fresh[keys[-1]] = design, place
        affordable = list(fresh)[: self._plan.size - len(self._tried)]
        for row in self._run([fresh[key][0] for key in affordable if key not in self._saved]):
            self._saved[row.design] = row
            self._keep(row)
        self._tried |= {key: (self._saved[key], fresh[key][1]) for key in affordable}
        if len(affordable) < len(fresh):
            raise _Spent
        ranks = [self._plan.rank(self._tried[key][0]) for key in keys]
        return np.array([_INADMISSIBLE * (1 + miss) if miss else value for miss, value in ranks])
