"""The lines of the first screen: what the thing is, and the figures that decide, with their limits."""

import re
from collections.abc import Iterator
from typing import Any, NamedTuple

from zaceplenie.output.blocks import Given, Keyed, Summary
from zaceplenie.output.numbers import digits_apart, quantity, unit_sign
from zaceplenie.output.page import summary_of
from zaceplenie.output.units import as_pitch, shown_unit
from zaceplenie.results.analysis import Analysis
from zaceplenie.results.declarations import figures_of
from zaceplenie.results.require import verdicts
from zaceplenie.spec.conditions import parse_condition

_SLACK = 1e-7
"""A design may lie on a limit, and rounding may put it this far beyond."""
_MOST_BY_DEFAULT = 8
_SIGNS = {">=": "≥", "<=": "≤", "==": "=", "!=": "≠"}


class ShownLimit(NamedTuple):
    """A limit in words, and whether it holds."""

    text: str
    holds: bool


class OverviewLine(NamedTuple):
    """One line. `key` is empty for a value of the spec, or for a condition on several results."""

    key: str
    title: str
    value: str
    bounds: list[ShownLimit]


def facts(analysis: Analysis[Any]) -> list[OverviewLine]:
    """What the thing is."""
    readings = (_reading(analysis, each) for each in summary_or_default(analysis).facts)
    return [reading for reading in readings if reading]


def deciding(analysis: Analysis[Any]) -> list[OverviewLine]:
    """The figures that decide. Each condition of `require` stands beside its figure, or on a line of its own."""
    declared = (_reading(analysis, each) for each in summary_or_default(analysis).deciding)
    readings, others = {reading.key: reading for reading in declared if reading}, []
    own = 0 if analysis.spec.defers_conditions else len(analysis.spec.require)
    for place, verdict in enumerate(verdicts(analysis)):
        key, limit = _judged_key(analysis, verdict.text) if place < own else ("", "")
        reading = key and (readings.get(key) or _reading(analysis, Keyed(key, _full_title(analysis, key))))
        if not reading:
            others.append(OverviewLine("", "Required", "", [ShownLimit(verdict.text, verdict.met)]))
            continue
        if (miss := verdict.finding) and miss.value is not None and miss.limit is not None:
            digits = digits_apart(miss.value, miss.limit)
            reading = reading._replace(value=quantity(analysis.get(key), analysis.declaration(key).unit, digits))
        readings[key] = reading._replace(bounds=[*reading.bounds, ShownLimit(limit, verdict.met)])
    return [*readings.values(), *others]


def summary_or_default(analysis: Analysis[Any]) -> Summary:
    """The kind's own summary, or else its first plain results."""
    if summary := summary_of(analysis):
        return summary
    return Summary(deciding=[Keyed(key) for key in _plain_keys(type(analysis))][:_MOST_BY_DEFAULT])


def _plain_keys(holder: Any, prefix: str = "") -> Iterator[str]:
    for name, declared in figures_of(holder).items():
        if not (declared.on_request or declared.is_list or declared.is_mapping):
            yield from (
                _plain_keys(declared.holds, f"{prefix}{name}.") if figures_of(declared.holds) else [prefix + name]
            )


def _judged_key(analysis: Analysis[Any], text: str) -> tuple[str, str]:
    """The key and the limit of a condition such as `mesh.contact_ratio >= 1.4`; of any other, two empty texts."""
    match = re.fullmatch(r"\s*([\w.]+)\s*(<=|>=|==|!=|<|>)([^<>=]+)", text)
    if not match or parse_condition(text).names != [match[1]] or match[1] not in analysis.paths():
        return "", ""
    limit = match[3].strip()
    unit = analysis.declaration(match[1]).unit if re.fullmatch(r"[-+]?(\d+\.?\d*|\.\d+)", limit) else ""
    if shown_unit(unit) != unit:
        limit, unit = quantity(float(limit), unit), ""
    unit = unit_sign(unit)
    return match[1], f"{_SIGNS.get(match[2], match[2])} {limit}{' ' * (unit != '°')}{unit}".strip()


def _full_title(analysis: Analysis[Any], key: str) -> str:
    steps = key.split(".")
    return " · ".join(analysis.declaration(".".join(steps[:depth])).title for depth in range(1, len(steps) + 1))


def _reading(analysis: Analysis[Any], item: Given | Keyed) -> OverviewLine | None:
    if isinstance(item, Given):
        item = Given(*pitch) if (pitch := as_pitch(item.title, item.value, item.unit)) else item
        return None if item.value is None else OverviewLine("", item.title, quantity(item.value, item.unit), [])
    value, declared = analysis.get(item.key), analysis.declaration(item.key)
    if value is None or isinstance(value, dict):
        return None
    unit = declared.unit if item.unit is None else item.unit
    if pitch := as_pitch(item.title or declared.title, value, unit):
        return _reading(analysis, Given(*pitch))
    margin = analysis.get(item.margin) if item.margin else None
    least = value - margin if item.at_least is None and margin is not None else item.at_least
    bounds, digits = [], digits_apart(0, 1)
    for sign, sense, limit in (("≥", 1, least), ("≤", -1, item.at_most)):
        if limit is not None:
            spare = margin if margin is not None and sense > 0 else sense * (value - limit)
            holds = spare >= -_SLACK * max(1, abs(limit))
            digits = digits if holds else digits_apart(value, limit)
            bounds.append(ShownLimit(f"{sign} {quantity(float(limit), unit, digits)}", holds))
    return OverviewLine(item.key, item.title or declared.title, quantity(value, unit, digits), bounds)
