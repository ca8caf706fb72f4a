import json
import math
from pathlib import Path

import numpy as np
import pytest
import shapely

import zaceplenie
from primitives.nearest import nearest
from tests.support.touch import closest_approach
from zaceplenie.spec.editing import changed

SPECS = Path(__file__).parents[3] / "specs"
ALPHA = math.radians(20)


def analyze(kind, **keys):
    return zaceplenie.analyze(zaceplenie.load({"version": 1, "kind": kind, **keys}))


def gear(teeth, **keys):
    return {"kind": "gear", "module": 2, "teeth": teeth, **keys}


def troubles(result):
    return {finding.code for finding in result.findings if finding.severity != "note"}


def test_involutes_have_their_closed_form_contact_ratio_sliding_and_pressure():
    result = zaceplenie.analyze(zaceplenie.load(SPECS / "contact" / "involutes.yaml"))
    action = math.sqrt(50.4**2 - (50 * math.cos(ALPHA)) ** 2)
    tip, wheel_tip = (math.sqrt((teeth + 2) ** 2 - (teeth * math.cos(ALPHA)) ** 2) for teeth in (20, 30))
    curvature, force = 1 / (action - wheel_tip) + 1 / wheel_tip, 60_000 / (30 * math.cos(ALPHA))
    pressure = math.sqrt(force / 20 * curvature * 206_000 / (2 * 0.91) / math.pi)
    assert result.get("transmission.error") < 1e-9
    assert result.get("contact.contact_ratio") == pytest.approx((tip + wheel_tip - action) / 5.904263, abs=1e-3)
    assert result.get("contact.sliding") == pytest.approx(wheel_tip * 2 / 3 - (action - wheel_tip), rel=1e-3)
    assert result.get("load.hertz_pressure") == pytest.approx(pressure, rel=1e-3)
    assert not troubles(result)


def cycloidal_lag(turns, apart):
    """How far the mate of specs/contact/cycloidal.yaml lags, in radians, from the polar equation of both flanks."""
    roll = np.linspace(0, 0.4, 4001)
    face = 30 * np.exp(1j * roll) - 10 * np.exp(3j * roll)
    radii = np.append(np.linspace(18.5, 20, 200), np.linspace(20, 22, 2000))

    def thinning(radius):
        return np.interp(radius, np.abs(face), np.angle(face))

    teeth = turns[:, None, None] + math.tau / 20 * np.arange(-2, 2)[:, None]
    seen = 40 + apart - radii * np.exp(1j * (teeth - thinning(radii)))
    lag = teeth + np.angle(seen) + thinning(np.abs(seen))
    return lag.min(axis=(1, 2), where=np.abs(seen) <= 22, initial=np.inf)


def test_cycloidal_teeth_turn_evenly_only_at_their_own_distance():
    spec = zaceplenie.load(SPECS / "contact" / "cycloidal.yaml")
    assert zaceplenie.analyze(changed(spec, {"parameters.apart": 0})).get("transmission.error") < 1e-7
    turns = np.linspace(0, math.tau / 20, 60)
    lags = cycloidal_lag(turns, 0.3)
    # The greatest lag is a sharp peak, at the hand-over.
    peak = cycloidal_lag(turns[lags.argmax()] + np.linspace(-1, 1, 100) * turns[1], 0.3).max()
    result = zaceplenie.analyze(spec)
    assert result.get("transmission.error") == pytest.approx(math.degrees(peak - lags.min()), rel=2e-3)
    assert result.get("transmission.ratio") == pytest.approx(-1) and not troubles(result)


def test_a_cam_drives_its_own_follower_by_its_law():
    cam = str(SPECS / "cams" / "roller.yaml")
    follower = {"spec": cam, "part": "follower", "at": [5, math.sqrt(2475)], "slides": 90}
    result = analyze("contact", driver={"spec": cam}, driven=follower, range=[0, 120])
    share = np.array(result.get("function.driver")) / 120
    assert result.get("function.driven") == pytest.approx(20 * (share - np.sin(math.tau * share) / math.tau), abs=1e-9)
    assert result.get("backlash") is None


