"""Root stress as a user meets it: keys, findings and the report."""

import math
import subprocess
import sys

import pytest

from tests.support.root_stress import codes, gear, rack
from zaceplenie import SpecError
from zaceplenie.kinds.gear.stress_page import stress_sections
from zaceplenie.output.blocks import ColourField, Drawing, Table
from zaceplenie.stress.boundary import model
from zaceplenie.stress.boundary.grades import Orders

LOADED = {"module": 2, "face_width": 20, "load": {"force": 1000}}
SHARP = {"shift": 1.25, "tool": rack(0)}


def test_stress_is_the_factor_under_the_force():
    found = gear(**LOADED).get("root_stress")
    assert found["boundary"]["stress"] == pytest.approx(3.6441 * 25, rel=1e-3)
    assert found["boundary"]["compression_stress"] == pytest.approx(-4.4642 * 25, rel=1e-3)
    assert found["iso6336"]["stress"] == pytest.approx(3.8569 * 25, rel=1e-4)
    assert found["difference"]["iso6336"] == pytest.approx(5.8, abs=0.1)


def test_without_a_load_there_are_factors_only():
    result = gear()
    for method in ("boundary", "conformal", "iso6336"):
        assert result.get(f"root_stress.{method}.stress") is None
        assert 3.6 < result.get(f"root_stress.{method}.factor") < 3.9


@pytest.mark.parametrize(("keys", "held"), [({}, 13.75), ({"teeth": 60, "internal": True}, 72.5)])
def test_the_default_support_is_stated(keys, held):
    result = gear(**keys)
    assert result.get("root_stress.boundary.support_diameter") == pytest.approx(held)
    assert "support_assumed" in codes(result)


@pytest.mark.parametrize(
    ("keys", "thin"),
    [
        ({"bore_diameter": 22.1}, False),
        ({"bore_diameter": 22.2}, True),
        ({"bore_diameter": 20, "keyway": {"width": 6, "depth": 2}}, True),
        ({"teeth": 8}, False),
        ({"teeth": 60, "internal": True, "outer_diameter": 69.5}, False),
        ({"teeth": 60, "internal": True, "outer_diameter": 69.4}, True),
    ],
)
def test_a_thin_rim_is_found_by_validation(keys, thin):
    assert ("thin_rim" in codes(gear(**keys))) == thin


def test_a_sharp_root_gives_no_number():
    result = gear(**SHARP)
    assert "sharp_root" in codes(result)
    found = result.get("root_stress")
    assert [found[key] for key in ("boundary", "conformal", "iso6336", "difference", "safety_factor")] == [None] * 5


def test_a_sharp_tool_off_that_line_leaves_a_fillet():
    result = gear(tool=rack(0))
    assert result.get("root_stress.boundary.factor") > 4.4886  # That of a tip radius of 0.1.
    assert "sharp_root" not in codes(result)


def test_validation_does_not_load_scipy():
    script = (
        "import sys, zaceplenie;"
        "spec = dict(version=1, kind='gear', module=1, teeth=30, bore_diameter=24, load=dict(diameter=30));"
        "zaceplenie.analyze(zaceplenie.load(spec)).findings; sys.exit('scipy' in sys.modules)"
    )
    assert subprocess.run([sys.executable, "-c", script], check=False).returncode == 0


def test_a_load_off_the_flank_names_diameters_that_work():
    with pytest.raises(SpecError, match=r"load\.diameter: .* to 32 \[load_off_flank\]"):
        gear(load={"diameter": 33})


def test_a_load_on_the_fillet_is_flagged():
    result = gear(load={"diameter": 28.3})
    assert "load_on_fillet" in codes(result)
    assert all(math.isfinite(each) for each in result.get("root_stress.boundary.loaded_fillet.factor"))


@pytest.mark.parametrize(
    "keys", [{"tip_diameter": 28.3}, {"teeth": 150, "load": {"diameter": 148.15, "friction": 0.3}}]
)
def test_contact_stress_is_not_passed_off_as_a_peak(keys):
    result = gear(**keys)
    assert result.get("root_stress.boundary.estimated_error") is None
    assert "peak_at_contact" in codes(result)


