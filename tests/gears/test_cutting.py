"""The gear's outline, judged without the solver: the moving tool touches every cut point and never passes it."""

import copy
import math
import re

import numpy as np
import pytest
import shapely

import zaceplenie
from tests.support.standard_tools import gear_touch_errors, involute
from zaceplenie import SpecError


def analysed(**keys):
    return zaceplenie.analyze({"version": 1, "kind": "gear", "module": 1, **keys})


def codes(result, severity="warning"):
    return {finding.code for finding in result.findings if finding.severity == severity}


def assert_true_shape(result):
    gear = result.analysis.gear
    module, blank = gear.design.normal_module, gear.design.blank_diameter / 2
    places = np.array([0.0, 0.02, 0.21, 0.5, 0.77, 0.98])
    points = np.concatenate([curve.trace(places).point for curve in gear.ring.pitch.unit])
    errors = gear_touch_errors(gear, points)
    uncut = np.abs(np.abs(points) - blank) < 1e-9 * blank
    assert errors.min() > -1e-6
    assert np.abs(errors[~uncut]).max() < 1e-6
    assert (gear.design.sign * (np.abs(points) - blank)).max() < 1e-9 * blank

    outline = result.outline(1e-3 * module)
    assert shapely.LinearRing(outline).is_simple
    assert np.linalg.norm(outline - np.roll(outline, 1, axis=0), axis=1).min() > 1e-9 * module
    assert gear.ring.outline.closed


def random_gear(seed):
    random = np.random.default_rng(seed)
    keys = {
        "module": float(random.choice([0.2, 1, 2.5, 20])),
        "teeth": round(4 * 100 ** random.random()),
        "shift": random.uniform(-0.6, 1.2),
        "pressure_angle": random.uniform(14.5, 30),
    }
    tool = {"type": "rack"}
    if seed % 3:
        tool = {"type": "shaper", "teeth": int(random.integers(14, 50)), "shift": random.uniform(-0.1, 0.2)}
    if seed % 3 == 2:
        keys |= {"internal": True, "teeth": min(400, tool["teeth"] + 12 + keys["teeth"])}
    keys["backlash"] = keys["module"] * random.choice([0, 0.05])
    largest = analysed(**keys, tool=tool | {"tip_radius": "full"}).get("tool.tip_radius")
    return keys | {"tool": tool | {"tip_radius": largest * random.choice([0, 1, random.random(), random.random()])}}


def test_random_gears_and_rings_are_what_their_tools_leave():
    refused = []
    for seed in range(90):
        try:
            result = analysed(**random_gear(seed))
        except SpecError as error:
            refused.append(error.findings[0].code)
        else:
            assert_true_shape(result)
    assert len(refused) < 9
    assert set(refused) <= {"teeth_cut_off", "tool_does_not_fit"}


@pytest.mark.parametrize(
    ("keys", "undercut"),
    [
        ({"teeth": 17}, True),
        ({"teeth": 18}, False),
        ({"teeth": 6, "module": 0.5}, True),
        ({"teeth": 150, "module": 2}, False),
        ({"teeth": 8, "pressure_angle": 14.5}, True),
        ({"teeth": 20, "pressure_angle": 14.5}, True),
        ({"teeth": 100, "pressure_angle": 14.5}, False),
        ({"teeth": 40, "module": 0.8, "pressure_angle": 32, "internal": True}, False),
        ({"teeth": 15, "pressure_angle": 45}, False),
        ({"teeth": 25, "pressure_angle": {"right": 30, "left": 20}}, False),
        ({"teeth": 11, "pressure_angle": {"right": 15, "left": 28}}, True),
        ({"teeth": 30, "shift": 1.25, "tool": {"tip_radius": 0}}, False),
    ],
    ids=str,
)
def test_shapes_on_which_generators_fail(keys, undercut):
    result = analysed(**keys)
    assert_true_shape(result)
    assert result.get("geometry.undercut") is undercut
    assert ("undercut" in codes(result)) is undercut


def test_a_pointed_tooth_gets_a_warning_and_its_true_tip():
    result = analysed(teeth=10, shift=1)
    assert_true_shape(result)
    assert "pointed_tooth" in codes(result)
    angle = math.radians(20)
    at_tip = math.acos(10 * math.cos(angle) / result.get("geometry.tip_diameter"))
    assert involute(at_tip) == pytest.approx((math.pi / 2 + 2 * math.tan(angle)) / 10 + involute(angle), abs=1e-9)
    assert result.get("geometry.tip_thickness") == 0


def test_teeth_that_are_cut_right_off_are_an_error_whose_cure_works():
    with pytest.raises(SpecError, match=r"a shift of (\S+) leaves them") as caught:
        analysed(teeth=4, shift=-0.6, pressure_angle=14.5)
    shift = float(caught.value.findings[0].message.split("shift of ")[1].split()[0])
    assert_true_shape(analysed(teeth=4, shift=shift, pressure_angle=14.5))


@pytest.mark.parametrize("internal", [False, True])
def test_backlash_thins_the_teeth_and_leaves_the_root(internal):
    tight, loose = (analysed(teeth=60, module=2, internal=internal, backlash=each) for each in (0, 0.2))
    assert loose.get("geometry.root_diameter") == pytest.approx(tight.get("geometry.root_diameter"), abs=1e-9)
    for result, thickness in ((tight, math.pi), (loose, math.pi - 0.2)):
        outline = shapely.LinearRing(result.outline(1e-6))
        circle = shapely.LineString([(60 * math.sin(a), 60 * math.cos(a)) for a in np.linspace(0, 0.05, 400)])
        crossing = outline.intersection(circle)
        assert 120 * math.atan2(crossing.x, crossing.y) == pytest.approx(thickness, abs=1e-5)
        assert result.get("geometry.tooth_thickness") == pytest.approx(thickness)


