"""The search for a best design: differential evolution over the ranges, then a simplex from the best of that.

Its course depends only on the seed and on the rows as they are stored. So a search that is run again over the
rows that it left takes the same course, whatever the number of workers.
"""

import math
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from itertools import product
from typing import Any, NamedTuple

import numpy as np

from primitives.plane import Floats
from zaceplenie.search.rows import Cell, Row, stored
from zaceplenie.search.variables import Design, Variable, design_at, grid
from zaceplenie.search.workers import Runner

_INADMISSIBLE = 1e100
"""The least cost of a design that is not `ok`."""
_SAMPLING, _EVOLVING = 0.15, 0.25
"""The shares of what is left of the budget that a round spends before its simplex."""
_FIRST_SIMPLEX, _SHRINKING, _SETTLED = 0.05, 0.3, 1e-6
"""A simplex's first size, the factor by which it shrinks, and its last size. Sizes are shares of the ranges."""
_ROUGH = 2e-3
"""The size at which the best of one whole number can be told from that of the next."""
_MOST_DIAGONAL = 3
"""With more whole numbers than this, a design has too many neighbours to try all."""


class SearchProblem(NamedTuple):
    """What a search varies, what it is after, and the most designs that it may try."""

    variables: Sequence[Variable]
    rank: Callable[[Row], tuple[float, float]]
    """How far a design is from being admissible, 0 if it is, and then the figure to make least."""
    budget: int
    seed: int = 0
    starts_from_grid: bool = False
    """Whether every combination of the variables' steps is tried first."""


class _Spent(Exception):
    """The budget is used up."""


