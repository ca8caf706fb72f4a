"""The tools that cut gears. Heights and radii are in normal modules; a user's own profile is in millimetres."""

import math

from attrs import frozen

from primitives import Profile, ToothedRing

Angles = tuple[float, float]
"""The pressure angles of the right flank and the left, in radians."""

FULL_ROUND = math.inf
"""As a tip radius: the largest that fits."""
TYPED_ROUND_OFF = 5e-5
"""A tip radius this much too large is the full round, typed to four decimals."""


@frozen
class Protuberance:
    """The last `height` of a rack's flank, at a smaller pressure `angle`, which relieves the root for grinding."""

    angle: float
    height: float
    amount: float | None = None
    """By how much the tip round stands out from the main flank's line. If given, `height` follows from it."""


@frozen
class HobChamfer:
    """From `height` above the datum a rack's flank has a larger pressure `angle`, which chamfers the gear's tips."""

    angle: float
    height: float


@frozen
class Rack:
    """A hob or a rack cutter; by default ISO 53 A. The values named in `adjustable` are changed if they do not fit."""

    addendum: float = 1.25
    tip_radius: float = 0.38
    protuberance: Protuberance | None = None
    adjustable: frozenset[str] = frozenset()
    chamfer: HobChamfer | None = None
    thickness: float | None = None
    """Of its tooth on its own datum line. Without one, the tooth is made as thick as the cut needs."""
    lift: float = 0.0
    """Once a rack with a `thickness` is fitted: how far out from the datum of its heights its own datum lies."""


@frozen
class Shaper:
    """A Fellows cutter: the gear that a sharp rack of the same addendum cuts, with its tip corners rounded."""

    teeth: int = 25
    shift: float = 0.0
    addendum: float = 1.25
    tip_radius: float = 0.1
    adjustable: frozenset[str] = frozenset()


@frozen
class ProfileRack:
    """A rack of any shape: one `pitch`, from x = π·module to 0, with its body above the datum line y = 0."""

    pitch: Profile
    symmetric: bool = False


@frozen
class ProfileShaper:
    """A shaper of any shape. Its `shift` sets the distance at which it cuts."""

    ring: ToothedRing
    shift: float = 0.0

    @property
    def teeth(self) -> int:
        """How many teeth it has."""
        return self.ring.teeth


Tool = Rack | Shaper | ProfileRack | ProfileShaper

ISO_53 = {"A": Rack(1.25, 0.38), "B": Rack(1.25, 0.3), "C": Rack(1.25, 0.25), "D": Rack(1.4, 0.39)}
"""The tools that leave the four basic rack profiles of ISO 53."""

DEFAULT_RACK = Rack(adjustable=frozenset({"addendum", "tip_radius"}))
DEFAULT_SHAPER = Shaper(adjustable=frozenset({"teeth", "shift", "addendum", "tip_radius"}))


def stretched_angles(angles: Angles, factor: float) -> Angles:
    """The pressure angles of a rack that is stretched along its datum line. A factor of 1 keeps every digit."""
    right, left = (math.atan(math.tan(angle) * factor) for angle in angles)
    return angles if factor == 1 else (right, left)
