"""The trial of a remedy: it is written into the user's spec, which is analysed anew."""

from collections.abc import Callable, Iterable
from functools import cached_property
from typing import Generic, Protocol, TypeVar, cast

from attrs import frozen

from zaceplenie.findings import Finding, Remedy, SpecError
from zaceplenie.spec.editing import changed
from zaceplenie.spec.fields import Spec

Tried = TypeVar("Tried", bound=Spec)

Complaint = tuple[str, str]
"""The code of a finding, and the key, the gear or the mesh that it is about."""


class Mending(Protocol):
    """A trial that can be told which warning the remedy is for."""

    def __call__(self, remedy: Remedy, mended: Complaint | None = None) -> Remedy | None: ...


@frozen(slots=False)
class Trials(Generic[Tried]):
    """`survey` gives the warnings of a spec without seeking remedies, and raises its errors."""

    spec: Tried
    survey: Callable[[Tried], set[Complaint]]

    def __call__(
        self, remedy: Remedy, mended: Complaint | None = None, known: Iterable[Complaint] = ()
    ) -> Remedy | None:
        """The remedy with the warnings that it brings; None if it leaves an error, or the warning to be `mended`.

        Warnings that are `known` to be there already may spare a survey of the spec as it is.
        """
        try:
            after = self._warnings(cast(Tried, changed(self.spec, dict(remedy.changes))))
        except SpecError:
            return None
        if mended in after:
            return None
        new = after.difference(known)
        return remedy._replace(brings=tuple(sorted({code for code, _ in new and new - self._before})))

    def _warnings(self, spec: Tried) -> set[Complaint]:
        return self.survey(spec) | _of_loading(spec)

    @cached_property
    def _before(self) -> set[Complaint]:
        try:
            return self._warnings(self.spec)
        except SpecError:
            return _of_loading(self.spec)


def _of_loading(spec: Spec) -> set[Complaint]:
    return complaints(spec.source.findings if spec.source else ())


def complaints(findings: Iterable[Finding]) -> set[Complaint]:
    """The warnings among some findings, each with its path."""
    return {(each.code, each.path) for each in findings if each.severity == "warning"}
