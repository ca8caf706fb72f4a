"""The admissible shifts at which the larger of the two root stresses is least."""

from collections.abc import Callable
from functools import lru_cache

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.gears.pairs.mesh import Both, LimitName, Mesh
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.gears.pairs.splits import SEARCHED, searched_on_line
from zaceplenie.gears.shift.field import ShiftField

Index = Callable[[Mesh], Both]
"""Each gear's root stress · face width · module / tangential force on the reference circle."""

_DECIMALS = 4
_STEP = 1e-6
_REACH = 0.4
"""How far a descent may go from its start, and how far apart the starts are."""
_MOST_STARTS = 6
_WORTH_A_START = 1.05
_BINDS = 1e-3
"""A limit binds if the optimum is nearer to its line than this, in shift."""


@frozen
class Optimum:
    """The best design, with the index of each gear and the limits that hold it where it is."""

    shifts: tuple[float, float]
    values: tuple[float, float]
    binding: tuple[LimitName, ...]


@frozen
class ShiftSearch:
    """A search over both shifts, or over the pinion's alone where their sum is given."""

    plan: PairPlan
    shift_sum: float | None = None
    spare: float = 0.0
    """What the optimum keeps of every margin, where these are only interpolated."""

    def whole_field(self) -> ShiftField:
        """The whole searched range."""
        return ShiftField.grid(self.plan) if self.shift_sum is None else ShiftField.line(self.plan, self.shift_sum)

    def admissible(self, coarse: ShiftField) -> Floats:
        """Rows of admissible shifts. A field so small that the grid missed it is sought between its places."""
        if coarse.admissible.any() or not np.isfinite(coarse.worst_margin).any():
            return coarse.shifts(coarse.admissible)
        start = coarse.shifts(coarse.worst_margin == coarse.worst_margin.max())[0]
        widest = self._descend(
            start, lambda field: (-np.stack(list(field.bounds.values())), np.empty((0, field.worst_margin.size)))
        )
        found = self._field(widest[None, :])
        return found.shifts(found.admissible)

    def optimum(self, places: Floats, values: Floats, index: Index) -> Optimum | None:
        """The best design, descending from the best of some admissible `places` with their `values`."""

        def goals(field: ShiftField) -> Both:
            return np.stack(index(field.mesh)), np.stack(list(field.bounds.values())) - self.spare

        starts = [start[: self._freedoms] for start in _starts(places, values)]
        if not starts:
            return None
        ends = [self._descend(start, goals) for start in starts]
        # Shifts are printed and typed with few decimals, and must be admissible as typed.
        for candidates in np.concatenate([self._roundings(end) for end in ends + starts]), np.stack(ends + starts):
            field = self._field(candidates)
            both = np.stack(index(field.mesh))
            larger = np.where(
                (field.worst_margin >= self.spare) & np.isfinite(both).all(axis=0), both.max(axis=0), np.inf
            )
            if np.isfinite(larger).any():
                break
        best = int(larger.argmin())
        shifts = float(field.pinion_shift[best]), float(field.wheel_shift[best])
        return Optimum(shifts, (float(both[0, best]), float(both[1, best])), self._binding(candidates[best]))

    @property
    def _freedoms(self) -> int:
        return 2 if self.shift_sum is None else 1

    @property
    def _box(self) -> Floats:
        return np.array(SEARCHED if self.shift_sum is None else [searched_on_line(self.shift_sum)])

    def _field(self, rows: Floats) -> ShiftField:
        return ShiftField(self.plan, rows[:, 0], rows[:, 1] if self.shift_sum is None else self.shift_sum - rows[:, 0])

    def _around(self, place: Floats) -> ShiftField:
        """A place, and a small step from it in each free direction."""
        return self._field(place[: self._freedoms] + _STEP * np.eye(self._freedoms + 1, self._freedoms, k=-1))

    def _roundings(self, place: Floats) -> Floats:
        steps = np.stack(np.meshgrid(*[np.arange(-4, 5)] * self._freedoms), axis=-1).reshape(-1, self._freedoms)
        rounded = np.round(place[: self._freedoms] + steps * 10.0**-_DECIMALS, _DECIMALS)
        return np.clip(rounded, *self._box.T) + 0.0

    def _binding(self, place: Floats) -> tuple[LimitName, ...]:
        return tuple(
            name
            for name, margin in self._around(place).bounds.items()
            if margin[0] - self.spare <= _BINDS * np.linalg.norm(margin[1:] - margin[0]) / _STEP
        )

    def _descend(self, start: Floats, goals: Callable[[ShiftField], Both]) -> Floats:
        """Lower the largest of the first rows that `goals` returns, keeping the second rows positive.

        The end need not have converged: it is only a candidate, which callers judge beside the start.
        """
        from scipy.optimize import minimize

        @lru_cache(maxsize=4)
        def linearised(*place: float) -> tuple[Floats, Floats, Floats]:
            lowered, kept = goals(self._around(np.array(place)))
            rows = np.nan_to_num(np.concatenate([-lowered, kept - _STEP]), nan=-1e3, posinf=1e3, neginf=-1e3)
            return rows[:, 0], (rows[:, 1:] - rows[:, :1]) / _STEP, 1.0 * (np.arange(len(rows)) < len(lowered))

        def slack(unknowns: Floats) -> Floats:
            value, _, under_ceiling = linearised(*unknowns[:-1])
            room: Floats = value + under_ceiling * unknowns[-1]
            return room

        start = start[: self._freedoms]
        value, _, under_ceiling = linearised(*start)
        near = np.maximum(self._box[:, 0], start - _REACH), np.minimum(self._box[:, 1], start + _REACH)
        result = minimize(  # type: ignore[call-overload]
            lambda unknowns: unknowns[-1],
            np.append(start, -value[under_ceiling > 0].min()),
            jac=lambda unknowns: np.eye(unknowns.size)[-1],
            method="SLSQP",
            bounds=[*zip(*near, strict=True), (-np.inf, np.inf)],
            constraints={"type": "ineq", "fun": slack, "jac": lambda at: np.column_stack(linearised(*at[:-1])[1:])},
            options={"maxiter": 30, "ftol": 1e-8},
        )
        return np.asarray(np.clip(result.x[:-1], *self._box.T))


def _starts(places: Floats, values: Floats) -> list[Floats]:
    """The best places that lie well apart: the stress may have a valley on each side of the sharp root."""
    starts: list[Floats] = []
    values = np.where(np.isfinite(values), values, np.inf)
    ceiling = _WORTH_A_START * values.min(initial=np.inf)
    while len(starts) < _MOST_STARTS and (values < ceiling).any():
        starts.append(places[values.argmin()])
        values = np.where(np.abs(places - starts[-1]).max(axis=1) < _REACH, np.inf, values)
    return starts
