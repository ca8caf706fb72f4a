"""What to say of a centre distance, or of shifts, with which the gears cannot mesh."""

from collections.abc import Callable

import numpy as np

from primitives.plane import Floats, Mask
from zaceplenie.findings import Change, Remedy, SpecError, fault
from zaceplenie.findings.rounding import rounded_down, rounded_up
from zaceplenie.gears.involute.meshing import tight_distance
from zaceplenie.gears.limits.limit import Advice
from zaceplenie.gears.limits.margins import least
from zaceplenie.gears.pairs.mesh import OVERLAP, Mesh
from zaceplenie.gears.pairs.plan import PairPlan
from zaceplenie.gears.pairs.request import PairRequest
from zaceplenie.gears.pairs.splits import BY_RULE
from zaceplenie.gears.pairs.trial import Trial, first_that_works

SUMS = np.linspace(-8, 8, 801)
"""The sums of shifts among which a range of centre distances is sought."""

_MOST_UNDERCUT = 0.6
_SHARES = np.arange(-40, 61) / 20
_INWARDS = np.array([0.0, 0.03, 0.1, 0.25, 0.5])
"""The shares of a range by which an end is drawn in, until it passes its trial."""

Offer = tuple[str, list[Remedy]]
"""The words of some advice, and a remedy for each value that they name."""


def meshes(mesh: Mesh) -> bool:
    """Whether the gears exist, and their tip circles overlap on the line of action."""
    return bool(mesh.contact.nominal_ratio + mesh.exists > 0)


def is_absurd(mesh: Mesh) -> bool:
    """Whether teeth that come to a point would still have to reach into the mate's root."""
    pointed = any(teeth.thickness(tip) < 0 for teeth, tip in zip(mesh.teeth, mesh.tips, strict=True))
    return pointed and bool(np.minimum(*mesh.clearances) < 0)


def out_of_reach(request: PairRequest, plan: PairPlan, shares: Floats) -> SpecError:
    """The fault for a centre distance out of reach. `shares` are the pinion's parts of `SUMS`."""
    module, distance = request.transverse_module, request.center_distance or 0.0
    mesh = plan.at(shares, SUMS - shares)
    no_split = (Change("split", None),) if request.split else ()
    balanced = request.split not in (None, *BY_RULE)
    words, remedies = _distances(request.trial, module * np.abs(mesh.distance[_runs(plan, mesh)]), no_split * balanced)
    offers = [(words + f", which holds without `split: {request.split}`" * balanced, remedies)]
    if not remedies:
        free = Advice("leave the distance out, and let the shifts set it", Remedy.of("center_distance", None))
        offers = [_offer(request.trial, free)] if request.distance_origin.path == "center_distance" else []
    cause = f"no shifts make these gears mesh at {distance:g} mm"
    if (other := _other_share(plan, mesh, distance / module)) is not None:
        cause = f"with the shifts shared this way, these gears do not mesh at {distance:g} mm"
        remedy = Remedy((Change("pinion.shift", other), Change("wheel.shift", None), *no_split))
        offers.append(_offer(request.trial, Advice(f"give no split and no shift but the pinion's, {other:g}", remedy)))
    return _distance_fault(request, cause, offers)


def _offer(trial: Trial, advice: Advice) -> Offer:
    return next(((words, [remedy]) for words, remedy in first_that_works(trial, [advice])), ("", []))


def _distance_fault(request: PairRequest, cause: str, offers: list[Offer]) -> SpecError:
    origin = request.distance_origin
    offers = offers + [_offer(request.trial, each) for each in origin.other_ways]
    advice = (
        ", or ".join(words for words, remedies in offers if remedies) or "change the numbers of teeth or the shifts"
    )
    remedies = tuple(remedy for _, each in offers for remedy in each)
    message = f"{origin.opening}{cause}; {advice}"
    return fault("center_distance", message, origin.path, value=request.center_distance, remedies=remedies)


def _other_share(plan: PairPlan, over_sums: Mesh, distance: float) -> float | None:
    """The pinion's shift with which the gears mesh best at a distance in modules, if they do with any."""
    misses = np.nan_to_num(np.abs(np.abs(over_sums.distance) - distance), nan=np.inf)
    if misses.min() > SUMS[1] - SUMS[0]:
        return None
    mesh = plan.at(_SHARES, SUMS[misses.argmin()] - _SHARES)
    ratio = np.where(_runs(plan, mesh), mesh.contact.ratio, 0.0)
    return float(_SHARES[ratio.argmax()]) if ratio.max() > 0 else None


