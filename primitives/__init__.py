"""Plane curves and profiles. Points are complex numbers, angles are radians, and the body lies on the right."""

from primitives.arc import Arc, Kink
from primitives.curve import Curve
from primitives.cycloid import Cycloid, Epicycloid, Hypocycloid
from primitives.ellipse import Ellipse
from primitives.errors import GeometryError
from primitives.facets import polytangent
from primitives.fitting import profile_through
from primitives.involute import Involute, MultiInvolute, gear_flank
from primitives.line import Line
from primitives.log_spiral import LogSpiral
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
    "gear_flank",
    "polytangent",
    "profile_through",
]