class Optimiser:
    """One search. `saved` rows are not worked out again, and `keep` is told of each new one."""

    def __init__(self, problem: SearchProblem, run: Runner, saved: Iterable[Row], keep: Callable[[Row], None]) -> None:
        self._problem, self._run, self._keep = problem, run, keep
        self._saved = {row.design: row for row in saved}
        self._tried: dict[tuple[Cell, ...], tuple[Row, Floats]] = {}
        self._low, self._high = np.array([variable.bounds for variable in problem.variables], dtype=float).T
        self._whole = np.array([variable.whole for variable in problem.variables]) | (self._low == self._high)
        self._random = np.random.default_rng(problem.seed)

    def ranked(self) -> tuple[list[Row], Design]:
        """Every design tried, the best first, and that design's values."""
        with suppress(_Spent):
            self._search()
        tried = sorted(self._tried.values(), key=lambda each: self._problem.rank(each[0]))
        return [row for row, _ in tried], design_at(self._problem.variables, tried[0][1].tolist())

    def _search(self) -> None:
        problem = self._problem
        if self._whole.all() and math.prod((self._high - self._low + 1).tolist()) <= problem.budget:
            self._costs(product(*map(np.arange, self._low, self._high + 1)))
            return
        known = list(grid(problem.variables)) if problem.starts_from_grid else []
        count = -1
        # What one round leaves of the budget goes to a fresh one, which may find another valley.
        while count < len(self._tried):
            count = len(self._tried)
            best = self._evolved(np.reshape(known, (-1, self._low.size)))
            if self._whole.any():
                best = self._stepped(best)
            self._polished(best, _SETTLED)
            known = []

    def _evolved(self, known: Floats) -> Floats:
        """The best of a population bred from `known` places and a sample of the ranges."""
        from scipy.optimize import Bounds, differential_evolution
        from scipy.stats import qmc

        left = self._problem.budget - len(self._tried) - len(known)
        members = max(5, min(4 + 3 * self._low.size, left // 8), int(math.sqrt(_EVOLVING * left) / 2))
        # Each whole number gets an equal share of the range.
        low, high = self._low - 0.499 * self._whole, self._high + 0.499 * self._whole
        shares = qmc.LatinHypercube(low.size, rng=self._random).random(max(members, int(_SAMPLING * left)))
        sample = np.vstack([known, low + (high - low) * shares])

        def generation_costs(columns: Floats, /) -> Any:
            return self._costs(columns.T)

        found = differential_evolution(
            generation_costs,
            Bounds(low, high),
            maxiter=max(1, int(_EVOLVING * left / members)),
            init=sample[np.argsort(self._costs(sample), kind="stable")[:members]],
            recombination=0.9,
            rng=self._random,
            tol=0,
            atol=-1,
            polish=False,
            vectorized=True,
            updating="deferred",
        )
        return self._snapped(found.x)

    def _stepped(self, best: Floats) -> Floats:
        """Move the whole numbers by one for as long as that helps, with the others following roughly."""
        count = int(self._whole.sum())
        moves = [*np.eye(count), *-np.eye(count)]
        if count <= _MOST_DIAGONAL:
            moves += [np.array(move) for move in product((-1, 0, 1), repeat=count) if np.count_nonzero(move) > 1]
        best, failures = self._polished(best, _ROUGH), 0
        while failures < len(moves):
            neighbour = best.copy()
            neighbour[self._whole] += moves[0]
            inside = np.array_equal(neighbour, self._snapped(neighbour))
            if inside and self._cost(neighbour := self._polished(neighbour, _ROUGH)) < self._cost(best):
                best, failures = neighbour, 0
            else:
                moves, failures = [*moves[1:], moves[0]], failures + 1
        return best

    def _polished(self, start: Floats, least_size: float) -> Floats:
        """The best place near `start`, with its whole numbers kept.

        A simplex collapses where it meets a limit. So each is stopped early, and the next one is laid along the way
        that the last one went, which is the way along the limit.
        """
        from scipy.optimize import Bounds, minimize

        free = ~self._whole
        low, width = self._low[free], (self._high - self._low)[free]

        def place(shares: Floats) -> Floats:
            moved = start.copy()
            moved[free] = low + width * shares
            return moved

        def cost(shares: Floats, /) -> float:
            return self._cost(place(shares))

        shares, size, way = (start[free] - low) / width, _FIRST_SIMPLEX, np.zeros(low.size)
        if free.any() and self._cost(start) >= _INADMISSIBLE:
            # A broken limit gives no slope to follow, so look along each range for a way out.
            steps = np.vstack([reach * np.eye(low.size) for reach in (0, 0.02, -0.02, 0.1, -0.1, 0.3, -0.3)])
            around = np.clip(shares + steps, 0, 1)
            shares = around[self._costs(map(place, around)).argmin()]
        while free.any() and size > least_size:
            simplex = self._simplex(shares, size, way)
            self._costs(map(place, simplex))  # At once, so that the workers share them.
            options: Any = {"initial_simplex": simplex, "xatol": 0.05 * size, "fatol": math.inf}
            found = minimize(cost, shares, method="Nelder-Mead", bounds=Bounds(0, 1), options=options)
            shares, way = found.x, found.x - shares
            size = max(_SHRINKING * size, min(float(np.linalg.norm(way)), 2 * _FIRST_SIMPLEX))
        return place(shares)

    def _simplex(self, corner: Floats, size: float, way: Floats) -> Floats:
        """Its edges from `corner` are square to each other, the first along `way`, and folded into the ranges."""
        directions = self._random.normal(size=(way.size, way.size))
        if way.any():
            directions[:, 0] = way
        axes, lengths = np.linalg.qr(directions)
        edges = size * (axes * np.sign(np.diag(lengths))).T
        return np.vstack([corner, corner + np.where(np.abs(corner + edges - 0.5) > 0.5, -edges, edges)])

    def _snapped(self, place: Sequence[float] | Floats) -> Floats:
        snapped: Floats = np.clip(np.where(self._whole, np.round(place), place), self._low, self._high)
        return snapped

    def _cost(self, place: Floats) -> float:
        return float(self._costs([place])[0])

    def _costs(self, places: Iterable[Sequence[float] | Floats]) -> Floats:
        keys, fresh = [], {}
        for place in map(self._snapped, places):
            design = design_at(self._problem.variables, place.tolist())
            keys.append(tuple(map(stored, design)))
            if keys[-1] not in self._tried:
                fresh[keys[-1]] = design, place
        affordable = list(fresh)[: self._problem.budget - len(self._tried)]
        for row in self._run([fresh[key][0] for key in affordable if key not in self._saved]):
            self._saved[row.design] = row
            self._keep(row)
        self._tried |= {key: (self._saved[key], fresh[key][1]) for key in affordable}
        if len(affordable) < len(fresh):
            raise _Spent
        ranks = [self._problem.rank(self._tried[key][0]) for key in keys]
        return np.array([_INADMISSIBLE * (1 + miss) if miss else value for miss, value in ranks])
