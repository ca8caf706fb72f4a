"""The tip relief that makes the loaded transmission error flattest."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np

from primitives.plane import Floats
from zaceplenie.dynamics.involute import Relief, ReliefShape
from zaceplenie.dynamics.model import Mesh
from zaceplenie.dynamics.statics import share_load, stations

_AMOUNTS = np.linspace(0.25, 2.5, 7)
"""The amounts from which the search starts, in deflections of one pair."""
_LENGTHS = np.linspace(0.1, 1, 10)
"""The lengths, as shares of the longest."""
_MOST_AMOUNT = 5.0
_THRIFT = 1e-3
"""Of reliefs that are equally good the smallest is taken: each deflection of amount counts as this much error."""


def flattest_relief(mesh_with: Callable[[Relief], Mesh], shape: ReliefShape, longest: float) -> Relief:
    """The relief of one shape, no longer than `longest`, whose mesh has the least range of static approach."""
    from scipy.optimize import minimize

    deflection = mesh_with(Relief(0.0, longest, shape)).deflection

    def relief(shares: Floats) -> Relief:
        return Relief(float(shares[0]) * deflection, float(shares[1]) * longest, shape)

    def error(shares: Floats) -> float:
        mesh = mesh_with(relief(shares))
        return float(np.ptp(share_load(mesh, stations(mesh, 120)).approach) / deflection + _THRIFT * shares[0])

    starts = sorted((np.array([amount, length]) for amount in _AMOUNTS for length in _LENGTHS), key=error)
    bounds = [(0.0, _MOST_AMOUNT), (0.01, 1.0)]
    searches = (minimize(error, start, method="Nelder-Mead", bounds=bounds, tol=2e-4) for start in starts[:3])
    return relief(min(searches, key=lambda search: search.fun).x)
