"""The cam that most tests vary, with its law written out."""

import math
import re

import numpy as np

import zaceplenie

TURN = np.linspace(0, math.tau, 7201)
ROLLER = {"type": "roller", "radius": 10, "offset": 5}
MOTION = [
    {"law": "cycloidal", "lift": 20, "angle": 120},
    {"law": "dwell", "angle": 60},
    {"law": "harmonic", "lift": -20, "angle": 120},
    {"law": "dwell", "angle": 60},
]
SWINGS = [{("swing" if key == "lift" else key): value for key, value in step.items()} for step in MOTION]


def analyze(follower=ROLLER, **keys):
    spec = {"version": 1, "kind": "cam", "follower": follower}
    designed = {} if "outline" in keys else {"base_radius": 40, "motion": MOTION}
    return zaceplenie.analyze(zaceplenie.load(spec | designed | keys))


def codes(result):
    return {finding.code for finding in result.findings}


def law(angle):
    """The lift of MOTION and its first two derivatives, written out."""
    angle, span = angle % math.tau, math.tau / 3
    up, down = 3 * angle, 1.5 * (angle - math.pi)
    where = [angle < span, angle < math.pi, angle < math.pi + span]
    return (
        np.select(where, [20 * (up - np.sin(up)) / math.tau, 20, 10 * (1 + np.cos(down))]),
        np.select(where, [20 / span * (1 - np.cos(up)), 0, -15 * np.sin(down)]),
        np.select(where, [60 / span * np.sin(up), 0, -22.5 * np.cos(down)]),
    )


def named_radius(message):
    return float(re.search(r"base radius of ([\d.]+)", message)[1])
