"""A sizing with a rating, against the whole analysis of the design that it finds."""

import zaceplenie
from tests.benchmarks.harness import Row, best_time

SPEC = {
    "version": 1,
    "kind": "sizing",
    "spec": {
        "kind": "pair",
        "load": {"torque": 120, "speed": 1450},
        "quality": 6,
        "material": {"family": "case_hardened"},
        "rating": {"life": 20000, "minimum": {"root": 1.4, "flank": 1.1}, "face": {"modification": "crowning"}},
    },
    "ratio": 3.2,
    "center_distance": {"from": 60, "to": 125},
    "modules": [2, 2.5, 3],
    "face_width": {"from": 20, "to": 40},
}


def run():
    whole, found = best_time(lambda: zaceplenie.analyze(zaceplenie.load(SPEC)).to_dict(), repeats=1)
    one, _ = best_time(lambda: zaceplenie.analyze(zaceplenie.load(found["designs"][0]["spec"])).to_dict(), repeats=3)
    job, detail = f"Sizing over {found['candidates']:,} candidates", f"{whole:.1f} s against {1000 * one:.0f} ms"
    return [Row(job, "one full analysis", whole / one, 200, detail, at_most=True)]
