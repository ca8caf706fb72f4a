"""Whether two moving bodies run into each other."""

import numpy as np

from primitives import Profile
from primitives.nearest import nearest
from primitives.plane import Points
from zaceplenie.meshing.motion import Pose


def deepest_overlap(body: Profile, points: Points, pose: Pose) -> tuple[float, int]:
    """How deep some `points` of another link get into a disc, and at which of that link's poses in the disc's frame."""
    import shapely

    placed = pose.position[:, None] + np.exp(1j * pose.angle)[:, None] * points
    polygon = shapely.Polygon(body.points(1e-5 * body.size))
    frame, index = np.nonzero(shapely.contains_xy(polygon, placed.real, placed.imag))
    if not frame.size:
        return 0.0, 0
    depth = -nearest(body, placed[frame, index]).distance
    return max(0.0, float(depth.max())), int(frame[depth.argmax()])
