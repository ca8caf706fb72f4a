"""`kind: pair`, as a user meets it."""

import math
import re

import pytest
from pytest import approx

import zaceplenie
from tests.support.pairs import ROOT, analyze_pair, cured_specs, pair_spec, warned

OWN_RACK = {"type": "rack", "profile": str(ROOT / "specs/profiles/iso-rack.yaml"), "mirror": True}
LOADED = {"face_width": 10, "load": {"torque": 5}}


def refusal(*args, **keys):
    with pytest.raises(zaceplenie.SpecError) as caught:
        analyze_pair(*args, **keys)
    return caught.value.findings[0]


def message(result, code):
    return next(finding.message for finding in result.findings if finding.code == code)


def test_one_shift_is_derived_from_the_distance():
    result = analyze_pair(18, {"teeth": 29, "shift": 0.2}, module=2.5, center_distance=60)
    assert result.get("pinion.shift") == approx(0.53747 - 0.2, abs=1e-5)
    assert result.get("mesh.backlash") == 0


@pytest.mark.parametrize(("wheel", "distance"), [(40, 30.1), (-60, 19.9)])
def test_spare_distance_becomes_backlash(wheel, distance):
    result = analyze_pair(20, wheel, (0, 0), center_distance=distance)
    angle, reference = math.radians(20), (20 + wheel) / 2
    working = math.acos(abs(reference) * math.cos(angle) / distance)
    gained = math.tan(working) - working - math.tan(angle) + angle
    assert result.get("mesh.backlash") == approx(2 * math.copysign(distance, wheel) * gained)
    assert result.get("mesh.backlash") > 0


def test_the_gears_own_backlash_leaves_the_distance_alone_and_can_be_used_up():
    gears = {"teeth": 20, "backlash": 0.05}, {"teeth": 40, "backlash": 0.03}
    mesh = analyze_pair(*gears).get("mesh")
    assert (mesh["center_distance"], mesh["backlash"]) == approx((30, 0.08))
    assert analyze_pair(*gears, (0, 0), center_distance=29.95).get("mesh.backlash") == approx(0.044, abs=5e-4)


def test_each_gear_without_a_backlash_takes_half_of_the_pairs():
    result = analyze_pair(20, 40, backlash=0.2)
    assert (result.get("mesh.center_distance"), result.get("mesh.backlash")) == approx((30, 0.2))
    assert result.get("wheel.geometry.tooth_thickness") == approx(math.pi / 2 - 0.1)
    assert analyze_pair({"teeth": 20, "backlash": 0}, 40, backlash=0.2).get("mesh.backlash") == approx(0.1)


@pytest.mark.parametrize(
    ("wheel", "shifts", "distance"),
    [(29, None, 20), (29, None, 40), (29, None, 4000), (29, (0.33, 0.21), 24), (29, (0, 0), 27), (-60, None, 10),
     (-60, None, 35), (-60, (0, 0), 21.2)],
)  # fmt: skip
def test_a_distance_out_of_reach_names_the_range_that_works(wheel, shifts, distance):
    fault = refusal(18, wheel, shifts, center_distance=distance)
    assert fault.path == "center_distance"
    for end in map(float, re.search(r"use ([\d.]+) to ([\d.]+) mm", fault.message).groups()):
        assert analyze_pair(18, wheel, shifts, center_distance=end).get("mesh.center_distance") == end


def test_a_distance_that_only_another_split_reaches_names_the_shift_for_it():
    shift = dict(refusal(11, 50, center_distance=32.5).remedies[-1].changes)["pinion.shift"]
    assert analyze_pair({"teeth": 11, "shift": shift}, 50, center_distance=32.5).get("mesh.contact_ratio") > 0.5


def test_a_distance_typed_to_four_decimals_is_not_too_little():
    assert analyze_pair(16, 24, (0.1817, 0.1715), module=4.5, center_distance=91.5).get("mesh.backlash") == 0


@pytest.mark.parametrize(
    ("gears", "keys", "path", "words"),
    [
        ((30, -30), {}, "wheel.teeth", "use 31 or more"),
        ((-60, 20), {}, "pinion.internal", "swap"),
        ((20, -60), {"tool": {"type": "rack"}}, "tool.type", "shaper"),
        ((20, {"teeth": 40, "module": 2}), {}, "wheel.module", "use 1"),
        ((20, {"teeth": 40, "pressure_angle": 25}), {"pressure_angle": 20}, "wheel.pressure_angle", "needs 20"),
        ((20, 40), {"load": {"torque": 5}}, "load", "face_width"),
        ((20, 40), {"face_width": 9, "load": {"power": 5}}, "load.power", "speed"),
        ((12, 13), {"split": "no_undercut"}, "split", "widen"),
        ((20, -26, (0.5, 0.5)), {}, "wheel.shift", "give the wheel a shift from"),
    ],
)
def test_impossible_pairs_are_refused_with_a_cure(gears, keys, path, words):
    fault = refusal(*gears, **keys)
    assert (fault.path, words in fault.message) == (path, True)


