"""The closed-form limits against what happens when the generated outlines are turned."""

import cmath
import math

import numpy as np
import pytest
from hypothesis import HealthCheck, assume, example, given, settings
from hypothesis import strategies as st
from pytest import approx

import zaceplenie
from primitives.nearest import nearest
from tests.support.pairs import analyze_pair, deepest_overlap, tip_corners
from tests.support.touch import touch_errors
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.involute.function import involute
from zaceplenie.gears.limits.gear import bare_limits
from zaceplenie.gears.limits.limit import Thresholds
from zaceplenie.gears.tools.design import Rack, Shaper

QUICK = settings(
    max_examples=8, derandomize=True, deadline=None, database=None, suppress_health_check=list(HealthCheck)
)
TOUCHING = 2e-7
ANGLE = math.radians(20)


def hundredths(low, high):
    return st.integers(round(100 * low), round(100 * high)).map(lambda each: each / 100)


def on_involute(design, radius):
    """The point of the ideal right flank."""
    half_angle = (math.pi / 2 + 2 * design.shift * math.tan(ANGLE)) / design.teeth
    fall = involute(math.acos(design.base_diameters[0] / 2 / radius)) - involute(ANGLE)
    return cmath.rect(radius, math.pi / 2 - half_angle + design.sign * fall)


def cut_away(gear, point):
    """How deep the cutter, rolling through a whole turn, gets past a point of the right flank."""
    setup = gear.setups[0]
    in_the_gap = -point.conjugate() if not gear.design.internal else point
    return -touch_errors([in_the_gap], setup.cutter.outline(gear.design.transverse_module), [setup.rolling], steps=200)[
        0
    ]


def margins_of(gear):
    return {limit.code: limit.margin for limit in bare_limits(gear, Thresholds())}


@QUICK
@given(st.integers(9, 24), hundredths(-0.6, 0.5), st.sampled_from([Rack(), Rack(1.25, 0.0), Shaper(22, 0, 1.25, 0.2)]))
def test_undercut_is_the_cutter_passing_through_the_involute(teeth, shift, tool):
    gear = cut_gear(GearDesign(1, teeth, shift, tool=tool))
    margin = margins_of(gear)["undercut"]
    assert gear.undercut == (margin < 0)
    assume(abs(margin) > 0.05)
    lost = cut_away(gear, on_involute(gear.design, gear.design.base_diameters[0] / 2 + 1e-6))
    assert (lost > TOUCHING) == (margin < 0)


@QUICK
@given(st.integers(34, 60), hundredths(-0.9, 0.1), st.integers(5, 14))
@example(40, -0.05, 7)
@example(36, 0.0, 12)
def test_a_rings_tips_are_cut_where_the_limits_say(teeth, shift, fewer):
    design = GearDesign(1, teeth, shift, internal=True, tool=Shaper(teeth - fewer, 0.0, 1.25, 0.0))
    assume(design.blank_diameter > design.base_diameters[0])
    gear = cut_gear(design)
    margins = margins_of(gear)
    trimming, undercut = margins["cutter_tip_trimming"], margins["tip_undercut"]
    assume(abs(trimming) > 0.01 and abs(undercut) > 0.3)
    lost = cut_away(gear, on_involute(design, design.blank_diameter / 2))
    assert (lost > TOUCHING) == (min(trimming, undercut) < 0)


