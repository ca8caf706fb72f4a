"""Which place of the half plane's edge a conformal map sends to which point of a contour."""

import numpy as np

from primitives.plane import Floats, Points


def unzip(half: Points) -> Floats:
    """The places, up to a common factor, of points that run from the apex of a symmetric contour out to the flat.

    The last four points, which the ends of the slit disturb, get none.
    This is Kühnau and Marshall's geodesic algorithm: the plane is slit along the contour, and the slit is opened
    from one end, a point at a time. It works on reciprocals, in which each step is one square root.
    """
    contour = np.concatenate([-half[:0:-1].conj(), half])
    # The first entry follows infinity, in place of the point from which the slit starts.
    images = np.concatenate([[0j], -1j / np.sqrt(contour[1:] - contour[0])])
    for index in range(1, images.size - 1):
        tip = complex(images[index])
        images[index] = 0
        images -= tip.real
        images /= abs(tip.imag)
        images /= np.sqrt(1 + images * images)
        # The slit's former tip is now on the body's side of the edge.
        if index > 1:
            images[index - 1] = 1
    places = -1 / (images[1:-2].real - images[0].real) ** 2
    apex = half.size - 2
    mean: Floats = places[apex:-2] - places[apex:2:-1]
    return mean
