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


@contextmanager
def by_outlines():
    """Pairs that are analysed inside go the general way, even if they are of involutes."""
    with patch.object(GearRequest, "is_involute", False):
        yield
