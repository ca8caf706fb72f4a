"""The figures of a cam."""

import math

import numpy as np
from attrs import frozen

from primitives import tolerances
from primitives.plane import Floats
from zaceplenie.mechanisms.cams.designed import DesignedCam
from zaceplenie.mechanisms.cams.diagram import Cam, Diagram, Peak, peak_of
from zaceplenie.results.analysis import figure

_FLAT = 1e7
"""A surface whose radius is this many times the cam's size is flat."""
_STILL = 1e-9
"""A velocity below this share of the greatest is rounding, and belongs to neither a rise nor a return."""


@frozen
class SlidingPeaks:
    """The greatest values of a sliding follower's motion, by the cam's angle, jumps aside."""

    height: float = figure("Lift", "mm")
    velocity: float = figure("Peak velocity", "mm/rad")
    acceleration: float = figure("Peak acceleration", "mm/rad²")
    jerk: float | None = figure("Peak jerk", "mm/rad³")


@frozen
class SwingingPeaks:
    """The greatest values of a lever's motion, by the cam's angle, jumps aside."""

    height: float = figure("Swing", "deg")
    velocity: float = figure("Peak velocity", "deg/rad")
    acceleration: float = figure("Peak acceleration", "deg/rad²")
    jerk: float | None = figure("Peak jerk", "deg/rad³")


@frozen
class PressureAngle:
    """The greatest pressure angles."""

    greatest: float = figure("Greatest", "deg")
    at: float | None = figure("At the cam angle", "deg")
    rise: float | None = figure("Greatest on a rise", "deg")
    fall: float | None = figure("Greatest on a return", "deg")


@frozen
class CamGeometry:
    """The cam's sizes."""

    base_radius: float = figure("Base radius", "mm")
    outer_radius: float = figure("Greatest radius", "mm")
    convex_radius: float = figure("Least convex radius of curvature", "mm")
    convex_at: float = figure("At the cam angle", "deg")
    concave_radius: float | None = figure("Least concave radius: the largest cutter", "mm")
    undercut: bool = figure("Undercut")


@frozen
class Undercut:
    """The most by which the follower falls short of its law."""

    lost_lift: float | None = figure("Lift lost", "mm")
    lost_swing: float | None = figure("Swing lost", "deg")
    at: float = figure("At the cam angle", "deg")


@frozen
class FlatFace:
    """The stretch of a flat face over which the contact travels, from the stem or from the lever's pivot."""

    width: float = figure("Width needed", "mm")
    left: float = figure("From x", "mm")
    right: float = figure("To x", "mm")


@frozen
class LeastBaseRadius:
    """The smallest base circle that keeps within each limit, all else being the same."""

    pressure_angle: float | None = figure("For the pressure angle", "mm")
    curvature: float | None = figure("For the curvature, or against undercut", "mm")


@frozen
class CamLoad:
    """The greatest loads of the contact."""

    normal_force: float = figure("Greatest normal force", "N")
    torque: float = figure("Greatest torque on the cam", "N·m")
    hertz_pressure: float | None = figure("Greatest Hertz pressure", "MPa")
    at: float | None = figure("At the cam angle", "deg")
    least_normal_force: float = figure("Least normal force", "N")
    jump_speed: float | None = figure("Speed at which the follower jumps", "rpm")
    least_preload: float | None = figure("Least preload of the spring, in N; on a lever, N·m")
    least_spring_rate: float | None = figure("Least rate of the spring, in N/mm; on a lever, N·m/deg")


@frozen
class OuterWall:
    """The groove, and its outer wall."""

    width: float = figure("Width", "mm")
    outer_diameter: float = figure("Diameter of the disc", "mm")
    convex_radius: float | None = figure("Least convex radius of the outer wall", "mm")
    normal_force: float | None = figure("Greatest normal force on the outer wall", "N")
    hertz_pressure: float | None = figure("Greatest Hertz pressure on the outer wall", "MPa")
    crossovers: tuple[float, ...] | None = figure("The roller changes walls at", "deg")


