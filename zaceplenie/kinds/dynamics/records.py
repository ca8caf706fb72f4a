"""The results that `kind: dynamics` and a pair's dynamics share."""

from __future__ import annotations

from itertools import groupby
from typing import Any

import numpy as np
from attrs import Attribute, field, frozen

from primitives.plane import Floats
from zaceplenie.dynamics.model import SpringMesh
from zaceplenie.dynamics.response import Response, Vibration
from zaceplenie.dynamics.statics import Sharing
from zaceplenie.kinds.dynamics.model import MICROMETRE, MILLIMETRE
from zaceplenie.results.declarations import ResultKey, figure, result

_LOADED = 1e-6
"""A pair with less than this share of the force is just coming or going, and is not counted."""
_DIGITS = 9


@frozen
class StaticMesh:
    """The mesh at rest. Positions are those of a pair along the line of action."""

    contact_ratio: float = figure("Loaded contact ratio")
    max_pairs: int = figure("Most pairs in contact")
    pair_peak: float = figure("Largest share of one pair")
    first_contact: float = figure("Position of first contact", "mm")
    last_contact: float = figure("Position of last contact", "mm")
    approach_min: float = figure("Least approach", "µm")
    approach_max: float = figure("Greatest approach", "µm")
    transmission_error: float = figure("Transmission error, peak to peak", "µm")
    mesh_stiffness: float = figure("Mean mesh stiffness", "N/µm")

    @classmethod
    def of(cls, mesh: SpringMesh, static: Sharing, shared: float = 0.0) -> StaticMesh:
        """The figures of a static cycle, with a `shared` compliance in series with all pairs."""
        first, last = (round(position / MILLIMETRE, 7) + 0.0 for position in static.contact_span)
        return cls(
            round(static.contact_ratio, 8),
            int((static.forces > _LOADED * mesh.force).sum(axis=1).max()),
            float(static.forces.max()) / mesh.force,
            first,
            last,
            (float(static.approach.min()) + shared * mesh.force) / MICROMETRE,
            (float(static.approach.max()) + shared * mesh.force) / MICROMETRE,
            round(float(np.ptp(static.approach)) / MICROMETRE, 7),
            static.mean(1 / (1 / static.stiffness + shared)) * MICROMETRE,
        )


@frozen
class ToothLoad:
    """The force on one pair of teeth, at one place on its way through the mesh."""

    position: float = figure("Position", "mm")
    load: float = figure("Multiple of the steady force")


@frozen
class SpeedResponse:
    """The steady motion at one speed. Forces are multiples of the steady force."""

    speed: float = figure("Speed", "m/s")
    pair_peak: float = figure("Pair peak")
    mesh_peak: float = figure("Mesh peak")
    period: int | None = figure("Period", "cycles")
    status: str = figure("Motion")
    dynamic_factor: float = figure("Dynamic factor")
    pair_min: float = figure("Pair least")
    back_peak: float = figure("Back peak")
    transmission_error: float = figure("Error range", "µm")
    apart: float = figure("Time apart")
    max_pairs: int = figure("Most pairs")
    vibration: Vibration = field(kw_only=True, eq=False, repr=False)
    motion: Response = field(kw_only=True, repr=False)

    @result("Load on the pair that carries most", on_request=True)
    def tooth_load(self) -> tuple[ToothLoad, ...]:
        return self._listed(*self.vibration.tooth_load(self.motion))

    @result("Loads on the first three pairs after the start, a list for each", on_request=True)
    def start_up(self) -> tuple[tuple[ToothLoad, ...], ...]:
        return tuple(self._listed(*curve) for curve in self.vibration.start_up(self.motion))

    def _listed(self, positions: Floats, forces: Floats) -> tuple[ToothLoad, ...]:
        # Steps share their ends, so a position comes twice; it stays so only where the force jumps.
        positions = np.maximum.accumulate((positions / MILLIMETRE).round(_DIGITS)) + 0.0
        loads = (forces / self.vibration.oscillator.mesh.force).round(_DIGITS) + 0.0
        return tuple(ToothLoad(*point) for point, _ in groupby(zip(positions.tolist(), loads.tolist(), strict=True)))


@frozen
class SweepPoint:
    """One speed of a sweep, as each run finds it."""

    speed: float = figure("Speed", "m/s")
    up: float = figure("Dynamic factor, rising")
    up_status: str = figure("Motion, rising")
    down: float = figure("Dynamic factor, falling")
    down_status: str = figure("Motion, falling")


@frozen
class SpeedSpan:
    """Two speeds, in the order in which a run meets them."""

    start: float = figure("From", "m/s")
    end: float = figure("To", "m/s")


@frozen
class SweepResult:
    """A range of speeds, run up and down."""

    dynamic_factor: float = figure("Greatest dynamic factor")
    resonances: tuple[float, ...] = figure("Resonances", "m/s")
    jumps: tuple[SpeedSpan, ...] = figure("Jumps")
    separation: tuple[SpeedSpan, ...] = figure("Ranges in which the teeth part")
    points: tuple[SweepPoint, ...] = figure("Speeds")


def _in_rpm(_: type, fields: list[Attribute[Any]]) -> list[Attribute[Any]]:
    return [
        each.evolve(metadata={ResultKey: ResultKey(each.metadata[ResultKey].title, "rpm")})
        if ResultKey in each.metadata and each.metadata[ResultKey].unit == "m/s"
        else each
        for each in fields
    ]


@frozen(field_transformer=_in_rpm)
class PairResponse(SpeedResponse):
    """The steady motion at one speed, in rpm of the pinion."""


@frozen(field_transformer=_in_rpm)
class PairSweepPoint(SweepPoint):
    """One speed of a sweep, in rpm of the pinion."""


@frozen(field_transformer=_in_rpm)
class PairSpeedSpan(SpeedSpan):
    """Two speeds, in rpm of the pinion."""


@frozen(field_transformer=_in_rpm)
class PairSweep(SweepResult):
    """A range of speeds, in rpm of the pinion."""

    jumps: tuple[PairSpeedSpan, ...] = figure("Jumps")
    separation: tuple[PairSpeedSpan, ...] = figure("Ranges in which the teeth part")
    points: tuple[PairSweepPoint, ...] = figure("Speeds")
