"""Places on a part that a page can point to, and scenes that show why a part cannot be made."""

from collections.abc import Iterable, Sequence
from typing import NamedTuple

import numpy as np

from primitives import Curve, Profile
from primitives.plane import Points
from zaceplenie.findings import Finding
from zaceplenie.results.parts import Actor, Part, Scene

_FINENESS = 1e-4
"""The chord tolerance of a mark, as a share of the size of what it marks."""
_BREAK = complex(np.nan, np.nan)


class Spot(NamedTuple):
    """A stretch or a point of the actor of this name, in mm in its own frame. NaN breaks the line."""

    actor: str
    points: Points
    finding: Finding | None = None
    """What is wrong there."""
    label: str = ""
    """What pointing at it says, if it is no finding's."""


class Sketch(NamedTuple):
    """Scenes to show, and spots on their actors or on those of the analysis's own scenes."""

    scenes: Sequence[Scene] = ()
    spots: Sequence[Spot] = ()


def joined(sketches: Iterable[Sketch]) -> Sketch:
    """All the scenes and all the spots."""
    sketches = list(sketches)
    return Sketch([one for each in sketches for one in each.scenes], [one for each in sketches for one in each.spots])


def traced(curves: Iterable[Curve]) -> Points:
    """The curves as one broken line. One without a length is a point."""
    lines = [
        Profile([curve]).sample(_FINENESS * curve.length).point if curve.length > 0 else np.array([curve.start])
        for curve in curves
    ]
    return np.concatenate([np.zeros(0, complex), *(np.append(line, _BREAK) for line in lines)])


def all_round(points: Points, contour: Profile) -> Points:
    """A broken line on the unit of a repeated contour, and its copies on all the others."""
    turn, shift = contour.laps
    return np.ravel(turn[:, None] * np.append(points, _BREAK) + shift[:, None])


def at_rest(name: str, part: Part) -> Actor:
    """A part that stands in its own frame."""
    return Actor(name, part, np.zeros(1, complex), np.zeros(1))
