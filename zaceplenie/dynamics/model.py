"""The one-mass model: a row of springs with gaps, drawn past a loaded mass."""

from __future__ import annotations

import math
from collections.abc import Callable
from functools import cached_property
from typing import Literal

import numpy as np
from attrs import frozen

from primitives.plane import Floats, Indices

ContactLaw = Literal["signed", "clamped", "ramped"]
AlongPath = Callable[[Floats], Floats]

ROUNDING = 1e-9
"""Pitches. A length this close to a whole number of pitches counts as that number."""
RAMP_SHARE = 0.1
"""Under the ramped law a pair's damper is fully at work once its spring carries this share of the load."""


def constant(value: float) -> AlongPath:
    """The same value all along the path."""
    return lambda position: np.full(position.shape, value)


@frozen(eq=False)
class ToothPair:
    """One pair of teeth on its way along the line of action."""

    kinks: Floats
    """Rising positions between which gap and stiffness are smooth. The pair exists from the first to the last."""
    gap: AlongPath
    """How far the gears must approach before the pair touches."""
    stiffness: AlongPath

    def mirrored(self, about: float, backlash: float, lever: float = 1.0) -> ToothPair:
        """The pair as the back flanks of a mesh, which pass through their path the other way.

        The position `about` of the front flanks meets position 0 of this pair. `lever` is the base radius of the
        back flanks over that of the front ones.
        """
        return ToothPair(
            about - self.kinks[::-1] / lever,
            lambda position: backlash + self.gap((about - position) * lever) / lever,
            lambda position: self.stiffness((about - position) * lever) * lever**2,
        )

    def numbers(self, pitch: float) -> Indices:
        """Each n for which a pair n pitches ahead of the first exists at some time in a mesh cycle."""
        return np.arange(math.floor(self.kinks[0] / pitch + ROUNDING), math.ceil(self.kinks[-1] / pitch - ROUNDING))

    def at(self, position: Floats) -> tuple[Floats, Floats]:
        """Gap and stiffness at any positions. The gap is infinite where the pair does not exist."""
        held = np.clip(position, self.kinks[0], self.kinks[-1])
        exists = (position >= self.kinks[0]) & (position < self.kinks[-1])
        return np.where(exists, self.gap(held), np.inf), self.stiffness(held)


@frozen(eq=False, slots=False)
class SpringMesh:
    """Tooth pairs a base pitch apart under a steady force. Pair j is at the position travel − j · pitch."""

    pair: ToothPair
    pitch: float
    force: float
    errors: tuple[float, ...] = (0.0,)
    """What pitch errors add to the gap of each pair in turn, over and over."""
    back: ToothPair | None = None
    """The back flanks, if they can touch. Their gap includes the backlash."""

    @cached_property
    def pattern(self) -> Floats:
        """The shortest run of errors that repeats."""
        count = len(self.errors)
        repeats = (n for n in range(1, count + 1) if count % n == 0 and self.errors[n:] == self.errors[:-n])
        return np.array(self.errors[: next(repeats)])

    @cached_property
    def stiffest(self) -> float:
        """The greatest stiffness of one pair."""
        return float(self.pair.stiffness(np.linspace(self.pair.kinks[0], self.pair.kinks[-1], 65)).max())

    @property
    def deflection(self) -> float:
        """How far one pair gives under the whole force: the scale of all motion."""
        return self.force / self.stiffest


@frozen(eq=False)
class Oscillator:
    """A mesh with the gears' inertia, reduced to the line of action, and a damper in each pair."""

    mesh: SpringMesh
    mass: float
    damping: float
    law: ContactLaw = "ramped"
    series_compliance: float = 0.0
    """That of a spring without mass between the mass and all pairs. It gives under their elastic forces."""

    @property
    def windup(self) -> float:
        """How much further the mass approaches at rest than the teeth do."""
        return self.series_compliance * self.mesh.force

    def tooth_share(self, stiffness: Floats) -> Floats:
        """The share of a small motion of the mass that reaches pairs of this summed stiffness."""
        return 1 / (1 + self.series_compliance * stiffness)
