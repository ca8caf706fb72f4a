"""The flank tolerances of ISO 1328-1:2013."""

import math

from zaceplenie.gears.design import GearDesign


def outside_range(design: GearDesign, helix_width: float) -> tuple[str, float, float, float] | None:
    """The first figure for which the formulas do not hold: its name, its value, and the least and most that do."""
    figures = (
        ("a tooth count", design.teeth, 5, 1000),
        ("a reference diameter in mm", design.reference_diameter, 5, 15000),
        ("a module in mm", design.normal_module, 0.5, 70),
        ("a face width in mm", helix_width, 4, 1200),
    )
    return next((each for each in figures if not each[2] <= each[1] <= each[3]), None)


def flank_tolerances(design: GearDesign, helix_width: float, quality: int) -> dict[str, float]:
    """The tolerances of a class by name, in µm and rounded as the standard says. The width of one helix is in mm."""
    diameter, module = design.reference_diameter, design.normal_module
    profile = 0.001 * diameter + 0.4 * module + 4, 0.55 * module + 5
    helix = (
        0.05 * math.sqrt(diameter) + 0.35 * math.sqrt(helix_width) + 4,
        0.07 * math.sqrt(diameter) + 0.45 * math.sqrt(helix_width) + 4,
    )
    total_pitch = 0.002 * diameter + 0.55 * math.sqrt(diameter) + 0.7 * module + 12
    class_five = {
        "single_pitch": 0.001 * diameter + 0.4 * module + 5,
        "total_pitch": total_pitch,
        "profile_slope": profile[0],
        "profile_form": profile[1],
        "total_profile": math.hypot(*profile),
        "helix_slope": helix[0],
        "helix_form": helix[1],
        "total_helix": math.hypot(*helix),
        "runout": 0.9 * total_pitch,
    }
    return {name: _rounded(value * 2 ** ((quality - 5) / 2)) for name, value in class_five.items()}


def _rounded(value: float) -> float:
    steps = 1 if value > 10 else 2 if value >= 5 else 10
    # A half goes up, even where binary fractions leave it a hair short.
    return math.floor(round(value * steps, 9) + 0.5) / steps