def test_a_default_gives_way_where_a_given_value_is_an_error():
    angle = math.radians(25)
    largest = (math.pi / 4 - 1.25 * math.tan(angle)) / math.tan(math.pi / 4 - angle / 2)
    result = analysed(teeth=30, pressure_angle=25)
    assert "default_adjusted" in codes(result, "note")
    assert largest - 1e-3 < result.get("tool.tip_radius") <= largest
    with pytest.raises(SpecError, match=r"largest that does is 0\.317"):
        analysed(teeth=30, pressure_angle=25, tool={"tip_radius": 0.38})
    with pytest.raises(SpecError, match="a rack cannot cut a ring"):
        analysed(teeth=60, internal=True, tool={"type": "rack"})


@pytest.mark.parametrize(("name", "addendum", "radius"), [("A", 1.25, 0.38), ("C", 1.25, 0.25), ("D", 1.4, 0.39)])
def test_the_racks_of_iso_53(name, addendum, radius):
    result, angle = analysed(teeth=40, tool=f"ISO 53 {name}"), math.radians(20)
    roll = 20 * math.sin(angle) - (addendum - radius * (1 - math.sin(angle))) / math.sin(angle)
    assert result.get("geometry.root_diameter") == pytest.approx(40 - 2 * addendum)
    assert result.get("geometry.form_diameter") == pytest.approx(2 * math.hypot(20 * math.cos(angle), roll))


def test_each_of_two_very_unequal_flanks_has_its_own_form_diameter():
    tool = {"tip_radius": 0.1, "addendum": 1.35}
    flanks = analysed(teeth=80, pressure_angle={"right": 35, "left": 15}, tool=tool).analysis.gear.flanks
    for name, angle in (("right", math.radians(35)), ("left", math.radians(15))):
        roll = 40 * math.sin(angle) - (1.35 - 0.1 * (1 - math.sin(angle))) / math.sin(angle)
        assert flanks[name].form_diameter == pytest.approx(2 * math.hypot(40 * math.cos(angle), roll))


def test_the_automatic_shift_is_the_least_without_undercut():
    angle = math.radians(20)
    result = analysed(teeth=12, shift="auto")
    assert result.get("shift") == pytest.approx(1.25 - 0.38 * (1 - math.sin(angle)) - 6 * math.sin(angle) ** 2)
    assert not result.get("geometry.undercut")
    assert analysed(teeth=40, shift="auto").get("shift") == 0


def test_a_flank_has_the_normal_and_the_curvature_of_an_involute():
    gear = analysed(teeth=30, module=2).analysis.gear
    flank, base = gear.flanks["right"].profile, 30 * math.cos(math.radians(20))
    at = flank.at(np.linspace(0, flank.length, 9))
    assert 1 / at.curvature == pytest.approx(np.sqrt(np.abs(at.point) ** 2 - base**2), rel=1e-9)
    assert np.abs((at.point.conjugate() * at.normal).imag) == pytest.approx(base, rel=1e-12)
    assert (at.normal.real > 0).all()


def test_a_finishing_tool_that_reaches_the_axis_leaves_no_teeth():
    finish = {"stock": 0.03, "tool": {"type": "rack"}}
    with pytest.raises(SpecError, match="cuts the teeth right off"):
        analysed(teeth=4, shift=-0.75, tool={"type": "rack", "addendum": 1}, finish=finish)


@pytest.mark.parametrize("backlash", [20, 1e12])
def test_any_backlash_that_is_too_large_is_told_one_that_works(backlash):
    with pytest.raises(SpecError, match="this much backlash") as raised:
        analysed(teeth=40, backlash=backlash)
    assert_true_shape(analysed(teeth=40, backlash=float(re.search(r"; (\S+) mm leaves", str(raised.value))[1])))


@pytest.mark.parametrize("module", [0.7, 2, 5])
def test_a_tie_between_two_spans_goes_to_the_shorter(module):
    counts = [analysed(module=module, teeth=teeth).get("geometry.span_teeth") for teeth in range(27, 100, 9)]
    assert counts == list(range(3, 12))


def test_unequal_flanks_that_are_cut_down_to_a_circle_leave_no_teeth():
    with pytest.raises(SpecError, match="right off"):
        analysed(module=2.2, teeth=13, shift=-0.65, backlash=90, pressure_angle={"right": 21.913, "left": 20})


@pytest.mark.parametrize(
    "keys",
    [
        {"tool": {"tip_radius": 0.6}},
        {"tool": {"addendum": 2.5}},
        {"tool": {"type": "shaper", "tip_radius": 0.6}},
        {"tool": {"type": "shaper", "teeth": 12, "shift": 0.5, "addendum": 1.4}},
        {"tool": {"type": "shaper", "teeth": 50}, "internal": True},
        {"tip_diameter": 30},
        {"backlash": 3},
    ],
)
def test_a_fault_of_the_cut_carries_a_remedy_that_works(keys):
    keys = copy.deepcopy(keys) | {"teeth": 40}
    with pytest.raises(SpecError) as raised:
        analysed(**keys)
    for path, value in raised.value.findings[0].remedies[0].changes:
        *section, name = path.split(".")
        (keys[section[0]] if section else keys)[name] = value
    assert analysed(**keys).analysis.gear.flanks
