"""Seeded random specs of every kind, extremes included, and what must hold for each.

`python -m tests.support.random_specs 2000` tries that many, and lists those that fail.
"""

import copy
import json
import os
import sys
import time
import traceback
import warnings
from collections import Counter, defaultdict
from contextlib import chdir
from functools import cache
from pathlib import Path

import numpy as np
import shapely
import yaml

import zaceplenie
from tests.support.standard_tools import gear_touch_errors
from tests.support.touch import touch_errors
from zaceplenie.gears.tools.design import Rack

SPECS = Path(__file__).parents[2] / "specs"
EXTREMES = [0, -1, 1e-9, 1e-3, 0.5, 1, 2, 3, 89.9, 90, 180, 360, 1000, 1e6, 1e12]
MOST_SECONDS = 30


@cache
def _examples():
    by_kind = defaultdict(list)
    for path in sorted(SPECS.rglob("*.yaml")):
        spec = yaml.safe_load(path.read_text(encoding="utf-8"))
        by_kind[spec["kind"]].append((path.parent, spec))
    # A study is many specs of the other kinds.
    return [examples for kind, examples in sorted(by_kind.items()) if kind != "study"]


def random_spec(seed):
    """A folder to read from, and a spec: a gear or a pair made up afresh, or an example with some numbers changed."""
    random = np.random.default_rng(seed)
    if seed % 4 == 0:
        folder, spec = SPECS, _gear(random) if seed % 8 else _pair(random)
        changes = int(random.random() < 0.3)
    else:
        examples = _examples()[random.integers(len(_examples()))]
        folder, spec = copy.deepcopy(examples[random.integers(len(examples))])
        changes = random.integers(1, 4)
    numbers = list(_numbers(spec))
    for _ in range(changes * bool(numbers)):
        holder, key = numbers[random.integers(len(numbers))]
        value = holder[key]
        changed = value * random.lognormal(0, random.choice([0.05, 0.3, 1])) + random.normal(0, 0.3) * (value == 0)
        changed = round(changed) if isinstance(value, int) and abs(value) > 1 else float(f"{changed:.4g}")
        holder[key] = EXTREMES[random.integers(len(EXTREMES))] if random.random() < 0.2 else changed
    return folder, spec


def outcome(folder, spec):
    """ "result" or "error"; anything else raises."""
    with chdir(folder), warnings.catch_warnings():
        warnings.simplefilter("error", RuntimeWarning)
        try:
            result = zaceplenie.analyze(spec)
            figures = result.to_dict()
            outlines = {name: part.outline for name, part in result.analysis.parts.items()}
            points = {name: result.outline(1e-6 * outline.size, name) for name, outline in outlines.items()}
        except zaceplenie.SpecError as error:
            assert not {"nan", "inf", "None"} & set(str(error).replace(";", " ").split()), error
            return "error"
    json.dumps(figures, allow_nan=False)
    assert "no_value" not in [finding["code"] for finding in figures["findings"]], figures["findings"]
    for name, outline in outlines.items():
        assert np.isfinite(points[name]).all(), name
        assert not outline.closed or shapely.LinearRing(points[name]).is_simple, f"{name} crosses itself"
    if spec["kind"] == "gear":
        _check_touch(result.analysis.gear)
    return "result"


def _check_touch(gear):
    if len(gear.setups) != 1:
        return
    (setup,), module = gear.setups, gear.design.transverse_module
    cut = [curve.trace(np.array([0.1, 0.9])).point for curve in gear.ring.pitch.unit[:12] if curve.label != "tip"]
    if isinstance(gear.tool, Rack) and not gear.tool.protuberance:
        errors = gear_touch_errors(gear, np.concatenate(cut))
    else:
        errors = touch_errors(np.concatenate(cut), setup.cutter.outline(module), [setup.rolling], 1200) / module
    assert np.abs(errors).max() < 1e-6, f"the tool misses the outline by {np.abs(errors).max():.2g} module"


