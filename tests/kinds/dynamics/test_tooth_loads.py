"""The loads along the path, against closed forms and another integrator."""

import math
from pathlib import Path

import numpy as np
import pytest
from scipy.integrate import solve_ivp

import zaceplenie
from primitives import nearest
from zaceplenie.output.export import find_figure

MAAG = {"type": "maag", "entry_slope": 0.005, "flank_slope": 0.001}
SOURCE = {"force": 10000, "base_pitch": 10, "stiffness": 600, "mass": 20, "damping": 5000, "gap": MAAG}
GEARS = {"force": 3000, "stiffness": 300, "mass": 1.5, "damping": 1000}
INVOLUTE = {"type": "involute", "teeth": [50, 50], "module": 3}


def mesh(**keys):
    return zaceplenie.analyze({"version": 1, "kind": "dynamics", **keys})


def line(points):
    return np.array([[point["position"], point["load"]] for point in points]).T


def test_a_wavy_gap_loads_the_tooth_as_the_closed_form_has_it():
    keys = {**GEARS, "damping": 2000, "base_pitch": 10, "gap": {"type": "sine", "amplitude": 0.5}}
    result = mesh(**keys, speeds=[10, 22.5])
    for speed, points in zip((10, 22.5), result.get("response.tooth_load"), strict=True):
        positions, loads = line(points)[:, 1:-1]
        rate = math.tau * speed / 0.01
        spring, inertia = 3e8 + 2000j * rate, 1.5 * rate**2
        swing = inertia * 0.5e-6 * spring / (spring - inertia) / 3000
        assert loads == pytest.approx(1 + (swing * np.exp(1j * math.tau * positions / 10)).imag, abs=2e-3)
    assert not {"tooth_load", "start_up"} & set(result.to_dict()["response"][0])


def test_the_first_pairs_agree_with_another_integrator():
    def forces(time, approach, rate):
        position = 10 * time - 0.01 * np.arange(-2, 6)
        inner = np.clip(position, 0, 0.01)
        gap = 0.001 * (0.01 - inner) + 0.005 * np.abs(position - inner)
        slope = np.where(position < 0, -0.005, np.where(position > 0.01, 0.005, -0.001))
        spring = 6e8 * np.maximum(approach - gap, 0)
        return np.maximum(spring + 5000 * (rate - 10 * slope) * np.minimum(1, spring / 1000), 0)

    def rates(time, state):
        return state[1], (10000 - forces(time, *state).sum()) / 20

    motion = solve_ivp(rates, (0, 0.004), (1e4 / 6e8, 0), max_step=1e-5, rtol=1e-6, atol=1e-12, dense_output=True).sol
    pairs = mesh(**SOURCE, speeds=[10]).get("response[0].start_up")
    assert len(pairs) == 3
    assert pairs[0][0]["position"] == 0
    for number, points in enumerate(pairs):
        positions, loads = line(points)
        assert (np.diff(positions) >= 0).all()
        assert loads[-1] == 0
        for position in np.arange(0.3, 14, 0.5):
            time = (position + 10 * number) / 1e4
            expected = forces(time, *motion(time))[2 + number] / 1e4
            assert np.interp(position, positions, loads) == pytest.approx(expected, abs=0.01)


def test_of_unlike_pairs_the_one_that_carries_most_is_given():
    result = mesh(**SOURCE, contact_law="signed", speeds=[20])
    assert result.get("response[0].period") == 2
    assert line(result.get("response[0].tooth_load"))[1].max() == pytest.approx(2.1624, rel=2e-3)


def test_the_load_stands_on_the_involute():
    drawing = find_figure(mesh(**GEARS, gap=INVOLUTE, speeds=[17, 40, 45, 50]).analysis, "flank_load")
    names = {each.name.partition(" m/s")[0] for each in (*drawing.data(), *drawing.undrawn_data())}
    assert {"17", "40", "45", "50"} <= names
    assert "more of the speeds" in drawing.full_caption
    feet, heads = drawing.items[1].path.T
    assert np.abs(feet[-1]) == pytest.approx(78)
    assert (feet.conjugate() * (heads - feet)).imag / np.abs(heads - feet) == pytest.approx(
        -75 * math.cos(math.radians(20))
    )
    assert np.abs(np.cos(np.angle(np.diff(feet) / (heads - feet)[1:]))).max() < 0.01


def test_a_long_motion_is_drawn_in_part_says_so_and_is_whole_in_the_csv(tmp_path):
    result = mesh(**GEARS, gap=INVOLUTE, pitch_errors=[1] + [0] * 19, speeds=[17])
    for name in ("transmission_error", "phase_portrait", "tooth_load"):
        assert "at most 16 cycles" in find_figure(result.analysis, name).full_caption
    result.export(tmp_path / "error.csv", figure="transmission_error")
    rows = [row for row in (tmp_path / "error.csv").read_text().splitlines() if row.startswith('"17 m/s, in full')]
    assert float(rows[-1].split(",")[-2]) == pytest.approx(20)


@pytest.mark.slow
def test_a_pair_has_them_too():
    result = zaceplenie.Result(Path(__file__).parents[3] / "specs/dynamics/pair-at-speed.yaml")
    positions, loads = line(result.get("dynamics.response.tooth_load"))
    pitch = result.analysis.dynamics.pair.base_pitch
    assert np.trapezoid(loads, positions) == pytest.approx(pitch, rel=2e-3)
    first, *others = map(line, result.get("dynamics.response.start_up"))
    assert 0 <= first[0, 0] - result.get("dynamics.static.first_contact") < pitch
    assert [each[1, [0, -1]].tolist() for each in others] == [[0, 0], [0, 0]]
    feet, heads = find_figure(result.analysis, "flank_load").items[1].path.T
    outline = result.analysis.parts["pinion"].outline
    assert np.abs(nearest(outline, feet).distance).max() < 1e-6
    assert nearest(outline, (feet + 0.1 * (heads - feet))[1:-1]).distance.min() > 0
