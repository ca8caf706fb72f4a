"""A sizing against the analysis of every candidate, and its faults."""

import math
from itertools import product

import numpy as np
import pytest

import zaceplenie
from zaceplenie import SpecError
from zaceplenie.kinds.sizing.confirmation import Confirmation
from zaceplenie.kinds.sizing.draft import Draft
from zaceplenie.kinds.sizing.goals import Goals
from zaceplenie.kinds.sizing.grid import finest_grid
from zaceplenie.kinds.sizing.screen import Screen
from zaceplenie.results.analysis import analysis_of
from zaceplenie.results.require import all_findings

LOAD = {"torque": 120, "speed": 1450}
RATED = {"quality": 6, "material": {"family": "case_hardened"}, "rating": {"life": 20000}}
SHIFTED = {"pinion": {"shift": 0.2}, "wheel": {"shift": 0}}


def sizing(spec=(), **keys):
    usual = {"ratio": 3, "modules": [2], "face_width": 20, "count": 1}
    keys = {name: value for name, value in (usual | keys).items() if value is not None}
    spec = {"kind": "pair", "load": LOAD, **dict(spec)}
    return analysis_of(zaceplenie.load({"version": 1, "kind": "sizing", "spec": spec, **keys}))


def sound(spec):
    """The analysis of a spec, if it has neither error nor warning."""
    try:
        analysis = analysis_of(zaceplenie.load({"version": 1, **spec}))
        analysis.check()
        return analysis if all(each.severity == "note" for each in all_findings(analysis)) else None
    except SpecError:
        return None


def fault_of(spec=(), **keys):
    with pytest.raises(SpecError) as raised:
        sizing(spec, **keys).check()
    return raised.value.findings[0]


def volume(analysis):
    diameters = analysis.get("mesh.working_diameter").values()
    return math.pi / 4 * sum(each**2 for each in diameters) * analysis.spec.face_width


@pytest.mark.slow
@pytest.mark.parametrize(
    ("keys", "goal"),
    [
        ({"require": ["mesh.contact_ratio >= 1.58"]}, "mesh.center_distance"),
        ({"require": ["hertz.peak <= 1400"]}, "sliding.pinion"),
        (RATED, "volume"),
    ],
)
def test_the_best_are_those_of_analysing_every_candidate(keys, goal):
    spec, found = {"kind": "pair", "load": LOAD, **SHIFTED, **keys}, {}
    for module, pinion, width in product((2, 2.5), range(7, 40), (20, 21, 22)):
        if 75 <= module * (2 * pinion + 0.19) <= 107:
            gears = {"pinion": {"teeth": pinion, "shift": 0.2}, "wheel": {"teeth": 3 * pinion, "shift": 0}}
            if each := sound(spec | gears | {"module": module, "face_width": width}):
                value = volume(each) if goal == "volume" else each.get(goal)
                found[module, pinion] = min(value, found.get((module, pinion), math.inf))
    room = {"center_distance": {"from": 75, "to": 107}, "modules": [2, 2.5], "ratio_tolerance": 0}
    by_width = [sizing(spec, **room, face_width=width, minimize=goal, count=2).designs for width in (20, 21, 22)]
    best = min((design for designs in by_width for design in designs), key=lambda design: design.figures[goal])
    assert (best.spec["module"], best.spec["pinion"]["teeth"]) == min(found, key=found.get)
    assert best.figures[goal] == pytest.approx(min(found.values()), rel=1e-9)


@pytest.mark.slow
def test_estimates_drop_no_better_design():
    room = {"center_distance": {"from": 90, "to": 100}, "modules": [2.5], "ratio_tolerance": 0}
    search = sizing(RATED | {"pinion": {"shift": 0.3}}, **room, face_width={"from": 14, "to": 34}, count=1).search
    assert len(search.confirmed) < len(search.rows) / 3
    best = {}
    for row in range(search.best[-1] + 1):
        if not Confirmation(search.goals, search.rows, row).reasons:
            best.setdefault(search.families[row], row)
    assert list(best.values()) == search.best
    assert search.best[-1] > 40


@pytest.mark.slow
@pytest.mark.parametrize(
    ("spec", "ratio"),
    [
        ({"helix_angle": 20, "thickness_allowance": -0.1, "limits": {"contact_ratio": 2.3, "clearance": 0.2}}, 2),
        ({"tips": "clearance", "backlash": 0.2, "limits": {"tip_thickness": 0.5}}, 2),
        ({"wheel": {"internal": True}}, 1.5),
        ({"kind": "planetary", "planets": 4}, 6),
    ],
)
def test_the_closed_forms_turn_away_only_what_the_full_analysis_does(spec, ratio):
    draft = Draft(sizing(spec, ratio=ratio).spec)
    (group,) = finest_grid(draft)
    screen, tried = Screen(draft, group.designs, group.candidates()), 0
    for bound in screen.bounds():
        misses = np.flatnonzero(bound.values < bound.limit - 1e-6)
        for row in misses[np.argsort(-bound.values[misses])[:2]]:
            confirmation = Confirmation(Goals(draft), screen.measured(), row)
            assert confirmation.reasons, bound.what
            tried += 1
    assert tried >= 6


