"""From a loaded spec to both root stresses of a pair of cycloidal teeth, against a pair of involutes."""

from functools import partial

import zaceplenie
from tests.benchmarks.harness import Row, in_turns
from tests.support.any_teeth import cycloidal, drawn_cycloidal
from tests.support.pairs import pair_spec


def stresses(spec):
    pair = zaceplenie.analyze(spec)
    return [pair.get(f"{gear}.root_stress.boundary.stress") for gear in ("pinion", "wheel")]


def run():
    rows, keys = [], {"module": 2, "face_width": 20, "load": {"torque": 50}}
    for how, gear in ("drawn", drawn_cycloidal), ("cut by a rack", cycloidal):
        specs = (zaceplenie.load(pair_spec(*gears, **keys)) for gears in ((gear(20), gear(40)), (20, 40)))
        cycloids, involutes = in_turns(*(partial(stresses, spec) for spec in specs), rounds=2)
        job, detail = f"Both stresses of cycloidal teeth, {how}", f"{cycloids:.2f} s against {involutes:.3f} s"
        rows.append(Row(job, "a pair of involutes", cycloids / involutes, 20, detail, at_most=True))
    return rows
