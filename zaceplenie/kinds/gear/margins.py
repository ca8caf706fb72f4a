"""The margins of the limits, as keys of a result."""

from __future__ import annotations

from attrs import evolve, frozen

from zaceplenie.gears.limits.limit import Limit, Thresholds
from zaceplenie.gears.measured import SIDES
from zaceplenie.kinds.gear.limits_spec import GearLimits, PairLimits
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.results.analysis import figure
from zaceplenie.stress import fillets


@frozen
class GearMargins:
    """The margins of a gear's limits: negative where a limit is broken, and null where it does not apply."""

    undercut: float | None = figure("Undercut, in shift", "module", default=None)
    pointed_tooth: float | None = figure("Pointed tooth", "mm", default=None)
    thin_tip: float | None = figure("Thin tip", "mm", default=None)
    tip_undercut: float | None = figure("Tip undercut by the shaper", "mm", default=None)
    cutter_tip_trimming: float | None = figure("Tip trimming by the shaper", "mm", default=None)
    cutter_radial_interference: float | None = figure("Radial interference of the shaper", "mm", default=None)
    sharp_root: float | None = figure("Sharp root: the least radius of the fillets", "mm", default=None)
    thin_rim: float | None = figure("Thin rim", "mm", default=None)


def root_limits(loaded: LoadedGear, name: str = "") -> list[Limit]:
    """The limits that root stress warns of, with their margins."""
    tooth, sharp = loaded.tooth, loaded.corner_limit
    bend = max(float(-tooth.stations.curvature[fillets.fillet(tooth, side)].min()) for side in SIDES)
    if sharp is None and bend > 0:
        sharp = Limit("sharp_root", 1 / bend, "mm")
    return [evolve(limit, gear=name) for limit in (sharp, loaded.rim_limit) if limit]


def thresholds(limits: GearLimits) -> Thresholds:
    """What a `limits` key sets."""
    mesh = (limits.contact_ratio, limits.clearance) if isinstance(limits, PairLimits) else ()
    return Thresholds(limits.tip_thickness, limits.tolerated_undercut, *mesh)
