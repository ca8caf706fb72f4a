"""The figures of a linear cam: those of a disc cam, by its travel in place of an angle."""

import numpy as np
from attrs import frozen

from zaceplenie.results.analysis import figure


@frozen
class LinearPeaks:
    """The greatest values of the follower's motion, by the travel, jumps aside."""

    height: float = figure("Lift", "mm")
    velocity: float = figure("Peak velocity", "mm/mm")
    acceleration: float = figure("Peak acceleration", "mm/mm²")
    jerk: float | None = figure("Peak jerk", "mm/mm³")


@frozen
class LinearPressureAngle:
    """The greatest pressure angles."""

    greatest: float = figure("Greatest", "deg")
    at: float | None = figure("At the travel", "mm")
    rise: float | None = figure("Greatest on a rise", "deg")
    fall: float | None = figure("Greatest on a return", "deg")


@frozen
class PlateGeometry:
    """The plate's sizes."""

    length: float = figure("Length", "mm")
    convex_radius: float | None = figure("Least convex radius of curvature", "mm")
    convex_at: float | None = figure("At the travel", "mm")
    concave_radius: float | None = figure("Least concave radius: the largest cutter", "mm")
    undercut: bool = figure("Undercut")


@frozen
class LinearUndercut:
    """The most by which the follower falls short of its law."""

    lost_lift: float = figure("Lift lost", "mm")
    at: float = figure("At the travel", "mm")


@frozen
class UpperWall:
    """The groove, and its outer wall."""

    width: float = figure("Width", "mm")
    outer_height: float = figure("Height of the upper plate's back", "mm")
    convex_radius: float | None = figure("Least convex radius of the outer wall", "mm")
    normal_force: float | None = figure("Greatest normal force on the outer wall", "N")
    hertz_pressure: float | None = figure("Greatest Hertz pressure on the outer wall", "MPa")
    crossovers: tuple[float, ...] | None = figure("The roller changes walls at", "mm")


@frozen
class PlateLoad:
    """The greatest loads of the contact, and what keeps the follower on."""

    normal_force: float = figure("Greatest normal force", "N")
    drive_force: float = figure("Greatest drive force", "N")
    hertz_pressure: float | None = figure("Greatest Hertz pressure", "MPa")
    at: float | None = figure("At the travel", "mm")
    least_normal_force: float = figure("Least normal force", "N")
    jump_speed: float | None = figure("Speed at which the follower jumps", "m/s")
    least_preload: float | None = figure("Least preload of the spring", "N")
    least_spring_rate: float | None = figure("Least rate of the spring", "N/mm")


@frozen(eq=False)
class LinearDiagrams:
    """The diagrams as columns, at each whole millimetre and at the end."""

    travel: np.ndarray = figure("Travel", "mm")
    lift: np.ndarray = figure("Lift", "mm")
    velocity: np.ndarray = figure("Velocity", "mm/mm")
    acceleration: np.ndarray = figure("Acceleration", "mm/mm²")
    pressure_angle: np.ndarray = figure("Pressure angle", "deg")
    normal_force: np.ndarray | None = figure("Normal force", "N")
    drive_force: np.ndarray | None = figure("Drive force", "N")
