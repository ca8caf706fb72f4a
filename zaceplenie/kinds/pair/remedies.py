"""The cures of a pair's broken limits. Each that is told has been written into the spec and tried."""

from __future__ import annotations

from collections.abc import Callable, Iterable
from typing import TYPE_CHECKING, Any, TypeVar

from attrs import evolve

from zaceplenie.findings import SpecError
from zaceplenie.gears.limits.limit import Limit, change
from zaceplenie.gears.pairs.remedies import Cure, Cures
from zaceplenie.kinds.pair.spec import GearingSpec

if TYPE_CHECKING:
    from zaceplenie.kinds.pair.analysis import PairAnalysis

Gearing = TypeVar("Gearing", bound=GearingSpec)
Edit = dict[str, dict[str, Any]]
"""New values for keys, by the gear that has them, or by an empty name for the spec's own."""
Remake = Callable[[Edit], "PairAnalysis"]


def edited(spec: Gearing, edit: Edit) -> Gearing:
    """The spec as if the new values were written in it."""
    keys: dict[str, Any] = {
        name: evolve(gear, **edit[name], written=gear.written | set(edit[name]))
        for name, gear in spec.gears.items()
        if name in edit
    }
    return evolve(spec, **keys, **edit.get("", {}))


def cured(analysis: PairAnalysis, limit: Limit) -> Limit:
    """The limit with the first change of shift that works, and the first of tip."""
    if limit.met:
        return limit
    proposals = Cures(limit, analysis.pair, analysis.design, analysis.layout.plan)
    cures = _first(analysis, limit, proposals.by_shift()) + _first(analysis, limit, proposals.by_tip())
    if limit.code == "low_clearance" and _works(analysis, limit, {"": {"tips": "clearance"}}):
        cures.append("use `tips: clearance`")
    return limit.cured_by(cures)


def _first(analysis: PairAnalysis, limit: Limit, proposals: Iterable[Cure]) -> list[str]:
    for cure in proposals:
        has_tools = all(analysis.pair.gears[each.gear].tool for each in cure)
        edit: Edit = {
            name: {each.key: each.value for each in cure if each.gear == gear}
            for gear, name in enumerate(analysis.names)
        }
        if has_tools and _works(analysis, limit, edit):
            return [_in_words(analysis, cure)]
    return []


def _works(analysis: PairAnalysis, limit: Limit, edit: Edit) -> bool:
    try:
        after = analysis.remake(edit)
        _ = after.parts
        return all(each.met for each in after.bare_limits if (each.code, each.gear) == (limit.code, limit.gear))
    except SpecError:
        return False


def _in_words(analysis: PairAnalysis, cure: Cure) -> str:
    words = [
        change(f"the {analysis.names[gear]}'s {key.replace('_', ' ')}", present, value, "" if key == "shift" else "mm")[
            0
        ]
        for gear, key, present, value in cure
    ]
    if cure[0].key == "shift" and len(cure) == 1 and analysis.design.derives_shifts:
        words.append(f"let the {analysis.names[1 - cure[0].gear]}'s follow")
    return " and ".join(words) + (", in place of `split`" if cure[-1].key == "shift" and analysis.spec.split else "")
