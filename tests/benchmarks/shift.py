"""The shift diagram beside pairs worked out one at a time."""

from functools import partial

import numpy as np

import zaceplenie
from tests.benchmarks.harness import Row, best_time
from tests.support.pairs import pair_spec
from zaceplenie.gears.shift.diagram import ShiftDiagram
from zaceplenie.gears.shift.field import ShiftField
from zaceplenie.gears.shift.form_factor import form_factors
from zaceplenie.gears.shift.stress_table import StressTable

SIZE = 201
LOOPED, CHECKED = 300, 20
PAIRS = {
    "20/60, rack": pair_spec(20, 60, tips="clearance"),
    "20/−60, shaper": pair_spec(20, -60, tips="clearance", tool={"type": "shaper", "teeth": 22, "tip_radius": 0.2}),
}


def run() -> list[Row]:
    analyses = {name: zaceplenie.shift_diagram(spec).analysis for name, spec in PAIRS.items()}
    return [row for name, each in analyses.items() for row in (_by_form_factor(name, each), *_by_stress(name, each))]


def _whole(plan, make_index):
    """The field, the stress over it, and the optimum."""
    diagram = ShiftDiagram(plan, make_index, size=SIZE)
    _ = diagram.values, diagram.optimum
    return diagram


def _some(view, where, count):
    places = view.shifts(where)
    return places[np.random.default_rng(0).choice(len(places), count)]


def _by_form_factor(name, analysis):
    plan = analysis.plan
    ours, diagram = best_time(lambda: _whole(plan, lambda field: partial(form_factors, plan)), 3)
    places = _some(diagram.view, np.isfinite(diagram.view.worst_margin), LOOPED)

    def loop():
        fields = (ShiftField(plan, *map(np.asarray, place)) for place in places)
        return [(field.admissible, form_factors(plan, field.mesh)) for field in fields]

    looped = best_time(loop, 2)[0] * SIZE**2 / LOOPED
    detail = f"{ours:.2f} s against {looped:.0f} s, scaled from {LOOPED} pairs"
    return Row(f"Shift diagram by form factor, {name}", "a loop over single pairs", looped / ours, 100, detail)


def _by_stress(name, analysis):
    plan = analysis.plan
    stress = analysis.true_stress(plan)
    ours, diagram = best_time(lambda: _whole(plan, lambda field: StressTable(stress, field)), 3)
    meshes = [plan.at(*place) for place in _some(diagram.view, diagram.view.admissible, CHECKED)]
    direct, values = best_time(lambda: [stress(mesh) for mesh in meshes], 1)
    single = direct / (2 * CHECKED)
    error = np.abs(np.array([diagram.index(mesh) for mesh in meshes]) / values - 1).max()
    job = f"Shift diagram by true stress, {name}"
    detail = (
        f"{ours:.2f} s with {diagram.index.solves} solves, against {1000 * single:.0f} ms to cut and solve one gear"
    )
    yield Row(job, "one stress solve", ours / single, 40, detail, at_most=True)
    yield Row(f"{job}: error in %", "direct solves", 100 * error, 1, f"the worst of {2 * CHECKED}", at_most=True)
