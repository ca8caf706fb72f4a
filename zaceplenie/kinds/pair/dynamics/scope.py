"""Where the loaded mesh of a pair does not apply."""

import numpy as np

from zaceplenie.dynamics.model import SpringMesh
from zaceplenie.findings import fault
from zaceplenie.gears.loaded.engagement import Engagement
from zaceplenie.gears.pairs.pair import Pair
from zaceplenie.kinds.dynamics.model import FREQUENCIES, MICROMETRE, MILLIMETRE
from zaceplenie.kinds.pair.dynamics.loaded_mesh import LoadedMesh

_OVERLAP = 1e-3
"""In modules. Flanks that cut into each other by more than this interfere."""
_APPROACHES = 1e-7, 0.05
"""In modules: the least and the greatest elastic approach. Beyond the greatest, teeth are no linear springs."""
_GAUGE_STRAIN = 5e-4
"""A usual line load, over Young's modulus times the module."""


def unfit(pair: Pair, engagement: Engagement | None) -> str | None:
    """Why these teeth cannot share a load, if they cannot."""
    if pair.pinion.design.helix_angle:
        return (
            "The model of the loaded mesh is plane, and helical teeth touch along slanting lines that enter and leave "
            "gradually. It would overstate their vibration, so it gives no number. Remove `dynamics`."
        )
    if engagement is None or np.ptp(engagement.kinks) <= pair.base_pitch:
        return "One pair leaves before the next can touch, so there is no loaded mesh. Raise the contact ratio."
    overlap = -float(engagement.gap(engagement.positions).min())
    if overlap > _OVERLAP * pair.normal_module:
        return f"The teeth cut {1000 * overlap:.3g} µm into each other: no loaded mesh until that is cured."
    return None


def check_approach(loaded: LoadedMesh, force: float, torque: float, path: str) -> None:
    """Refuse a torque that would bend the teeth out of all proportion, or not at all."""
    front = loaded.front
    pair = front.elastic.pair
    # The flattening is not linear, and loses its meaning under the very loads that are to be refused.
    gauge = _GAUGE_STRAIN * min(flank.modulus for flank in front.elastic.flanks) * pair.normal_module * front.width
    middle = np.array([pair.path.start + pair.path.end]) / 2 * MILLIMETRE
    compliance = float(front.single_compliance(middle, gauge)[0]) - front.shared_compliance
    least, most = (share * pair.normal_module * MILLIMETRE / compliance * torque / force for share in _APPROACHES)
    if not least <= torque <= most:
        raise fault(
            "deflection_out_of_range",
            f"Under {torque:.4g} N·m a pair of teeth would give by {force * compliance / MICROMETRE:.3g} µm, where the "
            f"model does not hold. It holds from {1.1 * least:.2g} to {0.9 * most:.2g} N·m.",
            path,
            value=torque,
            limit=least if torque < least else most,
        )


def check_mass(mesh: SpringMesh, mass: float) -> None:
    """Refuse inertias that no such gears could have."""
    frequency = float(np.sqrt(mesh.stiffest / mass)) / (2 * np.pi)
    if not FREQUENCIES[0] <= frequency <= FREQUENCIES[1]:
        message = f"These inertias give a natural frequency of {frequency:.2g} Hz. Give them in kg·m²."
        limit = FREQUENCIES[frequency > FREQUENCIES[1]]
        raise fault("mass_out_of_range", message, "dynamics.inertia", value=frequency, limit=limit)
