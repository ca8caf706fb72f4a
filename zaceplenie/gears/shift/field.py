"""The plane of the two shifts, and the field in it where every limit is met."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Mask
from zaceplenie.gears.limits.margins import least
from zaceplenie.gears.pairs.mesh import LimitName, Mesh
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.gears.pairs.splits import SEARCHED, Range, searched_on_line
from zaceplenie.gears.pairs.virtual_mesh import virtual_ratio

MOST_CONTACT_RATIO = 2.0
"""Above this no tooth carries the load alone, and the stress model fails, unless a whole overlap evens the load."""

_NOT_BOUNDS = frozenset({"radial_assembly", "pointed_tooth"})
"""A ring can be assembled axially, unless it is a herringbone; and a tip is thin before it is pointed."""


@frozen(eq=False, slots=False)
class ShiftField:
    """A plan at many pairs of shifts, which broadcast together."""

    plan: PairPlan
    pinion_shift: Floats
    wheel_shift: Floats

    @classmethod
    def grid(cls, plan: PairPlan, ranges: tuple[Range, Range] = SEARCHED, size: int = 201) -> ShiftField:
        """A square grid, with the pinion's shift along the rows."""
        return cls(plan, np.linspace(*ranges[0], size)[None, :], np.linspace(*ranges[1], size)[:, None])

    @classmethod
    def line(cls, plan: PairPlan, shifts: float, size: int = 2001) -> ShiftField:
        """The designs whose shifts add up to `shifts`, and so share a centre distance."""
        pinion = np.linspace(*searched_on_line(shifts), size)
        return cls(plan, pinion, shifts - pinion)

    @cached_property
    def mesh(self) -> Mesh:
        """The mesh at every place."""
        return self.plan.at(self.pinion_shift, self.wheel_shift)

    @cached_property
    def margins(self) -> dict[LimitName, Floats]:
        """Every limit's margin at every place, the ends of the stress model's range included."""
        design, ratio = self.plan.members[0].design, self.mesh.contact.ratio + self.mesh.exists
        margins = self.plan.margins(self.mesh)
        if design.helix_angle:
            margins[LimitName("low_transverse_ratio")] = ratio - 1
        if (self.plan.overlap_ratio or 0.0) < 1:
            margins[LimitName("high_contact_ratio")] = MOST_CONTACT_RATIO - virtual_ratio(design, ratio)
        return margins

    @property
    def bounds(self) -> dict[LimitName, Floats]:
        """The margins of the limits that bound the field."""
        free = _NOT_BOUNDS - {"radial_assembly"} if self.plan.members[0].design.herringbone else _NOT_BOUNDS
        return {name: margin for name, margin in self.margins.items() if name.code not in free}

    @cached_property
    def worst_margin(self) -> Floats:
        """The least margin of the bounds and of the searched range; minus infinity where the pair does not exist."""
        ranges = zip((self.pinion_shift, self.wheel_shift), SEARCHED, strict=True)
        inside = [np.minimum(shift - low, high - shift) for shift, (low, high) in ranges]
        return np.nan_to_num(least([*self.bounds.values(), *inside]), nan=-np.inf)

    @cached_property
    def admissible(self) -> Mask:
        """Where every bound is met, within the searched range."""
        return self.worst_margin >= 0

    def shifts(self, where: Mask) -> Floats:
        """The chosen places, as rows of the two shifts."""
        return np.stack(
            [np.broadcast_to(each, where.shape)[where] for each in (self.pinion_shift, self.wheel_shift)], 1
        )

    def closing_limits(self) -> tuple[LimitName, ...]:
        """For an empty field: limits that cannot be met together, none of which can be spared."""
        if not np.isfinite(self.worst_margin).any():
            return ()
        nearest = np.unravel_index(self.worst_margin.argmax(), self.worst_margin.shape)
        met = {name: margin >= 0 for name, margin in self.bounds.items()}
        for name in sorted(met, key=lambda each: -self.margins[each][nearest]):
            others = [mask for other, mask in met.items() if other != name]
            if others and not np.logical_and.reduce(others).any():
                del met[name]
        return tuple(met)


def window(places: Floats, border: float) -> tuple[Range, Range]:
    """The ranges that hold some rows of shifts, widened by a share of their size."""
    low, high = places.min(axis=0), places.max(axis=0)
    spare = border * np.maximum(high - low, 1.0)
    return (low[0] - spare[0], high[0] + spare[0]), (low[1] - spare[1], high[1] + spare[1])
