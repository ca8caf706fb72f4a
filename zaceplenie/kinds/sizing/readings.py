"""The figures of an analysed mesh that earn a warning beyond a limit, whether they are beyond it or not."""

from collections.abc import Iterator
from itertools import chain
from typing import NamedTuple

from zaceplenie.kinds.pair.mesh_analysis import MeshAnalysis
from zaceplenie.kinds.pair.rating.analysis import MeshRating
from zaceplenie.kinds.sizing.refusals import Reason
from zaceplenie.rating.calculation import MODES
from zaceplenie.rating.iso6336.load_factors import SUPERCRITICAL, IsoLoadFactors
from zaceplenie.rating.vdi2736 import ALLOWED_DEFLECTION, ALLOWED_WEAR, TOO_HOT


class GaugeReading(NamedTuple):
    """A gauge on one design."""

    value: float
    limit: float
    met: bool


def readings_of(mesh: MeshAnalysis) -> Iterator[tuple[Reason, GaugeReading]]:
    """Those of its limits, its stresses and its rating."""
    names, module = dict(zip(mesh.gears, mesh.names, strict=True)), mesh.pair.normal_module
    where = " between {} and {}".format(*mesh.names) if mesh.planets else ""
    for limit in chain(*mesh.bare_limits):
        whose, is_length = f"the {names[limit.gear]}'s" if limit.gear else "the", limit.unit == "mm"
        reason = Reason(limit.code, f"{whose} margin{where}{' in modules' * is_length}")
        yield reason, GaugeReading(limit.margin / module if is_length else limit.margin, 0.0, limit.met)
    for gear in mesh.gears.values():
        if gear.spec.stress.permissible and (safety := gear.root_stress.safety_factor):
            reason = Reason("root_overstressed", f"the {gear.name}'s safety factor{where}", "spec.stress.permissible")
            yield reason, GaugeReading(safety, 1.0, safety >= 1)
    if mesh.rating:
        yield from _of_rating(mesh.rating, module, where)


def _of_rating(rating: MeshRating, module: float, where: str) -> Iterator[tuple[Reason, GaugeReading]]:
    def at_most(code: str, what: str, value: float, limit: float) -> tuple[Reason, GaugeReading]:
        return Reason(code, what + where, "spec.rating"), GaugeReading(value, limit, value <= limit)

    ambient = rating.spec.ambient_temperature
    for gear in rating.pinion, rating.wheel:
        name = gear.rated.name
        for mode in MODES:
            capacity, least = getattr(gear, mode), rating.calculations.minimum(mode)
            if capacity.safety:
                reason = Reason("low_safety", f"the {name}'s {mode} safety{where}", f"spec.rating.minimum.{mode}")
                yield reason, GaugeReading(capacity.safety, least, capacity.safety >= least)
            if capacity.temperature is not None:
                rise = capacity.temperature - ambient
                yield at_most("too_hot", f"the warming of the {name}'s {mode} in K", rise, TOO_HOT - ambient)
        if gear.flank.wear:
            yield at_most("high_wear", f"the {name}'s wear in modules", gear.flank.wear / module, ALLOWED_WEAR)
    if rating.deflection:
        yield at_most("high_deflection", "the deflection in modules", rating.deflection / module, ALLOWED_DEFLECTION)
    for place, load in enumerate(rating.calculations.bins, 1):
        if isinstance(load, IsoLoadFactors) and "dynamic" not in load.given:
            ratio = load.if_in_range("resonance_ratio")
            if ratio:
                inside = min(ratio / load.resonance_begins, SUPERCRITICAL / ratio)
                yield at_most("near_resonance", f"the factor by which speed {place} lies inside that range", inside, 1)
