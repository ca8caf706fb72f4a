"""Müller's split of a mapped tooth's stress into bending, compression and shear (his equation 3.9)."""

import numpy as np
from attrs import frozen

from primitives.plane import cross
from zaceplenie.mapping.conformal_map import ConformalMap
from zaceplenie.stress.conformal.half_tooth import Refusal
from zaceplenie.stress.conformal.mapped import MappedStress

_LOWER_LOAD = 0.25
"""Where the second trial load acts, as a share of the way from the apex down to the section."""
_LOWEST_APEX = 0.75
"""In thicknesses of the section. Trial loads on a lower contour are too near to it to tell bending from shear."""


@frozen
class Parts:
    """One figure for each of the three ways in which a section is loaded."""

    bending: float
    compression: float
    shear: float


def concentration_factors(body: ConformalMap, place: float, trials: tuple[float, float]) -> Parts:
    """The stress at a place over the nominal stress of a beam as thick as the tooth is there.

    Bending and shear are told apart by a force across the tooth at each of two `trials` places, and depend a
    little on these.
    """
    section = complex(body.point(place))
    thickness = 2 * section.real
    arms = body.point(np.array(trials)).imag - section.imag
    nominal = np.column_stack([6 * arms / thickness**2, np.full(2, 1 / thickness)])
    bending, shear = np.linalg.solve(nominal, [MappedStress.at_place(body, at, -1).stress(place) for at in trials])
    compression = -thickness * MappedStress.at_place(body, 0.0, -1j).stress(place)
    return Parts(float(bending), float(compression), float(shear))


def split_stress(solution: MappedStress, place: float) -> tuple[Parts, Parts]:
    """The parts of the stress at a place, and their concentration factors.

    Shear takes what the other two leave, so it includes the effect of a load that is close to the section.
    A contour that rises too little above the section raises `Refusal`.
    """
    body = solution.body
    section, heights = complex(body.point(place)), body.stations.point.imag
    rise = float(heights[0] - section.imag) / (2 * section.real)
    if rise < _LOWEST_APEX:
        cause = f"its contour rises {rise:.2f} root thicknesses above the peak, and a split needs {_LOWEST_APEX:g}"
        raise Refusal(cause, rise, _LOWEST_APEX)
    lower = body.grid[np.argmax(heights < heights[0] + _LOWER_LOAD * (section.imag - heights[0]))]
    factors = concentration_factors(body, place, (0.0, float(lower)))
    thickness, force = 2 * section.real, complex(solution.forces.sum())
    moment = float(cross(body.point(solution.places) - 1j * section.imag, solution.forces).sum())
    bending, compression = factors.bending * 6 * moment / thickness**2, factors.compression * force.imag / thickness
    shear = float(solution.stress(place)) - bending - compression
    return Parts(bending, compression, shear), Parts(
        factors.bending, factors.compression, -shear * thickness / force.real
    )
