"""What is said of unusual motion, and what is refused."""

import pytest

import zaceplenie
from tests.support.vibration import FULL, SINE, SOURCE, dynamics

SPEC = SOURCE | {"damping": 5000, "speeds": [15]}
GEARS = {"base_pitch": None, "gap": FULL["gap"]}


def codes(result):
    return {finding["code"] for finding in result.to_dict()["findings"]}


def test_a_quiet_speed_has_no_findings():
    assert not codes(dynamics(SPEC))


def test_a_period_of_two_cycles_is_named():
    result = dynamics(SPEC, speeds=[20])
    assert (result.get("response[0].period"), result.get("response[0].status")) == (2, "subharmonic")
    assert codes(result) == {"subharmonic", "tooth_separation"}


def test_an_undamped_motion_never_settles():
    result = dynamics(SINE, damping=0, speeds=[9.87])
    assert (result.get("response[0].period"), result.get("response[0].status")) == (None, "unsettled")
    assert codes(result) == {"unsettled"}


def test_the_period_of_pitch_errors_is_their_shortest_pattern():
    response = dynamics(SPEC, pitch_errors=[0, 1, 0, 1]).get("response[0]")
    assert (response["period"], response["status"]) == (2, "steady")


@pytest.mark.parametrize(
    ("keys", "path", "words"),
    [
        *(({name: value}, name, "0") for name in ("mass", "stiffness", "force") for value in (0, -1)),
        ({"speeds": [10, 0]}, "speeds[1]", "0"),
        ({"speeds": [-5]}, "speeds[0]", "0"),
        ({"damping": -1}, "damping", "0"),
        ({"mass": None}, "", "needs `mass`"),
        ({"mass": 1e-12}, "mass", "is usual"),
        ({"stiffness": 6e12}, "stiffness", "N/µm"),
        ({"speeds": [1e-5]}, "speeds", "static figures"),
        ({"sweep": {"from": 0.01, "to": 0.02, "steps": 5000}}, "sweep", "speeds or fewer"),
        ({"sweep": {"from": 1, "to": 2, "steps": 10**6}}, "sweep.steps", "5000"),
        ({"sweep": {"from": 5, "to": 2}}, "sweep.to", "above"),
        ({"gap": SOURCE["gap"] | {"entry_slope": 1e-9}}, "gap.entry_slope", "or more"),
        ({"gap": {"type": "table", "points": [[0, 0], [9, 0]]}}, "gap.points", "one base pitch"),
        ({"gap": {"type": "table", "points": [[0, 0], [12, 0], [11, 0]]}}, "gap.points[2]", "rise"),
        ({"gap": FULL["gap"]}, "base_pitch", "8.8564"),
        (GEARS | {"gap": FULL["gap"] | {"teeth": [8, 80]}}, "gap.teeth", "base circle"),
        (GEARS | {"gap": FULL["gap"] | {"relief": {"amount": 5, "length": 99}}}, "gap.relief.length", "15.54"),
        (GEARS | {"backlash": 0, "pitch_errors": [-20]}, "backlash", "or more"),
    ],
)
def test_refusal(keys, path, words):
    with pytest.raises(zaceplenie.SpecError) as refusal:
        dynamics({name: value for name, value in (SPEC | keys).items() if value is not None})
    (finding,) = refusal.value.findings
    assert finding.path == path
    assert words in finding.message
