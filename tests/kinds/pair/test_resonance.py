"""A pair on the spring that neighbouring teeth share, and its roots at speed."""

import math
from pathlib import Path

import numpy as np
import pytest
import yaml
from attrs import evolve

import zaceplenie
from tests.support.series_spring import adaptive_cycles
from zaceplenie.dynamics.gaps import sine_pair
from zaceplenie.dynamics.model import Oscillator, SpringMesh
from zaceplenie.dynamics.response import Vibration, pair_damping

CASES = yaml.safe_load((Path(__file__).parents[2] / "reference/resonance.yaml").read_text(encoding="utf-8"))[
    "resonance"
]
PAIR = {
    "version": 1,
    "kind": "pair",
    "module": 3,
    "face_width": 25,
    "pinion": {"teeth": 25, "backlash": 0.06},
    "wheel": {"teeth": 40, "backlash": 0.06},
    "load": {"torque": 200},
    "dynamics": {"sweep": "none"},
}


def pair(**keys):
    return zaceplenie.analyze(zaceplenie.load(PAIR | keys))


def overstress(**keys):
    """The warnings that are there before any result is asked for, as in validation."""
    return [finding for finding in pair(**keys).analysis.findings if finding.code == "root_overstressed"]


@pytest.mark.parametrize(
    "case",
    [pytest.param(case, id=case["id"], marks=[pytest.mark.slow] * (index != 1)) for index, case in enumerate(CASES)],
)
def test_the_main_resonance_is_that_of_finite_elements(case):
    result = zaceplenie.analyze(zaceplenie.load({"version": 1} | case["spec"]))
    for key, value in case["values"]["dynamics.model"].items():
        assert result.get(f"dynamics.model.{key}") == pytest.approx(value, rel=0.08 if "sway" in case["id"] else 0.03)


@pytest.mark.parametrize("ratio", [0.5, 1.0, 1.7])
def test_a_sine_error_gives_the_linear_response_of_two_springs_in_series(ratio):
    stiffness, compliance, mass, amplitude, damping_ratio = 4e8, 1e-9, 0.5, 1e-6, 0.04
    mesh = SpringMesh(sine_pair(0.01, stiffness, amplitude), 0.01, 5000.0)
    undamped = Oscillator(mesh, mass, 0.0, "signed", compliance)
    damping = pair_damping(undamped, Vibration(undamped).static, damping_ratio)
    both = 1 / (1 / stiffness + compliance)
    response = Vibration(evolve(undamped, damping=damping)).response(ratio * math.sqrt(both / mass) / math.tau * 0.01)
    lead = 1 + 2j * damping_ratio * ratio
    swing = amplitude * abs(lead / (lead - ratio**2))
    assert response.swing == pytest.approx(2 * swing, rel=3e-3)
    assert (response.pair_peak - 1) * 5000 == pytest.approx(both * ratio**2 * swing, rel=3e-3)


@pytest.mark.slow
@pytest.mark.parametrize(
    ("share", "keys"),
    [
        (0.33, {}),
        (0.5, {"relief": {"amount": 15, "length": "long"}, "pitch_errors": [0, 6]}),
        (0.9, {"damping_ratio": 0.02}),
        (0.9, {"contact_law": "signed"}),
        (1.4, {"contact_law": "clamped", "inertia": {"pinion": 0.003, "wheel": 0.02}}),
        (1.0, {"pitch_errors": [0, 40], "damping_ratio": 0.03}),
    ],
)
def test_the_motion_is_that_of_an_adaptive_integrator(share, keys):
    gears = {name: PAIR[name] | {"backlash": 0.002} for name in ("pinion", "wheel")}
    vibration = pair(dynamics=keys, **gears).analysis.dynamics.running.vibration
    response = vibration.response(share * vibration.resonance_speed)
    end, front, back, swing = adaptive_cycles(vibration.oscillator, response.speed, response.state, response.period)
    assert end[0] == pytest.approx(response.state[0], abs=3e-3 * swing)
    assert end[1] == pytest.approx(response.state[1], abs=3e-3 * swing * math.tau * vibration.natural_frequency)
    assert (response.pair_peak, response.back_peak, response.swing) == pytest.approx((front, back, swing), rel=3e-3)


@pytest.mark.slow
def test_slow_running_shares_the_load_as_at_rest():
    result = pair(load={"torque": 200, "speed": 30}, dynamics={"sweep": "none", "damping_ratio": 0.2})
    assert result.get("dynamics.response.dynamic_factor") == pytest.approx(1, abs=0.01)
    at_rest = result.get("dynamics.static.transmission_error")
    assert result.get("dynamics.response.transmission_error") == pytest.approx(at_rest, rel=0.02)


def test_roots_that_hold_at_rest_are_judged_at_the_speed_of_the_load():
    keys = {"load": {"torque": 200, "speed": 5000}, "stress": {"permissible": 200}}
    result, findings = pair(**keys), overstress(**keys)
    assert result.get("pinion.root_stress.safety_factor") > 1
    assert findings[0].path == "pinion.stress.permissible"
    assert findings[0].value == result.get("dynamics.root_stress.pinion.dynamic") > findings[0].limit == 200
    assert all("5000 rpm" in finding.message for finding in findings)
    assert not overstress(**keys | {"stress": {"permissible": 1.01 * max(each.value for each in findings)}})


@pytest.mark.parametrize(
    ("dynamics", "state"),
    [
        ({"sweep": {"from": 13000, "to": 15000, "steps": 3}}, "rpm in the sweep"),
        ({"torques": [100, 300]}, "under 300 N·m"),
        ({"pitch_errors": [0, 30]}, "at rest"),
        ({}, None),
    ],
)
@pytest.mark.slow
def test_every_load_that_the_spec_describes_is_judged(dynamics, state):
    findings = overstress(dynamics=dynamics, stress={"permissible": 230})
    assert [state in finding.message for finding in findings] == [True, True] * bool(state)


def test_a_wide_pinion_is_stressed_over_the_width_that_carries_load():
    flush, wide = (pair(pinion={"teeth": 25, "face_width": width}) for width in (25, 80))
    stresses = [
        [each.get(f"dynamics.root_stress.{gear}.static") for gear in ("pinion", "wheel")] for each in (flush, wide)
    ]
    assert np.divide(*stresses) == pytest.approx([(25 + 2 * 3) / 25, 1], rel=1e-3)
