"""Boundary elements against finite elements: the stored reference, and scikit-fem on other teeth."""

from pathlib import Path

import numpy as np
import pytest
import yaml

from tests.support.root_fem import WholeGear
from tests.support.root_stress import FEM_CASES, case_name, codes, fem_case, gear, rack
from tests.support.unusual_gears import straight_tooth
from zaceplenie.stress.boundary.compliance import centre_points

ARC_TOOTH = yaml.safe_load((Path(__file__).parents[2] / "specs" / "profiles" / "arc-tooth.yaml").read_text())
OTHER_TEETH = {
    "protuberance": {"teeth": 18, "tool": rack(0.2, protuberance={"angle": 10, "height": 0.6})},
    "composed": ARC_TOOTH,
    "grinding notch": {"teeth": 16, "shift": 0.3, "finish": {"stock": 0.05, "tool": rack(0.15, addendum=1.1)}},
    "pointed": {"teeth": 8, "shift": 0.8},
    "four teeth": {"teeth": 4, "shift": 0.2, "tip_diameter": 6},
    "low load": {"teeth": 19, "shift": 0.2, "load": {"diameter": 18.2, "friction": 0.1}},
    "unequal, left, friction": {
        "teeth": 15,
        "pressure_angle": {"right": 18, "left": 28},
        "load": {"flank": "left", "diameter": 16.8, "friction": -0.15},
        "material": {"poisson_ratio": 0.45},
    },
    "gap off centre": {"teeth": 40, "pressure_angle": {"right": 35, "left": 15}, "tool": rack(0.1, addendum=1.35)},
    "ring with trimmed tips": {
        "teeth": 30,
        "internal": True,
        "shift": 0.8,
        "outer_diameter": 34,
        "tool": {"type": "shaper", "teeth": 21, "tip_radius": 0.3},
    },
    "kink high on the flank": {"teeth": 19, "tooth": straight_tooth(19, kink_diameter=19.7), "load": {"friction": 0.2}},
    "ring, left, friction": {
        "teeth": 40,
        "internal": True,
        "outer_diameter": 45,
        "tool": {"type": "shaper", "teeth": 18, "tip_radius": 0.25},
        "load": {"flank": "left", "diameter": 39.8, "friction": 0.2},
    },
}


@pytest.mark.parametrize("case", FEM_CASES, ids=case_name)
def test_the_reference_is_met_within_the_estimated_error(case):
    result = fem_case(case)
    found = result.analysis.root_stress.boundary
    error = max(abs(found.factor / case["Y"] - 1), abs(found.compression_factor / case["Y_c"] - 1))
    assert error <= found.estimated_error <= 1e-3
    assert (found.diameter, found.compression_diameter) == pytest.approx((2 * case["r"], 2 * case["r_c"]), abs=0.015)
    assert (found.angle, found.compression_angle) == pytest.approx((case["angle"], case["angle_c"]), abs=1)


@pytest.mark.parametrize("case", [FEM_CASES[index] for index in (1, 12, 25, 34)], ids=case_name)
def test_the_finest_tolerance_is_met(case):
    result = fem_case(case, stress={"tolerance": 1e-4})
    assert result.get("root_stress.boundary.factor") == pytest.approx(case["Y"], rel=1e-4)
    assert "tolerance_not_met" not in codes(result)


def second_opinion(loaded, fineness=1.0):
    load = loaded.load
    return WholeGear(loaded.gear.ring, loaded.support_diameter, load.point, load.force, loaded.model.poisson, fineness)


@pytest.mark.slow
@pytest.mark.parametrize("name", OTHER_TEETH)
def test_other_teeth_agree_with_scikit_fem(name):
    assert miss_of_finite_elements(name) < 5e-3


def test_finer_finite_elements_agree_more_closely():
    assert miss_of_finite_elements("low load", fineness=2) < 1e-3


def miss_of_finite_elements(name, fineness=1.0):
    loaded = gear(**OTHER_TEETH[name]).analysis.loaded
    found, tooth = loaded.model.stresses([loaded.load])[0], loaded.tooth
    points, stress = second_opinion(loaded, fineness).surface_stress()
    height = (np.abs(points) - tooth.root_radius) / (tooth.tip_radius - tooth.root_radius)
    in_root = (height < 0.5) & (np.abs(points - loaded.load.point) > 0.1 * tooth.depth)
    shares = stress[in_root].max() / found.tension.stress, stress[in_root].min() / found.compression.stress
    return max(abs(share - 1) for share in shares)


@pytest.mark.parametrize("name", ["protuberance", "ring, left, friction"])
def test_compliance_and_the_field_agree_with_scikit_fem(name):
    keys = OTHER_TEETH[name]
    loaded = gear(**keys | {"load": {"diameter": 19.0} | keys.get("load", {})}).analysis.loaded
    load, tooth, elements = loaded.load, loaded.tooth, second_opinion(loaded)
    centre = centre_points(tooth, [load])
    compliance = loaded.model.compliance([load])
    assert centre == pytest.approx(load.point - compliance.depth * load.normal)
    assert centre.real == pytest.approx(0, abs=1e-9)
    assert compliance.deflection == pytest.approx((elements.displacement(centre) / -load.normal).real, rel=5e-3)
    points = 1j * (0.85 * tooth.root_radius + 0.15 * tooth.tip_radius) + np.array([-0.6, 0, 0.6])
    expected = np.array(elements.principal_stresses(points, 0.03))
    assert np.array(loaded.model.field(load, points)) == pytest.approx(expected, abs=0.02 * np.abs(expected).max())
