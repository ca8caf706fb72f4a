"""Why candidates are turned away, and the fault of a sizing that has no design."""

from typing import NamedTuple

from attrs import define

from zaceplenie.findings import SpecError, fault


class Reason(NamedTuple):
    """A condition, or the code of a finding, as a message quotes it; the figure that decides; and its key."""

    name: str
    what: str = "it"
    path: str = "spec"


@define
class Rejection:
    """How many candidates one reason turned away, and the figure of the one that came nearest."""

    count: int = 0
    value: float | None = None
    limit: float | None = None
    example: str = ""
    """The message of a design that was turned away, where there is no figure."""

    def add(self, count: int, value: float | None = None, limit: float | None = None) -> None:
        """Count some more, of which the nearest has a value against a limit."""
        self.count += count
        if value is None or limit is None:
            return
        if self.value is None or self.limit is None or abs(value - limit) < abs(self.value - self.limit):
            self.value, self.limit = value, limit


Refusals = dict[Reason, Rejection]


def no_solution(refusals: Refusals, entrants: int, candidates: int, cut_short: bool = False) -> SpecError:
    """The fault that names what turned away the most of the `entrants`: those that passed all earlier tests."""
    reason, worst = max(refusals.items(), key=lambda each: each[1].count)
    among = f"the {entrants:,} candidates" + f" that are left of {candidates:,}" * (entrants < candidates)
    message = "no design was found before the search gave up" if cut_short else "no design meets the conditions"
    message += f": `{reason.name}` turned away the most, {worst.count:,} of {among}"
    if worst.value is not None and worst.limit is not None:
        message += f"; at the nearest, {reason.what} is {worst.value:.5g} against {worst.limit:.5g}"
    elif worst.example:
        message += f" ({worst.example})"
    message += ". Ease it, or allow more room, width or `modules`"
    if worst.value is None or worst.limit is None:
        return fault("no_solution", message, reason.path)
    return fault("no_solution", message, reason.path, value=worst.value, limit=worst.limit)
