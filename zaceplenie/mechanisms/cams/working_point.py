"""The point at which a follower works at each given time: for the diagrams, which need no outline."""

import numpy as np

from primitives import Kink, Profile
from primitives.plane import Floats, cross, dot
from primitives.roots import rising_root
from zaceplenie.mechanisms.cams.follower import Follower
from zaceplenie.meshing.envelope import ToolPoints
from zaceplenie.meshing.motion import Pose

_IDLE = 1e-12
"""A normal speed below this share of the follower's own speed is rounding: the surface slides along itself."""


def working_point(follower: Follower, times: Floats, pose: Pose) -> ToolPoints:
    """The root of the meshing equation at which the cam pushes the follower. Where there is none, `place` is NaN."""
    tool = follower.shape
    curves = Profile(tool.segments).with_kinks().segments
    edges = Profile(curve for curve in curves if not (isinstance(curve, Kink) and curve.angle < 0))
    stations = [curve.polyline.parameter for curve in edges.unit]
    curve, places = np.repeat(np.arange(len(stations)), [each.size for each in stations]), np.concatenate(stations)
    trace = edges.trace(curve, places)
    unturn = np.exp(-1j * pose.angle)
    velocity = pose.velocity * unturn
    motion = np.stack([velocity.real, velocity.imag, pose.spin], axis=1)
    normal_speed = motion @ np.stack([trace.normal.real, trace.normal.imag, cross(trace.point, trace.normal)])
    normal_speed[np.abs(normal_speed) <= _IDLE * (np.abs(velocity) + np.abs(pose.spin) * tool.size)[:, None]] = 0.0
    time, station = np.nonzero((normal_speed[:, :-1] * normal_speed[:, 1:] <= 0) & (curve[:-1] == curve[1:]))
    before, after = normal_speed[time, station], normal_speed[time, station + 1]
    share = np.abs(before) / (np.abs(before) + np.abs(after) + 1e-300)
    rough = trace.point[station] + share * np.diff(trace.point)[station]
    away = (-pose.position * unturn)[time] - rough
    # Of the roots that face against the push, the nearest to the cam's axis bears.
    on_back = dot(trace.normal[station] + trace.normal[station + 1], follower.yielding(rough)) > 0
    order = np.lexsort((np.abs(away) - 1e-6 * cross(trace.tangent[station], away), on_back, time))
    found, first = np.unique(time[order], return_index=True)
    chosen, slope, guess = np.zeros(times.size, int), np.zeros(times.size), np.zeros(times.size)
    chosen[found], guess[found], slope[found] = (
        station[order[first]],
        share[order[first]],
        (after - before)[order[first]],
    )
    sense, low, high = np.sign(slope), places[chosen], places[chosen + 1]

    def touch_at(place: Floats) -> ToolPoints:
        return ToolPoints.of(place, times, edges.trace(curve[chosen], place), pose)

    def rising(place: Floats) -> tuple[Floats, Floats]:
        touch = touch_at(place)
        return sense * touch.normal_speed, sense * touch.normal_speed_by_place

    touch = touch_at(rising_root(rising, low, high, low + guess * (high - low)))
    return touch._replace(place=np.where(np.isin(np.arange(times.size), found), touch.place, np.nan))


def envelope_rates(touch: ToolPoints) -> tuple[Floats, Floats]:
    """How fast a working point travels along the envelope, with the part on its right, and how fast it turns right."""
    place_rate = -touch.normal_speed_by_time / np.where(
        touch.normal_speed_by_place == 0, np.inf, touch.normal_speed_by_place
    )
    return (
        -(touch.tool.speed * place_rate + touch.velocity.real),
        -(touch.tool.turning * place_rate + touch.pose.spin),
    )
