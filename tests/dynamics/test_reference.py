"""The reference cases, each as a `kind: dynamics` spec."""

import pytest

from tests.support.vibration import REFERENCE, SOURCE, dynamics

HARRIS = {"type": "involute", "teeth": [50, 50], "module": 3, "corner": False, "relief": {"amount": 10}}


@pytest.mark.parametrize("name", REFERENCE["cases"])
def test_response(name):
    case = REFERENCE["cases"][name]
    response = dynamics(case["spec"]).get("response[0]")
    for key, expected in case["expected"].items():
        assert response[key] == pytest.approx(expected, rel=0.005, abs=0.02 if key == "pair_min" else 0.002), key


def test_static_corners_of_the_source():
    """Equations 3.1 to 3.4 of Ryś and Stachoń, in mm and µm."""
    deflection, step, entry, flank = 10000 / 600, 10, 5, 1
    first = (deflection - step) / (entry - flank)
    second = first + (deflection + step) / (entry + flank)
    result = dynamics(SOURCE, positions=[-first, 0, second - first]).to_dict()
    corners = [deflection + flank * first, (deflection + step) / 2, entry * (deflection + step) / (entry + flank)]
    assert [each["approach"] for each in result["positions"]] == pytest.approx(corners, rel=1e-6)
    expected = {
        "first_contact": -1.666667,
        "last_contact": 10 + 6.111111 - 1.666667,
        "contact_ratio": 1.6111111,
        "approach_min": 13.33333,
        "approach_max": 22.22222,
    }
    assert {key: result["static"][key] for key in expected} == pytest.approx(expected, rel=1e-6)


@pytest.mark.parametrize("force", [1500, 3000, 4500])
def test_harris(force):
    static = dynamics({"force": force, "stiffness": 300, "gap": HARRIS}).get("static")
    assert static["transmission_error"] == pytest.approx(abs(force / 300 - 10) / 2, abs=1e-4)


def test_corner_gap():
    spec = {"force": 3000, "stiffness": 300, "gap": {"type": "involute", "teeth": [19, 57], "module": 3}}
    length = dynamics(spec).get("model.path_length")
    assert dynamics(spec, positions=[-1, length + 1]).get("positions.gap") == pytest.approx(
        [47.9756, 20.9578], rel=1e-4
    )
