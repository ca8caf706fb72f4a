"""The charts of a cam against its angle, or against its travel if it slides."""

from collections.abc import Iterator

import numpy as np
from attrs import evolve

from primitives import tolerances
from primitives.plane import Floats, Mask
from zaceplenie.kinds.cam.figures import lift_unit
from zaceplenie.kinds.cam.loads import LoadedCam
from zaceplenie.mechanisms.cams.designed import DesignedCam
from zaceplenie.mechanisms.cams.diagram import Cam
from zaceplenie.mechanisms.cams.linear import LinearCam
from zaceplenie.output.blocks import RED, Axis, Band, Chart, Level, Series, Stroke
from zaceplenie.output.blocks.style import FAINT
from zaceplenie.output.numbers import quantity

Items = list[Series | Level | Band]


def chart(cam: Cam, name: str, axis: Axis, items: Items, caption: str = "") -> Chart:
    """A chart over the cam's whole motion."""
    if isinstance(cam, LinearCam):
        across = Axis("Travel", "mm", limits=(0, cam.law.end))
    else:
        across = Axis("Cam angle", "°", limits=(round(_across(cam)[0]), round(_across(cam)[-1])))
    return Chart(name, axis.title, across, axis, items, caption=caption, height=3.0)


def series(cam: Cam, values: Floats, label: str = "") -> Series:
    """A line of such a chart, from a value at each of the cam's `angles`."""
    return Series(label, _across(cam), values)


def path_strokes(cam: Cam, other: Cam | None) -> Iterator[Stroke]:
    """For the drawing of a cam: the path of its roller's centre, and what undercut takes from each wall."""
    follower = cam.follower
    if follower.rolls:
        centres = follower.guide.pose(follower.sense * cam.diagram.height).place(follower.origin)
        yield Stroke("pitch curve", cam.in_own_frame(centres), "dashed")
    lost = [
        np.where(wall.losses > 1e-3 * wall.lost_lift.value, wall.in_own_frame(wall.diagram.point), np.nan)
        for wall in (cam, other)
        if isinstance(wall, DesignedCam) and wall.lost_lift
    ]
    if lost:
        yield Stroke("lost to undercut", np.array(lost), colour=RED)


def curvature_chart(cam: Cam, other: DesignedCam | None, limit: float, most: float) -> Chart:
    """The radii of curvature of each wall, up to `most` mm."""
    items: Items = [
        series(cam, np.where(np.isfinite(radii), np.minimum(radii, 10 * most), np.nan), f"{name} {shape}".strip())
        for wall, name in _named(cam, other)
        for shape, radii in (("convex", wall.diagram.convex_radius.clip(0)), ("concave", wall.diagram.concave_radius))
        if radii.min() < most
    ]
    if limit:
        items.append(Level("limit", y=limit))
    axis = Axis("Radius of curvature", "mm", limits=(0, most))
    return chart(cam, "curvature", axis, items, "Of the cam's own surface. At 0 it has a sharp edge.")


def motion_charts(cam: Cam) -> Iterator[Chart]:
    """The lift and its derivatives."""
    diagram, scale, per = cam.diagram, lift_unit(cam), "mm" if isinstance(cam, LinearCam) else "rad"
    title, unit = ("Lift", "mm") if cam.follower.pivot is None else ("Swing", "°")
    lifts: Items = [series(cam, scale * (diagram.height - cam.rest))]
    if isinstance(cam, DesignedCam) and cam.lost_lift:
        asked = Series("asked for", _across(cam), scale * (diagram.height - cam.rest), "dashed")
        lifts = [series(cam, scale * (diagram.height - cam.losses - cam.rest), "reached"), asked]
    yield chart(cam, "lift", Axis(title, unit), lifts)
    rates = ("velocity", "", diagram.velocity), ("acceleration", "²", diagram.acceleration), ("jerk", "³", diagram.jerk)
    for name, power, values in rates:
        if values is not None:
            yield chart(cam, name, Axis(name.capitalize(), f"{unit}/{per}{power}"), [series(cam, scale * values)])


