"""A range of speeds run up and down, each speed starting in the motion of the one before."""

from collections.abc import Callable, Sequence
from itertools import groupby, pairwise

from attrs import frozen

from zaceplenie.dynamics.response import Response, Vibration

_DIFFERENT = 0.05
"""Two responses are told apart when their peak forces differ by this share."""


@frozen(eq=False)
class Sweep:
    """The responses of both runs, each in the order of rising speed."""

    up: tuple[Response, ...]
    down: tuple[Response, ...]
    jumps: tuple[tuple[float, float], ...]
    """The speeds between which a run falls or leaps to another branch, in the order in which it meets them."""

    @property
    def worst(self) -> list[Response]:
        """At each speed, the run with the greater force on one pair."""
        return [max(both, key=lambda each: each.pair_peak) for both in zip(self.up, self.down, strict=True)]

    @property
    def resonances(self) -> list[Response]:
        """The responses whose force stands clear above the valleys on both sides."""
        worst = self.worst
        peaks = [each.pair_peak for each in worst]
        return [
            worst[index]
            for index, peak in enumerate(peaks)
            if _falls_away(peak, peaks[:index][::-1]) and _falls_away(peak, peaks[index + 1 :])
        ]

    @property
    def separation(self) -> list[tuple[float, float]]:
        """The ranges of speed in which the teeth part in either run."""
        parted = groupby(zip(self.up, self.down, strict=True), key=lambda both: both[0].apart + both[1].apart > 0)
        runs = [[up.speed for up, _ in run] for apart, run in parted if apart]
        return [(run[0], run[-1]) for run in runs]


def sweep(vibration: Vibration, speeds: Sequence[float], tell: Callable[[int, int], None]) -> Sweep:
    """Run through rising `speeds` and back. `tell` hears how many are done, and of how many."""
    route = [*speeds, *speeds[-2::-1]]
    run: list[Response] = []
    for speed in route:
        run.append(vibration.response(speed, run[-1].state if run else None))
        tell(len(run), len(route))
    up, down = run[: len(speeds)], run[len(speeds) - 1 :]
    return Sweep(tuple(up), tuple(down[::-1]), _jumps(vibration, up, down[::-1]) + _jumps(vibration, down, up[::-1]))


def _jumps(vibration: Vibration, run: list[Response], other: list[Response]) -> tuple[tuple[float, float], ...]:
    """The steps of a run that cannot be taken back. Only there does a steep flank differ from a jump."""
    return tuple(
        (before.speed, after.speed)
        for (before, after), beside in zip(pairwise(run), other, strict=False)
        if _differ(before, after)
        and _differ(before, beside)
        and (before.period or after.period)
        and _differ(before, vibration.response(before.speed, after.state))
    )


def _differ(first: Response, second: Response) -> bool:
    return abs(first.mesh_peak - second.mesh_peak) > _DIFFERENT * max(first.mesh_peak, second.mesh_peak)


def _falls_away(peak: float, beyond: list[float]) -> bool:
    """Whether the values beyond a peak drop clearly before any passes it."""
    for value in beyond:
        if value > peak:
            return False
        if value < (1 - _DIFFERENT) * peak:
            return True
    return False
