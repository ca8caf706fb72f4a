"""Our figures beside measurements on real gears, as docs/accuracy.md gives them. The sources are named there."""

import numpy as np
import pytest

from zaceplenie import analyze

STEEL = {"youngs_modulus": 207000}


def in_the_fillet(result, diameter):
    """The stress at a diameter of the loaded fillet."""
    fillet = result.get("root_stress.boundary.loaded_fillet")
    places = sorted((2 * np.hypot(point["x"], point["y"]), point["factor"]) for point in fillet)
    per_factor = result.get("root_stress.boundary.stress") / result.get("root_stress.boundary.factor")
    return np.interp(diameter, *zip(*places, strict=True)) * per_factor


def test_a_large_tooth_with_strain_gauges():
    spec = {"version": 1, "kind": "gear", "module": 50, "teeth": 23, "shift": 0.08577, "tip_diameter": 1283.593}
    spec |= {"bore_diameter": 750.36, "face_width": 10, "material": STEEL, "load": {"force": 15000, "diameter": 1270}}
    result = analyze(spec | {"tool": {"type": "rack", "addendum": 1.58212, "tip_radius": 0.299}})
    assert in_the_fillet(result, 1041.76) / 115.7 == pytest.approx(1.02, abs=0.005)
    assert result.get("root_stress.boundary.stress") / 118.8 == pytest.approx(1.07, abs=0.005)


def test_a_small_gear_reads_higher_than_we_find():
    spec = {"version": 1, "kind": "gear", "module": 3.175, "teeth": 28, "tip_diameter": 94.9452, "backlash": 0.089}
    spec |= {"bore_diameter": 25.4, "face_width": 6.35, "load": {"force": 1460.4, "diameter": 88.482}}
    result = analyze(spec | {"tool": {"type": "rack", "tip_radius": 0.4}})
    assert in_the_fillet(result, 82.28) / 206800 / 971e-6 == pytest.approx(0.795, abs=0.005)


def test_the_stiffness_of_one_pair_without_what_the_pairs_share():
    gear = {"teeth": 54, "shift": 0.1434, "tip_diameter": 212.344, "bore_diameter": 168.2}
    spec = {"version": 1, "kind": "pair", "module": 3.738, "pressure_angle": 18, "face_width": 11, "material": STEEL}
    spec |= {"center_distance": 203.2, "tool": {"type": "rack", "addendum": 1.652, "tip_radius": 0.25}}
    result = analyze(spec | {"load": {"torque": 549}, "dynamics": {}, "pinion": gear, "wheel": gear})
    own = result.get("dynamics.stiffness.single") / (1 - result.get("dynamics.stiffness.shared"))
    assert own / 14.25 == pytest.approx(1.08, abs=0.005)
