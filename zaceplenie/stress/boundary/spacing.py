"""From the size of panel that is wanted along a line to the panels' edges."""

import numpy as np

from primitives.plane import Floats, Mask

_SLIVER = 0.003
"""No panel is made shorter than this share of the wanted size."""


def graded(walked: Floats, sizes: Floats, slopes: Floats) -> Floats:
    """The `sizes` lowered so that they grow no faster than `slopes` either way along the line."""
    climb = _running((walked[1:] - walked[:-1]) * slopes[1:])
    ahead, behind = np.minimum.accumulate(sizes - climb), np.minimum.accumulate((sizes + climb)[::-1])[::-1]
    return np.minimum(ahead + climb, behind - climb)


def edges_of(walked: Floats, sizes: Floats, breaks: Mask | None = None) -> Floats:
    """Edges of panels of about the wanted `sizes`, with one at each end and on each of `breaks`."""
    # The size is linear between stations, and may change a hundredfold beside a tight bend.
    steps, growth = walked[1:] - walked[:-1], np.log(sizes[1:] / sizes[:-1]) + 1e-12
    needed = _running(steps / sizes[:-1] * growth / np.expm1(growth))
    total, fixed = float(needed[-1]), [0.0]
    for count in [] if breaks is None else needed[breaks].tolist():
        if min(count - fixed[-1], total - count) > _SLIVER:
            fixed.append(count)
    at_breaks = np.array([*fixed, total])
    counts = _running(np.maximum(np.ceil(at_breaks[1:] - at_breaks[:-1] - 0.15), 1))
    place = np.interp(np.interp(np.arange(counts[-1] + 1), counts, at_breaks), needed, np.arange(needed.size))
    step = np.minimum(place.astype(int), steps.size - 1)
    return np.asarray(walked[step] + steps[step] * np.expm1(growth[step] * (place - step)) / np.expm1(growth[step]))


def _running(steps: Floats) -> Floats:
    """The sums of none, one, two and so on of the steps."""
    sums = np.zeros(steps.size + 1)
    steps.cumsum(out=sums[1:])
    return sums
