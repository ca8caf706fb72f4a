"""The backlash of a rack and pinion at the ends of the pinion's thickness allowance."""

import math

import pytest

from tests.support.profiles import analysed


def with_allowance(upper, lower):
    allowance = {"upper": upper, "lower": lower}
    pinion = {"module": 2, "teeth": 20, "helix_angle": 25, "face_width": 20, "thickness_allowance": allowance}
    return analysed("rack_and_pinion", pinion=pinion, rack={"teeth": 6})


def test_the_backlash_is_what_each_allowance_takes_off_the_teeth():
    found = with_allowance(-0.05, -0.1).get("tolerances")
    along, across = 1 / math.cos(math.radians(25)), math.cos(math.radians(20))
    assert found["backlash"] == pytest.approx({"min": 0.05 * along, "max": 0.1 * along})
    assert found["normal_backlash"] == pytest.approx({"min": 0.05 * across, "max": 0.1 * across})


@pytest.mark.parametrize(("upper", "jams"), [(0.02, True), (0, False)])
def test_the_thickest_teeth_may_jam_though_the_mean_ones_run(upper, jams):
    assert ("jam" in [each.code for each in with_allowance(upper, -0.1).findings]) == jams