def test_undercut_shortens_the_real_contact_ratio_and_can_be_tolerated():
    result = analyze_pair(10, 40)
    assert [result.get("mesh.nominal_contact_ratio"), result.get("mesh.contact_ratio")] == approx(
        [1.54, 1.09], abs=0.005
    )
    assert warned(result) == {"undercut", "low_contact_ratio"}
    assert "raise the pinion's shift to 0.240" in message(analyze_pair(13, 40), "undercut")
    assert not warned(analyze_pair(10, 40, limits={"tolerated_undercut": 0.42, "contact_ratio": 1.05}))


@pytest.mark.slow
@pytest.mark.parametrize(
    ("teeth", "shifts", "keys", "code"),
    [
        ((12, 40), (0.7, 0), {}, "thin_tip"),
        ((10, 40), (0.9, 0), {}, "pointed_tooth"),
        ((20, 22), (0.9, 0.9), {"tips": "clearance"}, "low_contact_ratio"),
        ((20, -60), (0, 0), {}, "fillet_interference"),
        ((18, 29), (0.75, 0.95), {}, "low_clearance"),
        ((50, -56), (0, -0.1), {}, "tip_interference"),
        ((50, -62), (0.3, -0.3), {}, "radial_assembly"),
        ((20, -32), (0.3, -0.1), {}, "tip_undercut"),
        ((20, -40), (0.2, 0), {"tool": {"type": "shaper", "teeth": 33}}, "cutter_tip_trimming"),
        ((20, -48), (0.2, -0.2), {"tool": {"type": "shaper", "teeth": 36}}, "cutter_radial_interference"),
        # The default shaper changes with the cure; the mate must move too; the tips end in a point before the cure.
        ((12, -23), (0, 0), {"pressure_angle": 25}, "fillet_interference"),
        ((17, -28), (0, 0), {"pressure_angle": 14.5}, "undercut"),
        ((20, {"teeth": 28, "shift": 0.77}), None, {"center_distance": 24.312}, "undercut"),
        ((21, 147), None, {"center_distance": 85.625}, "low_contact_ratio"),
        (({"teeth": 12, "tip_diameter": 14.66}, 70), None, {"center_distance": 40.73}, "fillet_interference"),
        ((15, 40), None, {"center_distance": 28.9, "split": "equal_sliding"}, "fillet_interference"),
    ],
)
def test_every_cure_works_as_it_is_written(teeth, shifts, keys, code):
    broken = next(finding for finding in analyze_pair(*teeth, shifts, **keys).findings if finding.code == code)
    specs = cured_specs(pair_spec(*teeth, shifts, **keys), broken.message)
    assert specs
    for spec in specs:
        left = [(finding.code, finding.path.partition(".")[0]) for finding in zaceplenie.analyze(spec).findings]
        assert (code, broken.path.partition(".")[0]) not in left


@pytest.mark.parametrize(("teeth", "shift"), [(24, -0.58), (39, 0.29), (20, -0.07)])
def test_a_lone_rings_cures_work_though_its_default_shaper_changes(teeth, shift):
    ring = {"version": 1, "kind": "gear", "module": 1, "teeth": teeth, "internal": True, "shift": shift}
    broken = [finding for finding in zaceplenie.analyze(ring).findings if finding.severity == "warning"]
    assert broken
    for finding in broken:
        for key, value in re.findall(r"the (shift|tip diameter) to (-?[\d.]+)", finding.message):
            assert finding.code not in warned(zaceplenie.analyze(ring | {key.replace(" ", "_"): float(value)}))


def test_tips_by_clearance_are_no_cure_for_a_tip_that_is_given():
    assert "`tips" not in message(analyze_pair(20, {"teeth": 40, "tip_diameter": 42.7}), "low_clearance")


def test_a_split_without_undercut_names_the_distance_that_allows_it():
    fault = refusal(12, 13, split="no_undercut")
    distance = float(re.search(r"distance to ([\d.]+) mm", fault.message)[1])
    result = analyze_pair(12, 13, split="no_undercut", center_distance=distance)
    assert [result.get(f"{gear}.margins.undercut") for gear in ("pinion", "wheel")] == approx([0, 0], abs=2e-3)


