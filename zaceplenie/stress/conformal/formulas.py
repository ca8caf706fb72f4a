"""The closed formulas of Müller's book: Neuber's, and his own short one (his equation 4.3).

A section is given by half the tooth's thickness there, its depth below the point where the line of the load cuts
the axis, and the fillet's radius. `load_angle` is between the load and the normal to the axis.
"""

import math
from typing import NamedTuple

import numpy as np

from primitives import Trace
from primitives.plane import Floats
from primitives.roots import sign_changes
from zaceplenie.findings.rounding import rounded_down
from zaceplenie.mapping.conformal_map import slant
from zaceplenie.stress.conformal.half_tooth import Refusal, axis_crossing, fillet_of, on_right, right_side, side_places
from zaceplenie.stress.result import Load
from zaceplenie.stress.tooth import Tooth

_SECTION_SLANT = math.radians(30)
_SHARPEST_NOTCH = 7.0
"""Both formulas hold up to this ratio of the root's thickness to the radius where they take the stress."""
_SHARPEST_BELOW = 10.0
"""The same for the fillet's least radius. A tighter bend draws the peak away from the short formula's section."""
_SHORTEST_ARM = 0.55
"""Both hold from this ratio of the load's arm to the root's thickness."""
_FLAT, _MOST_FLATS = 20, 4
"""A radius of so many tooth depths is no hollow. A fillet may pass between hollow and flat so many times."""
_THINNEST_NECK = 0.85
"""An undercut may narrow the tooth to this share of the root's thickness."""


class FilletSection(NamedTuple):
    """Sections through a fillet."""

    half_thickness: Floats
    depth: Floats
    radius: Floats


def neuber(section: FilletSection, load_angle: float) -> Floats:
    """The stress under a unit force by Neuber's theory of deep notches. It is too low for a tooth."""
    half, depth, radius = section
    notch = half / radius
    shear = 4 / math.pi * (np.sqrt(notch**2 + 6 * notch + 1) - notch)
    tension = np.sqrt(2 * notch / math.pi * (shear - 4 / math.pi))
    bending = 2 * tension * depth / half
    return np.asarray((math.cos(load_angle) * (bending + shear) - tension * math.sin(load_angle)) / (2 * half))


def notch_effect(half_thickness: Floats, radius: Floats) -> Floats:
    """Müller's measure of the notch. The stresses of two teeth that differ only in the radius are in its ratio."""
    return 0.9 + 0.26 * (half_thickness / radius) ** 0.65


def short_formula(section: FilletSection, load_angle: float) -> Floats:
    """The peak stress under a unit force, from the section where the fillet slants by 30°."""
    half, depth, radius = section
    nominal = (1.5 * depth / half - 0.75 * (0.52 * math.tan(load_angle) - 1)) * math.cos(load_angle) / half
    return nominal * notch_effect(half, radius)


def neuber_peak(tooth: Tooth, load: Load) -> float:
    """The greatest stress by Neuber's formula along the fillet of a symmetric external tooth."""
    load = on_right(load)
    critical, fillet = _within_range(tooth, load)
    stresses = neuber(fillet, _angle(load))
    _check_notch(critical, float(fillet.radius[stresses.argmax()]))
    return abs(load.force) * float(stresses.max())


def neuber_along(fillet: Trace, load: Load) -> Floats:
    """The stress by Neuber's formula at points of the right fillet. `neuber_peak` says whether it is in range."""
    load = on_right(load)
    return abs(load.force) * neuber(_sections(fillet, load), _angle(load))


def short_formula_peak(tooth: Tooth, load: Load) -> float:
    """The stress by the short formula in a symmetric external tooth."""
    load = on_right(load)
    critical, fillet = _within_range(tooth, load)
    _check_notch(critical, float(critical.radius[0]))
    _check_notch(critical, float(fillet.radius.min()), _SHARPEST_BELOW, "of the fillet's least radii")
    return abs(load.force) * float(short_formula(critical, _angle(load))[0])


def critical_section(tooth: Tooth, load: Load) -> FilletSection:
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


def _within_range(tooth: Tooth, load: Load) -> tuple[FilletSection, FilletSection]:
    """The critical section and those of the whole fillet, if they are like those the formulas were made for."""
    side = right_side(tooth)
    critical, fillet = critical_section(tooth, load), _sections(side.take(fillet_of(side)), load)
    thickness = 2 * float(critical.half_thickness[0])
    arm = float(critical.depth[0]) / thickness
    if np.count_nonzero(np.diff(fillet.radius > tooth.depth * _FLAT)) > _MOST_FLATS:
        raise Refusal("the fillet is faceted, so it has no one radius")
    if arm < _SHORTEST_ARM:
        cause = f"the load's arm is {rounded_down(arm, 2):.2f} root thicknesses, and it holds from {_SHORTEST_ARM:g}"
        raise Refusal(cause, arm, _SHORTEST_ARM)
    if 2 * fillet.half_thickness.min() < _THINNEST_NECK * thickness:
        raise Refusal("the undercut is too deep for it")
    return critical, fillet


def _check_notch(
    critical: FilletSection, radius: float, most: float = _SHARPEST_NOTCH, unit: str = "fillet radii"
) -> None:
    notch = 2 * float(critical.half_thickness[0]) / radius
    if notch > most:
        raise Refusal(f"the root is {notch:.3g} {unit} thick, and it holds up to {most:g}", notch, most)


def _sections(fillet: Trace, load: Load) -> FilletSection:
    radius = np.maximum(fillet.speed, 1e-50) / np.maximum(fillet.turning, 1e-100)
    return FilletSection(fillet.point.real, axis_crossing(load) - fillet.point.imag, radius)


def _angle(load: Load) -> float:
    return math.atan2(-load.force.imag, -load.force.real)
