"""The toothed edge of a part that was drawn with its body: a rack's bar, or a sector of a wheel or a ring."""

from collections.abc import Callable

import numpy as np

from primitives import Profile
from primitives.plane import Floats, Points


def between_sides(
    outline: Profile, along: Callable[[Points], Floats], height: Callable[[Points], Floats], slack: float
) -> Profile | None:
    """The higher of the two chains that join the sides of a closed outline; None if it has no such sides.

    A side is a run of curves that all lie at one extreme of `along`, to within `slack`.
    """
    curves = [curve for curve in outline.segments if curve.length > 0]
    probes = np.linspace(0.01, 0.99, 7)
    places = np.array([along(curve.trace(probes).point) for curve in curves])
    first, last = places.max(axis=1) < places.min() + slack, places.min(axis=1) > places.max() - slack
    if not (first.any() and last.any()):
        return None
    sides = np.flatnonzero(first | last).tolist()
    chains = [
        Profile((curves + curves)[start + 1 : stop])
        for start, stop in zip(sides, [*sides[1:], sides[0] + len(curves)], strict=True)
        if stop > start + 1
    ]
    return max(chains, key=lambda chain: height(chain.point(np.linspace(0, chain.length, 50))).mean(), default=None)
