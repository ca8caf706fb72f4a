"""The closed formulas of Müller's book: Neuber's, and his own short one (his equation 4.3).

A section is given by half the tooth's thickness there, its depth below the point where the line of the load cuts
the axis, and the fillet's radius. `load_angle` is between the load and the normal to the axis.
"""

from __future__ import annotations

import math
from typing import NamedTuple

import numpy as np

from primitives import Trace
from primitives.plane import Floats
from primitives.roots import sign_changes
from zaceplenie.mapping.conformal_map import slant
from zaceplenie.stress.half_tooth import Refusal, axis_crossing, fillet_of, on_right, right_side, side_places
from zaceplenie.stress.result import Load
from zaceplenie.stress.tooth import Tooth

_SECTION_SLANT = math.radians(30)
_BLUNTEST_NOTCH, _SHARPEST_NOTCH = 0.5, 2.6
"""The range of the short formula, in half the thickness over the radius."""
_SHORTEST_ARM = 0.8
"""And in the depth over half the thickness."""


class Section(NamedTuple):
    """Sections through a fillet."""

    half_thickness: Floats
    depth: Floats
    radius: Floats


def neuber(section: Section, load_angle: float) -> Floats:
    """The stress under a unit force by Neuber's theory of deep notches. It is about a sixth too low for a tooth."""
    half, depth, radius = section
    notch = half / radius
    shear = 4 / math.pi * (np.sqrt(notch**2 + 6 * notch + 1) - notch)
    tension = np.sqrt(2 * notch / math.pi * (shear - 4 / math.pi))
    return (math.cos(load_angle) * (2 * tension * depth / half + shear) - tension * math.sin(load_angle)) / (2 * half)


def notch_effect(half_thickness: Floats, radius: Floats) -> Floats:
    """Müller's measure of the notch. The stresses of two teeth that differ only in the radius are in its ratio."""
    return 0.9 + 0.26 * (half_thickness / radius) ** 0.65


def short_formula(section: Section, load_angle: float) -> Floats:
    """The peak stress under a unit force, from the section where the fillet slants by 30°."""
    half, depth, radius = section
    nominal = (1.5 * depth / half - 0.75 * (0.52 * math.tan(load_angle) - 1)) * math.cos(load_angle) / half
    return nominal * notch_effect(half, radius)


def neuber_peak(tooth: Tooth, load: Load) -> float:
    """The greatest stress by Neuber's formula along the fillet of a symmetric external tooth."""
    side, load = right_side(tooth), on_right(load)
    fillet = side.take(fillet_of(side))
    section = _sections(fillet.take(fillet.curvature < 0), load)
    if not (section.depth > 0).any():
        raise Refusal("the line of the load passes below the fillet")
    return abs(load.force) * float(neuber(section, _angle(load)).max())


def short_formula_peak(tooth: Tooth, load: Load) -> float:
    """The stress by the short formula, for a symmetric external tooth within its range."""
    load = on_right(load)
    section = critical_section(tooth, load)
    notch, arm = (
        float(section.half_thickness[0] / section.radius[0]),
        float(section.depth[0] / section.half_thickness[0]),
    )
    if not _BLUNTEST_NOTCH <= notch <= _SHARPEST_NOTCH:
        span = f"{2 * _BLUNTEST_NOTCH:g} to {2 * _SHARPEST_NOTCH:g}"
        raise Refusal(f"the root is {2 * notch:.3g} fillet radii thick, and the formula holds from {span}")
    if arm < _SHORTEST_ARM:
        raise Refusal(
            f"the load's arm is {arm / 2:.2f} root thicknesses, and the formula holds from {_SHORTEST_ARM / 2:g}"
        )
    return abs(load.force) * float(short_formula(section, _angle(load))[0])


def critical_section(tooth: Tooth, load: Load) -> Section:
    """The lowest section at which the right fillet slants by 30°."""
    places, curves = side_places(tooth)
    side = tooth.trace(places, curves)
    fillet = fillet_of(side)
    found = sign_changes(
        lambda place: slant(tooth.trace(place).tangent) - _SECTION_SLANT,
        places[fillet],
        slant(side.tangent[fillet]) - _SECTION_SLANT,
    )
    if not found.size:
        raise Refusal("the fillet nowhere slants by 30° to the tooth's axis")
    return _sections(tooth.trace(found[-1:]), load)


def _sections(fillet: Trace, load: Load) -> Section:
    radius = fillet.speed / np.maximum(fillet.turning, 1e-100)
    return Section(fillet.point.real, axis_crossing(load) - fillet.point.imag, radius)


def _angle(load: Load) -> float:
    return math.atan2(-load.force.imag, -load.force.real)
