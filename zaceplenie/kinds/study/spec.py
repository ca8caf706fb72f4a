"""`kind: study`: many designs made from one spec."""

from collections.abc import Iterable
from typing import Any, Literal

from attrs import frozen

from zaceplenie.findings import Finding, Remedy, error
from zaceplenie.spec.fields import DataFile, Section, Spec, key, tag

MOST_STEPS, MOST_BUDGET = 10**9, 10**5


@frozen(kw_only=True)
class Range(Section):
    """Numbers between two ends, in the unit of the key that they are for."""

    from_: float | str = key("The first value.")
    to: float | str = key("The last value.")
    steps: int | None = key(
        "How many values, evenly spaced, ends included. Whole numbers need none. A search starts from these.",
        default=None,
        minimum=1,
        maximum=MOST_STEPS,
    )
    whole: bool = key("Take whole numbers only. A key such as `teeth` does so anyway.", default=False)


@frozen(kw_only=True)
class StudySpec(Spec):
    """A sweep over many designs, or a search for the best one. Its `require` is tested on each design."""

    at_most_one = (("minimize", "maximize"),)
    defers_conditions = True

    kind: Literal["study"] = tag("study")

    spec: Spec = key("The design to vary: a spec of any other kind, or its file.")
    vary: dict[str, Range | tuple[Any, ...]] | None = key(
        "Paths into that spec, each with a range or a list of values. Every combination is a design.", default=None
    )
    table: DataFile | None = key("A CSV file whose headings are such paths. Each row is a design.", default=None)
    collect: tuple[str, ...] = key("The keys of the result to put in the table.", default=(), max_items=200)
    minimize: str | None = key("Search for the least value of this key, or expression of keys.", default=None)
    maximize: str | None = key("Search for the greatest value.", default=None)
    budget: int | None = key(
        "The most designs that a search tries; by default 200 for each variable.",
        default=None,
        minimum=20,
        maximum=MOST_BUDGET,
    )
    seed: int = key("The seed of a search's random numbers.", default=0, minimum=0, maximum=2**32)
    shift_diagram: Literal["stress", "form_factor"] | None = key(
        "Work out each pair as `zaceplenie shift --by` does, so that the keys are `optimum.value` and so on.",
        default=None,
    )
    figure: str | None = key("The name of a figure of the report, to draw for each design of a sweep.", default=None)

    @property
    def goal(self) -> str | None:
        """The key of this spec that holds the objective, if it is a search."""
        return "minimize" if self.minimize else "maximize" if self.maximize else None

    def faults(self) -> Iterable[Finding]:
        if self.spec.kind == "study":
            yield error("conflict", "A study cannot vary another study. Name the spec of a design.", "spec")
        if not self.vary and self.table is None:
            yield error("missing_key", "Nothing varies. Give `vary`, such as `{shift: [0, 0.5]}`, or a `table`.")
        for path, values in (self.vary or {}).items():
            if values == ():
                yield error("empty_value", "The list is empty. Give at least one value.", f"vary.{path}")
        if self.shift_diagram and self.spec.kind != "pair":
            yield error("conflict", f"A shift diagram needs a pair, and this is a {self.spec.kind}.", "shift_diagram")
        if self.goal and self.figure:
            yield error("conflict", "A search draws no figures. Make a report of its best design.", "figure")
        for name in ("budget", "seed"):
            if self.gave(name) and not self.goal:
                message = f"`{name}` is for a search. Give `minimize` or `maximize`, or remove it."
                yield error("no_effect", message, name, remedies=(Remedy.of(name, None),))
