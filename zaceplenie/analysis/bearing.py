"""The force and the Hertz pressure at a contact that carries a steady load."""

from __future__ import annotations

from typing import NamedTuple

import numpy as np

from primitives.plane import Floats
from zaceplenie.meshing.hertz import Material, contact_modulus, hertz_pressure
from zaceplenie.spec.kinds.bearing import Burden


class Bearing(NamedTuple):
    """At each point of contact. The pressure is NaN on a corner, or where the surfaces lie flush: Hertz has none."""

    force: Floats
    pressure: Floats


def bearing(load: Burden, face_width: float, arm: Floats, curvature: Floats) -> Bearing:
    """Without friction, where the driven surface moves `arm` along the normal for a millimetre or a radian."""
    force = (load.force or 1000 * (load.torque or 0.0)) / np.abs(arm)
    materials = (
        Material(each.youngs_modulus, each.poisson_ratio) for each in (load.driver_material, load.driven_material)
    )
    applies = np.isfinite(curvature) & (curvature > 1e-9)
    return Bearing(
        force, hertz_pressure(force / face_width, np.where(applies, curvature, np.nan), contact_modulus(*materials))
    )
