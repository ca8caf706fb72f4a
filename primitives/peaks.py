"""The greatest value of a function: between readings that are at hand, or closed in on with more of them."""

from collections.abc import Callable

import numpy as np

from primitives.errors import NotConverged
from primitives.plane import Floats

_READINGS = 17
"""Each closer look takes this many on either side of the highest, and so narrows the range 16 times."""
_MOST_LOOKS = 16


def summit(values: Floats) -> tuple[Floats, Floats]:
    """The greatest of evenly spaced readings along the last axis, and its place as an index with a fraction.

    Both are those of the parabola through the highest reading and its neighbours, or of the reading itself at an end
    of its row. The error falls with the cube of the spacing. NaN and −inf are passed over.

    >>> [float(each) for each in summit(np.array([0.0, 3.0, 3.0, 0.0]))]
    [3.375, 1.5]
    """
    last = values.shape[-1] - 1
    top = np.fmax(values, -np.inf).argmax(axis=-1)
    around = np.take_along_axis(values, (top[..., None] + np.arange(-1, 2)).clip(0, last), axis=-1)
    before, here, after = np.moveaxis(around, -1, 0)
    with np.errstate(invalid="ignore"):
        bulge = 2 * here - before - after
        inner = (top > 0) & (top < last) & (bulge > 0) & (bulge < np.inf)
        shift = np.divide(after - before, 2 * bulge, out=np.zeros(top.shape), where=inner)
        return here + np.where(inner, shift * (after - before) / 4, 0), top + shift


def peak(function: Callable[[Floats], Floats], places: Floats, values: Floats, tolerance: float) -> tuple[float, float]:
    """The greatest value of a function, and its place to within `tolerance`, given its `values` at rising `places`.

    The places must be so close that the peak lies beside the highest of them. The function need not be smooth there,
    and a value that is not finite is returned at once. Rounding blurs the place of a smooth peak by about 1e-8 of
    its width. `NotConverged` is raised if the places cannot come as close as the tolerance.
    """
    for _ in range(_MOST_LOOKS):
        best = int(np.argmax(values))
        low, high = places[max(best - 1, 0)], places[min(best + 1, places.size - 1)]
        if high - low <= tolerance or not np.isfinite(values[best]):
            return float(values[best]), float(places[best])
        places = np.unique(np.linspace((low, high), places[best], _READINGS))
        values = function(places)
    raise NotConverged(f"a peak could not be placed to within {tolerance:g}")
