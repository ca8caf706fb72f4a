"""What the standards share: factors that may be given by hand, and the figures that each gives of a gear."""

from __future__ import annotations

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Mapping, Sequence
from typing import Any, ClassVar, Literal, NamedTuple, Self, overload

import numpy as np

from zaceplenie.findings import Finding
from zaceplenie.rating.conditions import Duty
from zaceplenie.rating.errors import OutOfRange
from zaceplenie.rating.geometry import RatedGear, RatedMesh

Mode = Literal["root", "flank"]
"""Where a tooth fails: it breaks at the root, or its flank pits."""
MODES: tuple[Mode, Mode] = "root", "flank"


class Factor:
    """A method that works a factor out, unless it is given by hand. It runs once, and reads as an attribute."""

    def __init__(self, symbol: str, compute: Callable[[Any], float]) -> None:
        self.symbol, self.compute, self.__doc__ = symbol, compute, compute.__doc__

    def __set_name__(self, owner: type, name: str) -> None:
        self.name = name

    @overload
    def __get__(self, calculation: None, owner: type) -> Self: ...
    @overload
    def __get__(self, calculation: Calculation, owner: type) -> float: ...
    def __get__(self, calculation: Calculation | None, owner: type) -> Self | float:
        if calculation is None:
            return self
        given = calculation.given.get(self.name)
        value = vars(calculation)[self.name] = float(self.compute(calculation)) if given is None else given
        return value


def factor(symbol: str) -> Callable[[Callable[[Any], float]], Factor]:
    """Declare a method as a factor, with the standard's symbol. Its name is its key in specs and results."""
    return lambda compute: Factor(symbol, compute)


def unity(symbol: str) -> Factor:
    """Declare a factor that is 1 unless it is given."""
    return Factor(symbol, lambda _: 1.0)


class Calculation:
    """Factors, any of which raises `OutOfRange` where the standard has none."""

    given: Mapping[str, float]

    @classmethod
    def factors(cls) -> dict[str, Factor]:
        """The factors of this standard, by their keys."""
        members = {name: member for base in reversed(cls.__mro__) for name, member in vars(base).items()}
        return {name: member for name, member in members.items() if isinstance(member, Factor)}


class GearCalculation(Calculation, ABC):
    """One gear of a rated mesh, for a number of load cycles."""

    def __init__(self, rating: Any, gear: RatedGear, cycles: float) -> None:
        self.rating, self.gear, self.cycles, self.given = rating, gear, cycles, gear.given

    @abstractmethod
    def nominal_stress(self, mode: Mode) -> float:
        """The stress without the load factors."""

    @abstractmethod
    def stress(self, mode: Mode) -> float:
        """The stress with them."""

    @abstractmethod
    def limit(self, mode: Mode) -> float | None:
        """The material's figure; None if the standard knows no such failure of it."""

    @abstractmethod
    def strength(self, mode: Mode) -> float | None:
        """What this gear bears for its cycles, before any minimum safety."""


class MeshCalculation(Calculation, ABC):
    """A mesh under one steady load."""

    title: ClassVar[str]
    gear_calculation: ClassVar[type[GearCalculation]]
    usual_minimum: ClassVar[Mapping[Mode, float]] = {"root": 1.0, "flank": 1.0}

    def __init__(self, mesh: RatedMesh, duty: Duty) -> None:
        self.mesh, self.conditions, self.duty, self.given = mesh, mesh.conditions, duty, mesh.conditions.given

    @property
    def tangential_force(self) -> float:
        """On the reference circle."""
        return 2000 * self.duty.torque / self.mesh.pinion.reference_diameter

    @property
    def pitch_line_speed(self) -> float:
        """On the reference circle, in m/s."""
        return np.pi * self.mesh.pinion.reference_diameter * self.duty.speed / 60_000

    def cycles(self, gear: RatedGear) -> float:
        """How often one flank of a gear is loaded."""
        return 60 * self.duty.speed * self.mesh.pinion.teeth / abs(gear.teeth) * self.duty.hours * gear.contacts

    def of(self, gear: RatedGear) -> GearCalculation:
        """The calculation of one of the two gears."""
        return self.gear_calculation(self, gear, self.cycles(gear))

    def check_scope(self) -> None:
        """Raise `OutOfRange` unless the standard is for such a mesh at all."""
        if self.mesh.defect:
            raise OutOfRange(self.mesh.defect)

    def if_in_range(self, name: str) -> float | None:
        """An attribute, or None if the standard has no such figure here."""
        try:
            self.check_scope()
            return float(getattr(self, name))
        except OutOfRange:
            return None

    def remarks(self) -> Iterator[Finding]:
        """What the user should know about the figures."""
        return iter(())

    application = unity("K_A")


class LifeCurve(NamedTuple):
    """Values that run straight between points on log-log scales, and stay level beyond the ends."""

    cycles: Sequence[float]
    values: Sequence[float]

    def at(self, cycles: float) -> float:
        """The value for a number of cycles."""
        return float(np.exp(np.interp(np.log(cycles), np.log(self.cycles), np.log(self.values))))
