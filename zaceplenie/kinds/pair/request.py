"""From a pair's spec to what it asks for."""

import math
from collections.abc import Sequence

from attrs import evolve

from zaceplenie.findings import Remedy, fault, within
from zaceplenie.gears.cutting import automatic_shift
from zaceplenie.gears.measured import SIDES
from zaceplenie.gears.pairs.mesh import GEARS
from zaceplenie.gears.pairs.request import DistanceOrigin, GearRequest, PairRequest
from zaceplenie.gears.pairs.trial import Trial
from zaceplenie.gears.shift.true_stress import Holding
from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.gear.margins import thresholds
from zaceplenie.kinds.gear.mates import overlap_ratio
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.pair.conjugate import conjugate_requests
from zaceplenie.kinds.pair.spec import MeshedGear, PairSpec
from zaceplenie.stress.width import carrying_width

_SAME_ANGLE = math.radians(0.01)


def gear_requests(spec: PairSpec) -> tuple[GearRequest, GearRequest]:
    """What a spec decides about each gear."""
    requests = []
    for key in GEARS:
        with within(key):
            requests.append(_gear_request(spec.gear(key)))
    pinion, wheel = requests
    return conjugate_requests(spec, pinion, wheel) if spec.wheel.is_conjugate else (pinion, wheel)


def pair_request(
    spec: PairSpec, requests: Sequence[GearRequest], names: tuple[str, str], origin: DistanceOrigin, trial: Trial
) -> PairRequest:
    """What a spec decides about a pair of involutes. Messages call the gears by `names`."""
    gears = [spec.gear(key) for key in GEARS]
    matched, loaded = _matched(gears, requests, names), SIDES.index(spec.load.flank) if spec.load else 0
    keep_clearance = spec.tips == "clearance"
    limits, widths = thresholds(spec.limits), _carrying_widths(spec)
    shares = (widths[0] / min(widths), widths[1] / min(widths)) if widths else (1.0, 1.0)
    distance = spec.center_distance or (spec.reference_distance if spec.wheel.is_conjugate else None)
    request = PairRequest(matched, distance, spec.split, keep_clearance, limits, loaded, origin)
    return evolve(request, widths=shares, trial=trial, overlap_ratio=overlap_ratio(*gears))


def _carrying_widths(spec: PairSpec) -> tuple[float, float] | None:
    """The width over which each gear's root is bent; None unless both have a face width."""
    pinion, wheel = map(spec.gear, GEARS)
    if pinion.face_width is None or wheel.face_width is None:
        return None
    return (
        carrying_width(pinion.face_width, wheel.face_width, pinion.module_mm),
        carrying_width(wheel.face_width, pinion.face_width, pinion.module_mm),
    )


def holdings(spec: PairSpec) -> tuple[Holding, Holding]:
    """How root stress models each gear."""
    pinion, wheel = (
        Holding(gear.outer_diameter or gear.bore_diameter, gear.material.constants.poisson_ratio, gear.stress.tolerance)
        for gear in map(spec.gear, GEARS)
    )
    return pinion, wheel


def _gear_request(spec: GearSpec) -> GearRequest:
    alone = GearAnalysis(spec)
    drawn = alone.gear if spec.tooth else None
    shift_given = spec.gave("shift") or drawn is not None
    return GearRequest(alone.design, shift_given, thresholds(spec.limits), drawn, alone.findings, spec.gave("addendum"))


def _matched(
    gears: list[MeshedGear], requests: Sequence[GearRequest], names: tuple[str, str]
) -> tuple[GearRequest, GearRequest]:
    """Both requests with the same pressure angles on the flanks that meet. A gear that names none takes its mate's."""
    way, free = -1 if gears[1].internal else 1, [_is_free(gear) for gear in gears]
    angles = [request.design.normal_pressure_angles for request in requests]
    leader, follower = (1, 0) if free[0] and not free[1] else (0, 1)
    needed = angles[leader][::way][0], angles[leader][::way][1]
    if not free[follower] and any(abs(a - b) > _SAME_ANGLE for a, b in zip(angles[follower], needed, strict=True)):
        right, left = (f"{math.degrees(angle):.5g}" for angle in needed)
        written = right if right == left else f"{{right: {right}, left: {left}}}"
        why = ", for its left flank meets the other's right" if way < 0 and right != left else ""
        message = f"flanks in mesh have one pressure angle: the {names[follower]} needs {written}{why}"
        remedy = Remedy.of(
            "wheel.pressure_angle", float(right) if right == left else {"right": float(right), "left": float(left)}
        )
        raise fault("conflict", message, "wheel.pressure_angle", remedies=(remedy,))
    design = evolve(requests[follower].design, normal_pressure_angles=needed)
    if gears[follower].shift == "auto" and needed != angles[follower]:
        design = evolve(design, shift=automatic_shift(design))
    following = evolve(requests[follower], design=design)
    return (requests[0], following) if follower else (following, requests[1])


def _is_free(gear: GearSpec) -> bool:
    """Whether nothing in a gear's spec sets its pressure angle."""
    tools = gear.tool, gear.finish and gear.finish.tool
    insists = any(getattr(tool, "pressure_angle", None) or getattr(tool, "profile", None) for tool in tools)
    return not (insists or gear.gave("pressure_angle") or gear.tooth)
