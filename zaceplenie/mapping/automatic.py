"""Fit a map to one side of a tooth, with no start values.

Once it is known which place goes to which point, and the poles are laid above those places, the residues follow
from a linear least-squares problem. So nothing has to converge, and a tight fillet costs a few more poles.
"""

import numpy as np

from primitives import Trace
from primitives.plane import Floats, Points
from zaceplenie.mapping.conformal_map import ConformalMap
from zaceplenie.mapping.contour import ToothContour, whole_contour
from zaceplenie.mapping.unzip import unzip

_STATIONS_A_POLE = 2
_POLE_HEIGHT = 2.5
"""Spacings of the poles."""
_SLIP = 0.03
"""The weight of a misfit along the contour, which only says that a place was a little off."""
_ADDED = 0.3
"""The weight of a misfit on the cap and the tail."""
_DAMPING = 2e-3
"""The weight of the residues, which keeps neighbouring poles from working against each other."""


def fit_map(side: Trace, fineness: float = 10.0) -> ConformalMap:
    """The map whose contour follows `side`, a close table of points from the right tip corner to mid-gap.

    The gear's centre is the origin. `fineness` is the number of points fitted along one radius of the fillet.
    """
    contour = whole_contour(side, fineness)
    places = unzip(contour.point)
    contour = ToothContour._make(column[: places.size] for column in contour)
    places = places * (contour.point[-1].real / places[-1])
    return _solve(contour, places, _lay_poles(places))


def _lay_poles(places: Floats) -> Points:
    """The right one of each mirror pair."""
    spacing = np.gradient(places) * _STATIONS_A_POLE
    chosen = slice(_STATIONS_A_POLE // 2, -_STATIONS_A_POLE, _STATIONS_A_POLE)
    return places[chosen] + 1j * _POLE_HEIGHT * spacing[chosen]


def _solve(contour: ToothContour, places: Floats, poles: Points) -> ConformalMap:
    # Each column is scaled so that its unknown moves the contour beneath the pole by about the size of features.
    strength = poles.imag * np.interp(poles.real, places, contour.size)
    right, left = strength / (places[:, None] - poles), strength / (places[:, None] + poles.conj())
    columns = np.column_stack([right + left, 1j * (right - left), places, np.full(places.size, 1j)])
    weight = np.where(contour.real, 1.0, _ADDED) / (contour.size * contour.tangent)
    apex = 1j * contour.point[0].imag
    rows, wanted = columns * weight[:, None], (contour.point - apex) * weight
    matrix = np.concatenate([rows.imag, _SLIP * rows.real])
    target = np.concatenate([wanted.imag, _SLIP * wanted.real])
    damping = np.diag(np.append(np.full(2 * poles.size, _DAMPING**2), [0.0, 0.0]))
    solution = np.linalg.solve(matrix.T @ matrix + damping, matrix.T @ target)
    (real, imaginary), (stretch, level) = solution[:-2].reshape(2, -1), solution[-2:]
    residues = (real + 1j * imaginary) * strength * stretch
    return ConformalMap(
        np.concatenate([residues, residues.conj()]),
        np.concatenate([poles, -poles.conj()]) * stretch,
        float(level + apex.imag),
    )
