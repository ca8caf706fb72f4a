"""The theoretical single stiffness of ISO 6336-1, method B."""

import math

from zaceplenie.gears.pairs.pair import Pair


def theoretical_single_stiffness(pair: Pair) -> float | None:
    """In N/(mm·µm), for solid steel gears. None outside the series' range: 20°, and shifts that it was fitted to."""
    pinion, wheel = sorted((gear.design for gear in pair.gears), key=lambda design: design.teeth)
    standard = all(math.isclose(angle, math.radians(20)) for angle in pinion.normal_pressure_angles)
    first, second = pinion.shift, wheel.shift
    if pair.internal or not standard or first < second - 1e-9 or not -0.5 <= first + second <= 2:
        return None
    return 1 / single_flexibility(pinion.teeth, wheel.teeth, first, second)


def single_flexibility(pinion_teeth: float, wheel_teeth: float, first: float, second: float) -> float:
    """The series q′ in mm·µm/N, from the virtual tooth counts and the shifts of the smaller gear and the larger."""
    return (
        0.04723
        + (0.15551 - 0.11654 * first) / pinion_teeth
        + (0.25791 - 0.24188 * second) / wheel_teeth
        - 0.00635 * first
        - 0.00193 * second
        + 0.00529 * first**2
        + 0.00182 * second**2
    )
