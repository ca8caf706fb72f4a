"""The figures of a contact. Positions are in degrees for a part that turns, and in millimetres for one that slides."""

import math

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.kinds.common.hertz import FLUSH, contact_load
from zaceplenie.kinds.common.load_spec import DrivenLoad
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.points import ContactPoints
from zaceplenie.meshing.contact.transmission import Transmission
from zaceplenie.results.analysis import figure

# Units that depend on how the parts are guided; `units` settles them.
DRIVER, _DRIVEN, _RATIO, _SLIDING = "driver's deg or mm", "deg or mm", "driven per driver", "mm/rad or mm/mm"
_CUSP = 1e-3
"""A radius below this share of the size of the features is on its way to 0, in a cusp."""


@frozen
class Ratios:
    """How the driven part moves."""

    start: float = figure("Driven part's first position", _DRIVEN)
    travel: float = figure("Driven part's travel", _DRIVEN)
    ratio: float = figure("Mean ratio, driven over driver", _RATIO)
    least_ratio: float = figure("Least ratio", _RATIO)
    greatest_ratio: float = figure("Greatest ratio", _RATIO)
    error: float = figure("Transmission error, peak to peak", _DRIVEN)


@frozen
class Backlash:
    """The driven part's free travel with the driver held."""

    least: float = figure("Least", _DRIVEN)
    greatest: float = figure("Greatest", _DRIVEN)
    normal: float = figure("Least, along the normal", "mm")


@frozen
class ContactConditions:
    """The conditions at the points of contact, over the whole range."""

    contact_ratio: float = figure("Contact ratio, off the corners")
    hand_overs: int = figure("Hand-overs")
    corner_share: float = figure("Share of the range on a corner", "%")
    pressure_angle: float = figure("Greatest pressure angle", "deg")
    sliding: float = figure("Greatest sliding", _SLIDING)
    curvature_radius: float | None = figure("Least relative radius of curvature, off the corners", "mm")


@frozen
class Pressure:
    """The greatest loads, with the whole load on one contact."""

    normal_force: float = figure("Greatest normal force", "N")
    hertz_pressure: float | None = figure("Greatest Hertz pressure, off the corners", "MPa")
    at: float | None = figure("At the driver's position", DRIVER)


@frozen(eq=False)
class TransmissionFunction:
    """The transmission function as columns."""

    driver: np.ndarray = figure("Driver's position", DRIVER)
    driven: np.ndarray = figure("Driven part's position", _DRIVEN)
    ratio: np.ndarray = figure("Ratio", _RATIO)
    error: np.ndarray = figure("Transmission error", _DRIVEN)
    x: np.ndarray = figure("x of the contact", "mm")
    y: np.ndarray = figure("y of the contact", "mm")


def unit_of(link: Link) -> tuple[float, str]:
    """The factor from a link's position to degrees or mm, and the sign of that unit."""
    return (math.degrees(1), "°") if link.guide.spin else (1.0, "mm")


def position_in_words(link: Link, position: float) -> str:
    """A position of a link, with its unit."""
    scale, unit = unit_of(link)
    return f"{round(position * scale, 4) + 0:g}{unit if unit == '°' else ' ' + unit}"


def units(motion: Transmission) -> dict[str, str]:
    """The real unit for each of those that depend on whether the links turn or slide."""
    driver, driven = ("deg" if link.guide.spin else "mm" for link in (motion.driver, motion.driven))
    ratio = "" if driver == driven else f"{driven}/{driver}"
    return {DRIVER: driver, _DRIVEN: driven, _RATIO: ratio, _SLIDING: "mm/rad" if driver == "deg" else "mm/mm"}


def working(motion: Transmission) -> ContactPoints:
    """One contact at each position before any stop."""
    return motion.leading.take(slice(motion.good_steps))


def function(motion: Transmission, nominal_ratio: float | None) -> TransmissionFunction:
    """The transmission function, with its error from an even motion at the nominal ratio, or else the mean one."""
    (driver_unit, _), (unit, _), touch = unit_of(motion.driver), unit_of(motion.driven), working(motion)
    driver, driven = touch.driver_position * driver_unit, touch.position * unit
    even = _mean_ratio(driver, driven) if nominal_ratio is None else nominal_ratio
    error = driven - driven[0] - even * (driver - driver[0])
    return TransmissionFunction(
        driver, driven, touch.ratio * (unit / driver_unit), error, touch.point.real, touch.point.imag
    )


def ratios(columns: TransmissionFunction) -> Ratios:
    """The summary of a transmission function."""
    first, last = columns.driven[[0, -1]].tolist()
    spread = float(columns.ratio.min()), float(columns.ratio.max()), float(np.ptp(columns.error))
    return Ratios(first, last - first, _mean_ratio(columns.driver, columns.driven), *spread)


def backlash(motion: Transmission) -> Backlash | None:
    """The backlash, unless somewhere nothing but the load holds the driven part."""
    play = np.maximum(motion.backlash[: motion.good_steps], 0.0)
    if np.isnan(play).any():
        return None
    unit = unit_of(motion.driven)[0]
    return Backlash(unit * play.min(), unit * play.max(), float((play * np.abs(working(motion).arm)).min()))


def conditions(motion: Transmission) -> ContactConditions:
    """The worst of each condition over all points of contact."""
    touch, every = working(motion), motion.bearing
    widths = np.abs(np.diff(touch.driver_position))
    sharpest = every.curvature.max(where=~every.corner, initial=0.0)
    radius = float(1 / sharpest) if sharpest > FLUSH else None
    if radius and radius < _CUSP * min(motion.driver.scale, motion.driven.scale):
        radius = 0.0
    return ContactConditions(
        motion.contact_ratio,
        motion.hand_overs.size,
        100 * float(widths[touch.corner[1:] & touch.corner[:-1]].sum() / widths.sum()),
        math.degrees(every.pressure_angle.max()),
        float(np.abs(every.sliding).max()),
        radius,
    )


def pressure(motion: Transmission, load: DrivenLoad, face_width: float) -> Pressure:
    """The greatest force and Hertz pressure."""
    every = motion.bearing
    force, hertz = contact_load(load, face_width, motion.longest_arms, every.curvature)
    if np.isnan(hertz).all() or np.isnan(hertz[~every.corner & (every.curvature > FLUSH)]).any():
        return Pressure(float(force.max()), None, None)
    worst = np.nanargmax(hertz)
    return Pressure(float(force.max()), float(hertz[worst]), unit_of(motion.driver)[0] * every.driver_position[worst])


def _mean_ratio(driver: Floats, driven: Floats) -> float:
    return float((driven[-1] - driven[0]) / (driver[-1] - driver[0]))
