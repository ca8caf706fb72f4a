"""The analysis of `kind: dynamics`."""

import math
from functools import cached_property, partial

import numpy as np
from attrs import frozen

from zaceplenie.dynamics.model import Oscillator, SpringMesh
from zaceplenie.dynamics.response import Response, Vibration
from zaceplenie.dynamics.statics import Sharing, share_load
from zaceplenie.dynamics.sweep import Sweep, sweep
from zaceplenie.kinds.dynamics.gap_spec import InvoluteGap, MaagGap
from zaceplenie.kinds.dynamics.model import FREQUENCIES, MICROMETRE, MILLIMETRE, beyond_limit, involute_gears, mesh_of
from zaceplenie.kinds.dynamics.records import SpeedResponse, SpeedSpan, StaticMesh, SweepPoint, SweepResult
from zaceplenie.kinds.dynamics.running import VibrationRun
from zaceplenie.kinds.dynamics.spec import DynamicsSpec
from zaceplenie.results.analysis import Analysis, figure, result


@frozen
class Model:
    """What follows from the model's numbers."""

    contact_law: str = figure("Contact law")
    base_pitch: float = figure("Base pitch", "mm")
    path_length: float | None = figure("Length of the path of contact", "mm")
    deflection: float = figure("Deflection of one pair under the force", "µm")
    natural_frequency: float | None = figure("Natural frequency on the mean stiffness", "Hz")
    resonance_speed: float | None = figure("Speed of the main resonance", "m/s")
    damping_ratio: float | None = figure("Damping ratio on one pair")


@frozen
class StaticLoad:
    """The first pair, at rest at one position."""

    position: float = figure("Position", "mm")
    gap: float | None = figure("Gap", "µm")
    share: float = figure("Share of the force")
    approach: float = figure("Approach", "µm")


class DynamicsAnalysis(Analysis[DynamicsSpec]):
    """Tooth loads at rest and at speed."""

    @cached_property
    def mesh(self) -> SpringMesh:
        """The springs and their gaps."""
        return mesh_of(self.spec)

    @cached_property
    def running(self) -> VibrationRun:
        """The mesh with its mass and damping. Without speeds the spec needs neither, and they are not used."""
        spec = self.spec
        if spec.mass is not None:
            mass_at_one_hertz = spec.stiffness / MICROMETRE / math.tau**2
            heaviest, lightest = (mass_at_one_hertz / frequency**2 for frequency in FREQUENCIES)
            if not lightest <= spec.mass <= heaviest:
                usual, limit = float(f"{mass_at_one_hertz / 5e3**2:.2g}"), min(max(spec.mass, lightest), heaviest)
                message = f"No gears of this stiffness have such a mass. {usual:.2g} kg is usual."
                raise beyond_limit("mass_out_of_range", message, "mass", spec.mass, limit, usual)
        return VibrationRun(
            Vibration(Oscillator(self.mesh, spec.mass or math.inf, spec.damping or 0.0, spec.contact_law))
        )

    @property
    def sharing(self) -> Sharing:
        """The mesh at rest, through its cycle."""
        return self.running.vibration.static

    @cached_property
    def responses(self) -> tuple[Response, ...]:
        """The motion at each of `speeds`."""
        self.check()
        spec, start = self.spec, None
        if spec.start:
            start = spec.start.approach * MICROMETRE, spec.start.rate
        elif isinstance(spec.gap, MaagGap):
            start = self.mesh.deflection, 0.0
        responses = []
        for speed in spec.speeds:
            responses.append(self.running.vibration.response(speed, start))
            self.progress("Speeds", len(responses), len(spec.speeds))
        self.record(*self.running.findings(responses, "speeds"))
        return tuple(responses)

    @cached_property
    def swept(self) -> Sweep | None:
        """The motion through `sweep`."""
        if not self.spec.sweep:
            return None
        self.check()
        swept = sweep(self.running.vibration, self._sweep_speeds, partial(self.progress, "Sweep"))
        self.record(*self.running.findings(swept.up + swept.down, "sweep", swept=True))
        return swept

    def check(self) -> None:
        running = self.running
        if self.spec.speeds:
            running.check_work(self.spec.speeds, 1, "speeds")
        if self.spec.sweep:
            running.check_work(self._sweep_speeds, 2, "sweep")

    @result("Model")
    def model(self) -> Model:
        spec, vibration = self.spec, self.running.vibration
        critical = 2 * math.sqrt(self.mesh.stiffest * spec.mass) if spec.mass else None
        return Model(
            spec.contact_law,
            self.mesh.pitch / MILLIMETRE,
            involute_gears(spec.gap).path_length / MILLIMETRE if isinstance(spec.gap, InvoluteGap) else None,
            self.mesh.deflection / MICROMETRE,
            vibration.natural_frequency if spec.mass else None,
            vibration.resonance_speed if spec.mass else None,
            spec.damping / critical if critical and spec.damping is not None else None,
        )

    @result("At rest")
    def static(self) -> StaticMesh:
        return StaticMesh.of(self.mesh, self.sharing)

    @result("At the given positions")
    def positions(self) -> tuple[StaticLoad, ...] | None:
        if not self.spec.positions:
            return None
        mesh, positions = self.mesh, np.array(self.spec.positions) * MILLIMETRE
        gaps, stiffness = mesh.pair.at(positions)
        gaps, approach = gaps + mesh.errors[0], share_load(mesh, positions).approach
        shares = stiffness * np.maximum(approach - gaps, 0) / mesh.force
        columns = (gaps / MICROMETRE).tolist(), shares.tolist(), (approach / MICROMETRE).tolist()
        return tuple(
            StaticLoad(position, gap if math.isfinite(gap) else None, share, depth)
            for position, gap, share, depth in zip(self.spec.positions, *columns, strict=True)
        )

    @result("Response")
    def response(self) -> tuple[SpeedResponse, ...]:
        return tuple(self.running.row(SpeedResponse, each) for each in self.responses)

    @result("Sweep")
    def sweep(self) -> SweepResult | None:
        return self.running.swept(SweepResult, SweepPoint, SpeedSpan, self.swept) if self.swept else None

    @property
    def _sweep_speeds(self) -> list[float]:
        given = self.spec.sweep
        return np.linspace(given.from_, given.to, given.steps).tolist() if given else []
