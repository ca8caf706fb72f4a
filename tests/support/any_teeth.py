"""Gears whose teeth are no involutes, and a way to mesh involutes as if they were none."""

from contextlib import contextmanager
from unittest.mock import patch

from zaceplenie.gears.pairs.request import GearRequest

ROLLING = 2.5
"""The radius of the circle that draws the cycloids, in modules."""


def cycloidal(teeth, **keys):
    """A gear cut by the classical cycloidal rack, with which all such gears are conjugate."""
    segments = [
        {"type": "line", "length": "pi/4 - r*(radians(th) - sin(th))"},
        {
            "type": "cycloid",
            "rolling_radius": "r",
            "radius": "-4*r*sin(th/2)",
            "growing": False,
            "kink_before": "th/2 - 90",
            "turn": "th/2",
        },
        {"type": "cycloid", "rolling_radius": "r", "until": {"y": -1.3}},
        {"type": "fillet", "radius": 0.2},
        {"type": "kink", "heading": 0},
        {"type": "line", "until": {"x": "pi/2"}},
    ]
    parameters = {"r": ROLLING, "h": 1.1, "th": "acos(1 - h/r)"}
    profile = {"parameters": parameters, "start": {"x": 0, "y": "h"}, "body": "left", "segments": segments}
    return {"teeth": teeth, "tool": {"type": "rack", "mirror": True, "profile": profile}, **keys}


def drawn_cycloidal(teeth):
    """The same flanks, drawn as an epicycloid and a hypocycloid."""
    circles = {"fixed_radius": "z/2", "rolling_radius": "r"}
    segments = [
        {"type": "arc", "center": [0, 0], "until": {"polar_angle": "90 - 90/z + tip"}},
        {"type": "kink", "heading": "th/2 + th*r/R - 90 - 90/z"},
        {"type": "epicycloid", **circles, "radius": "4*r*(R + r)/(R + 2*r)*sin(th/2)", "growing": False}
        | {"length": "4*r*(R + r)/R*(1 - cos(th/2))"},
        {"type": "hypocycloid", **circles, "concave": True, "until": {"diameter": "z - 2.6"}},
        {"type": "fillet", "radius": 0.25},
        {"type": "arc", "center": [0, 0], "radius": "R - 1.3", "until": {"polar_angle": "90 - 180/z"}},
    ]
    parameters = {"z": teeth, "R": "z/2", "r": ROLLING, "th": "acos(((R + r)^2 + r^2 - (R + 1)^2)/(2*r*(R + r)))"}
    parameters["tip"] = "th*r/R - asin(r*sin(th)/(R + 1))"
    profile = {"parameters": parameters, "start": {"y": "R + 1"}, "segments": segments}
    return {"teeth": teeth, "tooth": {"mirror": True, "profile": profile}}


@contextmanager
def by_outlines():
    """Pairs that are analysed inside go the general way, even if they are of involutes."""
    with patch.object(GearRequest, "is_involute", False):
        yield
