"""The limits that take two gears to break."""

import math
from collections.abc import Iterator

from attrs import evolve

from zaceplenie.gears.limits.limit import SLACK, Limit
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.gears.pairs.plan import NO_RELIEF, PairPlan


def mesh_limits(pair: Pair, plan: PairPlan, fixed_distance: bool, names: tuple[str, str] = GEARS) -> Iterator[Limit]:
    """Every limit of the mesh of a pair that follows a plan, without remedies."""
    least = {
        "low_contact_ratio": plan.thresholds.contact_ratio,
        "low_clearance": plan.thresholds.clearance * pair.normal_module,
    }
    for name, margin in plan.mesh_margins(pair.mesh).items():
        if name.code == "short_flank" and margin == NO_RELIEF:
            continue
        limit = Limit.of(name.code, float(margin), pair.transverse_module, name.gear)
        limit = evolve(limit, threshold=least[name.code]) if name.code in least else limit
        if margin >= -SLACK:
            yield limit
        elif name.code == "short_flank":
            yield _short_flank(limit, pair, names)
        else:
            path = name.gear or ("center_distance" if fixed_distance else "wheel")
            yield limit.broken(_fault(limit, pair, plan, names), path, least.get(name.code, 0.0))


def _short_flank(limit: Limit, pair: Pair, names: tuple[str, str]) -> Limit:
    gear = GEARS.index(limit.gear)
    contact = min(
        pair.mesh.contacts, key=lambda each: abs(each.spare_rolls[gear] * pair.transverse_module - limit.margin)
    )
    flank = contact.flanks[gear]
    rolls = float(flank.form), float(flank.form + contact.spare_rolls[gear])
    ends, needed = (flank_diameter(roll, flank.base_radius, pair.transverse_module) for roll in rolls)
    fault = short_flank_in_words(names[gear], names[1 - gear], ends, needed)
    return evolve(limit, fault=fault, path=limit.gear, value=ends, limit=needed)


def flank_diameter(roll: float, base_radius: float, module: float) -> float:
    """The diameter in millimetres at a roll, or that of the base circle if the roll lies beyond it."""
    return 2 * module * math.hypot(roll if roll * base_radius > 0 else 0.0, base_radius)


def short_flank_in_words(own: str, mate: str, ends: float, needed: float) -> str:
    """The fault of an involute that `ends` at one diameter, and is `needed` as far as another."""
    return (
        f"a relief ends the {own}'s involute at a diameter of {ends:.5g} mm, and the {mate}'s tips need it as far as "
        f"{needed:.5g} mm"
    )


def _fault(limit: Limit, pair: Pair, plan: PairPlan, names: tuple[str, str]) -> str:
    own, mate = names if limit.gear != "wheel" else names[::-1]
    if limit.code == "low_contact_ratio":
        ratio = max(float(plan.total_ratio(pair.mesh)), 0.0)
        stops = ", so the teeth lose contact" if ratio < 1 and plan.overlap_ratio is not None else ""
        which = "total " if plan.overlap_ratio else "transverse " if plan.overlap_ratio is None else ""
        whose = "" if names == GEARS else f" of {own} and {mate}"
        return f"the {which}contact ratio{whose} is {ratio:.3f}, below {plan.thresholds.contact_ratio:g}{stops}"
    if limit.code == "low_clearance":
        clearance = limit.margin + plan.thresholds.clearance * pair.normal_module
        if abs(pair.mesh.clearances[GEARS.index(limit.gear)]) <= SLACK:
            return f"the {own}'s tips touch the {mate}'s root"
        if clearance < 0:
            return f"the {own}'s tips reach {-clearance:.3g} mm into the {mate}'s root"
        return f"the {own}'s tips clear the {mate}'s root by only {clearance:.3g} mm"
    halves = ", nor along the axis unless the ring is made in halves" * pair.pinion.design.herringbone
    return {
        "fillet_interference": f"the {mate}'s tips run into the {own}'s fillets",
        "tip_interference": f"the {own}'s tips strike the ring's as they leave the mesh",
        "radial_assembly": f"the {own} cannot be pushed into the ring along the line of centres{halves}",
    }[limit.code]
