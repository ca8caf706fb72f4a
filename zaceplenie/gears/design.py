"""What a designer decides about a gear."""

import math
from typing import Literal

from attrs import frozen

from zaceplenie.gears.tools.design import Angles, Tool, stretched_angles

STANDARD_ANGLES = (math.radians(20), math.radians(20))


@frozen
class Finish:
    """A second cut, which takes off the `stock` that the first one left on each flank, in millimetres."""

    tool: Tool
    stock: float


@frozen
class LinearRelief:
    """The flank falls back by `amount` at its end, evenly over the last `length` of the path of contact.

    Both are in millimetres, in the transverse section.
    """

    amount: float
    length: float


@frozen
class TipShape:
    """What is taken off the corners of the tips after cutting, in millimetres and in the transverse section."""

    chamfer: float = 0.0
    """The radial height of a chamfer at 45° to the radius."""
    rounding: float = 0.0
    relief: LinearRelief | None = None

    def in_units_of(self, module: float) -> "TipShape":
        """The same shape with its lengths in modules."""
        relief = self.relief and LinearRelief(self.relief.amount / module, self.relief.length / module)
        return TipShape(self.chamfer / module, self.rounding / module, relief)


SHARP_TIP = TipShape()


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
    helix_angle: float = 0.0
    """On the reference cylinder; never negative."""
    hand: Literal["right", "left"] = "right"
    herringbone: bool = False
    allowance: float = 0.0
    """On the normal tooth thickness, made by feeding the tool in; the mean, if it has two limits."""
    addendum: float = 1.0
    """The height of the standard tip above the shifted reference circle, in normal modules."""
    tip_shape: TipShape = SHARP_TIP

    @property
    def helix_cosine(self) -> float:
        """The normal module in transverse modules, which takes a shift or a height into the transverse section."""
        return math.cos(self.helix_angle)

    @property
    def transverse_module(self) -> float:
        """The module in the plane of the outline, which sets the pitch and the diameters."""
        return self.normal_module / self.helix_cosine

    @property
    def transverse_pressure_angles(self) -> Angles:
        """The pressure angles of the right flank and the left in the plane of the outline."""
        return stretched_angles(self.normal_pressure_angles, 1 / self.helix_cosine)

    @property
    def base_helix_angle(self) -> float:
        """The helix angle on the base cylinder of the right flank."""
        return math.asin(math.sin(self.helix_angle) * math.cos(self.normal_pressure_angles[0]))

    @property
    def twist_rate(self) -> float:
        """The radians by which the section turns along each millimetre of the axis, whichever the hand."""
        return 2 * math.tan(self.helix_angle) / self.reference_diameter

    @property
    def lead(self) -> float | None:
        """The height of one whole turn of a tooth; None for a spur gear."""
        return math.tau / self.twist_rate if self.helix_angle else None

    @property
    def virtual_teeth(self) -> float:
        """The tooth count of the spur gear whose tooth is like the normal section."""
        return self.teeth / (math.cos(self.base_helix_angle) ** 2 * self.helix_cosine)

    def helix_cosine_at(self, diameter: float) -> float:
        """The cosine of the helix angle on a diameter, which takes a transverse thickness there to the normal one."""
        return 1 / math.hypot(1, self.twist_rate * diameter / 2)

    @property
    def infeed(self) -> float:
        """What the allowance adds to the shift at which the tool stands."""
        if not self.allowance:
            return 0.0
        return self.allowance / self.normal_module / sum(map(math.tan, self.normal_pressure_angles))

    @property
    def generating_shift(self) -> float:
        """The shift at which the tool stands."""
        return self.shift + self.infeed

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
        return self.normal_module * (self.teeth * stretch + 2 * self.sign * (self.addendum + self.shift))

    @property
    def first_thinning(self) -> float:
        """What the first tool takes off the normal tooth thickness: the backlash, less the stock that it leaves."""
        stock = self.finish.stock if self.finish else 0.0
        return self.backlash - sum(stock / math.cos(angle) for angle in self.normal_pressure_angles)
