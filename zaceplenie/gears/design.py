"""What a designer decides about a gear."""

import math

from attrs import frozen

from zaceplenie.gears.tools.design import Angles, Tool

STANDARD_ANGLES = (math.radians(20), math.radians(20))


@frozen
class Finish:
    """A second cut, which takes off the `stock` that the first one left on each flank, in millimetres."""

    tool: Tool
    stock: float


@frozen
class GearDesign:
    """A gear before it is cut, in millimetres and radians."""

    normal_module: float
    teeth: int
    shift: float = 0.0
    normal_pressure_angles: Angles = STANDARD_ANGLES
    internal: bool = False
    tip_diameter: float | None = None
    backlash: float = 0.0
    tool: Tool | None = None
    finish: Finish | None = None

    @property
    def transverse_module(self) -> float:
        """The module in the plane of the outline, which sets the pitch and the diameters. The teeth are straight."""
        return self.normal_module

    @property
    def transverse_pressure_angles(self) -> Angles:
        """The pressure angles of the right flank and the left in the plane of the outline."""
        return self.normal_pressure_angles

    @property
    def sign(self) -> int:
        """1, or −1 for a ring: the way in which radii change from root to tip."""
        return -1 if self.internal else 1

    @property
    def reference_diameter(self) -> float:
        """The diameter on which the pitch is π times the transverse module."""
        return self.transverse_module * self.teeth

    @property
    def base_diameters(self) -> tuple[float, float]:
        """The base diameters of the right flank and the left."""
        right, left = self.transverse_pressure_angles
        return self.reference_diameter * math.cos(right), self.reference_diameter * math.cos(left)

    @property
    def blank_diameter(self) -> float:
        """The tip diameter that was given, or else the standard one."""
        if self.tip_diameter is not None:
            return self.tip_diameter
        stretch = self.transverse_module / self.normal_module
        return self.normal_module * (self.teeth * stretch + 2 * self.sign * (1 + self.shift))

    @property
    def first_thinning(self) -> float:
        """What the first tool takes off the normal tooth thickness: the backlash, less the stock that it leaves."""
        stock = self.finish.stock if self.finish else 0.0
        return self.backlash - sum(stock / math.cos(angle) for angle in self.normal_pressure_angles)