def test_a_design_is_a_whole_spec_that_keeps_what_was_given():
    spec = {"pinion": {"teeth": 19, "bore_diameter": 12}, "pressure_angle": 22.5, "face_width": "2 cm"}
    keys = {"center_distance": 80, "helix_angle": {"from": 10, "to": 12}, "collect": ["mesh.contact_ratio"]}
    analysis, told = sizing(spec, **keys, ratio=3.1, face_width=None), []
    analysis.on_progress = lambda *step: told.append(step)
    (design,) = analysis.to_dict()["designs"]
    again = sound(design["spec"])
    assert (again.spec.pinion.teeth, again.spec.pinion.bore_diameter, again.spec.face_width) == (19, 12, 20)
    assert again.get("mesh.center_distance") == 80
    assert again.get("mesh.ratio") == pytest.approx(3.1, rel=0.02)
    assert design["figures"] == pytest.approx(
        {"volume": volume(again), "mesh.contact_ratio": again.get("mesh.contact_ratio")}
    )
    assert list(analysis.parts)[:2] == ["pinion", "wheel"]
    assert {task for task, _, _ in told} == {"Screening", "Full analyses", "Designs"}


def test_of_equals_hunting_teeth_come_first():
    keys = {"center_distance": 81, "ratio_tolerance": 2, "minimize": "mesh.center_distance", "count": 3}
    designs = sizing({"pinion": {"teeth": 20}}, **keys).designs
    assert [each.spec["wheel"]["teeth"] for each in designs] == [59, 61, 60]


@pytest.mark.slow
@pytest.mark.parametrize("shifts", [{}, {"sun": 0.3, "ring": -0.5}, {"planet": 0.2, "ring": -0.6}, {"sun": "auto"}])
def test_planets_are_evenly_spaced_and_clear_each_other(shifts):
    gears = {name: {"shift": shift} for name, shift in shifts.items()}
    (design,) = sizing({"kind": "planetary", "planets": 4, **gears}, ratio=5).designs
    again = sound(design.spec)
    assert again.get("ratios.ring_held") == pytest.approx(5, rel=0.02)
    assert (design.spec["sun"]["teeth"] + design.spec["ring"]["teeth"]) % 4 == 0
    assert again.get("assembly.planet_clearance") > 0
    assert again.get("planet_ring.mesh.backlash") == pytest.approx(0, abs=1e-6)
    assert all(design.spec[name]["shift"] == shift for name, shift in shifts.items())


def test_no_solution_names_the_condition_and_the_nearest():
    spec = {"pinion": {"teeth": 20, "shift": 0}, "wheel": {"shift": 0}}
    found = fault_of(spec, require=["mesh.ratio > 1", "mesh.contact_ratio >= 1.9"])
    nearest = sound({"kind": "pair", "module": 2, "pinion": {"teeth": 20}, "wheel": {"teeth": 61}})
    assert (found.code, found.path, found.limit) == ("no_solution", "require[1]", 1.9)
    assert found.value == pytest.approx(nearest.get("mesh.contact_ratio"))
    found = fault_of(spec, require=["hertz.peak <= 100"])
    assert (found.code, found.path, found.limit) == ("no_solution", "require[0]", 100)
    assert 1000 < found.value < 2000


@pytest.mark.parametrize(
    ("spec", "keys", "code", "path"),
    [
        ({}, {"center_distance": 5}, "no_solution", "center_distance"),
        ({}, {"ratio": math.pi, "ratio_tolerance": 0}, "no_solution", "ratio"),
        ({"kind": "planetary", "planets": 8}, {"ratio": 8}, "no_solution", "spec"),
        ({"kind": "planetary"}, {"ratio": 1.5}, "out_of_range", "ratio"),
        ({}, {"face_width": {"from": 30, "to": 20}}, "out_of_range", "face_width.to"),
        ({"module": 3}, {}, "conflict", "modules"),
        ({"hand": "left"}, {}, "conflict", "spec.hand"),
        ({"rating": {"life": 100}}, {}, "missing_key", "spec.rating"),
        ({}, {"minimize": "mesh.centre"}, "unknown_result", "minimize"),
        ({}, {"require": ["mesh.ration > 1"]}, "unknown_result", "require[0]"),
        ({}, {"require": ["mesh.ratio > 1 mm"]}, "unit", "require[0]"),
    ],
)
def test_faults(spec, keys, code, path):
    found = fault_of(spec, **keys)
    assert (found.code, found.path) == (code, path)


@pytest.mark.slow
def test_the_heat_of_plastic_gears_is_foreseen():
    plastic = {"material": {"family": "pom"}, "rating": {"standard": "vdi2736", "life": 1000}}
    analysis = sizing(plastic | {"load": {"torque": 2, "speed": 500}}, ratio=2, modules=[1], face_width=9)
    assert 90 < sound(analysis.designs[0].spec).get("rating.pinion.flank.temperature") <= 100
    assert len(analysis.search.confirmed) < 100 < analysis.search.best[0]
