"""Specs of `kind: envelope`, and their check by brute force."""

import numpy as np
import shapely

import zaceplenie
from primitives.nearest import nearest
from primitives.plane import as_xy
from tests.support.touch import touch_errors


def disc(radius, x=0.0, y=0.0):
    return {
        "start": {"x": x + radius, "y": y, "heading": -90},
        "segments": [{"type": "arc", "radius": radius, "turn": 360}],
    }


def polygon(sides, length, radius=0.0, x=0.0, y=0.0, heading=0.0):
    corner = (
        {"type": "arc", "radius": radius, "turn": 360 / sides} if radius else {"type": "kink", "angle": 360 / sides}
    )
    return {
        "start": {"x": x, "y": y, "heading": heading},
        "segments": [{"type": "line", "length": length}, corner] * sides,
    }


def enveloped(profile, motion, copies=1, **keys):
    tool = {"profile": profile, "copies": copies}
    return zaceplenie.analyze({"version": 1, "kind": "envelope", "tool": tool, "motion": motion, **keys})


def touch_error(result, steps=400):
    """How far any tool passes the part's edge, or misses a point of it that is not the blank's."""
    analysis, places = result.analysis, np.array([0.03, 0.35, 0.7, 0.97])
    points = np.concatenate([curve.trace(places).point for edge in analysis.made.contours for curve in edge.unit])
    gaps = [touch_errors(points, tool, cut.moves, steps) for cut in analysis.cuts for tool in cut.tools]
    gaps += [-nearest(edge, points).distance for edge in analysis.blank]
    return np.abs(np.min(gaps, axis=0)).max()


def subtracted(result, steps=600, tolerance=0.002):
    """The piece round `keep` that is left when positions of the tools are taken from the blank."""
    analysis, taken = result.analysis, []
    for cut in analysis.cuts:
        for move in (move for each in (*cut.at_depth, *cut.slices) for move in each.moves):
            pose = move.pose(np.linspace(move.start, move.end, steps))
            for tool in cut.tools:
                corners = tool.sample(tolerance).point
                taken.append(
                    shapely.polygons(as_xy(pose.position[:, None] + np.exp(1j * pose.angle)[:, None] * corners))
                )
    shell, *holes = (edge.points(tolerance) for edge in analysis.blank)
    pieces = shapely.get_parts(shapely.Polygon(shell, holes).difference(shapely.union_all(np.concatenate(taken))))
    return next(piece for piece in pieces if piece.contains(shapely.Point(result.spec.keep)))
