import cmath
import math
from functools import cache

import numpy as np
import pytest

from primitives import Arc, Line, Profile
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import GearDesign
from zaceplenie.meshing.contact.assembly import assemble
from zaceplenie.meshing.contact.guides import Pivot, Slide
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.touching import touch
from zaceplenie.meshing.contact.transmission import transmit

ALPHA = math.radians(20)
TURN = np.linspace(0, math.tau, 73)
ECCENTRIC = Link(Profile.circle(30, centre=8), Pivot())


def involute(angle):
    return np.tan(angle) - angle


def polygon(*corners):
    return Profile(Line(a, b) for a, b in zip(corners, [*corners[1:], corners[0]], strict=True))


def run(driver, driven, end, push=None, start=0.0):
    return transmit(driver, driven, assemble(driver, driven, start, end > start, push), end)


@cache
def outline(teeth, **keys):
    return cut_gear(GearDesign(2, teeth, **keys)).ring.outline


def gears(first, second, distance):
    return Link(outline(first), Pivot()), Link(outline(second), Pivot(1j * distance, math.pi + math.pi / second))


def test_a_roller_on_an_eccentric_moves_as_a_slider_crank():
    found = touch(ECCENTRIC, Link(Profile.circle(10), Slide(5)), TURN, near=40)
    lean = np.arcsin((5 - 8 * np.cos(TURN)) / 40)
    assert found.position == pytest.approx(8 * np.sin(TURN) + 40 * np.cos(lean), abs=1e-11)
    assert found.ratio == pytest.approx(8 * np.cos(TURN) - 8 * np.sin(TURN) * np.tan(lean), abs=1e-9)
    assert found.pressure_angle == pytest.approx(np.abs(lean), abs=1e-9)
    assert found.curvature == pytest.approx(1 / 30 + 1 / 10)


def test_a_knife_edge_bears_on_its_corner():
    found = touch(ECCENTRIC, Link(polygon(0j, -1 + 9j, 1 + 9j), Slide()), TURN, near=30)
    assert found.position == pytest.approx(8 * np.sin(TURN) + np.sqrt(900 - 64 * np.cos(TURN) ** 2), abs=1e-11)
    assert found.corner.all()
    assert found.normal == pytest.approx((found.point - 8 * np.exp(1j * TURN)) / 30)


def test_a_flat_lever_rests_on_the_tangent_from_its_pivot():
    motion = run(ECCENTRIC, Link(Profile([Line(150, 1)]), Pivot(-70)), math.tau, push=1)
    centre = 70 + 8 * np.exp(1j * motion.positions)
    assert motion.leading.position == pytest.approx(np.angle(centre) + np.arcsin(30 / np.abs(centre)), abs=1e-12)
    sides = [touch(motion.driver, motion.driven, motion.positions + step, near=1).ratio for step in (-1e-4, 1e-4)]
    assert motion.leading.acceleration == pytest.approx((sides[1] - sides[0]) / 2e-4, abs=1e-8)
    assert (motion.jam, motion.parting, motion.hand_overs.size) == (None, None, 0)


def test_a_wedge_drives_through_its_whole_face():
    wedge = Link(polygon(-20 + 0j, 20 + 20j, 20 - 5j, -20 - 5j), Slide(direction=-1))
    motion = run(wedge, Link(polygon(4 + 2j, -4 - 2j, -4 + 9j, 4 + 9j), Slide(10j)), 10)
    assert motion.leading.position == pytest.approx(motion.positions / 2, abs=1e-11)
    assert np.abs(motion.leading.sliding) == pytest.approx(math.hypot(1, 0.5))


@pytest.mark.parametrize("distance", [50, 50.3, 51])
@pytest.mark.parametrize("sense", [1, -1])
def test_involutes_have_no_transmission_error_at_any_workable_distance(distance, sense):
    motion = run(*gears(20, 30, distance), sense * math.tau / 20)
    error = motion.leading.position + motion.positions * 20 / 30
    working = math.acos(50 * math.cos(ALPHA) / distance)
    assert (motion.jam, motion.push, motion.hand_overs.size) == (None, -sense, 1)
    assert np.ptp(error) < 1e-11
    assert motion.backlash == pytest.approx(2 * 50 * (involute(working) - involute(ALPHA)) / 30, abs=1e-11)
    assert not motion.leading.corner.any()


