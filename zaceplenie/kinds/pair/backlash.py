"""The least and the greatest backlash that the allowances and the tolerance of the centre distance leave."""

from collections.abc import Iterator, Sequence

from attrs import frozen

from zaceplenie.findings import Change, Finding, Remedy, warning
from zaceplenie.findings.rounding import rounded_up
from zaceplenie.gears.limits.limit import Advice
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.gears.pairs.trial import Trial, either, first_that_works
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.gear.tolerances import SizeLimits
from zaceplenie.kinds.pair.spec import PairSpec
from zaceplenie.results.analysis import figure


@frozen
class PairTolerances:
    """Runout, heat and swelling are not counted. A negative backlash is an overlap."""

    backlash: SizeLimits = figure("Backlash along the working circles")
    normal_backlash: SizeLimits = figure("Backlash between the flanks")


def pair_tolerances(pair: Pair, spec: PairSpec) -> PairTolerances:
    """The backlash of the thickest teeth at the tightest centre distance, and of the thinnest at the loosest."""
    allowances = (spec.gear(key).allowances or (0.0, 0.0) for key in GEARS)
    spread, tolerance = sum((upper - lower) / 2 for upper, lower in allowances), spec.center_distance_tolerance
    least, greatest = pair.backlash_with(spread, -tolerance), pair.backlash_with(-spread, tolerance)
    return PairTolerances(*map(SizeLimits, least, greatest))


def jam_findings(pair: Pair, spec: PairSpec, least: float, names: tuple[str, str], trial: Trial) -> Iterator[Finding]:
    """A warning if the `least` backlash is negative."""
    if least >= 0:
        return
    cut = [key for key in GEARS if spec.gears[key].tooth is None]
    tightest = pair.center_distance - pair.wheel.design.sign * spec.center_distance_tolerance
    reference = (
        abs(pair.pinion.design.teeth + pair.wheel.design.sign * pair.wheel.design.teeth) * pair.normal_module / 2
    )
    amount = rounded_up(-least * reference / tightest / max(len(cut), 1), 3)
    changes = tuple(_thinned(key, spec.gear(key), amount) for key in cut)
    whose = " and the ".join(names[GEARS.index(key)] for key in cut)
    thinner = Advice(f"make the teeth of the {whose} {amount:g} mm thinner {_means(changes)}", Remedy(changes))
    advice = first_that_works(trial, [thinner] * bool(cut))
    message = (
        f"with the thickest teeth and the tightest centre distance, {' and '.join(names)} overlap by {-least:.3g} mm; "
        f"{either(advice, 'make the teeth thinner')}"
    )
    path = "center_distance_tolerance" if spec.center_distance_tolerance else "wheel"
    yield warning("jam", message, path, value=least, limit=0.0, remedies=tuple(each.remedy for each in advice))


def _thinned(key: str, gear: GearSpec, amount: float) -> Change:
    """The change that takes `amount` more off a gear's teeth, in the way that it already has."""
    if gear.backlash:
        return Change(f"{key}.backlash", round(gear.backlash + amount, 9))
    upper, lower = (round(each - amount, 9) for each in gear.allowances or (0.0, 0.0))
    return Change(f"{key}.thickness_allowance", upper if upper == lower else {"upper": upper, "lower": lower})


def _means(changes: Sequence[Change]) -> str:
    return "by " + " and ".join(dict.fromkeys(f"`{path.partition('.')[2]}`" for path, _ in changes))
