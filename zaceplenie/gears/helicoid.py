"""A helical flank in space, told from its transverse section. `rate` is its twist, in radians for each millimetre."""

import numpy as np
from attrs import frozen

from primitives import Curve, Trace
from primitives.plane import Floats, dot


def lean(section: Trace, rate: float) -> Floats:
    """The tangent of the angle between the flank's normal and the section; on an involute, the base helix angle's."""
    return rate * dot(section.point, section.tangent)


def jaw_turn(section: Trace, rate: float) -> Floats:
    """The counter-clockwise angle by which a point of the section has turned at the height where a jaw touches it.

    That is where its normal meets the radius about which the spanned teeth are symmetric.
    """
    return -rate * lean(section, rate) * dot(section.point, section.normal)


@frozen(eq=False, slots=False)
class BallPath(Curve):
    """Where in the plane of the section a ball has its centre, if it touches the helical flank of a `curve`."""

    curve: Curve
    radius: float
    rate: float

    def trace(self, parameter: Floats) -> Trace:
        section = self.curve.trace(parameter)
        point, tangent, speed, turning = section
        slope, roll = lean(section, self.rate), dot(point, section.normal)
        level = self.radius / np.hypot(1, slope)
        # The centre lies above or below the section, and is screwed back into it.
        screw = np.exp(1j * self.rate * level * slope)
        screwing = self.rate**2 * level / (1 + slope**2) * (speed + turning * roll)
        onwards = speed - level * turning - screwing * (roll + level)
        return Trace((point + level * section.normal) * screw, tangent * screw, onwards, turning + screwing)

    def seeds(self) -> Floats:
        return self.curve.seeds()