@pytest.mark.parametrize(
    ("pinion", "wheel"),
    [
        ({"teeth": 8, "shift": 0.3}, {"teeth": 12, "shift": 0.2}),
        ({"teeth": 12}, {"teeth": 90, "pressure_angle": 20}),
        ({"teeth": 22, "shift": 0.2}, {"teeth": 70, "internal": True, "shift": -0.6}),
    ],
)
def test_a_pair_without_interference_turns_through_a_cycle_without_overlap(pinion, wheel):
    pair = {"kind": "pair", "module": 2, "pinion": pinion, "wheel": wheel}
    made = analyze(**pair)
    at = [0, made.get("mesh.center_distance") * (-1 if wheel.get("internal") else 1)]
    result = analyze("contact", driver={"spec": pair}, driven={"spec": pair, "part": "wheel", "at": at})
    assert not any("interference" in code for code in troubles(made))
    assert result.get("jam") is None
    assert abs(result.get("transmission.ratio")) == pytest.approx(pinion["teeth"] / wheel["teeth"], abs=1e-9)


def test_lobes_that_graze_neither_jam_nor_drive():
    motor = str(SPECS / "rotors" / "screw-motor.yaml")
    rotor, stator = zaceplenie.analyze(zaceplenie.load(motor)).analysis.scenes[0].actors
    at = (stator.position - rotor.position)[0]
    driven = {"spec": motor, "part": "stator", "at": [at.real.item(), at.imag.item()]}
    result = analyze("contact", driver={"spec": motor}, driven=driven, range=[40, 46], steps=36)
    assert not troubles(result)
    assert result.get("function.ratio") == pytest.approx(np.full(len(result.get("function.ratio")), 4 / 5))


def test_a_jam_is_an_error_at_the_position_where_the_outlines_begin_to_overlap():
    # The wheel's long tips run into the pinion's fillets.
    wheel = gear(40, tip_diameter=84.6)
    result = analyze("contact", driver={"spec": gear(24)}, driven={"spec": wheel, "at": [0, 64]}, range=[7, 22])
    assert "jam" in troubles(result)
    jam, start = result.get("jam"), result.get("transmission.start")
    points = [result.analysis.parts[name].outline.sample(1e-5).point for name in ("driver", "driven")]

    def overlap(angle):
        turned = points[0] * np.exp(1j * math.radians(angle))
        mate = 64j + points[1] * np.exp(1j * math.radians(start - 0.6 * (angle - 7)))
        first, second = (shapely.Polygon(np.column_stack([each.real, each.imag])) for each in (turned, mate))
        return first.intersection(second).area

    assert overlap(jam - 0.2) < 1e-8 < 1e-6 < overlap(jam + 0.5)


def test_gears_set_too_close_are_told_a_place_that_works():
    driver, driven = {"spec": gear(20)}, {"spec": gear(30), "at": [0, 49.9]}
    (jam,) = [each for each in analyze("contact", driver=driver, driven=driven).findings if each.code == "jam"]
    place = json.loads(jam.message.rpartition(" at ")[2])
    assert place[0] == 0 and 50 <= place[1] < 50.3


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"driven": {"spec": gear(30), "at": [0, 60]}}, "do not touch.*closer by more than 6"),
        ({"driver": {"spec": gear(20), "slides": 0}}, "needs a `range`"),
        ({"range": [0, 1e6]}, "too long"),
        ({"load": {"force": 5}, "face_width": 3}, "give its `torque`"),
    ],
)
def test_an_impossible_contact_says_why(keys, words):
    with pytest.raises(zaceplenie.SpecError, match=words):
        analyze("contact", **({"driver": {"spec": gear(20)}, "driven": {"spec": gear(30), "at": [0, 50]}} | keys))


