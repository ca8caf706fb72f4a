"""The page of two parts in contact: the transmission function and the conditions of contact."""

from collections.abc import Iterator
from typing import Any

import numpy as np

from primitives.plane import Floats
from zaceplenie.kinds.common.hertz import contact_load
from zaceplenie.kinds.contact.figures import TransmissionFunction, unit_of
from zaceplenie.kinds.contact.running import RunningContact
from zaceplenie.output.blocks import Axis, Body, Chart, Drawing, Level, ReportSection, Series, Stroke

_LEAST_SPAN = 1e-4
"""A curve that varies less than this is drawn as the level line that it is, not as its rounding."""


def sections(analysis: RunningContact[Any]) -> Iterator[ReportSection]:
    """All that the report shows beyond its figures."""
    if analysis.function is not None:
        yield ReportSection("Transmission", [_path(analysis), *_transmission(analysis, analysis.function)])
        yield ReportSection("Conditions of contact", list(_conditions(analysis)))


def _chart(analysis: RunningContact[Any], name: str, title: str, unit: str, series: Series, caption: str = "") -> Chart:
    motion, values = analysis.motion, np.asarray(series.y)
    scale, driver_unit = unit_of(motion.driver)
    low, high = float(np.nanmin(values)), float(np.nanmax(values))
    span = _LEAST_SPAN * max(1.0, abs(high))
    axis = Axis(title, unit, limits=(low - 10 * span, high + 10 * span) if high - low < span else None)
    jam = [] if motion.jam is None else [Level("jam", x=scale * motion.jam)]
    return Chart(name, title, Axis("Driver's position", driver_unit), axis, [series, *jam], caption=caption, height=3.0)


def _path(analysis: RunningContact[Any]) -> Drawing:
    scene, first = analysis.scenes[0], analysis.motion.leading.take(slice(1))
    poses = analysis.motion.driver.guide.pose(first.driver_position), analysis.motion.driven.guide.pose(first.position)
    bodies = [Body(actor.name, actor.part, pose.placement()) for actor, pose in zip(scene.actors, poses, strict=True)]
    items: list[Body | Stroke] = [*bodies, Stroke("path of contact", analysis.path)]
    return Drawing("path", "Path of contact", items, scene.focus, caption="The parts are at their first position.")


def _transmission(analysis: RunningContact[Any], function: TransmissionFunction) -> Iterator[Chart]:
    motion = analysis.motion
    (scale, unit), driver_unit = unit_of(motion.driven), unit_of(motion.driver)[1]
    columns = [
        ("position", "Driven part's position", unit, function.driven),
        ("ratio", "Ratio", "" if unit == driver_unit else f"{unit}/{driver_unit}", function.ratio),
        ("transmission_error", "Transmission error", unit, function.error),
    ]
    if analysis.backlash:
        columns.append(("backlash", "Backlash", unit, scale * np.maximum(motion.backlash[: motion.good_steps], 0)))
    for name, title, shown, values in columns:
        yield _chart(analysis, name, title, shown, Series("", function.driver, values))


def _conditions(analysis: RunningContact[Any]) -> Iterator[Chart]:
    motion, load, width = analysis.motion, analysis.driven_load, analysis.carrying_width
    every, (scale, driver_unit) = motion.bearing, unit_of(motion.driver)
    columns: list[tuple[str, str, str, Floats]] = [
        ("pressure_angle", "Pressure angle", "°", np.degrees(every.pressure_angle)),
        ("sliding", "Sliding", "mm/rad" if driver_unit == "°" else "mm/mm", every.sliding),
        ("curvature", "Relative curvature", "1/mm", np.where(every.corner, np.nan, every.curvature)),
    ]
    if load is not None and width is not None:
        pressure = contact_load(load, width, motion.longest_arms, every.curvature).pressure
        columns.append(("hertz_pressure", "Hertz pressure", "MPa", pressure))
    order = analysis.along_path
    caption = "One line for each point of contact." if (order < 0).any() else ""
    for name, title, unit, values in columns:
        if not np.isnan(values).all():
            x, y = (np.append(column, np.nan)[order] for column in (scale * every.driver_position, values))
            yield _chart(analysis, name, title, unit, Series("", x, y), caption)
