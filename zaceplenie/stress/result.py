"""What the methods of root stress take and return.

Stresses are those of a unit normal force on a unit face width, so they are in 1/mm for an outline in mm.
Multiplied by the normal module they are factors; by force over face width, MPa.
"""

import math
from typing import Literal

from attrs import frozen

from primitives.plane import Floats, Points

Side = Literal["right", "left"]


@frozen
class Load:
    """A unit normal force on a flank of the tooth on +y. Positive `friction` drags towards the tooth's tip."""

    flank: Side
    point: complex
    normal: complex
    """The unit normal, pointing out of the body."""
    friction: float = 0.0
    internal: bool = False

    @property
    def diameter(self) -> float:
        """The diameter of the circle on which the force acts."""
        return 2 * abs(self.point)

    @property
    def force(self) -> complex:
        """The force on the tooth, friction included."""
        towards_tip = self.normal * (1j if (self.flank == "right") != self.internal else -1j)
        return self.friction * towards_tip - self.normal


@frozen
class StressPeak:
    """An extreme of the stress along a fillet: positive in tension."""

    stress: float
    point: complex
    tangent: complex

    @property
    def diameter(self) -> float:
        """The diameter of the circle on which the peak lies."""
        return 2 * abs(self.point)

    @property
    def angle(self) -> float:
        """The angle between the fillet's tangent and the tooth's axis, in radians."""
        return math.atan2(abs(self.tangent.real), abs(self.tangent.imag))


@frozen(eq=False)
class SurfaceStress:
    """The stress along the surface at points of one fillet, in order from the gap towards the tip."""

    point: Points
    normal: Points
    stress: Floats


@frozen(eq=False)
class FilletStress:
    """The stress in both fillets under one load."""

    load: Load
    tension: StressPeak
    """The greatest stress in the fillet below the loaded flank."""
    compression: StressPeak
    """The least stress in the other fillet."""
    loaded: SurfaceStress
    opposite: SurfaceStress
    error: float | None = None
    """The estimated relative error of the two peaks, if the method has one and they lie clear of the contact."""


@frozen(eq=False)
class Compliance:
    """How far a tooth and the body under it give way to each of some loads, as Weber divides it.

    `deflection` is the movement along the normal of the point that lies `depth` under the contact, on the tooth's
    centre line, times Young's modulus and the face width, over the normal force. It is finite, and leaves out just
    the flattening between the surface and that point.
    """

    deflection: Floats
    depth: Floats
    error: float
    """The greatest relative change in a deflection between the last two grades of the model."""
    converged: bool
