"""Running the one-mass model for an analysis: speeds in the user's unit, limits of work, and findings."""

from collections.abc import Callable, Iterator, Sequence
from itertools import groupby
from typing import TypeVar

from attrs import frozen

from zaceplenie.dynamics.response import Response, Vibration
from zaceplenie.dynamics.sweep import Sweep
from zaceplenie.findings import Finding, fault, note, warning
from zaceplenie.kinds.dynamics.model import MICROMETRE
from zaceplenie.kinds.dynamics.records import SpeedResponse, SpeedSpan, SweepPoint, SweepResult

_MOST_STEPS = 2e7
"""A few minutes of work."""
_MOST_RANGES = 6
_ROUGHER = 1.05
"""A motion at the same speed is another branch if its dynamic factor is so many times greater."""

Row = TypeVar("Row", bound=SpeedResponse)
Swept = TypeVar("Swept", bound=SweepResult)


@frozen(eq=False)
class VibrationRun:
    """A vibration whose speeds the user gives in `unit`, one of which is `scale` m/s along the line of action."""

    vibration: Vibration
    unit: str = "m/s"
    scale: float = 1.0

    def shown(self, speed: float) -> float:
        """A speed in the user's unit."""
        return float(f"{speed / self.scale:.12g}")

    def too_slow(self, speed: float) -> str | None:
        """Why the motion at a speed in the user's unit cannot be followed, if it cannot."""
        slowest = self.shown(self.vibration.slowest_speed)
        if speed >= slowest:
            return None
        return (
            f"At {speed:g} {self.unit} the mesh comes to rest thousands of times in each cycle, so the static figures "
            f"hold. The motion can be followed from {1.06 * slowest:.2g} {self.unit} upwards."
        )

    def check_work(self, speeds: Sequence[float], runs: int, path: str) -> None:
        """Refuse speeds, in the user's unit, that could not be run so many times within minutes."""
        if reason := self.too_slow(min(speeds)):
            slowest = self.shown(self.vibration.slowest_speed)
            raise fault("speed_too_low", reason, path, value=min(speeds), limit=slowest)
        steps = runs * self.vibration.expected_steps([speed * self.scale for speed in speeds])
        if steps > _MOST_STEPS:
            message = (
                f"These {len(speeds)} speeds need about {steps:.1e} time steps, and {_MOST_STEPS:.0e} is the limit. "
                f"Use {max(int(0.9 * len(speeds) * _MOST_STEPS / steps), 2)} speeds or fewer. Very low speeds and "
                "very light damping cost the most."
            )
            raise fault("sweep_too_large", message, path, value=steps, limit=_MOST_STEPS)

    def status(self, response: Response) -> str:
        """The kind of a motion: steady, subharmonic or unsettled."""
        if response.period is None:
            return "unsettled"
        return "steady" if response.period == self.vibration.oscillator.mesh.pattern.size else "subharmonic"

    def label(self, response: Response) -> str:
        """A motion's name in a legend."""
        status = self.status(response)
        return f"{self.shown(response.speed):g} {self.unit}" + ("" if status == "steady" else f", {status}")

    def dynamic_factor(self, response: Response) -> float:
        """The peak force on one pair over that at rest."""
        return response.pair_peak * self.vibration.oscillator.mesh.force / float(self.vibration.static.forces.max())

    def row(self, record: type[Row], response: Response) -> Row:
        """A response as a result."""
        return record(
            speed=self.shown(response.speed),
            pair_peak=response.pair_peak,
            mesh_peak=response.mesh_peak,
            period=response.period,
            status=self.status(response),
            dynamic_factor=self.dynamic_factor(response),
            pair_min=response.pair_least,
            back_peak=response.back_peak,
            transmission_error=response.swing / MICROMETRE,
            apart=response.apart,
            max_pairs=response.most_pairs,
            vibration=self.vibration,
            motion=response,
        )

    def swept(self, record: type[Swept], point: type[SweepPoint], span: type[SpeedSpan], sweep: Sweep) -> Swept:
        """A sweep as a result."""

        def ranges(pairs: Sequence[tuple[float, float]]) -> tuple[SpeedSpan, ...]:
            return tuple(span(self.shown(first), self.shown(last)) for first, last in pairs)

        return record(
            dynamic_factor=max(map(self.dynamic_factor, sweep.up + sweep.down)),
            resonances=tuple(self.shown(each.speed) for each in sweep.resonances),
            jumps=ranges(sweep.jumps),
            separation=ranges(sweep.separation),
            points=tuple(
                point(
                    speed=self.shown(up.speed),
                    up=self.dynamic_factor(up),
                    up_status=self.status(up),
                    down=self.dynamic_factor(down),
                    down_status=self.status(down),
                )
                for up, down in zip(sweep.up, sweep.down, strict=True)
            ),
        )

    def findings(self, responses: Sequence[Response], path: str, swept: bool = False) -> Iterator[Finding]:
        """What is out of the ordinary in these responses. A sweep is meant to pass through trouble: it gets notes."""
        back = "" if self.vibration.oscillator.mesh.back else " Without `backlash` the back flanks are left out."
        tests: tuple[tuple[str, Callable[[Response], bool], str], ...] = (
            (
                "unsettled",
                lambda each: each.period is None,
                "The motion does not settle at {}. Its peaks are those of its last stretch, and higher ones may come.",
            ),
            (
                "subharmonic",
                lambda each: self.status(each) == "subharmonic",
                "At {} the motion takes several mesh cycles to repeat, and its peak falls on some teeth only.",
            ),
            ("tooth_separation", lambda each: each.apart > 0, "The teeth part and strike again at {}." + back),
            ("back_contact", lambda each: each.back_peak > 0, "The teeth cross the backlash and strike behind at {}."),
            (
                "pulling_damper",
                lambda each: each.pair_least < -0.2,
                "At {} the signed law lets parting teeth pull on each other with over a fifth of the load, "
                "which real teeth cannot. `ramped` does not.",
            ),
        )
        for code, test, message in tests:
            if speeds := self._speeds(responses, test, swept):
                yield (note if swept or code == "pulling_damper" else warning)(code, message.format(speeds), path)
        if responses and (misfit := 100 * self.vibration.misfit):
            message = f"A gap or a stiffness changes so abruptly in places that the motion misses it by {misfit:.2g} %."
            yield note("tolerance_not_met", message, path, value=misfit)

    def other_branch(self, sweep: Sweep, response: Response, path: str) -> Iterator[Finding]:
        """A warning if a sweep that passes the speed of a response meets a rougher motion there."""
        if sweep.up[0].speed <= response.speed <= sweep.up[-1].speed:
            below = [each for each in sweep.up if each.speed <= response.speed][-1]
            above = next(each for each in sweep.down if each.speed >= response.speed)
            worst = max(
                self.dynamic_factor(self.vibration.response(response.speed, each.state)) for each in (below, above)
            )
            if worst > _ROUGHER * (own := self.dynamic_factor(response)):
                message = (
                    f"The gears can run in more than one way at this speed. Started here they reach a dynamic factor "
                    f"of {own:.2f}; brought here from another speed, {worst:.2f}."
                )
                yield warning("several_branches", message, path, value=worst, limit=_ROUGHER * own)

    def _speeds(self, responses: Sequence[Response], test: Callable[[Response], bool], swept: bool) -> str:
        """The speeds that meet a test, in words. Long runs of neighbours become ranges."""
        hit = {each.speed for each in responses if test(each)}
        words: list[str] = []
        for met, run in groupby(sorted({each.speed for each in responses}), key=hit.__contains__):
            speeds = [f"{float(f'{self.shown(speed):.4g}'):g}" for speed in run] if met else []
            words += [f"{speeds[0]} to {speeds[-1]}"] if len(speeds) > (1 if swept else 4) else speeds
        more = " and more" if len(words) > _MOST_RANGES else ""
        return f"{', '.join(words[:_MOST_RANGES])} {self.unit}{more}" if words else ""
