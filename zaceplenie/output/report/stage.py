"""Scenes as SVG that the page's script can pan, zoom and play. Without the script they stand at rest."""

import math
from collections.abc import Mapping
from typing import Any, NamedTuple

import numpy as np

from primitives import Profile
from primitives.plane import Floats, Points, dot
from zaceplenie.output.blocks.style import colour, fill
from zaceplenie.output.markup import path_data, polyline_data
from zaceplenie.output.sheet import pieces
from zaceplenie.output.silhouette import silhouette, stations
from zaceplenie.results.parts import Actor, Part, Scene

_FINENESS = 1e-5
"""The tolerance of a part's picture, as a share of its size."""
_ASPECT = 4 / 3
_MARGIN = 1.08
_FRAMES_MEASURED = 24
_BEARINGS = np.exp(1j * np.linspace(0, math.tau, 48, endpoint=False))
_OPEN_REACH = 0.3
"""How far beyond the closed parts an open one is framed, as a share of their extent."""
_MOST_CURVES_FITTED = 100
"""A contour of more curves, such as a non-circular gear's, is drawn in chords, which are found sooner."""
_MOST_DIALS = 3
_CLOSE_UP = 1 / 12
"""The radius of a close-up that the scene does not name, as a share of the whole width."""
_MOST_STATIONS = 400

Box = tuple[float, float, float, float]
"""An SVG view box: left, top, width and height."""


class PartPaths(NamedTuple):
    """The paths of one part. `edges` is empty where they are those of the `area`."""

    area: str
    edges: str
    circles: tuple[tuple[str, float], ...]


class Player(NamedTuple):
    """An actor, with the number of its shape and its place at rest."""

    name: str
    shape: int
    transform: str
    colour: str
    fill: str


class Stage(NamedTuple):
    """A scene, ready for the template. `script` is what the page's script needs."""

    title: str
    players: list[Player]
    lines: list[tuple[str, str, str]]
    """The name, the SVG path and the colour of each line."""
    frames: int
    rest: int
    script: dict[str, Any]


def still_scenes(parts: Mapping[str, Part]) -> list[Scene]:
    """A scene of one frame for each part."""
    rest = np.zeros(1, complex), np.zeros(1)
    return [Scene(name.replace("_", " ").capitalize(), (Actor(name, part, *rest),)) for name, part in parts.items()]


def stage_scenes(scenes: list[Scene]) -> tuple[list[PartPaths], list[Stage]]:
    """The shapes, each once however often it acts, and the stages that refer to them."""
    parts = list(dict.fromkeys(actor.part for scene in scenes for actor in scene.actors))
    return [_shape(part) for part in parts], [_stage(scene, parts) for scene in scenes]


def _places(size: float) -> int:
    return max(1, 1 - math.floor(math.log10(size * _FINENESS)))


def _path(contours: tuple[Profile, ...]) -> str:
    chains = (pieces(each, each.size * _FINENESS, len(each.unit) > _MOST_CURVES_FITTED) for each in contours)
    return "".join(path_data(chain, _places(each.size)) for each, chain in zip(contours, chains, strict=True))


def _shape(part: Part) -> PartPaths:
    loops = silhouette(part)
    return PartPaths(_path(loops), "" if loops == part.contours else _path(part.contours), part.circles)


