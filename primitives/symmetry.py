"""The test of mirror symmetry."""

import numpy as np

from primitives.nearest import nearest
from primitives.plane import Placement
from primitives.profile import Profile

_SAMPLES = 200
"""About so many points are tried along one unit of a profile, and at least one on each of its curves."""


def is_symmetric(profile: Profile, mirror: Placement, tolerance: float) -> bool:
    """Whether the image of a profile in a `mirror` lies within `tolerance` of it, in the profile's unit of length.

    The distance is taken at sample points, however the two sides are divided into curves. Of a repeated profile
    one unit is mirrored, and compared with the whole.

    >>> [is_symmetric(Profile.circle(1, 0.01), Placement.reflection(np.pi / 2), each) for each in (0.03, 0.01)]
    [True, False]
    """
    spacing = profile.length / profile.repeats / _SAMPLES
    counts = [(curve, max(1, round(curve.length / spacing))) for curve in profile.unit]
    points = np.concatenate([curve.trace((np.arange(count) + 0.5) / count).point for curve, count in counts])
    return bool(np.abs(nearest(profile, mirror(points)).distance).max() <= tolerance)
