"""What differs between two results: how far their working contours lie apart, and which figures changed."""

import math
from collections.abc import Iterator, Mapping
from typing import Any

import numpy as np
from attrs import frozen

from primitives import Profile
from primitives.nearest import nearest
from primitives.plane import Floats, Points
from zaceplenie.output.blocks import RED, Drawing, Marker, Stroke
from zaceplenie.results.comparing import ROUNDING

_STATIONS, _MOST_STATIONS, _STATIONS_A_CURVE = 2000, 60_000, 16
_PEAKS, _ZOOMS = 12, 5
_CLOSER = np.linspace(-1, 1, 17)
_NOISE = 1e-12
"""Figures closer than this are equal, however small they are."""
_LEAST_VIEW, _VIEW = 0.12, 4
"""The half-width of the picture: at least this share of the part's size, and this many deviations."""
_WHOLE_VIEW = 0.5


@frozen
class Separation:
    """The greatest distance in mm from a point of one contour to the other, and the two ends of that distance."""

    distance: float
    point: complex
    foot: complex


def separation(first: Profile, second: Profile) -> Separation:
    """The Hausdorff distance of two contours where they lie.

    Every curve is sampled, however short, and the highest peaks are then narrowed down.
    """
    return max(_farthest(first, second), _farthest(second, first), key=lambda each: each.distance)


def _farthest(walk: Profile, other: Profile) -> Separation:
    def distances(places: Floats) -> Floats:
        points = walk.point(places.ravel())
        gaps: Floats = np.abs(nearest(other, points).trace.point - points).reshape(places.shape)
        return gaps

    joints = np.cumsum([0.0, *(curve.length for curve in walk.segments)])
    each = max(2, min(_STATIONS_A_CURVE, _MOST_STATIONS // joints.size))
    own = np.linspace(joints[:-1], joints[1:], each + 1).ravel()
    places = np.unique(np.append(own, np.linspace(0, walk.length, _STATIONS)).clip(0, walk.length))
    gaps = np.pad(distances(places), 1)
    peaks = np.flatnonzero((gaps[1:-1] >= gaps[:-2]) & (gaps[1:-1] >= gaps[2:]))
    best = places[peaks[np.argsort(-gaps[1:-1][peaks])[:_PEAKS]]]
    width = walk.length / _STATIONS
    for _ in range(_ZOOMS):
        closer = (best[:, None] + width * _CLOSER).clip(0, walk.length)
        gaps = distances(closer)
        best, width = closer[np.arange(best.size), gaps.argmax(axis=1)], width * (_CLOSER[1] - _CLOSER[0])
    point: Points = walk.point(best[[gaps.max(axis=1).argmax()]])
    foot = nearest(other, point).trace.point
    return Separation(float(abs(foot - point)[0]), complex(point[0]), complex(foot[0]))


def differing_figures(first: Mapping[str, Any], second: Mapping[str, Any]) -> dict[str, list[Any]]:
    """Both values of each key of two JSON results that differs by more than rounding. A missing one is None.

    Results of two kinds are compared in the keys that they share. Names and findings are left out.
    """
    one, other = (dict(_leaves(each, "")) for each in (first, second))
    keys = [key for key in one | other if first["kind"] == second["kind"] or (key in one and key in other)]
    return {key: [one.get(key), other.get(key)] for key in keys if not _same(one.get(key), other.get(key))}


def _leaves(value: Any, path: str) -> Iterator[tuple[str, Any]]:
    if isinstance(value, Mapping):
        for name, item in value.items():
            if path or name not in ("kind", "name", "findings"):
                yield from _leaves(item, f"{path}.{name}" if path else name)
    elif isinstance(value, list) and value and all(isinstance(item, Mapping) for item in value):
        for place, item in enumerate(value):
            yield from _leaves(item, f"{path}[{place}]")
    else:
        yield path, value


def _same(first: Any, second: Any) -> bool:
    if isinstance(first, list) and isinstance(second, list):
        return len(first) == len(second) and all(map(_same, first, second))
    if isinstance(first, float) and isinstance(second, float):
        return math.isclose(first, second, rel_tol=ROUNDING, abs_tol=_NOISE)
    return bool(first == second)


def picture(names: tuple[str, str], first: Profile, second: Profile, apart: Separation) -> Drawing:
    """Both contours, seen closely where they lie farthest apart."""
    size = max(first.size, second.size)
    reach = max(_LEAST_VIEW * size, _VIEW * apart.distance)
    items: list[Stroke | Marker] = [Stroke(f"A: {names[0]}", first), Stroke(f"B: {names[1]}", second, "dashed")]
    items += [Stroke("", np.array([apart.point, apart.foot]), colour=RED), Marker("greatest", apart.point)]
    focus = (apart.point, reach) if reach < _WHOLE_VIEW * size else None
    return Drawing("diff", f"Greatest deviation: {apart.distance:.4g} mm", items, focus, wide=True)
