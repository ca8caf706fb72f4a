"""The root stress of random gears that are exported and read back, in per cent off that of the exact ones."""

import tempfile
from collections import defaultdict
from pathlib import Path

import numpy as np

import zaceplenie
from tests.benchmarks.harness import Row

STRESS = "root_stress.boundary.factor"
TOOLS = [
    {},
    {"tip_radius": 0},
    {"tip_radius": 0.1},
    {"tip_radius": "full"},
    {"type": "shaper"},
    {"tip_radius": 0.2, "protuberance": {"angle": 8, "height": 0.4}},
]
ANGLES = [14.5, 20, 25, {"right": 28, "left": 20}]


def gears():
    """What each gear keeps when it is read back, and how it is cut."""
    random = np.random.default_rng(0)
    for count in range(24):
        gear = {"version": 1, "kind": "gear", "module": float(random.choice([0.3, 0.5, 1, 2, 5, 12])), "load": {}}
        cut = {"shift": round(float(random.uniform(-0.2, 0.5)), 2)}
        if count < 18:
            gear |= {"teeth": int(random.integers(9, 50)), "pressure_angle": ANGLES[random.integers(4)]}
            yield gear, cut | {"tool": TOOLS[count % len(TOOLS)]}
        else:
            yield gear | {"teeth": int(random.integers(45, 60)), "internal": True}, cut


def run():
    errors = defaultdict(list)
    with tempfile.TemporaryDirectory() as folder:
        for gear, cut in gears():
            exact = zaceplenie.analyze(gear | cut)
            for ending in "dxf", "csv":
                exact.export(path := Path(folder, f"gear.{ending}"))
                again = zaceplenie.analyze(gear | {"tooth": {"profile": {"file": str(path)}}})
                job = f"{'Rings' if gear.get('internal') else 'External gears'} through {ending.upper()}"
                errors[job].append(100 * abs(again.get(STRESS) / exact.get(STRESS) - 1))
    return [
        Row(job, "the exact gear", max(each), 1, f"worst of {len(each)}, in %; median {np.median(each):.2f}", True)
        for job, each in errors.items()
    ]
