"""From a loaded spec to its peak root stress, beside a lean scikit-fem model."""

import tracemalloc
from functools import partial

import numpy as np

import zaceplenie
from tests.benchmarks.harness import Row, best_time, in_turns
from tests.support.lean_fem import lean_root_stress
from tests.support.root_stress import FEM_CASES, faceted_tip

TARGET = 3
REPEATS = 15
FEW, MANY = 30, 400
POSITIONS = 50
FACETS, MOST_GROWTH = 10, 15


def run() -> list[Row]:
    return [*_beside_the_peer(30), *_beside_the_peer(150), *_growth(), *_facets(), _many_loads(30), _many_loads(150)]


def _spec(teeth):
    return zaceplenie.load({"version": 1, "kind": "gear", "module": 1, "teeth": teeth})


def _peak(spec):
    """Cuts the gear, lays the panels, and solves until the default 0.1 % is met."""
    return zaceplenie.analyze(spec).get("root_stress.boundary.factor")


def _beside_the_peer(teeth):
    ours, found = best_time(partial(_peak, _spec(teeth)), REPEATS)
    theirs, rough = best_time(partial(lean_root_stress, teeth), REPEATS)
    true = next(case["Y"] for case in FEM_CASES if (case["z"], case["d_bore"]) == (teeth, (teeth - 2.5) / 2))
    detail = f"{1000 * ours:.1f} ms against {1000 * theirs:.0f} ms"
    yield Row(f"Peak root stress, {teeth} teeth", "scikit-fem", theirs / ours, TARGET, detail)
    detail = f"scikit-fem's lean model is {100 * abs(rough / true - 1):.2f} % off"
    yield Row("its error in %", "converged finite elements", 100 * abs(found / true - 1), 0.1, detail, at_most=True)


def _growth():
    few, many = (best_time(partial(_peak, _spec(teeth)), REPEATS)[0] for teeth in (FEW, MANY))
    detail = f"{1000 * many:.1f} ms against {1000 * few:.1f} ms"
    yield Row(f"Peak root stress, {MANY} teeth", f"{FEW} teeth", many / few, MANY / FEW, detail, at_most=True)
    megabytes = _megabytes(partial(_peak, _spec(MANY)))
    yield Row("its memory in MB", "1 GB", megabytes, 1000, "the most allocated at once", at_most=True)


def _megabytes(work):
    tracemalloc.start()
    work()
    most = tracemalloc.get_traced_memory()[1]
    tracemalloc.stop()
    return most / 1e6


def _facets():
    def whole_result(count):
        return zaceplenie.analyze(zaceplenie.load(faceted_tip(count))).to_dict()

    works = [partial(whole_result, count) for count in (FACETS, 10 * FACETS)]
    (few, many), (small, large) = (best_time(work, 3)[0] for work in works), map(_megabytes, works)
    title, peer = f"A gear and its stress, from a tool of {10 * FACETS} facets", f"{FACETS} facets"
    yield Row(title, peer, many / few, MOST_GROWTH, f"{many:.2f} s against {few:.2f} s", at_most=True)
    yield Row("its memory", peer, large / small, MOST_GROWTH, f"{large:.0f} MB against {small:.0f} MB", at_most=True)


def _many_loads(teeth):
    spec = _spec(teeth)

    def peaks(diameters):
        gear = zaceplenie.analyze(spec).analysis.loaded
        return gear.model.peaks(gear.tooth.loads(diameters))

    diameters = np.linspace(teeth + 2, teeth - 1.4, POSITIONS)
    one, all_of_them = in_turns(partial(peaks, diameters[:1]), partial(peaks, diameters))
    detail = f"{1000 * all_of_them:.1f} ms against {1000 * one:.1f} ms, over the whole flank"
    return Row(f"{POSITIONS} load positions, {teeth} teeth", "one", all_of_them / one, 2, detail, at_most=True)
