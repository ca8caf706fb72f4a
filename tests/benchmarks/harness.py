"""What every benchmark shares: how to time, and the row that it reports."""

import time
from typing import NamedTuple


class Row(NamedTuple):
    """A ratio from one run beside its target. `at_most` marks a target that the ratio must stay below."""

    job: str
    peer: str
    ratio: float
    target: float
    detail: str
    at_most: bool = False

    @property
    def met(self):
        return self.ratio <= self.target if self.at_most else self.ratio >= self.target


def best_time(job, repeats=5):
    """The shortest of some runs in seconds, after one to warm up, and what the job returned."""
    result, times = job(), []
    for _ in range(repeats):
        start = time.perf_counter()
        job()
        times.append(time.perf_counter() - start)
    return min(times), result


def in_turns(ours, theirs, rounds=8):
    """The shortest time of each. They take turns, so that a slow spell of the machine falls on both."""
    times = [(best_time(ours, repeats=3)[0], best_time(theirs, repeats=3)[0]) for _ in range(rounds)]
    return map(min, zip(*times, strict=True))
