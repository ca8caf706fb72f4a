"""The force and the Hertz pressure at a contact that carries a steady load."""

from typing import NamedTuple

import numpy as np

from primitives.plane import Floats
from zaceplenie.kinds.common.load_spec import DrivenLoad
from zaceplenie.meshing.hertz import contact_modulus, hertz_pressure

FLUSH = 1e-9
"""In 1/mm. Surfaces of less relative curvature lie flush, and have no line of contact."""
_MOST_STRAIN = 0.1
"""At this pressure over the contact modulus, the flattened band's half width is a fifth of the radius."""


class ContactLoad(NamedTuple):
    """The normal force in N and the Hertz pressure in MPa, which is NaN on a corner, near a cusp, or if flush."""

    force: Floats
    pressure: Floats


def contact_load(load: DrivenLoad, face_width: float, arm: Floats, curvature: Floats) -> ContactLoad:
    """The load at each contact, without friction. `arm` is the travel along the normal per mm or radian driven."""
    force = (load.force or 1000 * (load.torque or 0.0)) / np.abs(arm)
    modulus = contact_modulus(load.driver_material.constants, load.driven_material.constants)
    return ContactLoad(force, contact_pressure(force / face_width, curvature, modulus))


def contact_pressure(line_load: Floats, curvature: Floats, modulus: float) -> Floats:
    """The Hertz pressure in MPa under a load in N/mm; NaN on a corner, near a cusp, or if the surfaces lie flush."""
    pressure = hertz_pressure(line_load, np.where(curvature > FLUSH, curvature, np.nan), modulus)
    return np.where(pressure < _MOST_STRAIN * modulus, pressure, np.nan)
