"""Distances between contours, measured by shapely on dense points, without the fitter's own geometry."""

import numpy as np
import shapely
from ezdxf.math import bulge_to_arc


def along_bulges(vertices, closed, steps=24):
    """Points along a polyline of x, y and bulge, by ezdxf's reading of a bulge."""
    vertices = [tuple(vertex) for vertex in vertices]
    points = []
    for (*start, bulge), (*end, _) in zip(vertices, vertices[1:] + vertices[: int(closed)], strict=False):
        if bulge == 0:
            points.append(np.linspace(complex(*start), complex(*end), steps + 1))
            continue
        centre, first, last, radius = bulge_to_arc(start, end, bulge)
        sweep = (last - first) % (2 * np.pi)
        angles = first + np.linspace(0, sweep, steps * (1 + int(20 * sweep)) + 1)
        points.append((complex(*centre) + radius * np.exp(1j * angles))[:: 1 if bulge > 0 else -1])
    return np.concatenate([each[:-1] for each in points] + [points[-1][-1:]])


def exact_points(profile, tolerance):
    """The profile, far more finely than `tolerance`, with its start repeated if it is closed."""
    points = profile.sample(tolerance / 100).point
    return np.append(points, points[0]) if profile.closed else points


def apart(first, second):
    """The furthest that a point of either polyline lies from the other."""
    return max(_furthest(first, second), _furthest(second, first))


def is_simple_loop(points):
    return abs(points[0] - points[-1]) < 1e-7 and shapely.LinearRing(_xy(points[:-1])).is_simple


def _xy(points):
    return np.stack([points.real, points.imag], axis=-1)


def _furthest(points, line):
    chords = shapely.STRtree(shapely.linestrings(_xy(np.stack([line[:-1], line[1:]], axis=1))))
    # A prime stride thins out a long contour without falling into step with its teeth.
    probes = points[:: next(stride for stride in (1, 7, 23, 101) if points.size / stride < 4000 or stride == 101)]
    return chords.query_nearest(shapely.points(_xy(probes)), return_distance=True, all_matches=False)[1].max()
