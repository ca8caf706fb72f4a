"""From the spec of a planet on its bearing to its greatest tension, beside a lean scikit-fem model."""

import tracemalloc
from functools import partial

import zaceplenie
from tests.benchmarks.harness import Row, best_time
from tests.support.lean_planet import lean_planet_stress

TEETH, BORE, LOAD_DIAMETER, GREATEST = 30, 24.35, 30.5, 8.399
"""The case `bearing_rim_0.7` of tests/reference/rims.yaml, in modules."""
ACCURACY = 0.003
MANY = 200


def run() -> list[Row]:
    ours, found = best_time(partial(_greatest, TEETH, BORE, {}), 3)
    peers = (partial(lean_planet_stress, TEETH, BORE, LOAD_DIAMETER, edges) for edges in (3, 4, 6, 8, 12, 16, 24))
    peer = next(each for each in peers if abs(each() / GREATEST - 1) <= ACCURACY)
    theirs, rough = best_time(peer, 3)
    errors = " and ".join(f"{100 * abs(each / GREATEST - 1):.2f} %" for each in (found, rough))
    detail = f"{1000 * ours:.0f} ms against {1000 * theirs:.0f} ms; {errors} off"
    tracemalloc.start()
    _greatest(MANY, MANY - 12, {"stiffness": 300})
    megabytes = tracemalloc.get_traced_memory()[1] / 1e6
    tracemalloc.stop()
    return [
        Row(f"A whole planet of {TEETH} teeth", "scikit-fem", theirs / ours, 1, detail),
        Row(f"its memory in MB, at {MANY} teeth", "1 GB", megabytes, 1000, "the most allocated at once", at_most=True),
    ]


def _greatest(teeth, bore, bearing):
    spec = {"version": 1, "kind": "gear", "module": 1, "teeth": teeth, "bore_diameter": bore, "face_width": 10}
    spec |= {"load": {"diameter": teeth + LOAD_DIAMETER - TEETH}, "support": {"type": "bearing", **bearing}}
    return zaceplenie.analyze(spec).get("root_stress.boundary.greatest_factor")