@frozen
class SecondCam:
    """The second of two conjugate cams."""

    distance: float | None = figure("Distance between the tips", "mm")
    angle: float | None = figure("Angle between the arms", "deg")
    base_radius: float = figure("Base radius", "mm")
    convex_radius: float = figure("Least convex radius of curvature", "mm")
    pressure_angle: float = figure("Greatest pressure angle", "deg")
    normal_force: float | None = figure("Greatest normal force", "N")
    hertz_pressure: float | None = figure("Greatest Hertz pressure", "MPa")
    crossovers: tuple[float, ...] | None = figure("The load changes cams at", "deg")


@frozen(eq=False)
class CamDiagrams:
    """The diagrams as columns. A lever's lift is its swing, in degrees."""

    angle: np.ndarray = figure("Cam angle", "deg")
    lift: np.ndarray = figure("Lift", "mm")
    velocity: np.ndarray = figure("Velocity", "mm/rad")
    acceleration: np.ndarray = figure("Acceleration", "mm/rad²")
    pressure_angle: np.ndarray = figure("Pressure angle", "deg")
    normal_force: np.ndarray | None = figure("Normal force", "N")
    torque: np.ndarray | None = figure("Torque on the cam", "N·m")


def lift_unit(cam: Cam) -> float:
    """The factor from the follower's position to mm or degrees."""
    return 1.0 if cam.follower.pivot is None else math.degrees(1)


def motion_columns(cam: Cam, at: Diagram) -> tuple[Floats, Floats, Floats, Floats]:
    """The lift that the cam really gives, the velocity, the acceleration and the pressure angle, in mm or degrees."""
    unit = lift_unit(cam)
    lift = unit * (cam.reached(at.angle) - cam.rest)
    return lift, unit * at.velocity, unit * at.acceleration, np.degrees(cam.pressure_angle(at))


def motion_peaks(cam: Cam) -> tuple[float, float, float, float | None]:
    """The greatest lift that is reached, and the greatest size of its derivatives, in millimetres or degrees."""
    unit = lift_unit(cam)
    return (
        unit * (peak_of(cam.reached, cam.angles, cam.diagram.height - cam.losses).value - cam.rest),
        unit * cam.peak(lambda at: np.abs(at.velocity)).value,
        unit * cam.peak(lambda at: np.abs(at.acceleration)).value,
        None if cam.diagram.jerk is None else unit * cam.peak(lambda at: np.abs(np.asarray(at.jerk))).value,
    )


def pressure_angles(cam: Cam) -> PressureAngle:
    """The greatest pressure angle, and that of the rises and of the returns."""
    still = _STILL * max(float(np.abs(cam.diagram.velocity).max()), 1e-3)

    def while_moving(sense: int) -> float | None:
        def angle(at: Diagram) -> np.ndarray:
            return np.where(sense * at.velocity > still, np.abs(cam.pressure_angle(at)), -np.inf)

        value = cam.peak(angle).value
        return math.degrees(value) if value >= 0 else None

    greatest = cam.peak(lambda at: np.abs(cam.pressure_angle(at)))
    where = cam.position(greatest.angle) if greatest.value > tolerances.SMOOTH else None
    return PressureAngle(math.degrees(greatest.value), where, while_moving(1), while_moving(-1))


def sharpest(cam: Cam) -> Peak:
    """The least convex radius in mm, and where it is. An edge has the radius 0."""
    convex = cam.peak(lambda at: -at.convex_radius)
    edges = [jump.angle for jump in cam.jumps if jump.change < 0]
    if isinstance(cam, DesignedCam) and cam.lost_lift:
        edges.insert(0, cam.lost_lift.angle)
    return Peak(0.0, edges[0]) if edges else Peak(max(0.0, -convex.value), convex.angle)


def curvature_radii(cam: Cam) -> tuple[float, float, float | None]:
    """The least convex radius, the cam's angle there, and the least concave radius."""
    convex, concave = sharpest(cam), cam.concave_radius
    hollow = concave < _FLAT * cam.outline.size
    return convex.value, cam.position(convex.angle), concave if hollow else None


def bulge_radius(cam: Cam) -> float | None:
    """The least convex radius of a wall; None if it is hollow or flat everywhere."""
    radius = curvature_radii(cam)[0]
    return radius if radius < _FLAT * cam.outline.size else None


def flat_face_needed(cam: Cam) -> FlatFace:
    """How far the contact travels over a flat face."""
    left, right = -cam.peak(lambda at: -cam.along_tip(at)).value, cam.peak(cam.along_tip).value
    return FlatFace(right - left, left, right)
