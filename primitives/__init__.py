"""Plane curves and profiles. Points are complex numbers, angles are radians, and the body lies on the right.

>>> plate = offset(Pen(0).polyline([4, 4 - 2j, -2j, 0]).profile(), 0.5)
>>> round(area(plate), 4), [round(edge, 9) for edge in bounds(plate)]
(14.7854, [-0.5, -2.5, 4.5, 0.5])

`fillet`, `nearest` and `offset` are the functions here. Their modules are reached by `from primitives.offset import`.
"""

from primitives.arc import Arc, Kink
from primitives.curve import Curve
from primitives.cycloid import Cycloid, Epicycloid, Hypocycloid
from primitives.ellipse import Ellipse
from primitives.errors import GeometryError
from primitives.facets import polytangent
from primitives.fillet import fillet
from primitives.fitting import profile_through
from primitives.form import Form
from primitives.involute import Involute, MultiInvolute, gear_flank
from primitives.line import Line
from primitives.log_spiral import LogSpiral
from primitives.measures import area, bounds, self_crossings
from primitives.meetings import crossing_points
from primitives.nearest import Foot, nearest
from primitives.offset import offset
from primitives.pen import Pen
from primitives.plane import Placement
from primitives.profile import Profile
from primitives.ring import ToothedRing
from primitives.spline import Spline
from primitives.trace import Trace
from primitives.until import Until

__all__ = [
    "Arc",
    "Curve",
    "Cycloid",
    "Ellipse",
    "Epicycloid",
    "Foot",
    "Form",
    "GeometryError",
    "Hypocycloid",
    "Involute",
    "Kink",
    "Line",
    "LogSpiral",
    "MultiInvolute",
    "Pen",
    "Placement",
    "Profile",
    "Spline",
    "ToothedRing",
    "Trace",
    "Until",
    "area",
    "bounds",
    "crossing_points",
    "fillet",
    "gear_flank",
    "nearest",
    "offset",
    "polytangent",
    "profile_through",
    "self_crossings",
]
