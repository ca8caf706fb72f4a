"""Specs of pairs, and a check of two outlines in mesh that needs no gear theory."""

import copy
import re
from pathlib import Path

import numpy as np
import yaml

import zaceplenie
from primitives.nearest import nearest
from tests.support.touch import closest_approach

ROOT = Path(__file__).parents[2]


def reference(name):
    return yaml.safe_load((ROOT / "tests" / "reference" / f"{name}.yaml").read_text(encoding="utf-8"))


def pair_spec(pinion, wheel, shifts=None, **keys):
    """Gears are mappings, or numbers of teeth; a ring's is negative."""
    gears = [each if isinstance(each, dict) else {"teeth": abs(each), "internal": each < 0} for each in (pinion, wheel)]
    if shifts is not None:
        gears = [gear | {"shift": float(shift)} for gear, shift in zip(gears, shifts, strict=True)]
    return {"version": 1, "kind": "pair", "module": 1, "pinion": gears[0], "wheel": gears[1], **keys}


def analyze_pair(*args, **keys):
    return zaceplenie.analyze(pair_spec(*args, **keys))


def warned(result):
    return {finding.code for finding in result.findings if finding.severity != "note"}


def cured_specs(spec, message):
    """The spec as it is after each of the cures in a message that name a value."""
    specs = []
    for cure in message.split(", or "):
        changed = copy.deepcopy(spec)
        for gear, key, value in re.findall(r"the (\w+)'s (shift|tip diameter) to (-?[\d.]+)", cure):
            changed[gear][key.replace(" ", "_")] = float(value)
        specs += [changed] if changed != spec else []
    return specs


def tip_corners(gear):
    """The ends of the tip land of the tooth on +y."""
    lands = [curve for curve in gear.ring.pitch.unit if curve.label == "tip"]
    return np.array([lands[0].start, lands[-1].end])


def deepest_overlap(pair, into, points, steps=240):
    """How far `points` of the mate get into gear 0 or 1 over a whole turn of the mate; negative if they stay clear."""
    centres = 0j, pair.wheel_center
    half_turn = np.pi * pair.base_radii[0] * (pair.ratio if into == 0 else 1)
    if not pair.internal:
        half_turn = min(half_turn, 4 * pair.base_pitch)

    def gap(points, positions):
        points, positions = np.broadcast_arrays(points, positions)
        angles = pair.angles(positions)
        fixed = centres[1 - into] + points * np.exp(1j * angles[1 - into])
        local = (fixed - centres[into]) * np.exp(-1j * angles[into])
        return nearest(pair.gears[into].ring.outline, local.ravel()).distance.reshape(positions.shape)

    reach = min(half_turn, 12 * pair.base_pitch)
    return -closest_approach(points, gap, pair.path.pitch + np.linspace(-reach, reach, steps), rounds=3).min()
