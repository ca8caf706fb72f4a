"""The results that `kind: dynamics` and a pair's dynamics share."""

from __future__ import annotations

import numpy as np
from attrs import frozen

from zaceplenie.analysis.base import figure
from zaceplenie.analysis.dynamics_model import MICROMETRE, MILLIMETRE
from zaceplenie.dynamics.model import Mesh
from zaceplenie.dynamics.statics import Sharing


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
    def of(cls, mesh: Mesh, static: Sharing) -> StaticMesh:
        """The figures of a static cycle."""
        first, last = (round(position / MILLIMETRE, 7) + 0.0 for position in static.contact_span)
        return cls(
            round(static.contact_ratio, 8),
            int((static.forces > 1e-6 * mesh.force).sum(axis=1).max()),
            float(static.forces.max()) / mesh.force,
            first,
            last,
            float(static.approach.min()) / MICROMETRE,
            float(static.approach.max()) / MICROMETRE,
            round(float(np.ptp(static.approach)) / MICROMETRE, 7),
            static.mean(static.stiffness) * MICROMETRE,
        )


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


@frozen
class SweepPoint:
    """One speed of a sweep, as each run finds it."""

    speed: float = figure("Speed", "m/s")
    up: float = figure("Dynamic factor, rising")
    up_status: str = figure("Motion, rising")
    down: float = figure("Dynamic factor, falling")
    down_status: str = figure("Motion, falling")


@frozen
class SweepResult:
    """A range of speeds, run up and down."""

    dynamic_factor: float = figure("Greatest dynamic factor")
    resonances: tuple[float, ...] = figure("Resonances", "m/s")
    jumps_up: tuple[tuple[float, float], ...] = figure("Jumps as the speed rises, between", "m/s")
    jumps_down: tuple[tuple[float, float], ...] = figure("Jumps as the speed falls, between", "m/s")
    separation: tuple[tuple[float, float], ...] = figure("Ranges in which the teeth part", "m/s")
    points: tuple[SweepPoint, ...] = figure("Speeds")
