"""The motion against closed forms, balances and another integrator."""

import math

import numpy as np
import pytest

from tests.support.vibration import FULL, SINE, SOURCE, adaptive_pair_peak, dynamics
from zaceplenie.dynamics import settling
from zaceplenie.dynamics.model import Oscillator, SpringMesh, ToothPair, constant
from zaceplenie.dynamics.response import Vibration
from zaceplenie.kinds.dynamics.running import VibrationRun

LAWS = "signed", "clamped", "ramped"
RATTLING = FULL | {"force": 300, "backlash": 0.005, "damping": 2000, "speeds": [14]}
RATTLING["gap"] = FULL["gap"] | {"relief": {"amount": 10}}


@pytest.mark.parametrize("law", LAWS)
@pytest.mark.parametrize(
    "spec", [SOURCE | {"damping": 5000, "speeds": [20]}, SOURCE | {"damping": 50000, "speeds": [35]}, RATTLING]
)
def test_mean_force_is_the_load_and_only_the_signed_law_pulls(spec, law):
    analysis = dynamics(spec, contact_law=law).analysis
    response = analysis.responses[0]
    history = analysis.running.vibration.history(response.speed, response.state, response.period)
    assert history.mean(history.total() - history.total(front=False)) == pytest.approx(spec["force"], rel=2e-3)
    assert (history.forces.min() < 0) == (law == "signed")


@pytest.mark.parametrize("speed", [0.5, 10, 21, 22.5, 30, 300])
def test_sine_gap_is_a_linear_oscillator(speed):
    frequency = math.tau * speed / 0.01
    spring = 3e8 + 2000j * frequency
    amplitude = 0.5e-6 * abs(spring / (spring - 1.5 * frequency**2))
    response = dynamics(SINE, speeds=[speed]).get("response[0]")
    assert response["transmission_error"] == pytest.approx(2e6 * amplitude, rel=2e-3)
    assert response["pair_peak"] == pytest.approx(1 + 1.5 * frequency**2 * amplitude / 3000, rel=1e-3)


@pytest.mark.parametrize("law", LAWS)
def test_another_integrator_agrees(law):
    spec = SOURCE | {"damping": 20000, "contact_law": law}
    speeds = [3.6, 9.5, 17]
    expected = [adaptive_pair_peak(spec, speed, rtol=1e-7, decays=10) for speed in speeds]
    assert dynamics(spec, speeds=speeds).get("response.pair_peak") == pytest.approx(expected, rel=2e-3)


@pytest.mark.parametrize("law", LAWS)
def test_shorter_steps_change_little(law):
    analysis = dynamics(FULL, contact_law=law, speeds=[3, 8.5, 12.5, 25, 40]).analysis
    fine = Vibration(analysis.running.vibration.oscillator, fineness=3)
    for response in analysis.responses:
        assert response.pair_peak == pytest.approx(fine.response(response.speed).pair_peak, rel=2e-3)


def test_a_brief_touch_of_the_corners_is_not_stepped_over():
    """Under a light load far above resonance the mass stands still, and a corner strikes at its gap's slope."""
    gap = {"type": "involute", "teeth": [49, 38], "module": 3, "pressure_angle": 28}
    spec = {"force": 53, "stiffness": 190, "mass": 0.1, "damping": 260, "contact_law": "clamped", "gap": gap}
    analysis = dynamics(spec, speeds=[170]).analysis
    approach, positions = analysis.responses[0].state[0], np.linspace(-3e-4, 0, 3001)
    gaps = analysis.mesh.pair.gap(positions)
    closing = -170 * np.gradient(gaps, positions)[np.abs(gaps - approach).argmin()]
    assert analysis.responses[0].pair_peak == pytest.approx(260 * closing / 53, rel=0.02)


def test_skipping_a_transient_ends_on_the_branch_that_waiting_finds(monkeypatch):
    spec = SOURCE | {"damping": 5000, "speeds": [8, 9, 9.2, 9.4, 19, 19.3, 19.5, 23.3, 23.6]}
    leaping = dynamics(spec).get("response")
    monkeypatch.setattr(settling, "_LONGEST_LEAP", 0.0)
    for quick, patient in zip(leaping, dynamics(spec).get("response"), strict=True):
        assert quick["period"] == patient["period"]
        assert quick["pair_peak"] == pytest.approx(patient["pair_peak"], rel=1e-3)


def test_slow_motion_is_the_static_one():
    result = dynamics(SOURCE, damping=50000, speeds=[0.03]).to_dict()
    assert result["response"][0]["transmission_error"] == pytest.approx(
        result["static"]["transmission_error"], rel=5e-3
    )
    assert result["response"][0]["dynamic_factor"] == pytest.approx(1, abs=5e-3)


def test_sweep_finds_the_jumps_and_both_branches():
    sweep = dynamics(FULL, sweep={"from": 15, "to": 30, "steps": 31}).get("sweep")
    assert sweep["jumps"] == [{"start": 24, "end": 24.5}, {"start": 16.5, "end": 16}]
    assert sweep["resonances"] == [16.5]
    assert [span["start"] for span in sweep["separation"]] == [16.5]
    point = next(each for each in sweep["points"] if each["speed"] == 22)
    assert (point["up"], point["down"]) == pytest.approx((0.8737, 1.7165), rel=5e-3)


def test_a_linear_resonance_is_no_jump():
    sweep = dynamics(SINE, sweep={"from": 12.5, "to": 32.5, "steps": 9}).get("sweep")
    assert (sweep["resonances"], sweep["jumps"], sweep["separation"]) == ([22.5], [], [])


def test_a_table_stands_for_the_gap_that_it_lists():
    table = {"type": "table", "points": [[-20, 110], [0, 10], [10, 0], [30, 100]]}
    spec = SOURCE | {"damping": 50000, "speeds": [10]}
    assert dynamics(spec, gap=table).get("response[0]") == pytest.approx(dynamics(spec).get("response[0]"), abs=1e-4)


def test_parabolic_relief_has_a_quarter_of_its_amount_half_way():
    gap = FULL["gap"] | {"relief": {"amount": 12, "length": 4, "shape": "parabolic"}}
    result = dynamics({"force": 3000, "stiffness": 300, "gap": gap}, positions=[0, 2, 4])
    assert result.get("positions.gap") == pytest.approx([12, 3, 0], abs=1e-9)


def test_a_pitch_error_shifts_load_to_the_neighbour():
    """Two equal springs, one 2 µm behind the other, under the force that gives one of them 10 µm."""
    gap = FULL["gap"] | {"stiffness_drop": 0}
    result = dynamics({"force": 3000, "stiffness": 300, "gap": gap}, pitch_errors=[2, 0], positions=[3])
    assert np.array([result.get("positions[0].share"), result.get("positions[0].approach")]) == pytest.approx([0.4, 6])


@pytest.mark.parametrize(("step", "noted"), [(0.0, False), (2e-6, True)])
def test_a_gap_that_no_cubic_follows_is_reported(step, noted):
    pair = ToothPair(np.array([0.0, 0.01]), lambda position: step * (position > 0.0037), constant(5e8))
    run = VibrationRun(Vibration(Oscillator(SpringMesh(pair, 0.01, 5000.0), 1.0, 3000.0)))
    findings = run.findings([run.vibration.response(10.0)], "speeds")
    assert ("tolerance_not_met" in {finding.code for finding in findings}) == noted