def test_the_hollow_flank_of_a_small_ring_is_no_fillet():
    keys = {"teeth": 30, "internal": True, "pressure_angle": 14.5, "shift": -0.2, "load": {"diameter": 30.2}}
    assert "load_on_fillet" not in codes(gear(**keys, tool={"type": "shaper", "teeth": 20, "tip_radius": 0.1}))


def test_the_keyway_is_said_to_be_left_out():
    plain, keyed = gear(bore_diameter=10), gear(bore_diameter=10, keyway={"width": 3, "depth": 1.4})
    assert keyed.get("root_stress.boundary.factor") == plain.get("root_stress.boundary.factor")
    assert "support_assumed" in codes(keyed) - codes(plain)


def test_the_blank_diameter_means_the_tip_of_a_pointed_tooth():
    written = gear(teeth=8, shift=0.8, load={"diameter": 11.6})
    assert written.get("root_stress.load.diameter") == pytest.approx(written.get("geometry.tip_diameter"))


def test_a_force_needs_a_face_width():
    with pytest.raises(SpecError, match="face_width"):
        gear(load={"force": 100})


@pytest.mark.parametrize("permissible", [80, 200])
def test_the_safety_factor(permissible):
    result = gear(**LOADED, stress={"permissible": permissible})
    assert result.get("root_stress.safety_factor") == pytest.approx(permissible / 91.10, rel=1e-3)
    assert ("root_overstressed" in codes(result)) == (permissible == 80)


def test_a_permissible_stress_without_a_load_is_flagged():
    result = gear(stress={"permissible": 200})
    assert result.get("root_stress.safety_factor") is None
    assert "no_load" in codes(result)


def test_methods_that_disagree_are_named():
    usual, thin = gear(), gear(bore_diameter=24.5)
    for result in (usual, thin):
        result.to_dict()
    assert "methods_disagree" in codes(thin) - codes(usual)


def test_a_tolerance_that_is_not_met_is_said(monkeypatch):
    monkeypatch.setattr(model, "_MOST_ENTRIES", 0)
    result = gear(stress={"tolerance": 1e-4})
    assert result.get("root_stress.boundary.estimated_error") > 1e-4
    assert "tolerance_not_met" in codes(result)


def test_a_stress_that_does_not_settle_is_not_given(monkeypatch):
    too_coarse = model.GRADES[0]._replace(orders=Orders(2, 2, 2, 2, 2, 2), scale=3.0)
    monkeypatch.setattr(model, "GRADES", (too_coarse, model.GRADES[0]))
    result = gear()
    assert result.get("root_stress.boundary") is None
    assert "stress_unsettled" in codes(result)
    assert "do not settle" in next(stress_sections(result.analysis)).blocks[0].text


def test_the_material_sets_compliance_and_mass():
    steel = gear(face_width=10, bore_diameter=10)
    soft = gear(face_width=10, bore_diameter=10, material={"youngs_modulus": 103_000, "density": 1000})
    key = "root_stress.boundary.compliance"
    assert soft.get(key) == pytest.approx(2 * steel.get(key))
    assert soft.get("mass") == pytest.approx(math.pi / 4 * (29.8**2 - 10**2) * 10e-6, rel=0.01)


def test_the_flank_ends_with_the_tip_load():
    along = gear().get("root_stress.boundary.along_flank")
    assert (along[-1]["diameter"], along[-1]["factor"]) == pytest.approx((32, 3.6441), rel=1e-3)
    assert sorted(each["compliance"] for each in along) == [each["compliance"] for each in along]


@pytest.mark.parametrize("keys", [LOADED, {"teeth": 60, "internal": True}])
def test_the_field_of_the_report_rises_to_the_peak(keys):
    analysis = gear(**keys).analysis
    (section,) = stress_sections(analysis)
    drawing = next(block for block in section.blocks if isinstance(block, Drawing) and block.name == "stress_field")
    field, found = next(item for item in drawing.items if isinstance(item, ColourField)), analysis.root_stress.boundary
    near = abs(field.points - found.fillets.tension.point) < 0.1 * analysis.loaded.design.normal_module
    assert field.values[near].max() == pytest.approx(found.stress or found.factor, rel=0.07)
    assert len(next(block for block in section.blocks if isinstance(block, Table)).rows) == 5


def test_the_report_of_a_sharp_root_has_no_figures():
    (section,) = stress_sections(gear(**SHARP).analysis)
    assert "sharp corner" in section.blocks[0].text