@pytest.mark.slow
@settings(QUICK, max_examples=16)
@given(
    pinion=st.integers(12, 36),
    more=st.integers(3, 45),
    ring=st.booleans(),
    shifts=st.tuples(hundredths(-0.4, 0.8), hundredths(-0.9, 0.5)),
    taller=hundredths(-0.1, 0.2),
    angle=st.sampled_from([20, 20, {"right": 24, "left": 19}]),
)
@example(pinion=20, more=40, ring=True, shifts=(0.0, 0.0), taller=0.0, angle=20)
@example(pinion=50, more=6, ring=True, shifts=(0.0, -0.05), taller=0.0, angle=20)
@example(pinion=12, more=30, ring=False, shifts=(-0.3, -0.3), taller=0.0, angle=20)
def test_interference_is_an_overlap_of_the_outlines(pinion, more, ring, shifts, taller, angle):
    teeth = pinion + more
    wheel = {"teeth": teeth, "internal": ring, "tip_diameter": teeth + (-2 if ring else 2) * (1 + shifts[1] + taller)}
    try:
        result = analyze_pair(pinion, wheel, shifts, pressure_angle=angle)
    except zaceplenie.SpecError:
        assume(False)
    pair, margins = result.analysis.pair, result.get("margins")
    # Where the cutter has taken the corners off, the closed forms err on the safe side.
    assume(all(limit.met for gear in result.analysis.gears.values() for limit in gear.limits if "tip" in limit.code))
    assume(min(margins["pinion_low_clearance"], margins["wheel_low_clearance"]) > 0)
    fillets = [margins["pinion_fillet_interference"], margins["wheel_fillet_interference"]]
    tips = 1.0 if margins["tip_interference"] is None else margins["tip_interference"]
    # A tip that just enters a fillet which is tangent to the flank overlaps it by next to nothing.
    assume(abs(tips) > 0.005 and not any(-0.15 < margin < 0 for margin in fillets))
    overlap = max(deepest_overlap(pair, into, tip_corners(pair.gears[1 - into])) for into in (0, 1))
    assert (overlap > TOUCHING) == (min(*fillets, tips) < 0)
    assert overlap > -1e-5 or pair.pinion.undercut, "without backlash the tips touch"


def test_a_tip_that_leaves_the_involute_in_time_can_still_strike_the_fillet():
    result = analyze_pair(18, 29, (0.75, 0.8))
    pair, contact = result.analysis.pair, result.analysis.pair.mesh.contact
    assert contact.line - contact.tip_rolls[1] > contact.flanks[0].reach
    assert result.get("mesh.clearance.wheel") > 0
    overlap = deepest_overlap(pair, 0, tip_corners(pair.wheel))
    assert 0.005 < overlap <= -result.get("margins.pinion_fillet_interference")


@pytest.mark.parametrize("wheel", [47, -61])
@pytest.mark.parametrize("flank", ["right", "left"])
def test_flanks_touch_at_the_point_of_contact_and_part_by_the_backlash(wheel, flank):
    keys = {"pressure_angle": {"right": 27, "left": 18}, "face_width": 9, "load": {"torque": 1, "flank": flank}}
    gears = {"teeth": 21, "backlash": 0.06}, {"teeth": abs(wheel), "internal": wheel < 0, "backlash": 0.04}
    pair = analyze_pair(*gears, (0.5, -0.7), module=2, **keys).analysis.pair
    positions = np.linspace(pair.path.start, pair.path.end, 7)
    for gear, centre, angles in zip(pair.gears, (0, pair.wheel_center), pair.angles(positions), strict=True):
        local = (pair.point(positions) - centre) * np.exp(-1j * angles)
        assert nearest(gear.flanks[pair.flanks[gear is pair.wheel]].profile, local).distance == approx(0, abs=1e-8)
    assert pair.backlash == approx(0.1 * pair.working_diameters[0] / 42)
    # Turning the pinion back by the backlash must just close the other flanks.
    pinion, mate = pair.angles(pair.path.pitch)
    pinion = pinion + (1 if flank == "right" else -1) * 2 * pair.backlash / pair.working_diameters[0]
    points = pair.pinion.flanks["left" if flank == "right" else "right"].profile.sample(1e-6).point
    local = (points * np.exp(1j * pinion) - pair.wheel_center) * np.exp(-1j * mate)
    assert nearest(pair.wheel.ring.outline, local).distance.min() == approx(0, abs=1e-5)