def test_a_ring_is_driven_evenly_too():
    ring = Link(outline(60, internal=True, backlash=0.1, tip_diameter=117), Pivot(-35j, math.pi / 60))
    motion = run(Link(outline(25), Pivot()), ring, math.tau / 25)
    assert motion.leading.ratio == pytest.approx(25 / 60, abs=1e-8)
    assert motion.backlash == pytest.approx(0.1 / 60, abs=1e-11)


def test_short_teeth_hand_over_on_their_corners():
    motion = run(*gears(20, 30, 52.2), math.tau / 20)
    assert motion.jam is None
    assert motion.leading.corner.any() and not motion.leading.corner.all()
    assert np.ptp(motion.leading.position + motion.positions * 20 / 30) > 1e-5
    assert (motion.hand_overs.size, motion.drops.size) == (1, 0)


def test_one_pair_of_flanks_opens_the_known_gap_past_the_end_of_its_path():
    # The driver's tip corner against the mate's involute, in closed form.
    pinion, wheel = (cut_gear(GearDesign(2, teeth)).flanks["right"].profile for teeth in (20, 30))
    base, wheel_base = 20 * math.cos(ALPHA), 30 * math.cos(ALPHA)
    tip_angle = math.acos(base / 22)
    roll = base * math.tan(tip_angle) + np.array([1e-3, 0.1, 1, 2])
    swing = roll / base - ALPHA - involute(tip_angle)
    x, y = 22 * np.sin(swing), 50 - 22 * np.cos(swing)
    reach = involute(np.arccos(wheel_base / np.hypot(x, y))) - np.arctan2(x, y)
    gap = wheel_base * (ALPHA + reach) - (50 * math.sin(ALPHA) - roll)
    turned = roll / base - math.tan(ALPHA)
    links = Link(pinion, Pivot(0, math.pi / 40)), Link(wheel, Pivot(50j, math.pi + math.pi / 60))
    found = touch(*links, -turned, push=1, near=turned * 2 / 3)
    assert (turned * 2 / 3 - found.position) * wheel_base == pytest.approx(gap, abs=1e-10)


def test_gears_set_too_close_jam_at_once():
    assert run(*gears(20, 30, 49.9), math.tau / 20).jam == 0


def test_an_eccentric_jams_in_a_yoke_where_it_fills_it():
    # An oval 20 by 28 turns in a slot 24 wide.
    oval = Profile([Arc.about(4, 10, math.pi / 2, -math.pi / 2), Line(4 - 10j, -4 - 10j)])
    oval = Profile([*oval.unit, Arc.about(-4, 10, -math.pi / 2, -3 * math.pi / 2), Line(-4 + 10j, 4 + 10j)])
    yoke = polygon(30 + 12j, 30 - 12j, -30 - 12j, -30 + 12j).reversed()
    motion = run(Link(oval, Pivot()), Link(yoke, Slide()), math.tau, push=1)
    assert motion.backlash[0] == pytest.approx(4)
    assert motion.jam == pytest.approx(math.pi / 6, abs=1e-5)


def test_a_snail_drops_its_follower_one_way_and_jams_the_other():
    snail = Profile([Arc.about(2j, 12, math.pi / 2, -math.pi / 2), Arc.about(0, 10, -math.pi / 2, -1.5 * math.pi)])
    snail = Link(Profile([*snail.unit, Line(10j, 14j)]), Pivot(angle=1.0))
    knife = Link(polygon(0j, 9j, 1 + 9j), Slide(10j))
    assert run(snail, knife, -2.0).jam is None
    blunt = Link(polygon(0j, -1 + 9j, 9j), Slide(10j))
    falling = run(snail, blunt, -2.0)
    assert falling.positions[falling.drops] == pytest.approx([-1], abs=1e-3)
    assert run(snail, blunt, 0.0, start=-2.0).jam == pytest.approx(-1, abs=1e-4)


def test_a_finger_lets_go_of_the_slider_that_it_leaves():
    finger = Link(Profile.circle(2, centre=cmath.rect(20, 0)), Pivot())
    motion = run(finger, Link(Profile([Line(30, 10)]), Slide()), math.pi / 2)
    assert motion.jam is None
    assert motion.parting == pytest.approx(math.acos(8 / 20), abs=1e-3)
