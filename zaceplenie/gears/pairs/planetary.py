"""A planetary set: two pairs that share a planet and a centre distance."""

import math

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Points
from zaceplenie.gears.pairs.pair import Pair


@frozen(eq=False)
class Planetary:
    """The sun lies at the origin, and the first planet on +y. `inner` is sun and planet, `outer` planet and ring."""

    inner: Pair
    outer: Pair
    planets: int

    @property
    def teeth(self) -> tuple[int, int, int]:
        """The numbers of teeth of the sun, a planet and the ring."""
        return self.inner.pinion.design.teeth, self.inner.wheel.design.teeth, self.outer.wheel.design.teeth

    @property
    def places(self) -> int:
        """At how many even steps round the sun a planet finds both its mates in phase."""
        return self.teeth[0] + self.teeth[2]

    @property
    def evenly_spaced(self) -> bool:
        """Whether the planets can be assembled at equal angles."""
        return self.places % self.planets == 0

    @property
    def bearings(self) -> Floats:
        """The angles of the planets from +y, counter-clockwise: the possible places nearest to even spacing."""
        return np.floor(np.arange(self.planets) * self.places / self.planets + 0.5) * math.tau / self.places

    @property
    def planet_clearance(self) -> float | None:
        """The gap between the tip circles of the nearest two planets; None for a single one."""
        if self.planets == 1:
            return None
        nearest = np.diff(self.bearings, append=math.tau).min()
        return 2 * self.inner.center_distance * math.sin(nearest / 2) - self.inner.wheel.tip_diameter

    def turned(self, carrier: Floats) -> tuple[Floats, Points, Floats, float]:
        """With the ring held: the sun's angle, a row of centres and of angles for each planet, and the ring's angle."""
        sun, planet, ring = self.teeth
        sun_start, planet_start = self.inner.angles(self.inner.path.pitch)
        meshed_planet, meshed_ring = self.outer.angles(self.outer.path.pitch)
        turn, bearings = carrier * self.places / sun, self.bearings[:, None] + carrier
        return (
            sun_start + turn,
            1j * self.inner.center_distance * np.exp(1j * bearings),
            planet_start + bearings - (turn - bearings) * sun / planet,
            float(meshed_ring + (planet_start - meshed_planet) * planet / ring),
        )
