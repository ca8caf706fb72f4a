"""Advice is given only after a trial. The analysis that knows the user's spec supplies that trial."""

from collections.abc import Callable, Iterable

from zaceplenie.findings import Remedy
from zaceplenie.gears.limits.limit import Advice

Trial = Callable[[Remedy], Remedy | None]
"""Gives a remedy back with the warnings that it brings, or None if it does not work."""


def untried(remedy: Remedy, mended: object = None) -> Remedy:
    """The trial of an analysis that is itself a trial, and whose advice nobody reads."""
    return remedy


def first_that_works(trial: Trial, options: Iterable[Advice]) -> list[Advice]:
    """The first advice that passes its trial, if any does, with words for the warnings that it brings."""
    for advice in options:
        if tried := trial(advice.remedy):
            return [advice.bringing(tried.brings)]
    return []


def either(advice: Iterable[Advice], otherwise: str = "") -> str:
    """Some advice as alternatives, or else the words that name no value."""
    return ", or ".join(each.words for each in advice) or otherwise
