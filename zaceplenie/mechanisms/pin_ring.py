"""A ring of pins that rolls round a part with one lobe fewer: the cycloid drive, the gerotor and the Wankel engine."""

import math

import numpy as np
from attrs import evolve, frozen

from primitives import Arc, Kink, Placement, Profile
from primitives.plane import Floats
from primitives.roots import sign_changes
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.motion import Linkage, Pose
from zaceplenie.meshing.period import Period
from zaceplenie.meshing.rolling import Rolling
from zaceplenie.meshing.solver import cut_period

_CHAMBER_STEPS = 2048


@frozen
class PinRing:
    """`count` pins on a circle of `radius`, whose centre lies `eccentricity` from the lobed part's.

    The lobed part has a valley on +x, and the ring a pin on +x.
    """

    count: int
    radius: float
    pin_radius: float
    eccentricity: float
    shift: float = 0.0
    """How much of `radius` is added for cutting alone."""

    @property
    def rolling(self) -> Rolling:
        """The motion of the ring, as seen from the lobed part."""
        return Rolling.circle_on_circle(complex(-self.eccentricity), (self.count - 1) / self.count)

    @property
    def pin(self) -> Profile:
        """The pin on +x; without a radius, a point."""
        if self.pin_radius == 0:
            return Profile([Kink(complex(self.radius), math.pi / 2, math.tau)])
        return Profile([Arc.about(complex(self.radius), self.pin_radius, 0.1, 0.1 - math.tau)])

    def lobed(self, outside: bool = False) -> Profile:
        """What the pins leave inside their path or, for a housing, `outside` it."""
        # The pin is its own mirror image, so half of its way past a lobe is enough.
        return _turned_part(self.pin, evolve(self.rolling, start=0.0), self.count - 1, outside, self._reach)

    def mate_of(self, lobed: Profile) -> Profile:
        """What a lobed part leaves of the ring: the pins, and the pockets between them."""
        inside_out = (lobed.start.conjugate() * lobed.unit[0].start_tangent).imag > 0
        lobe = Profile(lobed.period())
        return _turned_part(lobe, self.rolling.inverse(), self.count, not inside_out, self._reach)

    def housing(self, bore_radius: float, integral: bool) -> Profile:
        """The opening of a housing: its bore with a seat cut for each pin, or with the pins standing in it."""
        # Integral pins are cut out of the opening, and seats out of the material.
        still = Pass(self.pin, (Linkage(0.0, 1.0),))
        edge = _left_of_circle(still, self.count, not integral, bore_radius, 2 * self._reach)
        return edge.reversed() if integral else edge

    def orbit(self, turn: Floats) -> Pose:
        """The lobed part in the ring's frame, as its centre goes round."""
        return self.rolling.inverse().pose(turn)

    @property
    def spacing(self) -> float:
        """The distance between the centres of neighbouring pins, in mm."""
        return 2 * (self.radius - self.shift) * math.sin(math.pi / self.count)

    @property
    def largest_pin_radius(self) -> float:
        """The least radius of curvature on the lobes of the pins' path: a larger pin undercuts the part inside."""
        return self.radius * float(self._least_path_radius(np.array(self.eccentricity * self.count / self.radius)))

    @property
    def largest_eccentricity(self) -> float:
        """The eccentricity at which these pins begin to undercut."""

        def spare(shortening: Floats) -> Floats:
            return self.radius * self._least_path_radius(shortening) - self.pin_radius

        ends = np.array([0.0, 1.0])
        return float(min(sign_changes(spare, ends, spare(ends)), default=0.0)) * self.radius / self.count

    def chamber_growth(self, outside: bool = False) -> Floats:
        """The area in mm² by which the chamber between two pins exceeds its least, at even steps of its cycle.

        Both parts turn about the pitch point, so the chamber grows by the sectors that its two seals sweep there.
        """
        turn = np.arange(_CHAMBER_STEPS) * math.tau / _CHAMBER_STEPS
        pole, half = self.eccentricity * self.count, math.pi / self.count
        ahead, behind = (
            np.abs(self.radius * np.exp(1j * (turn + side)) - pole) + (self.pin_radius if outside else -self.pin_radius)
            for side in (half, -half)
        )
        # The chamber that faces the pitch point is the smallest inside the pins' path, and the largest outside it.
        waves = np.fft.rfft((ahead**2 - behind**2) / ((-2 if outside else 2) * (self.count - 1)))
        area: Floats = np.fft.irfft(waves / (1j * np.maximum(np.arange(waves.size), 1)))
        return area - float(area.min())

    @property
    def _reach(self) -> float:
        return 1.1 * (self.radius + 2 * self.eccentricity + self.pin_radius)

    def _least_path_radius(self, shortening: Floats) -> Floats:
        """The least convex radius of the pins' path over the ring's radius, at these shortening coefficients."""
        count = self.count
        on_tip = (1 + shortening) ** 2 / (1 + count * shortening)
        on_flank = np.sqrt(27 * np.maximum(1 - shortening**2, 0) * (count - 1) / (count + 1) ** 3)
        return np.where(shortening > (count - 2) / (2 * count - 1), on_flank, on_tip)


def _turned_part(tool: Profile, rolling: Rolling, count: int, hollow: bool, reach: float) -> Profile:
    """The part of `count` lobes, symmetric about the x axis, that a tool leaves of a blank larger than it needs."""
    return _left_of_circle(
        Pass(tool, (rolling,), endless=True), count, hollow, 1e-3 * reach if hollow else reach, 2 * reach
    )


def _left_of_circle(cut: Pass, count: int, hollow: bool, radius: float, beyond: float) -> Profile:
    """What a cut and its `count` images leave of a disc, or of all that lies round a hole, of this radius."""
    period = Period.of_circle(count, 0.0, *((beyond, 0.0) if hollow else (0.0, beyond)), mirrored=True)
    middle = math.pi / count if hollow else -math.pi / count
    half = cut_period([cut], Profile([Arc.about(0j, radius, 0.0, middle)]), period)
    return half.with_mirror_image(Placement.reflection(middle)).repeated(period.step, count)
