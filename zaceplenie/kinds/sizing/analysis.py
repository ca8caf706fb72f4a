"""`kind: sizing`."""

import json
import math
from collections.abc import Mapping
from contextlib import suppress
from functools import cached_property
from typing import Any

import yaml
from attrs import frozen

from zaceplenie.findings import warning
from zaceplenie.kinds.sizing.draft import Draft
from zaceplenie.kinds.sizing.goals import Goals
from zaceplenie.kinds.sizing.search import Search
from zaceplenie.kinds.sizing.shortlist import shortlist
from zaceplenie.kinds.sizing.spec import SizingSpec
from zaceplenie.results.analysis import Analysis, figure, result
from zaceplenie.results.parts import Part, Scene
from zaceplenie.spec.editing import to_yaml


@frozen
class SizedDesign:
    """A design that meets every condition and has no warning, with the minimised and the collected keys."""

    spec: dict[str, Any] = figure("Spec")
    figures: dict[str, Any] = figure("Figures")


class SizingAnalysis(Analysis[SizingSpec]):
    """Its parts and scenes are those of the best design."""

    @cached_property
    def search(self) -> Search:
        """The finished search."""
        goals = Goals(Draft(self.spec))
        search = Search(goals, shortlist(goals, self.progress), self.progress)
        search.run()
        if search.cut_short:
            message = (
                f"the search gave up after {len(search.confirmed):,} full analyses; the designs are sound, but there "
                "may be better ones. Narrow the room or the `modules`"
            )
            self.record(warning("search_cut_short", message, value=len(search.confirmed)))
        return search

    @property
    def analyses(self) -> list[Analysis[Any]]:
        """The analysis of each design, the best first."""
        return [analysis for row in self.search.best if (analysis := self.search.confirmed[row].analysis)]

    @property
    def parts(self) -> Mapping[str, Part]:
        return self.analyses[0].parts

    @property
    def scenes(self) -> tuple[Scene, ...]:
        return self.analyses[0].scenes

    @result("Candidates")
    def candidates(self) -> int:
        return self.search.shortlist.size

    @result("Designs, the best first")
    def designs(self) -> tuple[SizedDesign, ...]:
        figures = (self.search.confirmed[row].figures or {} for row in self.search.best)
        specs = (_typed(yaml.load(to_yaml(each.spec), yaml.BaseLoader)) for each in self.analyses)
        return tuple(map(SizedDesign, specs, figures))


def _typed(written: Any) -> Any:
    """A spec as it is worded, with its plain numbers and flags as such."""
    if isinstance(written, dict):
        return {name: each if name == "name" else _typed(each) for name, each in written.items()}
    if isinstance(written, list):
        return [_typed(each) for each in written]
    with suppress(ValueError):
        if isinstance(value := json.loads(written), int | float) and math.isfinite(value):
            return value
    return written
