"""Helical pairs and planetary sets, allowances and backlash."""

import math

import numpy as np
import pytest

import zaceplenie
from tests.support.pairs import analyze_pair, deepest_overlap, pair_spec, tip_corners, warned
from zaceplenie.kinds.planetary.page import sections

SET = {
    "version": 1,
    "kind": "planetary",
    "module": 2,
    "face_width": 30,
    "helix_angle": 20,
    "planets": 4,
    "sun": {"teeth": 21, "shift": 0.3},
    "planet": {"teeth": 31, "shift": 0.2},
    "ring": {"teeth": 83},
    "load": {"torque": 60},
}


def refusal(spec):
    with pytest.raises(zaceplenie.SpecError) as caught:
        zaceplenie.analyze(spec)
    return caught.value.findings[0]


@pytest.mark.parametrize(
    ("wheel", "keys", "hands"),
    [
        (40, {}, ("right", "left")),
        (-60, {"hand": "left"}, ("left", "left")),
        ({"teeth": 40, "hand": "right"}, {}, ("left", "right")),
    ],
)
def test_hands(wheel, keys, hands):
    result = analyze_pair(20, wheel, helix_angle=15, **keys)
    assert (result.get("pinion.geometry.hand"), result.get("wheel.geometry.hand")) == hands


@pytest.mark.parametrize(
    ("wheel", "key", "needed"),
    [
        ({"hand": "right"}, "hand", "left"),
        ({"hand": "left", "internal": True}, "hand", "right"),
        ({"helix_angle": 16}, "helix_angle", 15),
        ({"herringbone": True}, "herringbone", False),
    ],
)
def test_a_helix_that_cannot_mesh_is_an_error(wheel, key, needed):
    pinion = {"teeth": 20, "hand": "right", "helix_angle": 15, "herringbone": False}
    finding = refusal(pair_spec(pinion, {"teeth": 60, **wheel}))
    assert (finding.code, finding.path) == ("conflict", f"wheel.{key}")
    assert finding.remedies[0].changes == ((f"wheel.{key}", needed),)


@pytest.mark.parametrize(
    ("keys", "path"),
    [
        ({"quality": 6}, "quality"),
        ({"backlash": 0.1, "thickness_allowance": -0.05}, "backlash"),
        ({"center_distance_tolerance": 20}, "center_distance_tolerance"),
    ],
)
def test_faults_of_shared_keys_lie_at_the_pair(keys, path):
    assert refusal(pair_spec(20, 40, **keys)).path == path


def test_a_hob_of_given_thickness_gets_the_backlash_as_an_allowance_of_both_gears():
    finding = refusal(pair_spec(20, 40, tool={"type": "rack", "thickness": 1.57}, backlash=0.1))
    assert dict(finding.remedies[0].changes) == {"backlash": None, "thickness_allowance": -0.05}


def test_a_chamfer_shortens_the_path_of_contact():
    chamfered = analyze_pair({"teeth": 20, "tip_chamfer": 0.15}, 40, helix_angle=30)
    lower = analyze_pair({"teeth": 20, "addendum": 0.85}, 40, helix_angle=30)
    assert chamfered.get("mesh.contact_ratio") == pytest.approx(lower.get("mesh.contact_ratio"))


def test_hertz_pressure_at_the_pitch_point_is_that_of_iso_6336():
    result = analyze_pair(20, 50, helix_angle=25, face_width=15, load={"torque": 10})
    helix, normal = math.radians(25), math.radians(20)
    angle, diameter = math.atan(math.tan(normal) / math.cos(helix)), 20 / math.cos(helix)
    zone = 2 * math.cos(math.asin(math.sin(helix) * math.cos(normal))) / (math.cos(angle) * math.sin(angle))
    elasticity = 206_000 / (2 * math.pi * (1 - 0.3**2))
    square = zone * elasticity * (20_000 / diameter) / (diameter * 15) * 3.5 / 2.5
    assert result.get("hertz.pitch_point") == pytest.approx(math.sqrt(square))


def test_a_herringbone_has_no_axial_force_and_the_overlap_of_one_helix():
    result = analyze_pair(20, 50, helix_angle=30, herringbone=True, face_width=20, load={"torque": 10})
    assert result.get("load.axial_force") == 0
    assert result.get("mesh.overlap_ratio") == pytest.approx(5 / math.pi)


def test_the_contact_ratio_is_judged_with_the_overlap():
    stub = [{"teeth": teeth, "addendum": 0.7} for teeth in (20, 50)]
    wide, unknown = analyze_pair(*stub, helix_angle=30, face_width=10), analyze_pair(*stub, helix_angle=30)
    assert wide.get("margins.low_contact_ratio") == pytest.approx(wide.get("mesh.contact_ratio") + 5 / math.pi - 1.2)
    assert (warned(wide), warned(unknown)) == (set(), {"low_contact_ratio"})
    assert unknown.get("mesh.total_contact_ratio") is None


