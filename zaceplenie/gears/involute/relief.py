"""An involute with a linear tip relief."""

import numpy as np
from attrs import frozen

from primitives import Curve, Trace
from primitives.plane import Floats


@frozen(eq=False, slots=False)
class RelievedInvolute(Curve):
    """A flank about the origin that falls behind its involute by `slope` for each unit of roll, walked to the tip.

    The two meet at `origin`, where the involute has the unit tangent `direction`. The curve runs from `first` to
    `last`, which are rolls counted from there.
    """

    origin: complex
    direction: complex
    slope: float
    first: float
    last: float

    def trace(self, parameter: Floats) -> Trace:
        # Seen along the tangent, a point of an involute has the base radius for x and its roll for y.
        seen, span, rate = self.origin / self.direction, self.last - self.first, 1 + self.slope
        roll = self.first + span * parameter
        frame = self.direction * np.exp(-1j * rate * roll / seen.real)
        velocity = rate * (seen.imag + roll) / seen.real - 1j * self.slope
        speed = np.abs(velocity)
        turning = rate / seen.real * (self.slope / speed**2 - 1)
        return Trace(frame * (seen + 1j * roll), frame * velocity / speed, speed * span, turning * span)
