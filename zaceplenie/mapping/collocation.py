"""Müller's fits: a map with its poles on the axis, made to pass through a few points."""

from collections.abc import Callable, Sequence

import numpy as np
from attrs import frozen

from primitives.plane import Floats
from zaceplenie.mapping.conformal_map import ConformalMap, slant

_NUDGE = 1e-6
_MET = 1e-12
"""Modules. Misfits below this are rounding, and end the iteration."""
_MOST_STEPS = 60
_LONGEST_STEP = 0.3
_LARGEST_LOGARITHM = 25.0


@frozen
class CollocationPoint:
    """A point to pass through. With `slant` and `radius` (positive in a fillet), the contour must hug it too."""

    point: complex
    slant: float | None = None
    radius: float | None = None


@frozen
class Collocation:
    """The coefficients of Müller's map, and the place of each target on it. An `e` of None is held at zero."""

    places: Sequence[float]
    a: Sequence[float]
    b: Sequence[float]
    e: float | None = None
    residual: float = 0.0

    @property
    def map(self) -> ConformalMap:
        """The map itself."""
        return ConformalMap.from_coefficients(self.a, self.b, self.e or 0.0)


def collocate(targets: Sequence[CollocationPoint], start: Collocation) -> Collocation:
    """The coefficients, sought from `start`, that come nearest to meeting the targets.

    Lengths are in modules, from where the line of the load cuts the tooth's axis. The equations are badly
    conditioned: compare two fits by their contours and stresses, not by their coefficients.
    The result's `residual` is the greatest misfit that remains, and the caller must judge it.
    """
    count, terms = len(targets), len(start.a)
    points = np.array([target.point for target in targets])
    hugged = [index for index, target in enumerate(targets) if target.radius is not None]
    slants, radii = np.array([(targets[index].slant, targets[index].radius) for index in hugged]).reshape(-1, 2).T

    def unpack(unknowns: Floats) -> tuple[Floats, Floats, Floats, Floats]:
        # Logarithms keep places and coefficients positive.
        positive = np.exp(np.clip(unknowns[..., : count + 2 * terms], -_LARGEST_LOGARITHM, _LARGEST_LOGARITHM))
        places, a, b = np.split(positive, [count, count + terms], axis=-1)
        return places, a, b, unknowns[..., count + 2 * terms :].sum(axis=-1, keepdims=True)

    def misfits(unknowns: Floats) -> Floats:
        places, a, b, e = unpack(unknowns)
        fractions = 1 / (places[..., None] - 1j * b[..., None, :])
        first, second, third = ((a[..., None, :] * fractions**power).sum(axis=-1) for power in (1, 2, 3))
        gaps = places + first + 1j * (e - (a / b).sum(axis=-1, keepdims=True)) - points
        slope, bend = 1 - second[..., hugged], 2 * third[..., hugged]
        curvature = (bend / slope).imag / np.abs(slope)
        return np.concatenate([gaps.real, gaps.imag, slant(slope) - slants, radii * (curvature * radii - 1)], axis=-1)

    def jacobian(unknowns: Floats) -> Floats:
        nudges = _NUDGE * np.eye(unknowns.size)
        return (misfits(unknowns + nudges) - misfits(unknowns - nudges)).T / (2 * _NUDGE)

    first = np.concatenate([np.log([*start.places, *start.a, *start.b]), [] if start.e is None else [start.e]])
    found = _newton(misfits, jacobian, first)
    if found is None:
        from scipy.optimize import least_squares

        found = least_squares(misfits, first, jacobian, max_nfev=200).x
    places, a, b, e = unpack(found)
    residual = float(np.abs(misfits(found)).max())
    return Collocation(places.tolist(), a.tolist(), b.tolist(), None if start.e is None else float(e[0]), residual)


def _newton(misfits: Callable[[Floats], Floats], jacobian: Callable[[Floats], Floats], first: Floats) -> Floats | None:
    """The book's iteration, if it converges. It crosses the curved valleys along which a trust region crawls."""
    unknowns = first
    for _ in range(_MOST_STEPS):
        misfit = misfits(unknowns)
        if np.abs(misfit).max() < _MET:
            return unknowns
        step = np.linalg.lstsq(jacobian(unknowns), misfit, rcond=1e-10)[0]
        unknowns = unknowns - step * _LONGEST_STEP / max(_LONGEST_STEP, np.abs(step).max())
    return None
