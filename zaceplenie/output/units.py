"""The units in which figures are shown. All is worked out in metric units, and converted on its way to the reader."""

import re
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from typing import Any, NamedTuple

import numpy as np

from zaceplenie.output.files import ExportError
from zaceplenie.results.analysis import Entry

MILLIMETRES = {"mm": 1.0, "in": 25.4}
"""The millimetres in each unit that a file may have."""
_INCH, _POUND = MILLIMETRES["in"], 0.45359237
_POUND_FORCE = 9.80665 * _POUND


class InchUnit(NamedTuple):
    """A unit of the inch-pound system. A metric value times `factor`, plus `offset`, is in this unit."""

    sign: str
    factor: float
    offset: float = 0.0


_SIMPLE = {
    "µm": InchUnit("µin", 1000 / _INCH),
    "mm": InchUnit("in", 1 / _INCH),
    "cm": InchUnit("in", 10 / _INCH),
    "m": InchUnit("in", 1000 / _INCH),
    "N": InchUnit("lbf", 1 / _POUND_FORCE),
    "MPa": InchUnit("psi", _INCH**2 / _POUND_FORCE),
    "kg": InchUnit("lb", 1 / _POUND),
    "kW": InchUnit("hp", 1e6 / (550 * 12 * _INCH * _POUND_FORCE)),
}
_CUSTOMARY = {
    "m/s": InchUnit("ft/min", 60_000 / (12 * _INCH)),
    "°C": InchUnit("°F", 1.8, 32),
    "mm²/s": InchUnit("cSt", 1),
}
"""Units that are not converted term by term."""
_TERM = re.compile(rf"(√?)(?<![A-Za-zµ])({'|'.join(_SIMPLE)})(?![A-Za-z])([²³⁴]?)")
_POWERS = {"": 1, "²": 2, "³": 3, "⁴": 4}
_PITCHES = {
    "Module": "Diametral pitch",
    "Normal module": "Normal diametral pitch",
    "Transverse module": "Transverse diametral pitch",
}
_UNITS = ContextVar("units", default="mm")


def check_units(units: str) -> None:
    """Refuse what is neither `mm` nor `in`."""
    if units not in MILLIMETRES:
        raise ExportError(f"the units are {' or '.join(MILLIMETRES)}, not {units!r}")


@contextmanager
def shown_in(units: str) -> Iterator[None]:
    """Show all figures inside, in this thread, in metric units for `mm` and in inch-pound units for `in`."""
    check_units(units)
    before = _UNITS.set(units)
    try:
        yield
    finally:
        _UNITS.reset(before)


def in_inches() -> bool:
    """Whether figures are now shown in inch-pound units."""
    return _UNITS.get() == "in"


def shown_unit(unit: str) -> str:
    """The unit in which a value of this metric unit is shown.

    >>> with shown_in("in"):
    ...     shown_unit("N·m"), shown_unit("mm/rad²"), shown_unit("rpm")
    ('lbf·in', 'in/rad²', 'rpm')
    """
    other = _inch_unit(unit) if in_inches() else None
    return other.sign if other else unit


def converted(value: Any, unit: str) -> Any:
    """A number, an array or a list of this metric unit, in `shown_unit(unit)`. Words and None stay as they are."""
    other = _inch_unit(unit) if in_inches() else None
    if other is None or isinstance(value, bool):
        return value
    if isinstance(value, list | tuple):
        return [converted(item, unit) for item in value]
    if isinstance(value, int | float | np.number) or (isinstance(value, np.ndarray) and value.dtype.kind in "fiu"):
        return value * other.factor + other.offset
    return value


def as_pitch(title: str, value: object, unit: str) -> tuple[str, float, str] | None:
    """The title, value and unit of the diametral pitch, if the figure is a module and is shown in inches."""
    if in_inches() and title in _PITCHES and unit == "mm" and isinstance(value, int | float) and value:
        return _PITCHES[title], _INCH / value, "1/in"
    return None


def converted_entries(entries: Sequence[Entry]) -> tuple[Entry, ...]:
    """A result in the units that are shown. In inches, a module is followed by its diametral pitch, without a key."""
    shown = []
    for entry in entries:
        rows, inner = tuple(map(converted_entries, entry.rows)), converted_entries(entry.entries)
        shown.append(
            Entry(entry.path, entry.title, shown_unit(entry.unit), converted(entry.value, entry.unit), inner, rows)
        )
        if pitch := as_pitch(entry.title, entry.value, entry.unit):
            shown.append(Entry("", pitch[0], pitch[2], pitch[1]))
    return tuple(shown)


@cache
def _inch_unit(unit: str) -> InchUnit | None:
    """None for a unit that both systems share, and for a choice of units, such as "mm or deg"."""
    if unit in _CUSTOMARY:
        return _CUSTOMARY[unit]
    if " " in unit or not _TERM.search(unit):
        return None
    factor = 1.0
    for term in _TERM.finditer(unit):
        power = _POWERS[term[3]] * (0.5 if term[1] else 1) * (-1 if "/" in unit[: term.start()] else 1)
        factor *= _SIMPLE[term[2]].factor ** power
    return InchUnit(_TERM.sub(lambda term: term[1] + _SIMPLE[term[2]].sign + term[3], unit), factor)
