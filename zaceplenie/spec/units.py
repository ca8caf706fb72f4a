"""The units that a number may carry."""

import math
import re
from functools import lru_cache
from typing import NamedTuple


class Unit(NamedTuple):
    """What it measures, and its size in the usual unit of that dimension, which is listed first."""

    name: str
    dimension: str
    size: float


_POUND_FORCE = 4.4482216152605
_SPELLINGS: dict[str, dict[str, float]] = {
    "length": {"mm мм": 1, "µm um micron": 1e-3, "cm": 10, "m": 1e3, 'in inch inches "': 25.4, "thou": 0.0254},
    "angle": {"deg ° degree degrees": 1, "rad radian radians": 180 / math.pi, "mrad": 0.18 / math.pi, "arcmin": 1 / 60},
    "force": {"N": 1, "kN": 1e3, "kgf": 9.80665, "lbf": _POUND_FORCE},
    "torque": {
        "N·m Nm": 1,
        "N·mm Nmm": 1e-3,
        "kN·m kNm": 1e3,
        "lbf·in in·lbf": _POUND_FORCE * 0.0254,
        "lbf·ft ft·lbf": _POUND_FORCE * 0.3048,
    },
    "stress": {
        "MPa N/mm²": 1,
        "GPa": 1e3,
        "kPa": 1e-3,
        "Pa": 1e-6,
        "psi": _POUND_FORCE / 25.4**2,
        "ksi": 1e3 * _POUND_FORCE / 25.4**2,
    },
    "rotational speed": {"rpm 1/min r/min": 1, "rad/s": 30 / math.pi},
    "speed": {"m/s": 1, "mm/s": 1e-3, "m/min": 1 / 60, "ft/min": 0.00508},
    "power": {"kW": 1, "W": 1e-3, "MW": 1e3, "hp": 0.55 * 0.3048 * _POUND_FORCE},
    "mass": {"kg": 1, "g": 1e-3, "lb": 0.45359237},
    "stiffness": {"N/µm N/um kN/mm": 1, "N/mm": 1e-3, "N/m": 1e-6},
    "damping": {"N·s/m Ns/m": 1, "N·s/mm Ns/mm": 1e3},
    "moment of inertia": {"kg·m² kgm²": 1, "kg·mm²": 1e-6, "kg·cm²": 1e-4},
    "density": {"kg/m³": 1, "g/cm³": 1e3},
    "diametral pitch": {"1/in /in": 1},
    "percentage": {"%": 1},
    "multiple of the module": {"module modules": 1},
}


def _spelling(name: str) -> str:
    return name.replace("·", "*").replace(" ", "*").replace("²", "^2").replace("³", "^3")


_UNITS = {
    _spelling(name): Unit(names.split()[0], dimension, size)
    for dimension, sizes in _SPELLINGS.items()
    for names, size in sizes.items()
    for name in names.split()
}
_ANY_CASE = {name.lower(): unit for name, unit in _UNITS.items() if unit.name not in ("m", "MW", "g")}
_LONGEST_NAME = 8
_ENDS_A_VALUE = re.compile(r"(?:[\w.)]\s+|[)¼½¾⅛⅜⅝⅞]|(?<![\w.])[0-9.]+(?:[eE][-+]?[0-9]+)?)$")


def unit_named(name: str) -> Unit | None:
    """The unit of this name, however its product sign is typed."""
    spelling = _spelling(name)
    return _UNITS.get(spelling) or _ANY_CASE.get(spelling.lower())


def units_of(dimension: str) -> list[str]:
    """The names of the units of a dimension, the usual one first."""
    return [names.split()[0] for names in _SPELLINGS[dimension]]


@lru_cache(maxsize=1024)
def split_unit(text: str) -> tuple[str, str]:
    """The text before a closing unit, and that unit, which is empty if there is none.

    >>> split_unit("1/4 in"), split_unit("2*m")
    (('1/4', 'in'), ('2*m', ''))
    """
    for start in range(max(1, len(text) - _LONGEST_NAME), len(text)):
        if unit_named(text[start:]) and _ENDS_A_VALUE.search(text[max(0, start - 64) : start]):
            return text[:start].rstrip(), text[start:]
    return text, ""