def pressure_angle_chart(cam: Cam, other: DesignedCam | None, limit: float) -> Chart:
    """The pressure angle on each cam. Both walls of a groove have the same."""
    walls = _named(cam, None if other and other.internal else other)
    items: Items = [series(cam, np.degrees(wall.pressure_angle(wall.diagram)), name) for wall, name in walls]
    limits = Level("limit", y=limit), Level("", y=-limit)
    return chart(cam, "pressure_angle", Axis("Pressure angle", "°"), [*items, *limits])


def load_charts(loaded: LoadedCam) -> Iterator[Chart]:
    """The normal force, what drives the cam, and the Hertz pressure."""
    forces, cam = loaded.forces, loaded.forces.cam
    yield _force_chart(loaded)
    drive, caption = forces.drive(cam.diagram), "Positive where the cam drives the follower. Friction is left out."
    if isinstance(cam, LinearCam):
        yield chart(cam, "drive_force", Axis("Drive force", "N"), [series(cam, drive)], caption)
    else:
        yield chart(cam, "torque", Axis("Torque on the cam", "N·m"), [series(cam, drive / 1000)], caption)
    pressures: Items = [
        series(cam, loaded.pressure(wall, wall.diagram), name)
        for wall, name in _named(cam, forces.return_wall)
        if loaded.on_wall(wall).pressure
    ]
    if pressures:
        yield chart(cam, "hertz_pressure", Axis("Hertz pressure", "MPa", limits=(0, None)), pressures)


def _force_chart(loaded: LoadedCam) -> Chart:
    forces, cam, unit = loaded.forces, loaded.forces.cam, loaded.units.speed_name
    force = forces.normal(cam.diagram)
    pulls = force < -tolerances.JOIN * np.abs(force).max()
    items: Items = [series(cam, force)]
    if forces.speed * forces.inertia:
        items = [series(cam, force, f"at {quantity(loaded.speed, unit)}")]
        items.append(Series("at rest", _across(cam), evolve(forces, speed=0.0).normal(cam.diagram), "dashed"))
    if forces.return_wall:
        name = _named(cam, forces.return_wall)[1][1]
        items += _bands(cam, pulls, f"the {name} bears", FAINT)
        places = ", ".join(f"{each:.1f}{cam.unit}" for each in loaded.crossovers)
        caption = f"The follower crosses over at {places}." if places else "The follower never crosses over."
    else:
        items += _bands(cam, pulls, "it jumps", RED)
        caption = _jump_margin(loaded)
    return chart(cam, "normal_force", Axis("Normal force", "N"), [*items, Level("", y=0.0, colour=FAINT)], caption)


def _jump_margin(loaded: LoadedCam) -> str:
    if (jump := loaded.jump_speed) is None:
        return ""
    words = f"The follower jumps from {quantity(jump, loaded.units.speed_name)} on"
    if loaded.speed:
        side = "above" if jump >= loaded.speed else "below"
        words += f", which is {100 * abs(jump / loaded.speed - 1):.1f} % {side} the cam's speed"
    return f"{words}. A real follower vibrates, and jumps sooner."


def _bands(cam: Cam, within: Mask, label: str, colour: str) -> list[Band]:
    """A band over each run of the cam's angles at which `within` holds."""
    edges, across = np.flatnonzero(np.diff(within, prepend=False, append=False)).reshape(-1, 2), _across(cam)
    return [Band("" if at else label, across[low], across[high - 1], colour) for at, (low, high) in enumerate(edges)]


def _across(cam: Cam) -> Floats:
    return cam.angles if isinstance(cam, LinearCam) else np.degrees(cam.angles)


def _named(cam: Cam, other: Cam | None) -> list[tuple[Cam, str]]:
    if not isinstance(other, DesignedCam):
        return [(cam, "")]
    return [(cam, "inner wall"), (other, "outer wall")] if other.internal else [(cam, "cam"), (other, "second cam")]
