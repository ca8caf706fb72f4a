"""The profile-shift diagram of a pair: its admissible field, the stress over it, and the optimum."""

from collections.abc import Callable
from functools import cached_property

import numpy as np
from attrs import evolve, frozen

from primitives.plane import Floats, Mask
from zaceplenie.gears.involute.cutting import InvoluteCutting
from zaceplenie.gears.pairs.mesh import Both, LimitName
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.gears.pairs.splits import searched_on_line
from zaceplenie.gears.shift.field import ShiftField, window
from zaceplenie.gears.shift.optimum import Index, Optimum, ShiftSearch

_BORDER = 0.16
_AROUND_NOTHING = np.array([[-0.8, -1.2], [0.8, 1.2]])
_SPARES = 0.0, 0.002, 0.01, 0.04
"""Interpolated margins may flatter a design; the search then keeps ever more of them."""


@frozen(eq=False, slots=False)
class ShiftDiagram:
    """`make_index` gives the stress index that serves the admissible places of a field.

    With a `shift_sum`, which fixes the centre distance, the optimum is sought on that line. `shown` are shifts that
    the view must include.
    """

    plan: PairPlan
    make_index: Callable[[ShiftField], Index]
    shift_sum: float | None = None
    shown: tuple[float, float] | None = None
    size: int = 161

    @cached_property
    def view(self) -> ShiftField:
        """The grid round the admissible field, or round the place that comes nearest to being admissible."""
        places = self._places
        if not places.size:
            worst = self._whole_grid.worst_margin
            places = self._whole_grid.shifts(worst == worst.max())[:1] * np.isfinite(worst.max()) + _AROUND_NOTHING
        shown = [] if self.shown is None else [self.shown]
        return ShiftField.grid(self.plan, window(np.array([*places, *shown]), _BORDER), self.size)

    @cached_property
    def index(self) -> Index | None:
        """The stress index over the field; None if nothing is admissible."""
        places = np.concatenate([self._places, self.view.shifts(self.view.admissible)])
        if not places.size:
            return None
        # The extent of the field is all that an index needs, and its edge has it.
        edge = [np.lexsort(places.T[::way]) for way in (1, -1)]
        ends = np.concatenate([order[_first_and_last(places[order, 1 - axis])] for axis, order in enumerate(edge)])
        return self.make_index(ShiftField(self.plan, *places[ends].T))

    @cached_property
    def values(self) -> Both:
        """The index of each gear over the view; NaN outside the admissible field."""
        pinion, wheel = (np.where(self.view.admissible, each, np.nan) for each in self.extended_values)
        return pinion, wheel

    @cached_property
    def extended_values(self) -> Both:
        """The same carried on past the field's edge, which serves to draw up to that edge and for nothing else."""
        nothing = np.full(self.view.admissible.shape, np.nan)
        return self.index(self.view.mesh) if self.index else (nothing, nothing)

    @cached_property
    def optimum(self) -> Optimum | None:
        """The best design; None if the field, or its part on the line of the centre distance, is empty."""
        if self.index is None:
            return None
        places = self._line_places
        if self.shift_sum is None:
            places = self.view.shifts(self.view.admissible) if self.view.admissible.any() else self._places
        if self.shift_sum is None and self.view.admissible.any():
            values = np.maximum(*self.values)[self.view.admissible]
        else:
            values = np.maximum(*self.index(self.plan.at(*places.T))) if places.size else np.empty(0)
        for spare in _SPARES:
            best = evolve(self._search, spare=spare).optimum(places, values, self.index)
            if best is None or ShiftField(self.plan, *map(np.asarray, best.shifts)).admissible:
                return best
        return None

    @property
    def closing_limits(self) -> tuple[LimitName, ...]:
        """If there is no optimum: limits that cannot be met together."""
        if self.optimum is not None or self._off_the_plane:
            return ()
        return (self._whole_grid if self.shift_sum is None else self._search.whole_field()).closing_limits()

    @property
    def sharpest_shifts(self) -> list[float | None]:
        """For each gear, the shift at which its fillet is a copy of the tool's tip."""
        cuttings = [member.cutting for member in self.plan.members]
        return [cutting.sharpest_shift if isinstance(cutting, InvoluteCutting) else None for cutting in cuttings]

    @property
    def _search(self) -> ShiftSearch:
        return ShiftSearch(self.plan, self.shift_sum)

    @property
    def _off_the_plane(self) -> bool:
        return self.shift_sum is not None and bool(np.diff(searched_on_line(self.shift_sum)) < 0)

    @cached_property
    def _whole_grid(self) -> ShiftField:
        return ShiftField.grid(self.plan)

    @cached_property
    def _line_places(self) -> Floats:
        if self.shift_sum is None or self._off_the_plane:
            return np.empty((0, 2))
        return self._search.admissible(self._search.whole_field())

    @cached_property
    def _places(self) -> Floats:
        """Admissible shifts from all over the searched range."""
        return np.concatenate([ShiftSearch(self.plan).admissible(self._whole_grid), self._line_places])


def _first_and_last(ordered: Floats) -> Mask:
    """Which values begin or end a run of equal ones."""
    changes = np.diff(ordered) != 0
    return np.asarray(np.append(True, changes) | np.append(changes, True))
