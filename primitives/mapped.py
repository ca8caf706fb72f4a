"""What a curve keeps when each of its points is moved."""

from attrs import frozen

from primitives.curve import Curve
from primitives.plane import Floats


@frozen(eq=False, slots=False)
class MappedCurve(Curve):
    """The image of another curve, point by point. It keeps that curve's parameter, label and coordinate."""

    curve: Curve

    def seeds(self) -> Floats:
        return self.curve.seeds()

    @property
    def label(self) -> str:
        return self.curve.label

    def coordinate(self, parameter: Floats) -> Floats | None:
        return self.curve.coordinate(parameter)
