"""`tooth: conjugate`: from the keys of a pair to the wheel that its pinion generates."""

import math

from attrs import evolve

from zaceplenie.findings import Remedy, SpecError, fault, within
from zaceplenie.gears.gear import Gear
from zaceplenie.gears.involute.meshing import shift_sum
from zaceplenie.gears.pairs.conjugate import ROOT_CLEARANCE, conjugate_gear
from zaceplenie.gears.pairs.request import GearRequest
from zaceplenie.kinds.pair.spec import PairSpec

_LEAST_DEPTH = 0.1
"""In modules. A pinion that reaches less far into the blank leaves no teeth."""


def conjugate_requests(spec: PairSpec, pinion: GearRequest, blank: GearRequest) -> tuple[GearRequest, GearRequest]:
    """The pinion, whose shift and tip are now settled, and the wheel that it leaves of the `blank`."""
    with within("pinion"):
        cutter = pinion.gear
    own, design, distance = cutter.design, blank.design, spec.center_distance or spec.reference_distance
    sign, backlash = design.sign, spec.backlash or 0.0
    tip = design.blank_diameter
    if spec.tips == "clearance" and blank.tip_is_free:
        tip = 2 * distance - sign * (cutter.root_diameter + 2 * ROOT_CLEARANCE * design.normal_module)
    _check_reach(spec, cutter, tip, distance)
    right, left = own.normal_pressure_angles[::sign]
    design = evolve(design, tip_diameter=tip, normal_pressure_angles=(right, left), backlash=backlash - own.backlash)
    if pinion.is_involute:
        teeth, angles = own.teeth + sign * design.teeth, own.transverse_pressure_angles
        shifts = float(shift_sum(teeth, angles, sign * distance / own.transverse_module)) / own.helix_cosine
        design = evolve(design, shift=round(shifts - own.shift, 9) + 0.0 if math.isfinite(shifts) else 0.0)
    try:
        with within("wheel"):
            wheel = conjugate_gear(cutter, design, distance, backlash / own.helix_cosine)
    except SpecError as error:
        raise SpecError(*(evolve(each, path="wheel.tooth") for each in error.findings)) from error
    settled = evolve(pinion, shift_given=True, addendum_given=True)
    return settled, evolve(blank, design=wheel.design, shift_given=True, drawn=wheel)


def _check_reach(spec: PairSpec, pinion: Gear, tip: float, distance: float) -> None:
    """Raise unless the pinion cuts teeth into a blank of this `tip` diameter."""
    sign, module = -1 if spec.wheel.internal else 1, pinion.design.normal_module
    reached = distance - sign * pinion.tip_diameter / 2
    if (spec.backlash or 0.0) >= math.pi * module / 2:
        message = f"this much backlash leaves the wheel no teeth; a usual one is {module / 20:g}"
        raise fault("teeth_cut_off", message, "backlash", remedies=(Remedy.of("backlash", module / 20),))
    if reached <= module * ROOT_CLEARANCE:
        message = "the pinion's tips reach the wheel's axis; give the wheel more teeth, or move it further off"
        raise fault("teeth_cut_off", message, "center_distance" if spec.center_distance else "wheel.teeth")
    if sign * (tip / 2 - reached) < _LEAST_DEPTH * module:
        message = (
            f"the pinion's tips reach a diameter of {2 * reached:.6g} mm, which leaves no teeth in a blank of "
            f"{tip:.6g}; the reference circles touch at a centre distance of {spec.reference_distance:.6g}"
        )
        raise fault("never_cuts", message, "center_distance" if spec.center_distance else "wheel.tooth")
