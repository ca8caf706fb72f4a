"""The force and the Hertz pressure at a contact that carries a steady load."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from primitives.plane import Floats
from zaceplenie.kinds.common.load_spec import DrivenLoad
from zaceplenie.meshing.hertz import contact_modulus, hertz_pressure

_MOST_STRAIN = 0.1
"""At this pressure over the contact modulus, the flattened band's half width is a fifth of the radius."""


class Bearing(NamedTuple):
    """At each point of contact. Hertz has no pressure, NaN, on a corner or a near cusp, or where surfaces lie flush."""

    force: Floats
    pressure: Floats


def bearing(load: DrivenLoad, face_width: float, arm: Floats, curvature: Floats) -> Bearing:
    """Without friction, where the driven surface moves `arm` along the normal for a millimetre or a radian."""
    force = (load.force or 1000 * (load.torque or 0.0)) / np.abs(arm)
    materials = (load.driver_material, load.driven_material)
    modulus = contact_modulus(*materials)
    pressure = hertz_pressure(force / face_width, np.where(curvature > 1e-9, curvature, np.nan), modulus)
    return Bearing(force, np.where(pressure < _MOST_STRAIN * modulus, pressure, np.nan))
