"""Parameters marked `solve`. Expected values are closed forms."""

import math
from pathlib import Path

import pytest
import yaml
from attrs import evolve

import zaceplenie
from zaceplenie import SpecError

GEAR = {"version": 1, "kind": "gear", "module": 2, "teeth": 14, "shift": "x"}


def line(length, require, **ranges):
    parameters = {name: {"solve": ends} for name, ends in ranges.items()}
    segments = [{"type": "line", "length": length}]
    return {"version": 1, "kind": "profile", "parameters": parameters, "segments": segments, "require": require}


def failure(spec):
    with pytest.raises(SpecError) as caught:
        zaceplenie.analyze(spec)
    return caught.value.findings[0]


def involute(angle):
    return math.tan(angle) - angle


@pytest.mark.slow
def test_shift_for_a_tip_thickness():
    spec = GEAR | {"parameters": {"x": {"solve": [0, 1.2]}}, "require": ["geometry.tip_thickness == 0.5"]}
    result = zaceplenie.analyze(spec)
    shift, alpha = result.get("parameters.x"), math.radians(20)
    tip = 2 * (16 + 2 * shift)
    half = (math.pi / 2 + 2 * shift * math.tan(alpha)) / 14 + involute(alpha)
    assert tip * (half - involute(math.acos(28 * math.cos(alpha) / tip))) == pytest.approx(0.5, abs=1e-8)
    assert result.ok
    assert zaceplenie.load(yaml.safe_load(zaceplenie.dump(result.spec))) == result.spec


@pytest.mark.slow
def test_example_gives_the_size_over_pins():
    shift = zaceplenie.analyze(Path(__file__).parents[2] / "specs/gears/over-pins.yaml").get("parameters.x")
    alpha, base = math.radians(20), 48 * math.cos(math.radians(20))
    at_pin = involute(math.acos(base / (54.1 - 3.5)))
    expected = (24 * (at_pin - involute(alpha) - 3.5 / base) + math.pi / 2) / (2 * math.tan(alpha))
    assert shift == pytest.approx(expected, abs=1e-8)


def test_result_has_the_values_only_if_some_were_solved():
    assert zaceplenie.analyze(line("a^2", ["length == 2"], a=[0, 3])).to_dict()["parameters"] == pytest.approx(
        {"a": math.sqrt(2)}, abs=1e-12
    )
    plain = zaceplenie.analyze(line("a", []) | {"parameters": {"a": 2}})
    assert "parameters" not in plain.to_dict()
    assert plain.get("parameters.a") == 2


@pytest.mark.parametrize(
    ("length", "target", "ends", "expected"),
    [
        ("sqrt(a - 9)", 0.01, [0, 10], 9.0001),  # The middle is impossible, and the solution is at the edge.
        ("1 + (a - 0.3)^2", 1, [0, 1], 0.3),  # It touches without crossing.
        ("a", 2, [2, 5], 2),
        ("a", "1 in", ["0.5 in", "2 in"], 25.4),
    ],
)
def test_hard_places(length, target, ends, expected):
    result = zaceplenie.analyze(line(length, [f"length == {target}"], a=ends))
    assert result.get("parameters.a") == pytest.approx(expected, abs=1e-6)
    assert not result.findings


@pytest.mark.parametrize("gap", [0.2, 0.002])
def test_several_solutions(gap):
    spec = line("1 + 100*(a - 0.33)^2", [f"length == {1 + 100 * gap**2}"], a=[0, 1])
    (finding,) = zaceplenie.analyze(spec).findings
    assert finding.code == "several_solutions"
    assert [each.changes[0].value for each in finding.remedies] == pytest.approx([0.33 - gap, 0.33 + gap])
    chosen = zaceplenie.analyze(spec | {"require": [*spec["require"], "a > 0.33"]})
    assert (chosen.get("parameters.a"), chosen.findings) == (pytest.approx(0.33 + gap), ())


def test_no_solution_names_the_nearest():
    finding = failure(line("2 + (a - 0.4)^2", ["length == 1"], a=[0, 1]))
    assert (finding.code, finding.path, finding.limit) == ("no_solution", "require[0]", 1)
    assert finding.value == pytest.approx(2)


def test_a_jump_is_no_solution():
    assert failure(line("2 + (a - 0.4)/abs(a - 0.4)", ["length == 2"], a=[0, 1])).code == "no_solution"


@pytest.mark.slow
def test_two_unknowns():
    spec = line("a", ["end.x == 3", "end.y == 4"], a=[-2, 9], b=[0, 360]) | {"start": {"heading": "b"}}
    result = zaceplenie.analyze(spec)
    assert result.get("parameters") == pytest.approx({"a": 5, "b": math.degrees(math.atan2(4, 3))})
    assert not result.findings
    spec["parameters"]["b"] = {"solve": [-340, 90]}
    assert [each.code for each in zaceplenie.analyze(spec).findings] == ["several_solutions"]
    spec["parameters"]["a"] = {"solve": [1, 4]}
    assert failure(spec).code == "no_solution"


def test_nested_unknown_follows_an_outer_one():
    inner = line("b", ["length == 2*a"], b=[0.1, 20])
    result = zaceplenie.analyze(line("a", ["length == 3"], a=[1, 5]) | {"nominal": inner})
    assert result.get("parameters") == pytest.approx({"a": 3, "b": 6})


@pytest.mark.slow
def test_gear_of_a_pair():
    pinion = {"teeth": 20, "parameters": {"x": {"solve": [0, 0.6]}}, "shift": "x"}
    pinion["require"] = ["geometry.root_diameter == 36"]
    result = zaceplenie.analyze({"version": 1, "kind": "pair", "module": 2, "pinion": pinion, "wheel": {"teeth": 40}})
    assert result.get("parameters.x") == pytest.approx(0.25)
    assert result.ok


def test_each_design_of_a_study(tmp_path):
    design = line("a*k", ["length == 6"], a=[1, 4])
    design["parameters"]["k"] = 0.1
    study = {"version": 1, "kind": "study", "spec": design, "vary": {"parameters.k": [2, 3, 12]}}
    zaceplenie.run_study(study | {"collect": ["parameters.a"]}, tmp_path / "table.csv", jobs=1)
    rows = [row.split(",") for row in (tmp_path / "table.csv").read_text().splitlines() if row[:1].isdigit()]
    assert [float(row[1]) for row in rows[:2]] == pytest.approx([3, 2])
    assert "no_solution" in rows[2]


def test_whole_number():
    spec = line(3, ["length == 51"], n=[10, 21])
    spec["segments"] = [{"type": "polyarc", "count": "n", "radius": 100, "length": 3}]
    assert zaceplenie.analyze(spec).get("parameters.n") == 17


def test_classes():
    spec = zaceplenie.load(line("2*a", ["length == 3"], a=[2, 5]))
    wider = evolve(spec, parameters={"a": zaceplenie.Solve(solve=(1, 5))})
    assert zaceplenie.analyze(wider).get("parameters.a") == pytest.approx(1.5)


@pytest.mark.parametrize(
    ("require", "ends", "code"),
    [
        ([], [1, 2], "equality_count"),
        (["length == 1", "end.x == 1"], [1, 2], "equality_count"),
        (["closed == false"], [1, 2], "equality_count"),
        (["length == 1"], [2, 1], "out_of_range"),
        (["length == 1"], [1], "wrong_type"),
        (["closed == 1"], [1, 2], "expression"),
        (["area == 1"], [1, 2], "no_solution"),
    ],
)
def test_faults(require, ends, code):
    assert failure(line("a", require, a=ends)).code == code
