"""The results that only a pair's dynamics have."""

from __future__ import annotations

import numpy as np
from attrs import frozen

from zaceplenie.dynamics.involute import Relief
from zaceplenie.dynamics.statics import Sharing
from zaceplenie.kinds.dynamics.model import MICROMETRE, MILLIMETRE
from zaceplenie.results.analysis import figure


@frozen
class Stiffness:
    """The stiffness per unit of face width, between the supports of the two gears."""

    single: float = figure("Greatest stiffness of one pair", "N/(mm·µm)")
    mesh: float = figure("Mean stiffness of the mesh", "N/(mm·µm)")
    shared: float = figure("Share of the gear bodies that all pairs have in common")
    iso6336: float | None = figure("Theoretical single stiffness of ISO 6336-1", "N/(mm·µm)")


@frozen
class BestRelief:
    """The tip relief, alike on both gears, that makes the transmission error flattest."""

    amount: float = figure("Amount", "µm")
    length: float = figure("Length along the line of action", "mm")
    shape: str = figure("Shape")
    pinion_diameter: float = figure("Diameter at which it starts on the pinion", "mm")
    wheel_diameter: float = figure("Diameter at which it starts on the wheel", "mm")
    transmission_error: float = figure("Transmission error, peak to peak", "µm")

    @classmethod
    def of(cls, relief: Relief, diameters: tuple[float, float], error: float) -> BestRelief:
        """The record of a relief and its error, in SI."""
        return cls(relief.amount / MICROMETRE, relief.length / MILLIMETRE, relief.shape, *diameters, error / MICROMETRE)


@frozen
class HarrisLoad:
    """The mesh at rest under one torque."""

    torque: float = figure("Torque", "N·m")
    transmission_error: float = figure("Transmission error, peak to peak", "µm")
    mean_approach: float = figure("Mean approach", "µm")
    contact_ratio: float = figure("Loaded contact ratio")

    @classmethod
    def of(cls, torque: float, static: Sharing, windup: float) -> HarrisLoad:
        """The record of a static cycle and what the gear bodies add to its approach, in SI."""
        error, mean = float(np.ptp(static.approach)), static.mean(static.approach) + windup
        return cls(torque, error / MICROMETRE, mean / MICROMETRE, static.contact_ratio)


@frozen
class OneMass:
    """The numbers of the one-mass model, given or derived."""

    contact_law: str = figure("Contact law")
    pinion_inertia: float = figure("Inertia of the pinion", "kg·m²")
    wheel_inertia: float = figure("Inertia of the wheel", "kg·m²")
    mass: float = figure("Mass on the line of action", "kg")
    damping_ratio: float = figure("Damping ratio")
    damping: float = figure("Damping of one pair", "N·s/m")
    backlash: float | None = figure("Backlash on the working circles", "mm")
    natural_frequency: float = figure("Natural frequency", "Hz")
    resonance_speed: float = figure("Pinion's speed at the main resonance", "rpm")


@frozen
class CycleStress:
    """The greatest root tension of one gear through the mesh."""

    static: float = figure("At rest", "MPa")
    dynamic: float | None = figure("At the speed of the load", "MPa")


@frozen
class CycleStresses:
    """The greatest root tension of both gears. A sharp root has none."""

    pinion: CycleStress | None = figure("Pinion")
    wheel: CycleStress | None = figure("Wheel")