def test_tips_keep_a_quarter_of_the_normal_module_and_ignore_the_allowance():
    keys = {"helix_angle": 35, "tips": "clearance", "shifts": (0.6, 0.5)}
    nominal, thinned = analyze_pair(15, 30, **keys), analyze_pair(15, 30, thickness_allowance=-0.05, **keys)
    assert nominal.get("mesh.clearance.pinion") == pytest.approx(0.25)
    for path in "pinion.geometry.tip_diameter", "mesh.center_distance":
        assert thinned.get(path) == pytest.approx(nominal.get(path))
    standard = 15 / math.cos(math.radians(35)) + 2 * 1.6
    assert standard - nominal.get("pinion.geometry.tip_diameter") == pytest.approx(
        2 * nominal.get("mesh.tip_shortening")
    )


@pytest.mark.parametrize("wheel", [45, -70])
@pytest.mark.parametrize("keys", [{"center_distance_tolerance": 0.02}, {"thickness_allowance": 0.01}])
def test_teeth_that_may_jam_are_thinned_just_enough(wheel, keys):
    spec = pair_spec(24, wheel, (0.4, -0.4), helix_angle=20, face_width=10, **keys)
    result = zaceplenie.analyze(spec)
    assert result.get("mesh.center_distance") == pytest.approx(abs(24 + wheel) / 2 / math.cos(math.radians(20)))
    (jam,) = (each for each in result.findings if each.code == "jam")
    for path, value in jam.remedies[0].changes:
        gear, _, key = path.rpartition(".")
        (spec[gear] if gear else spec)[key] = value
    assert 0 <= zaceplenie.analyze(spec).get("tolerances.backlash.min") < 0.003


def test_equal_sliding_at_a_centre_distance():
    result = analyze_pair(17, 60, helix_angle=28, face_width=12, center_distance=44, split="equal_sliding")
    assert result.get("sliding.pinion") == pytest.approx(result.get("sliding.wheel"))
    assert result.get("mesh.backlash") == pytest.approx(0, abs=1e-9)


@pytest.mark.slow
@pytest.mark.parametrize(("wheel", "shifts"), [(31, (0.4, 0.1)), (-55, (0.4, -0.7))])
def test_the_transverse_outlines_touch_and_never_overlap(wheel, shifts):
    pair = analyze_pair(14, wheel, shifts, helix_angle=35).analysis.pair
    for into in 0, 1:
        assert deepest_overlap(pair, into, tip_corners(pair.gears[1 - into])) == pytest.approx(0, abs=1e-6)


def test_dynamics_give_no_number():
    result = analyze_pair(20, 40, helix_angle=10, face_width=10, load={"torque": 5, "speed": 900}, dynamics={})
    assert result.get("dynamics") is None
    assert warned(result) == {"no_loaded_mesh"}


def test_a_planetary_set():
    result = zaceplenie.analyze(SET | {"thickness_allowance": -0.05, "center_distance_tolerance": 0.01})
    assert [result.get(f"{gear}.geometry.hand") for gear in ("sun", "planet", "ring")] == ["right", "left", "left"]
    thrust = 2000 * 15 / 42 * math.sin(math.radians(20))
    for mesh in "sun_planet", "planet_ring":
        assert result.get(f"{mesh}.load.axial_force") == pytest.approx(thrust)
        play = [result.get(f"{mesh}.tolerances.normal_backlash.{end}") for end in ("min", "max")]
        assert play[0] < play[1]
        assert np.mean(play) == pytest.approx(0.1 * math.cos(math.radians(20)), abs=1e-5)
    assert refusal(SET | {"hand": "right", "ring": {"teeth": 83, "hand": "right"}}).path == "ring.hand"


@pytest.mark.slow
def test_equal_stress_with_a_helix():
    result = analyze_pair(19, 47, helix_angle=25, face_width=6, center_distance=36.8, split="equal_stress")
    pinion, wheel = (result.get(f"{gear}.root_stress.boundary.factor") for gear in ("pinion", "wheel"))
    assert pinion == pytest.approx(wheel, rel=2e-3)


@pytest.mark.slow
def test_the_report_of_a_set_has_the_root_stress_of_each_gear_by_name():
    analysis = zaceplenie.analyze(SET | {"sun": SET["sun"] | {"name": "Input"}}).analysis
    titles = [each.title.removeprefix("Root stress of the ") for each in sections(analysis) if "Root" in each.title]
    assert titles == ["sun (Input)", "planet, against the sun", "planet, against the ring", "ring"]
