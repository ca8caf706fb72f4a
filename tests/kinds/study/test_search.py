"""Searches, against optima that are known in closed form and against a fine grid."""

import math
from pathlib import Path

import pytest

import zaceplenie
from tests.support.studies import ARC, GEAR, RADIUS, TURN, run, span, study, table

PLANE = {"kind": "profile", "parameters": {"a": 0, "b": 0}, "segments": [{"type": "line", "length": "9 + a + b/99"}]}


def best(vary, **keys):
    found = zaceplenie.analyze(study(PLANE, {f"parameters.{name}": vary[name] for name in vary}, **keys)).get("best")
    return tuple(found.values())


def test_the_deepest_of_six_valleys():
    # The six-hump camel function of Dixon and Szegő.
    a, b, value = best({"a": span(-3, 3), "b": span(-2, 2)}, minimize="(4-2.1*a^2+a^4/3)*a^2 + a*b + (4*b^2-4)*b^2")
    assert (abs(a), abs(b)) == pytest.approx((0.0898, 0.7126), abs=2e-4)
    assert value == pytest.approx(-1.0316285, abs=1e-6)


@pytest.mark.parametrize("seed", [0, 1])
def test_an_optimum_on_a_curved_limit(seed):
    *_, value = best({"a": span(-2, 2), "b": span(-2, 2)}, maximize="a + 2*b", require=["a^2 + b^2 <= 1"], seed=seed)
    assert value == pytest.approx(math.sqrt(5), rel=2e-3)
    assert value <= math.sqrt(5) + 1e-8


def test_whole_numbers_beside_others():
    a, b, _ = best({"a": span(1, 100, whole=True), "b": span(0, 2)}, minimize="((a - 37.2)/30)^2 + (b - a/50)^2")
    assert (a, b) == (37, pytest.approx(0.74, abs=1e-4))


def test_a_few_whole_numbers_are_all_tried():
    run(study(GEAR, {"teeth": span(14, 22)}, minimize="geometry.tip_diameter"))
    # 2 / sin² 20° is 17.1.
    assert [row["teeth"] for row in table()][:5] == ["18", "19", "20", "21", "22"]
    assert [row["status"] for row in table()][5:] == ["undercut"] * 4


def test_it_beats_a_fine_grid_and_writes_the_best_design():
    keys = {"require": ["geometry.tip_thickness >= 1"]}
    objective = "geometry.tooth_thickness"
    grid = zaceplenie.analyze(study(GEAR, {"shift": span(-0.5, 1, 151)}, collect=[objective], **keys)).get("rows")
    done = run(study(GEAR, {"shift": span(-0.5, 1)}, maximize=objective, budget=80, **keys))
    first = table()[0]
    assert first["status"] == "ok"
    assert float(first[objective]) >= max(row[objective] for row in grid if row["status"] == "ok")
    assert f"shift: {first['shift']}" in done.stdout
    written = zaceplenie.analyze("study.best.yaml")
    assert written.get(objective) == pytest.approx(float(first[objective]), rel=1e-11)
    assert written.get("geometry.tip_thickness") == pytest.approx(1, abs=1e-3)


def test_no_admissible_design_is_an_answer():
    done = run(study(ARC, {RADIUS: span(1, 3)}, minimize="length", require=["length > 4"], budget=40))
    assert done.exit_code == 0
    assert "no_admissible_design" in done.stderr
    assert (table()[0][RADIUS], table()[0]["status"]) == ("3", "require")
    assert not Path("study.best.yaml").exists()
    result = zaceplenie.analyze("study.yaml")
    assert (result.get("best"), result.get("nearest_miss.length")) == (None, pytest.approx(math.pi))


def test_the_course_depends_on_the_seed_and_not_on_the_workers():
    spec = study(ARC, {RADIUS: span(1, 3), TURN: span(10, 170)}, maximize="end.x", budget=60)
    for name, seed, jobs in (("one.csv", 1, 1), ("two.csv", 1, 2), ("other.csv", 2, 1)):
        zaceplenie.run_study(spec | {"seed": seed}, name, jobs=jobs)
    assert table("one.csv") == table("two.csv") != table("other.csv")
    assert len(table("one.csv")) == 60


def test_steps_are_tried_first_or_a_note_says_why_not():
    spec = study(ARC, {RADIUS: span(1, 2, 11)}, minimize="abs(length - 1.5)")
    tried = {row[RADIUS] for row in zaceplenie.analyze(spec | {"budget": 22}).get("rows")}
    assert tried >= {step / 10 for step in range(10, 21)}
    assert "a `budget` of 22" in zaceplenie.analyze(spec | {"budget": 21}).findings[0].message


def test_the_best_design_does_not_replace_the_spec():
    spec = study(ARC, {RADIUS: span(1, 2)}, minimize="length", budget=20)
    run(spec)
    assert run(spec | {"spec": "study.best.yaml"}, "--restart").exit_code == 2
    assert zaceplenie.analyze("study.best.yaml").get("length") == pytest.approx(math.pi / 3)
