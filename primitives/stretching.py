"""Stretching along x, which turns a rack's normal section into its transverse one."""

import cmath

import numpy as np
from attrs import frozen

from primitives.arc import Kink
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.line import Line
from primitives.mapped import MappedCurve
from primitives.plane import Floats, Placement
from primitives.profile import Profile
from primitives.trace import Trace


@frozen(eq=False, slots=False)
class AffineImage(MappedCurve):
    """Another curve with every x multiplied by a positive `factor`."""

    factor: float

    def trace(self, parameter: Floats) -> Trace:
        point, tangent, speed, turning = self.curve.trace(parameter)
        along = tangent + (self.factor - 1) * tangent.real
        gain = np.abs(along)
        return Trace(
            point + (self.factor - 1) * point.real, along / gain, speed * gain, turning * self.factor / gain**2
        )


def stretched(shape: Curve | Profile, factor: float) -> Profile:
    """The shape with every x multiplied by a positive `factor`, exactly and with its labels.

    Lines stay lines and corners stay corners; a circle becomes an ellipse.

    >>> round(stretched(Profile.circle(2), 1.5).length / 4, 5)
    3.96636
    """
    profile = Profile.of(shape)
    if not 0 < factor < np.inf:
        raise GeometryError("the factor of a stretch is positive and finite", "factor")
    if factor == 1:
        return profile
    if profile.step.factor != 1:
        return Profile(_image(curve, factor) for curve in profile.segments)
    step = Placement.shift(_moved(profile.step.offset, factor)) if profile.repeats > 1 else profile.step
    return Profile((_image(curve, factor) for curve in profile.unit), step, profile.repeats)


def _image(curve: Curve, factor: float) -> Curve:
    image: Curve = AffineImage(curve, factor)
    # Other operations know lines and corners by their class.
    whole = curve.between(0.0, 1.0)
    if isinstance(whole.curve, Line) and curve.start != curve.end:
        image = Line(_moved(curve.start, factor), _moved(curve.end, factor))
    elif isinstance(whole.curve, Kink):
        before, after = (_moved(each, factor) for each in (curve.start_tangent, curve.end_tangent))
        gained = cmath.phase(before / curve.start_tangent) - cmath.phase(after / curve.end_tangent)
        angle = gained - curve.trace(np.zeros(1)).turning.item()
        image = Kink(_moved(curve.start, factor), cmath.phase(before), angle)
    return image.named(curve.label, whole.marks) if curve.label or whole.marks else image


def _moved(point: complex, factor: float) -> complex:
    return complex(point.real * factor, point.imag)
