"""The margins of the limits, as keys of a result."""

from __future__ import annotations

from collections.abc import Iterable

from attrs import frozen

from primitives.measures import radial_range
from zaceplenie.gears.limits.limit import Limit, Thresholds
from zaceplenie.gears.limits.measured import SIDES
from zaceplenie.kinds.gear.limits_spec import GearLimits, PairLimits
from zaceplenie.kinds.gear.root_stress.loaded_gear import LoadedGear
from zaceplenie.results.analysis import figure
from zaceplenie.stress import fillets
from zaceplenie.stress.support import least_rim, rim_thickness


@frozen
class GearMargins:
    """Negative where the limit is broken, and null where it does not apply."""

    undercut: float | None = figure("Undercut, in shift", "module", default=None)
    pointed_tooth: float | None = figure("Pointed tooth", "mm", default=None)
    thin_tip: float | None = figure("Thin tip", "mm", default=None)
    tip_undercut: float | None = figure("Tip undercut by the shaper", "mm", default=None)
    cutter_tip_trimming: float | None = figure("Tip trimming by the shaper", "mm", default=None)
    cutter_radial_interference: float | None = figure("Radial interference of the shaper", "mm", default=None)
    sharp_root: float | None = figure("Sharp root: the least radius of the fillets", "mm", default=None)
    thin_rim: float | None = figure("Thin rim", "mm", default=None)


@frozen
class MeshMargins:
    """The same for the limits that take two gears to break."""

    low_contact_ratio: float = figure("Contact ratio")
    pinion_fillet_interference: float = figure("Interference in the pinion's fillet", "mm")
    wheel_fillet_interference: float = figure("Interference in the wheel's fillet", "mm")
    pinion_low_clearance: float = figure("Clearance at the pinion's tip", "mm")
    wheel_low_clearance: float = figure("Clearance at the wheel's tip", "mm")
    tip_interference: float | None = figure("Tip-to-tip interference", "mm", default=None)
    radial_assembly: float | None = figure("Radial assembly", "mm", default=None)

    @classmethod
    def of(cls, limits: Iterable[Limit]) -> MeshMargins:
        """The margins of a mesh's limits."""
        return cls(**{f"{limit.gear}_{limit.code}".lstrip("_"): limit.margin for limit in limits})


def root_limits(loaded: LoadedGear, name: str = "") -> list[Limit]:
    """The limits that root stress warns of, with their margins."""
    tooth = loaded.tooth
    bend = max(float(-tooth.stations.curvature[fillets.fillet(tooth, side)].min()) for side in SIDES)
    margins = {"sharp_root": 0.0} if loaded.sharp_corner is not None else {"sharp_root": 1 / bend} if bend > 0 else {}
    if held := loaded.given_support:
        rim = rim_thickness(tooth, 2 * radial_range(loaded.part.holes[0])[1] if loaded.spec.keyway else held)
        margins["thin_rim"] = rim - least_rim(tooth.depth, loaded.module, loaded.design.internal)
    words = {finding.code: finding.message.rsplit("; ", 1) for finding in loaded.root_findings}
    return [Limit(code, margin, "mm", name, *words.get(code, ())) for code, margin in margins.items()]


def thresholds(limits: GearLimits) -> Thresholds:
    """What a `limits` key sets."""
    mesh = (limits.contact_ratio, limits.clearance) if isinstance(limits, PairLimits) else ()
    return Thresholds(limits.tip_thickness, limits.tolerated_undercut, *mesh)
