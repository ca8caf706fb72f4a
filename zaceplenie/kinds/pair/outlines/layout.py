"""From the request for each gear to two outlines in mesh."""

from attrs import evolve

from zaceplenie.findings import within
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.pairs.conjugate import ROOT_CLEARANCE
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.pairs.outline_pair import OutlinePair
from zaceplenie.gears.pairs.request import GearRequest
from zaceplenie.kinds.pair.spec import PairSpec


def outline_pair(spec: PairSpec, requests: tuple[GearRequest, GearRequest]) -> OutlinePair:
    """Both gears as they are asked for, at the spec's centre distance or else that of the reference circles."""
    gears = []
    for key, request in zip(GEARS, requests, strict=True):
        with within(key):
            gears.append(request.gear)
    distance = spec.center_distance or spec.reference_distance
    pair = OutlinePair(gears[0], gears[1], distance, spec.load.flank if spec.load else "right")
    if spec.tips == "clearance":
        pinion, wheel = (_with_clearance(pair, index, request) for index, request in enumerate(requests))
        pair = evolve(pair, pinion=pinion, wheel=wheel)
    if pair.motion is None or pair.motion.jam is None:
        return pair
    from zaceplenie.kinds.profile.importing import fitting_tolerance  # Deferred, as it loads scipy.

    tolerances = fitting_tolerance(spec.gear("pinion")), fitting_tolerance(spec.gear("wheel"))
    return evolve(pair, tolerances=tolerances) if any(tolerances) else pair


def _with_clearance(pair: OutlinePair, index: int, request: GearRequest) -> Gear:
    gear, design = pair.gears[index], request.design
    if not request.tip_is_free:
        return gear
    spare = pair.clearances[index] - ROOT_CLEARANCE * design.normal_module
    with within(GEARS[index]):
        return cut_gear(evolve(design, tip_diameter=gear.tip_diameter + 2 * design.sign * spare))
