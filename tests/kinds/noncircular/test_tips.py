"""The tips of non-circular gears: their thickness, their clearance, and the advice on both."""

import math

import pytest

import zaceplenie
from tests.support.remedies_applied import assert_remedies_work

pytestmark = pytest.mark.slow

TOPPING = {
    "start": {"x": 0, "y": 1},
    "body": "left",
    "segments": [
        {"type": "line", "length": "pi/4 - tan(20)"},
        {"type": "fillet", "radius": 0.3},
        {"type": "line", "kink_before": -70, "until": {"y": -0.95}},
        {"type": "fillet", "radius": 0.2},
        {"type": "line", "kink_before": 70, "until": {"x": "pi/2"}},
    ],
}


def warned(**keys):
    spec = zaceplenie.load({"version": 1, "kind": "noncircular", "module": 2} | keys)
    result = zaceplenie.analyze(spec)
    found = {each.code: each for each in result.findings if each.severity == "warning"}
    for finding in {each.remedies: each for each in found.values()}.values():
        assert finding.remedies
        assert_remedies_work(spec, finding, result.findings)
    return result, found


def test_pointed_teeth():
    assert set(warned(eccentricity=0.1, teeth=21, backlash=1.4)[1]) == {"pointed_tooth", "thin_tip"}


def test_on_a_circle_the_tip_is_that_of_the_round_gear():
    def involute(angle):
        return math.tan(angle) - angle

    rack = math.radians(20)
    land = 46 * ((math.pi - 1) / 42 + involute(rack) - involute(math.acos(42 * math.cos(rack) / 46)))
    found = warned(eccentricity=0, teeth=21, backlash=1)[1]
    assert set(found) == {"thin_tip"} and found["thin_tip"].value == pytest.approx(land, rel=1e-3)


@pytest.mark.parametrize(
    "keys",
    [
        {"tool": {"type": "rack", "mirror": True, "profile": TOPPING}},
        {"tool": {"type": "rack", "mirror": True, "profile": TOPPING}, "backlash": 0.2},
        {"tool": {"type": "rack", "addendum": 0.95, "tip_radius": 0.1}},
    ],
)
def test_gaps_that_are_too_shallow(keys):
    result, found = warned(eccentricity=0.2, teeth=25, **keys)
    assert result.get("overlap") == pytest.approx(0.1, abs=2e-3)
    assert set(found) == {"low_clearance"} and found["low_clearance"].value == pytest.approx(-0.1)


def test_undercut():
    assert "undercut" in warned(eccentricity=0.2, teeth=13)[1]