def test_shifts_that_jam_at_every_distance_are_offered_none():
    assert "use" not in refusal(33, -44, (-0.25, 0.72), center_distance=5.475).message


def test_teeth_touch_up_to_tips_that_an_undercut_shaper_leaves_proud():
    result = analyze_pair(30, 90, (0.5, 1.0), tips="clearance", tool={"type": "shaper", "teeth": 14, "tip_radius": 0})
    assert result.get("wheel.geometry.tip_form_diameter") < result.get("wheel.geometry.tip_diameter") - 0.05
    assert "pinion's flanks stand proud" in message(result, "proud_tips")
    assert result.get("mesh.contact_ratio") == approx(result.get("mesh.nominal_contact_ratio"))


def test_the_rim_and_the_root_have_margins():
    result = analyze_pair({"teeth": 20, "bore_diameter": 13}, {"teeth": 40, "shift": 1.25, "tool": {"tip_radius": 0}})
    assert result.get("pinion.margins.thin_rim") == approx((17.5 - 13) / 2 - 1.2 * 2.25)
    # At the root circle a rack's rounding leaves its own radius plus depth² / (depth + reference radius).
    depth = 1.25 - 0.38
    assert result.get("pinion.margins.sharp_root") == approx(0.38 + depth**2 / (depth + 10))
    assert (result.get("wheel.margins.sharp_root"), result.get("wheel.margins.thin_rim")) == (0, None)
    assert warned(result) >= {"thin_rim", "sharp_root"}


def test_splits_keep_their_promises():
    spared = analyze_pair(13, 37, split="no_undercut")
    assert (spared.get("pinion.margins.undercut"), spared.get("mesh.correction")) == (approx(0, abs=1e-6), "P-0")
    balanced = analyze_pair(18, 45, center_distance=32, split="equal_stress")
    factors = [balanced.get(f"{gear}.root_stress.boundary.factor") for gear in ("pinion", "wheel")]
    assert factors[0] == approx(factors[1], rel=5e-4)
    assert warned(analyze_pair(20, 40, (0.1, 0.1), split="equal")) == {"no_effect"}


def test_a_power_at_a_speed_is_a_torque():
    load = analyze_pair(20, 40, face_width=10, load={"power": 2, "speed": 1000}).get("load")
    assert (load["torque"], load["wheel_speed"], load["pitch_line_speed"]) == approx((60 / math.pi, 500, math.pi / 3))


def test_hertz_pressure_in_a_ring_and_between_two_materials():
    soft = {"teeth": 60, "internal": True, "material": {"youngs_modulus": 100_000, "poisson_ratio": 0.25}}
    result = analyze_pair(20, soft, (0.5, -0.5), **LOADED)
    force, sine = 500 / math.cos(math.radians(20)), math.sin(math.radians(20))
    compliance = 0.91 / 206_000 + 0.9375 / 100_000
    assert result.get("hertz.pitch_point") == approx(
        math.sqrt(force / 10 * (1 / 10 - 1 / 30) / sine / math.pi / compliance)
    )


def test_what_is_assumed_outside_contact_ratios_of_one_to_two():
    high = analyze_pair(60, 90, pressure_angle=14.5, **LOADED)
    assert "no tooth carries the load alone" in message(high, "load_assumed")
    low = analyze_pair({"teeth": 20, "tip_diameter": 21}, {"teeth": 40, "tip_diameter": 41}, **LOADED)
    assert "highest contact" in message(low, "load_assumed")
    assert low.get("pinion.root_stress.load.diameter") == approx(21)


def test_a_ring_gets_the_pressure_angles_the_other_way_round():
    result = analyze_pair(22, -70, (0.5, -0.6), pressure_angle={"right": 26, "left": 18})
    assert [math.degrees(angle) for angle in result.analysis.pair.wheel.design.normal_pressure_angles] == approx(
        [18, 26]
    )
    assert result.get("wheel.root_stress.load.flank") == "left"


@pytest.mark.parametrize(("teeth", "shifts"), [((10, 40), (0, 0)), ((18, 29), (0.9, 0.6)), ((25, 60), (0.1, -0.9))])
def test_an_own_rack_is_judged_like_the_standard_one_that_it_copies(teeth, shifts):
    own, standard = analyze_pair(*teeth, shifts, tool=OWN_RACK), analyze_pair(*teeth, shifts)
    assert warned(own) == warned(standard)
    assert own.get("mesh.contact_ratio") == approx(standard.get("mesh.contact_ratio"), abs=1e-6)
    assert own.get("pinion.margins.undercut") == approx(standard.get("pinion.margins.undercut"), abs=1e-4)
