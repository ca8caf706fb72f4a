"""The limits of a pinion against its rack."""

import math

import pytest
from pytest import approx

import zaceplenie

pytestmark = pytest.mark.slow


def analyze(pinion, **keys):
    spec = {"version": 1, "kind": "rack_and_pinion", "pinion": {"module": 2} | pinion, "rack": {"teeth": 6}}
    return zaceplenie.analyze(spec | keys)


def warnings(result):
    return {each.code: each for each in result.findings if each.severity != "note"}


def test_one_broken_limit_does_not_hide_another():
    found = warnings(analyze({"teeth": 11, "pressure_angle": 14.5}))
    assert {"undercut", "fillet_interference", "low_contact_ratio"} <= set(found)


def test_a_relief_is_a_short_flank_only_where_the_rack_needs_the_involute():
    def relieved(height):
        tool = {"type": "rack", "addendum": 1.4, "tip_radius": 0.3, "protuberance": {"angle": 10, "height": height}}
        return warnings(analyze({"module": 4, "teeth": 32, "tool": tool}, rack={"teeth": 6, "addendum": 0.9}))

    angle = math.radians(20)
    needed = 2 * math.hypot(64 * math.cos(angle), 64 * math.sin(angle) - 3.6 / math.sin(angle))
    finding = relieved(0.65)["short_flank"]
    assert (finding.value, finding.limit) == approx((124.58, needed), abs=0.01)
    assert "short_flank" not in relieved(0.25)


def test_a_permissible_stress_is_judged_under_the_racks_force():
    """A wheel of very many teeth stands for the rack."""
    pinion = {"teeth": 20, "face_width": 20, "stress": {"permissible": 50}}
    result = analyze(pinion, load={"force": 1500})
    assert "root_overstressed" in warnings(result)
    pair = {"version": 1, "kind": "pair", "module": 2, "face_width": 20, "load": {"torque": 30}}
    stress = "pinion.root_stress.boundary.stress"
    beside = zaceplenie.analyze(pair | {"pinion": {"teeth": 20}, "wheel": {"teeth": 2000}}).get(stress)
    assert result.get(stress) == approx(beside, rel=0.01)
