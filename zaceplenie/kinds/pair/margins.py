"""The margins of a mesh's limits, as keys of a result."""

from collections.abc import Iterable
from typing import NamedTuple, Self

from attrs import frozen

from zaceplenie.gears.limits.limit import Limit
from zaceplenie.results.analysis import figure


class LimitsInMesh(NamedTuple):
    """The limits of each gear by itself, and those that take both gears to break."""

    pinion: tuple[Limit, ...]
    wheel: tuple[Limit, ...]
    mesh: tuple[Limit, ...]


@frozen(kw_only=True)
class MeshMargins:
    """The margins of the limits that take two gears to break."""

    low_contact_ratio: float | None = figure("Contact ratio", default=None)
    pinion_fillet_interference: float | None = figure("Interference in the pinion's fillet", "mm", default=None)
    wheel_fillet_interference: float | None = figure("Interference in the wheel's fillet", "mm", default=None)
    pinion_low_clearance: float = figure("Clearance at the pinion's tip", "mm")
    wheel_low_clearance: float = figure("Clearance at the wheel's tip", "mm")
    tip_interference: float | None = figure("Tip-to-tip interference", "mm", default=None)
    radial_assembly: float | None = figure("Radial assembly", "mm", default=None)
    pinion_short_flank: float | None = figure("Involute to spare above the pinion's relief", "mm", default=None)
    wheel_short_flank: float | None = figure("Involute to spare above the wheel's relief", "mm", default=None)

    @classmethod
    def of(cls, limits: Iterable[Limit]) -> Self:
        """The margins of a mesh's limits."""
        return cls(**{f"{limit.gear}_{limit.code}".lstrip("_"): limit.margin for limit in limits})
