"""The loads of a cycloid drive beside its outline, and a drive of many pins beside one of few."""

from functools import partial

import zaceplenie
from tests.benchmarks.harness import Row, in_turns


def spec(pins):
    sizes = {"pin_circle_diameter": 80, "pin_diameter": 80 / pins, "eccentricity": 20 / pins, "clearance": 0.02}
    output = {"output_pins": {"count": 6, "circle_diameter": 40, "diameter": 6}, "load": {"torque": 40}}
    return zaceplenie.load({"version": 1, "kind": "cycloid_drive", "pins": pins, "face_width": 8} | sizes | output)


def work(drive, loaded=True):
    result = zaceplenie.analyze(drive)
    return result.outline(), loaded and result.get("load")


def run():
    few, many = spec(10), spec(100)
    loaded, outline = in_turns(partial(work, few), partial(work, few, loaded=False), 3)
    large, small = in_turns(partial(work, many), partial(work, few), 3)
    return [
        Row(
            "A cycloid drive with its loads", "its outline", loaded / outline, 2, _times(loaded, outline), at_most=True
        ),
        Row("A cycloid drive of 100 pins, loaded", "one of 10", large / small, 10, _times(large, small), at_most=True),
    ]


def _times(first, second):
    return f"{1000 * first:.1f} ms against {1000 * second:.1f} ms"
