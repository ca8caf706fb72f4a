"""The ridges that a tool leaves when it cuts at separate positions instead of all the time."""

import numpy as np

from primitives import Curve, Profile
from primitives.nearest import nearest
from primitives.plane import Floats
from zaceplenie.meshing.envelope import Imprint, origin_of


def scallop_heights(stretch: Curve, parameter: Floats, tool: Profile, interval: float) -> Floats:
    """The height of a ridge at some points of a part, if the `tool` cuts once in each `interval` of time.

    It is the gap to the tool half an interval before and after the point's own time, where the ridge is highest.
    """
    origin = origin_of(stretch, parameter)
    if origin is None or isinstance(origin[0], Imprint):
        return np.zeros(parameter.size)
    envelope, touch = origin
    move, gaps = envelope.move, []
    for time in (touch.time - interval / 2, touch.time + interval / 2):
        pose = move.pose(np.clip(time, move.start, move.end))
        gaps.append(np.abs(nearest(tool, (touch.point - pose.position) * np.exp(-1j * pose.angle)).distance))
    # Roots, since the gaps grow with the square of the time and the ridge stands where they are equal.
    before, after = np.sqrt(gaps)
    heights: Floats = ((before + after) / 2) ** 2
    return heights
