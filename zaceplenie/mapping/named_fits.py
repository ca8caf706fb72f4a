"""Müller's fits by name. Each picks its points on a tooth, and starts from his own solution for 30 teeth."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from primitives import Trace
from zaceplenie.mapping.collocation import Collocation, CollocationPoint, collocate
from zaceplenie.mapping.conformal_map import slant


class Recipe(NamedTuple):
    """The points of a fit, from the tip downwards, and its start."""

    landmarks: tuple[str, ...]
    """Points above the peak: the `tip` corner, the middle of the `flank`, the `start` of the fillet."""
    offsets: tuple[float, ...]
    """Points on the fillet, by how much more it slants there than at the peak, in radians."""
    hugs: bool
    """Whether the contour has the fillet's tangent and radius at those."""
    start: Collocation


_FIVE = (-0.2, -0.06, 0.06, 0.16, 0.25)
RECIPES = {
    "seven_point": Recipe(
        ("tip", "flank"),
        _FIVE,
        False,
        Collocation((0.005, 0.023, 0.34, 0.42, 0.48, 0.53, 0.58), (0.014, 0.14, 0.29), (0.014, 0.13, 0.54), 0.3),
    ),
    "six_point": Recipe(
        ("start",),
        _FIVE,
        False,
        Collocation((0.223, 0.335, 0.411, 0.473, 0.529, 0.58), (0.077, 0.099, 0.272), (0.057, 0.211, 0.573)),
    ),
    "five_point": Recipe(
        (),
        (-0.14, -0.07, 0.0, 0.07, 0.14),
        False,
        Collocation((0.398, 0.433, 0.467, 0.501, 0.535), (0.106, 0.12, 0.259), (0.072, 0.273, 0.655)),
    ),
    "four_point": Recipe(
        (), (-0.12, -0.04, 0.04, 0.12), False, Collocation((0.41, 0.44, 0.48, 0.51), (0.14, 0.3), (0.084, 0.48))
    ),
    "two_point": Recipe((), (-0.12, 0.1), True, Collocation((0.397, 0.5), (0.11, 0.124, 0.256), (0.073, 0.287, 0.673))),
    "two_point_6x6": Recipe(("start",), (0.0,), True, Collocation((0.233, 0.435), (0.106, 0.278), (0.069, 0.415))),
    "one_point": Recipe((), (0.0,), True, Collocation((0.48,), (0.34,), (0.27,), -0.9)),
}


def choose_targets(name: str, side: Trace, fillet: slice, peak_slant: float) -> list[CollocationPoint]:
    """The points of a fit on a `side` in Müller's frame, which runs from the tip corner down over the `fillet`."""
    recipe, curve = RECIPES[name], side.take(fillet)
    slants = np.maximum.accumulate(slant(curve.tangent))
    middle = np.abs(side.point.imag - (2 * side.point[0].imag + curve.point[0].imag) / 3).argmin()
    landmarks = {"tip": side.point[0], "flank": side.point[middle], "start": curve.point[0]}
    # Stations are taken as they are: these fits magnify the error of an interpolated point a thousand times.
    chosen = np.abs(slants[:, None] - peak_slant - np.array(recipe.offsets)).argmin(axis=0)
    return [CollocationPoint(complex(landmarks[each])) for each in recipe.landmarks] + [
        CollocationPoint(complex(curve.point[at]), float(slants[at]), -1 / float(curve.curvature[at]))
        if recipe.hugs
        else CollocationPoint(complex(curve.point[at]))
        for at in chosen
    ]


def fit_named(name: str, targets: Sequence[CollocationPoint]) -> Collocation:
    """The fit of that name through its targets."""
    return collocate(targets, RECIPES[name].start)