def _stage(scene: Scene, parts: list[Part]) -> Stage:
    frames = max(max(np.size(actor.position), np.size(actor.angle)) for actor in scene.actors)
    poses = [(np.broadcast_to(each.position, frames), np.broadcast_to(each.angle, frames)) for each in scene.actors]
    whole = _box(_framed(scene, poses))
    places = _places(whole[2])
    tracks = [
        np.column_stack([place.real, -place.imag, -np.degrees(angle)]).round(places + 1) for place, angle in poses
    ]
    sizes = [np.ones(frames) if actor.scale is None else actor.scale.round(3) for actor in scene.actors]
    tracks = [
        track if (size == 1).all() else np.column_stack([track, size])
        for track, size in zip(tracks, sizes, strict=True)
    ]
    names = list(dict.fromkeys(actor.part for actor in scene.actors))
    players = [
        Player(
            actor.name,
            parts.index(actor.part),
            ("translate({} {}) rotate({})" + " scale({})" * (track.shape[1] > 3)).format(*track[scene.rest]),
            colour(names.index(actor.part)),
            fill(names.index(actor.part)),
        )
        for actor, track in zip(scene.actors, tracks, strict=True)
    ]
    lines = [(name, polyline_data(line, places), colour(len(names) + n)) for n, (name, line) in enumerate(scene.lines)]
    centre, radius = scene.focus or (_contact(scene, poses), _CLOSE_UP * whole[2])
    close = _box(centre + radius * np.array([-1 - 1j, 1 + 1j]))
    script: dict[str, Any] = {"whole": whole, "close": close, "tracks": [track.tolist() for track in tracks]}
    script |= {"rest": scene.rest % frames, "dials": _dials(scene, tracks)}
    script["driver"] = scene.driver and (scene.driver[0], np.degrees(scene.driver[1]).round(3).tolist())
    return Stage(scene.title, players, lines, frames, scene.rest, script)


def _contact(scene: Scene, poses: list[tuple[Points, Floats]]) -> complex:
    """Where the first part's working contour comes closest to another's at rest; of a lone part, its top."""
    outlines = {}
    for part in dict.fromkeys(actor.part for actor in scene.actors):
        points = stations(part.outline)
        along = np.append(0, np.abs(np.diff(points)).cumsum())
        outlines[part] = np.interp(np.linspace(0, along[-1], _MOST_STATIONS), along, points)
    first, *others = (
        position[scene.rest] + np.exp(1j * angle[scene.rest]) * outlines[actor.part]
        for actor, (position, angle) in zip(scene.actors, poses, strict=True)
    )
    if not others:
        return complex(first[first.imag.argmax()])
    return complex(first[np.min([np.abs(first[:, None] - each).min(axis=1) for each in others[:3]], axis=0).argmin()])


def _dials(scene: Scene, tracks: list[Floats]) -> list[tuple[str, int, bool]]:
    """The first moving actor of each name: that name, its number, and whether it turns or only slides."""
    dials: dict[str, tuple[str, int, bool]] = {}
    for number, (actor, track) in enumerate(zip(scene.actors, tracks, strict=True)):
        if actor.scale is None and np.ptp(track, axis=0).any():
            dials.setdefault(actor.name, (actor.name, number, bool(np.ptp(track[:, 2]))))
    return list(dials.values())[:_MOST_DIALS]


def _framed(scene: Scene, poses: list[tuple[Points, Floats]]) -> Points:
    """Points that must be in the picture. A closed part is in it all the way, but a long rack may run out of it."""
    chosen = np.unique(np.linspace(0, poses[0][0].size - 1, _FRAMES_MEASURED).astype(int))
    extremes = {part: _extremes(part) for part in {actor.part for actor in scene.actors}}
    swept: dict[bool, list[Points]] = {True: [], False: []}
    for actor, (position, angle) in zip(scene.actors, poses, strict=True):
        turned = np.exp(1j * angle[chosen, None]) * extremes[actor.part]
        swept[actor.part.outline.closed].append(np.ravel(position[chosen, None] + turned))
    if swept[True]:
        closed = np.concatenate(swept[True])
        spare = _OPEN_REACH * max(np.ptp(closed.real), np.ptp(closed.imag))
        across, up = ((each.min() - spare, each.max() + spare) for each in (closed.real, closed.imag))
        swept[False] = [points.real.clip(*across) + 1j * points.imag.clip(*up) for points in swept[False]]
    return np.concatenate(swept[True] + swept[False] + [points[np.isfinite(points)] for _, points in scene.lines])


def _extremes(part: Part) -> Points:
    """The part's furthest point in each of many directions."""
    points = np.concatenate([stations(each) for each in silhouette(part) or part.contours])
    return points[[dot(bearing, points).argmax() for bearing in _BEARINGS]]


def _box(points: Points) -> Box:
    x, y = points.real, -points.imag
    width = _MARGIN * float(max(np.ptp(x), _ASPECT * np.ptp(y)))
    height = width / _ASPECT
    return float(x.min() + x.max() - width) / 2, float(y.min() + y.max() - height) / 2, width, height