def wrong_distance(request: PairRequest, plan: PairPlan, shifts: tuple[float, float]) -> SpecError:
    """The fault for a centre distance at which gears of given shifts jam, or do not meet."""
    module, distance = request.transverse_module, request.center_distance or 0.0
    angles, count = plan.members[0].cutting.angles, sum(plan.counts)
    thinning = sum(member.cutting.thinning for member in plan.members) / float(np.tan(angles).sum())
    offset = sum(shifts) * plan.helix_cosine - thinning
    tight = float(np.nan_to_num(tight_distance(count, angles, offset), nan=plan.base_distance - 1e-3))
    trials = tight + np.linspace(0, 2, 2001)
    mesh = plan.at(*shifts, trials)
    ratio = np.where((trials / plan.base_distance > 1) & (mesh.backlash >= -OVERLAP), mesh.contact.ratio, 0)
    usable = module * np.abs(trials[ratio > np.clip(0.8 * ratio.max(), 0, 1)])
    jams = distance / module * np.sign(count) < tight
    cause = "the teeth would overlap" if jams else "the teeth do not meet"
    derived = Advice("leave one shift out so that it is derived", Remedy.of("wheel.shift", None))
    offers = [_distances(request.trial, usable), _offer(request.trial, derived)]
    return _distance_fault(request, f"with these shifts {cause} at {distance:g} mm", offers)


def wrong_shifts(plan: PairPlan, shifts: tuple[float, float], trial: Trial) -> SpecError:
    """The fault for shifts with which the gears mesh at no distance."""
    trials = SUMS - shifts[0]
    usable = trials[_runs(plan, plan.at(shifts[0], trials))]
    ends = _tried_ends(usable, 2, lambda shift: trial(Remedy.of("wheel.shift", shift)))
    advice = "bring both nearer to 0, and see to the tip diameters"
    if ends:
        advice = f"give the wheel a shift {'from' if len(ends) > 1 else 'of'} {_range_in_words(ends, '')}"
    message = f"with shifts of {shifts[0]:g} and {shifts[1]:g} the teeth mesh at no centre distance; {advice}"
    return fault("no_mesh", message, "wheel.shift", remedies=tuple(ends.values()))


def _runs(plan: PairPlan, mesh: Mesh) -> Mask:
    """Where the gears can be made and keep turning each other, whatever limits they break; or else just mesh."""
    margins = plan.margins(mesh)
    made = least([mesh.exists, *(each + _MOST_UNDERCUT for name, each in margins.items() if name.code == "undercut")])
    pointed, clear = (
        least([each for name, each in margins.items() if name.code == code])
        for code in ("pointed_tooth", "low_clearance")
    )
    runs: Mask = least([made, pointed, clear, mesh.contact.ratio - 1]) >= 0
    return runs if runs.any() else least([made, np.maximum(pointed, clear), mesh.contact.ratio - 0.5]) >= 0


def _distances(trial: Trial, distances: Floats, beside: tuple[Change, ...] = ()) -> Offer:
    """The advice to use one of these centre distances, with other changes `beside` it."""
    ends = _tried_ends(distances, 4, lambda each: trial(Remedy((Change("center_distance", each), *beside))))
    return f"use {_range_in_words(ends, ' mm')}", list(ends.values())


def _tried_ends(values: Floats, digits: int, trial: Callable[[float], Remedy | None]) -> dict[float, Remedy]:
    """The least and the greatest of some values that pass their trial, rounded inwards, with their remedies."""
    if not values.size:
        return {}
    lows = [rounded_up(each, digits) for each in np.quantile(values, _INWARDS, method="nearest")]
    highs = [rounded_down(each, digits) for each in np.quantile(values, 1 - _INWARDS, method="nearest")]
    sides = [lows, highs] if lows[0] < highs[0] else [[float(f"{values.min():.8g}")]]
    ends: dict[float, Remedy] = {}
    for side in sides:
        ends |= next(({value: remedy} for value in dict.fromkeys(side) if (remedy := trial(value))), {})
    return dict(sorted(ends.items()))


def _range_in_words(ends: dict[float, Remedy], unit: str) -> str:
    brought = " and ".join(sorted({f"`{code}`" for remedy in ends.values() for code in remedy.brings}))
    warnings = f", {'whose ends bring' if len(ends) > 1 else 'which brings'} {brought}" if brought else ""
    return " to ".join(f"{end:.10g}" for end in ends) + unit + warnings
