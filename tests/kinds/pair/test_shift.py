"""The shift diagram and its optimum."""

import json
import math

import numpy as np
import pytest
from pytest import approx
from typer.testing import CliRunner

import zaceplenie
from tests.support.pairs import ROOT, pair_spec, warned
from zaceplenie.cli.app import app
from zaceplenie.gears.shift.field import ShiftField, window

EXAMPLES = ROOT / "specs" / "pairs"
PAIRS = {
    "rack": ((20, 45), {}),
    "ring": ((20, -60), {"tips": "clearance"}),
    "small ring, whose default shaper changes": ((12, -32), {"tips": "clearance"}),
    "distance": ((18, 29), {"center_distance": 24}),
    "backlash, a given tip and a bore": (
        ({"teeth": 19, "backlash": 0.1, "tip_diameter": 21.6, "bore_diameter": 11.6}, 40),
        {"limits": {"tolerated_undercut": 0.2}},
    ),
    "unequal flanks": ((22, 50), {"pressure_angle": {"right": 26, "left": 18}, "tips": "clearance"}),
    "protuberance": ((17, 30), {"tool": {"tip_radius": 0.2, "protuberance": {"angle": 12, "height": 0.2}}}),
}


def direct_value(spec_of, shifts):
    """The larger stress factor of the pair analysed by itself, and what it warns of."""
    gears, keys = spec_of
    result = zaceplenie.analyze(pair_spec(*gears, shifts, **keys))
    cosine = math.cos(result.analysis.pair.pinion.design.transverse_pressure_angles[0])
    warnings = warned(result) - {"radial_assembly"}
    return max(result.get(f"{gear}.root_stress.boundary.factor") for gear in ("pinion", "wheel")) / cosine, warnings


@pytest.mark.slow
@pytest.mark.parametrize("name", PAIRS)
def test_the_optimum_is_a_sound_pair_that_no_grid_point_beats(name):
    gears, keys = PAIRS[name]
    result = zaceplenie.shift_diagram(pair_spec(*gears, **keys))
    best, diagram = result.get("optimum"), result.analysis.diagram
    value, warnings = direct_value(PAIRS[name], (best["pinion_shift"], best["wheel_shift"]))
    assert (value, warnings) == (approx(best["value"], rel=1e-4), set())
    grid = ShiftField.grid(diagram.plan, window(diagram.view.shifts(diagram.view.admissible), 0), 41)
    if diagram.shift_sum is not None:
        grid = ShiftField.line(diagram.plan, diagram.shift_sum, 41)
    tabulated = np.maximum(*diagram.index(grid.mesh))[grid.admissible]
    assert tabulated.min() > 0.995 * value
    # The table is what ranked them, so it is itself checked: at the runner-up, and at the worst place.
    stress = result.analysis.true_stress(diagram.plan)
    for place in tabulated.argmin(), tabulated.argmax():
        assert tabulated[place] == approx(max(stress(diagram.plan.at(*grid.shifts(grid.admissible)[place]))), rel=0.01)


def test_the_field_is_where_pairs_analysed_one_by_one_have_no_warning():
    gears, keys = (17, -52), {"tool": {"type": "shaper", "teeth": 25}}
    view = zaceplenie.shift_diagram(pair_spec(*gears, **keys), by="form_factor").analysis.diagram.view
    near = view.worst_margin > -0.15
    chosen = np.random.default_rng(6).choice(near.sum(), 14)
    assert 0 < view.admissible[near][chosen].sum() < chosen.size
    for shifts, admissible in zip(view.shifts(near)[chosen], view.admissible[near][chosen], strict=True):
        assert admissible == (not warned(zaceplenie.analyze(pair_spec(*gears, shifts, **keys))) - {"radial_assembly"})


def test_a_sharp_root_has_no_stress_and_both_its_sides_are_searched():
    diagram = zaceplenie.shift_diagram(pair_spec(24, 30, tool={"tip_radius": 0}, tips="clearance")).analysis.diagram
    wheel = diagram.index(diagram.plan.at(0.3, np.array([0.9, 1.25, 1.45])))[1]
    assert np.isfinite(wheel).tolist() == [True, False, True]


def test_an_empty_field_names_the_limits_that_close_it():
    result = zaceplenie.shift_diagram(pair_spec(8, 30))
    assert (result.get("optimum"), result.get("closed_by")) == (None, ["undercut (pinion)", "thin_tip (pinion)"])
    assert warned(result) == {"empty_field"}


def test_a_field_smaller_than_the_grid_is_found():
    """Undercut ends at a shift of 0.2396, and the tips are this thick up to 0.2443."""
    spec = pair_spec(13, 40, limits={"tip_thickness": 0.4965})
    assert 0.2396 < zaceplenie.shift_diagram(spec, by="form_factor").get("optimum.pinion_shift") < 0.245


def test_shifts_that_do_not_mesh_still_get_a_diagram():
    result = zaceplenie.shift_diagram(pair_spec(30, -50, (0.5, 0.5), tips="clearance"), by="form_factor")
    assert (result.get("design"), result.get("optimum") is not None) == (None, True)


@pytest.mark.parametrize("name", ["unequal flanks", "protuberance"])
def test_the_form_factor_is_refused_where_it_does_not_hold(name):
    with pytest.raises(zaceplenie.SpecError, match="--by stress"):
        zaceplenie.shift_diagram(pair_spec(*PAIRS[name][0], **PAIRS[name][1]), by="form_factor")


def run(*words):
    return CliRunner().invoke(app, ["shift", *map(str, words)])


def test_the_command_prints_the_optimum_and_names_every_line(tmp_path):
    done = run(EXAMPLES / "jelaska-internal.yaml", "--json", "--by", "form_factor", "-o", tmp_path / "field.svg")
    optimum = json.loads(done.stdout)["optimum"]
    assert [optimum[key] for key in ("pinion_shift", "wheel_shift", "value")] == approx(
        [-0.065, -0.654, 2.3152], abs=1e-3
    )
    picture = (tmp_path / "field.svg").read_text(encoding="utf-8")
    for line in "fillet interference (pinion)", "equal root stress", "equal specific sliding", "sharpest root (wheel)":
        assert line in picture


def test_wrong_calls(tmp_path):
    assert run(EXAMPLES / "jelaska-external.yaml", "-o", tmp_path / "field.dxf").exit_code == 2
    assert run(EXAMPLES / "jelaska-external.yaml", "--by", "weight").exit_code == 2
    gear = run(EXAMPLES / "czarnigowski-1-pinion.yaml")
    assert (gear.exit_code, "kind: pair" in gear.stderr) == (1, True)
