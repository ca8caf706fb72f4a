"""Plane curves and profiles. Points are complex numbers, angles are radians, and the body lies on the right."""

from primitives.arc import Arc, Kink
from primitives.curve import Curve
from primitives.errors import GeometryError
from primitives.line import Line
from primitives.plane import Placement
from primitives.profile import Profile
from primitives.ring import ToothedRing
from primitives.trace import Trace

__all__ = ["Arc", "Curve", "GeometryError", "Kink", "Line", "Placement", "Profile", "ToothedRing", "Trace"]