def _numbers(node):
    for key, value in node.items() if isinstance(node, dict) else enumerate(node):
        if isinstance(value, dict | list):
            yield from _numbers(value)
        elif type(value) in (int, float) and key != "version":
            yield node, key


def _some(random, keys):
    return {key: value for key, value in keys.items() if random.random() < 0.4}


def _between(random, low, high):
    return round(float(random.uniform(low, high)), 3)


def _tool(random):
    keys = _some(random, {"addendum": _between(random, 0.8, 1.6), "tip_radius": _between(random, -0.1, 0.4)})
    keys |= {"tip_radius": 0} if keys.get("tip_radius", 0) < 0 else {}
    if random.random() < 0.5:
        return keys | {"type": "shaper"} | _some(random, {"teeth": int(random.integers(10, 60))})
    protuberance = {"angle": _between(random, 5, 14), "height": _between(random, 0.3, 0.8)}
    return keys | {"type": "rack"} | ({"protuberance": protuberance} if random.random() < 0.2 else {})


def _shared(random):
    module, angle = float(f"{10 ** random.uniform(-1.5, 1.7):.2g}"), _between(random, 10, 35)
    angle = angle if random.random() < 0.8 else {"right": angle, "left": 20}
    optional = _some(random, {"pressure_angle": angle, "tool": _tool(random)})
    return {"version": 1, "module": module, "face_width": 10 * module, **optional}


def _wheel(random, module, least, internal=False):
    teeth = round(least * (500 / least) ** (random.random() ** 2))
    body = (
        {"outer_diameter": teeth + _between(random, 3, 20)} if internal else {"bore_diameter": teeth * random.random()}
    )
    keys = {"shift": _between(random, -1, 1.5), "backlash": _between(random, 0, 0.2) * module}
    keys |= {key: round(float(size * module), 3) for key, size in body.items()}
    return {"teeth": teeth, "internal": internal, **_some(random, keys)}


def _gear(random):
    spec, internal = _shared(random), bool(random.random() < 0.25)
    extras = {"load": {"force": 1000, "flank": str(random.choice(["left", "right"]))}, "cuts_per_pitch": 12}
    if random.random() < 0.15:
        spec["finish"] = {"stock": 0.03 * spec["module"], "tool": _tool(random)}
    return (
        spec
        | {"kind": "gear"}
        | _wheel(random, spec["module"], 20 if internal else 3, internal)
        | _some(random, extras)
    )


def _pair(random):
    spec, internal = _shared(random), bool(random.random() < 0.25)
    pinion = _wheel(random, spec["module"], 6)
    wheel = _wheel(random, spec["module"], pinion["teeth"] + 4 * internal, internal)
    distance = abs(wheel["teeth"] + (-1 if internal else 1) * pinion["teeth"]) / 2 + random.uniform(-0.5, 1.5)
    extras = {"center_distance": round(distance * spec["module"], 3), "tips": "clearance", "load": {"torque": 50}}
    return spec | {"kind": "pair", "pinion": pinion, "wheel": wheel} | _some(random, extras)


def main(first, last):
    counts, slowest = Counter(), 0.0
    for seed in range(first, last):
        folder, spec = random_spec(seed)
        start = time.process_time()
        try:
            ended = outcome(folder, spec)
            assert time.process_time() - start < MOST_SECONDS, "too slow"
        except Exception as error:
            ended, place = "failure", traceback.extract_tb(error.__traceback__)[-1]
            print(seed, repr(error)[:300], f"{os.path.relpath(place.filename)}:{place.lineno}", spec, flush=True)
        counts[ended] += 1
        slowest = max(slowest, time.process_time() - start)
    print(dict(counts), f"slowest {slowest:.1f} s")
    return counts["failure"]


if __name__ == "__main__":
    sys.exit(main(*([0, *map(int, sys.argv[1:])][-2:])) > 0)
