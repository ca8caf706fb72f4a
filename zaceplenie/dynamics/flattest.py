"""The tip relief that makes the loaded transmission error flattest."""

from collections.abc import Callable

import numpy as np

from primitives.errors import NotConverged
from primitives.plane import Floats
from zaceplenie.dynamics.involute import Relief, ReliefShape
from zaceplenie.dynamics.model import SpringMesh
from zaceplenie.dynamics.statics import static_cycle

_LENGTHS = [share / 14 for share in range(1, 15)]
"""The lengths that are tried first, as shares of the longest."""
_MOST_AMOUNT = 4.0
"""The greatest relief that is tried, in deflections of one pair."""
_THRIFT = 1e-3
"""Of reliefs that are equally good the smallest is taken: each deflection of amount counts as this much error."""


def flattest_relief(mesh_with: Callable[[Relief], SpringMesh], shape: ReliefShape, longest: float) -> Relief:
    """The relief of one shape, no longer than `longest`, whose mesh has the least range of static approach."""
    from scipy.optimize import minimize, minimize_scalar

    deflection = mesh_with(Relief(0.0, longest, shape)).deflection

    def relief(amount: float, length: float) -> Relief:
        return Relief(float(amount) * deflection, float(length) * longest, shape)

    def error(amount: float, length: float) -> float:
        static = static_cycle(mesh_with(relief(amount, length)), count=200, resolution=7e-4)
        return float(np.ptp(static.approach) / deflection + _THRIFT * amount)

    # The good reliefs lie in a narrow valley with several hollows, so its whole floor is walked first.
    floor = []
    for length in _LENGTHS:
        best = minimize_scalar(error, bounds=(0.0, _MOST_AMOUNT), args=(length,), options={"xatol": 3e-3})
        floor.append((float(best.fun), float(best.x), length))
    bounds = [(0.0, _MOST_AMOUNT), (0.01, 1.0)]

    def at_both(both: Floats) -> float:
        return error(*both)

    searches = [
        minimize(at_both, start, method="Nelder-Mead", bounds=bounds, tol=1e-3) for _, *start in sorted(floor)[:2]
    ]
    settled = [search for search in searches if search.success]
    if not settled:
        raise NotConverged("the search for the flattest relief does not settle; give its amount and length")
    return relief(*min(settled, key=lambda search: search.fun).x)