def test_a_rack_has_the_basic_profile_and_meshes_as_the_formulas_say():
    result = zaceplenie.analyze(zaceplenie.load(SPECS / "racks" / "rack-and-pinion.yaml"))
    rack, heights = result.analysis.parts["rack"].outline, np.linspace(-1.99, 2, 9)
    flank = 11 * math.tau + math.pi / 2 + heights * math.tan(ALPHA) + 1j * heights
    assert np.abs(nearest(rack, [*flank, math.tau - 2.5j, math.pi + 2j, 30 - 10j]).distance).max() < 1e-12
    path = math.sqrt(20.2**2 - (18 * math.cos(ALPHA)) ** 2) - 18 * math.sin(ALPHA) + 1.8 / math.sin(ALPHA)
    assert result.get("contact.contact_ratio") == pytest.approx(path / (math.tau * math.cos(ALPHA)), abs=1e-3)
    assert result.get("transmission.travel") == pytest.approx(math.tau)
    assert result.get("backlash.least") == pytest.approx(0.08)
    assert rack.closed and not troubles(result)


def test_a_rack_has_the_unequal_flanks_of_its_pinion():
    pinion = gear(25, pressure_angle={"right": 28, "left": 18})
    result = analyze("rack_and_pinion", pinion=pinion, rack={"teeth": 1, "addendum": 0.98})
    assert result.get("contact.pressure_angle") == pytest.approx(18)
    assert result.get("transmission.error") < 1e-7
    assert result.get("backlash.greatest") < 1e-7
    assert not troubles(result)


@pytest.mark.slow
def test_a_drawn_tooth_generates_its_rack():
    pinion = str(SPECS / "profiles" / "clock-wheel.yaml")
    result = analyze("rack_and_pinion", pinion=pinion, rack={"teeth": 5, "addendum": 0.5})
    wheel, points = result.analysis.parts["pinion"].outline, result.analysis.rack_pitch.sample(0.01).point

    def gap(points, turns):
        local = (points - 12j + 12 * turns) * -np.exp(-1j * turns)
        return nearest(wheel, local).distance.reshape(local.shape)

    cut = points[points.imag < 0.249]
    assert np.abs(closest_approach(cut, gap, np.linspace(-0.6, 0.6, 150), dips=2)).max() < 1e-8
    assert "jam" not in troubles(result)


def test_a_rack_that_is_too_high_names_the_addendum_that_is_not():
    result = analyze("rack_and_pinion", pinion=gear(25), rack={"teeth": 5, "addendum": 1.2})
    (finding,) = [each for each in result.findings if each.severity == "warning"]
    assert finding.code == "fillet_interference" and "0.9999 or less" in finding.message
    with pytest.raises(zaceplenie.SpecError, match=r"use 1\.25 or less"):
        analyze("rack_and_pinion", pinion=gear(25), rack={"teeth": 5, "addendum": 1.4})


@pytest.mark.slow
def test_a_rack_may_reach_into_an_undercut_only_as_far_as_there_is_room():
    # A shaper undercuts less than the rack's corner would.
    pinion = gear(22, shift=-0.05, pressure_angle=14.5, backlash=0.1, tool={"type": "shaper", "teeth": 50})
    result = analyze("rack_and_pinion", pinion=pinion, rack={"teeth": 5})
    (finding,) = [each for each in result.findings if each.code == "fillet_interference"]
    most = float(finding.message.split()[-3])
    fitting, higher = (
        analyze("rack_and_pinion", pinion=pinion, rack={"teeth": 5, "addendum": most + more}) for more in (0, 0.02)
    )
    assert fitting.get("transmission.error") < 1e-6 and "fillet_interference" not in troubles(fitting)
    assert higher.get("transmission.error") > 1e-5


def test_a_low_rack_has_a_contact_ratio_below_one():
    result = analyze("rack_and_pinion", pinion=gear(20, tip_diameter=42), rack={"teeth": 5, "addendum": 0.3})
    path = math.sqrt(21**2 - (20 * math.cos(ALPHA)) ** 2) - 20 * math.sin(ALPHA) + 0.6 / math.sin(ALPHA)
    assert result.get("contact.contact_ratio") == pytest.approx(path / (math.tau * math.cos(ALPHA)), abs=1e-3)
    assert troubles(result) == {"low_contact_ratio", "corner_contact"}
