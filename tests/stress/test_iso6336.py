"""ISO 6336-3 method B against its closed formulas and two other programs."""

import pytest
import yaml

import zaceplenie
from tests.support.root_stress import FEM_CASES, REFERENCE, case_name, codes, fem_case, gear, rack
from zaceplenie.stress.iso6336 import rim_factor

OUTSIDE = yaml.safe_load((REFERENCE / "outside-iso6336.yaml").read_text())


@pytest.mark.parametrize("case", [case for case in FEM_CASES if "Y_iso" in case], ids=case_name)
def test_the_outline_gives_what_the_closed_formulas_give(case):
    result = fem_case(case)
    found = result.get("root_stress.iso6336")
    if (case["z"], case["x"]) == (40, 0.8):
        assert found is None
        assert any("notch parameter is 9.1" in finding.message for finding in result.findings)
    else:
        assert found["factor"] / found["rim_factor"] == pytest.approx(case["Y_iso"], rel=1e-4)


@pytest.mark.parametrize("case", OUTSIDE["tip_loads"], ids=lambda case: f"z{case['z']}")
def test_tip_loads_agree_with_din3990(case):
    found = gear(teeth=case["z"], shift=case["x"], tool=rack(case["rho"])).get("root_stress.iso6336")
    keys = "chord", "bending_arm", "fillet_radius", "load_angle", "form_factor", "stress_correction_factor"
    expected = [case[key] for key in ("s_Fn", "h_Fa", "rho_F", "alpha_Fan_deg", "Y_Fa", "Y_Sa")]
    assert [found[key] for key in keys] == pytest.approx(expected, rel=3e-3)


@pytest.mark.parametrize("case", OUTSIDE["pairs"], ids=lambda case: f"z{case['z']}-x{case['x']}")
def test_pairs_agree_with_gearpie(case):
    pinion, wheel = ({"teeth": teeth, "shift": shift} for teeth, shift in zip(case["z"], case["x"], strict=True))
    spec = {"version": 1, "kind": "pair", "module": case["m"], "face_width": case["b"], "tool": rack(case["rho"])}
    spec |= {"pinion": pinion, "wheel": wheel, "load": {"torque": case["torque_1_Nm"]}}
    result = zaceplenie.analyze(zaceplenie.load(spec))
    keys = "chord", "bending_arm", "fillet_radius", "form_factor", "stress_correction_factor", "stress"
    for index, name in enumerate(("pinion", "wheel")):
        found = result.get(f"{name}.root_stress.iso6336")
        expected = [case[key][index] for key in ("s_Fn", "h_Fe", "rho_F", "Y_F", "Y_S", "sigma_F0")]
        assert [found[key] for key in keys] == pytest.approx(expected, rel=1e-4)


def test_a_thin_rim_raises_the_nominal_stress():
    # 1.6 ln(2.242 · 2.25 / 1.5), and 1.15 ln(8.324 / 2.5).
    found = gear(bore_diameter=24.5).get("root_stress.iso6336")
    assert (found["rim_factor"], found["factor"]) == pytest.approx((1.9405, 1.9405 * 3.8569), rel=1e-4)
    ring = gear(teeth=60, internal=True, outer_diameter=67.5, tool={"type": "shaper", "tip_radius": 0.2})
    assert ring.get("root_stress.iso6336.rim_factor") == pytest.approx(1.3833, rel=1e-4)


@pytest.mark.parametrize(
    ("keys", "cause"),
    [
        ({"bore_diameter": 26}, "rim"),
        ({"pressure_angle": {"right": 25, "left": 20}}, "equal flanks"),
        ({"load": {"friction": 0.1}}, "friction"),
        ({"load": {"diameter": 28}}, "below the critical section"),
        ({"teeth": 200, "pressure_angle": 33, "tool": rack(0.1, addendum=1)}, "nowhere"),
        ({"finish": {"stock": 0.08, "tool": rack(0.05, addendum=1.15)}}, "notch"),
    ],
)
def test_outside_its_range_it_gives_no_number(keys, cause):
    result = gear(**keys)
    assert result.get("root_stress.iso6336") is None
    assert "iso6336_out_of_range" in codes(result)
    assert any(cause in finding.message for finding in result.findings if finding.code == "iso6336_out_of_range")


@pytest.mark.parametrize(("left", "symmetric"), [(20.25, True), (21, False), (25, False)])
def test_all_methods_agree_on_whether_a_tooth_is_symmetric(left, symmetric):
    stress = gear(pressure_angle={"right": 20, "left": left}).analysis.root_stress
    assert [each is not None for each in (stress.iso6336, stress.conformal, stress.neuber)] == [symmetric] * 3


def test_a_rim_out_of_range_is_told_in_numbers():
    finding = rim_factor(rim=0.9, depth=2.25, normal_module=1, internal=False)
    assert (finding.value, finding.limit) == pytest.approx((0.4, 0.5))
