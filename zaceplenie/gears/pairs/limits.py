"""The limits that take two gears to break."""

from collections.abc import Iterator

from zaceplenie.gears.limits.limit import SLACK, Limit
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.gears.pairs.plan import PairPlan


def mesh_limits(pair: Pair, plan: PairPlan, fixed_distance: bool, names: tuple[str, str] = GEARS) -> Iterator[Limit]:
    """Every limit of the mesh of a pair that follows a plan, without remedies."""
    least = {
        "low_contact_ratio": plan.thresholds.contact_ratio,
        "low_clearance": plan.thresholds.clearance * pair.normal_module,
    }
    for name, margin in plan.mesh_margins(pair.mesh).items():
        limit = Limit.of(name.code, float(margin), pair.transverse_module, name.gear)
        if margin < -SLACK:
            path = name.gear or ("center_distance" if fixed_distance else "wheel")
            limit = limit.broken(_fault(limit, pair, plan, names), path, least.get(name.code, 0.0))
        yield limit


def _fault(limit: Limit, pair: Pair, plan: PairPlan, names: tuple[str, str]) -> str:
    own, mate = names if limit.gear != "wheel" else names[::-1]
    if limit.code == "low_contact_ratio":
        stops = ", so the teeth lose contact" if pair.contact_ratio < 1 else ""
        whose = "" if names == GEARS else f" of {own} and {mate}"
        return f"the contact ratio{whose} is {pair.contact_ratio:.3f}, below {plan.thresholds.contact_ratio:g}{stops}"
    if limit.code == "low_clearance":
        clearance = limit.margin + plan.thresholds.clearance * pair.normal_module
        if clearance < 0:
            return f"the {own}'s tips reach {-clearance:.3g} mm into the {mate}'s root"
        return f"the {own}'s tips clear the {mate}'s root by only {clearance:.3g} mm"
    return {
        "fillet_interference": f"the {mate}'s tips run into the {own}'s fillets",
        "tip_interference": f"the {own}'s tips strike the ring's as they leave the mesh",
        "radial_assembly": f"the {own} cannot be pushed into the ring along the line of centres",
    }[limit.code]
