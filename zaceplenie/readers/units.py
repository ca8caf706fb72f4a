"""The units that files name, in their headers and in the headings of their columns."""

import math
import re

MILLIMETRES = {
    "Å": 1e-7,
    "nm": 1e-6,
    "µin": 25.4e-6,
    "um": 1e-3,
    "mil": 0.0254,
    "mm": 1.0,
    "cm": 10.0,
    "in": 25.4,
    "dm": 100.0,
    "ft": 304.8,
    "yd": 914.4,
    "m": 1e3,
    "dam": 1e4,
    "hm": 1e5,
    "km": 1e6,
    "mi": 1_609_344.0,
    "Gm": 1e12,
    "au": 1.495978707e14,
    "ly": 9.4607304725808e18,
    "pc": 3.0856775814913673e19,
    "US survey in": 1e5 / 3937,
    "US survey ft": 12e5 / 3937,
    "US survey yd": 36e5 / 3937,
    "US survey mi": 6336e6 / 3937,
}
DEGREES = {"deg": 1.0, "rad": math.degrees(1), "mrad": math.degrees(1e-3), "gon": 0.9, "rev": 360.0, "arcmin": 1 / 60}

_SPELLINGS = {
    "nm": "nm nanometer nanometre",
    "µin": "µin uin microinch microinches",
    "um": "um µm micron micrometer micrometre mikrometer мкм",
    "mil": "mil thou thousandth",
    "mm": "mm millimeter millimetre milimeter мм",
    "cm": "cm centimeter centimetre см",
    "in": "in inch inches \" '' zoll cal дюйм",
    "dm": "dm",
    "ft": "ft foot feet",
    "yd": "yd yard",
    "m": "m meter metre м",
    "deg": "deg degree ° grad stopnie град",
    "rad": "rad radian рад",
    "mrad": "mrad",
    "gon": "gon",
    "rev": "rev revolution turn",
    "arcmin": "arcmin",
}
_NAMES = {word: unit for unit, words in _SPELLINGS.items() for word in words.split()}
_BRACKETS = re.compile(r"[(\[{<]([^()\[\]{}<>]*)[)\]}>]")
_WORD = re.compile(r"""[^\W\d_]+|°|"|''""")
_THOUSANDTH = re.compile(r"(?:[x*] ?)?(?:0?[.,]001|1/1000|1e-0?3|10\^?-3) ?(?=\D)|thousandths? (?:of )?(?:an? )?")
_FACTOR = re.compile(r"^\W*x? ?[0-9][-0-9.,/^e]* ?\D+$|[x*/] ?[0-9]")
_WORDS_TOO = {"in", "m", "м", "cal", "turn", "turns", "rev", "foot", '"'}
"""Among other words these are no units, unless they come last."""


def unit_named(word: str) -> str | None:
    """The unit of length or angle that a word spells.

    >>> unit_named("Microns"), unit_named("in."), unit_named("lift")
    ('um', 'in', None)
    """
    word = word.strip().lower().removesuffix(".")
    return _NAMES.get(word) or (_NAMES.get(word.removesuffix("s")) if word != "ms" else None)


def unit_in(heading: str) -> str | None:
    """The unit that a heading in lower case names. Raises `ValueError` for one with a factor that has no name.

    >>> unit_in("lift (in) measured"), unit_in("lift in mm"), unit_in("lift [0.001 in]"), unit_in("lift in cam")
    ('in', 'mm', 'mil', None)
    """
    brackets = _BRACKETS.findall(heading)
    for part in (*brackets, _BRACKETS.sub(" ", heading)):
        words = _WORD.findall(part)
        units = [unit_named(word) for word in words[:-1] if word not in _WORDS_TOO] + [*map(unit_named, words[-1:])]
        if unit := next(filter(None, reversed(units)), None):
            if _THOUSANDTH.search(part) and unit in ("in", "mm", "m"):
                return {"in": "mil", "mm": "um", "m": "mm"}[unit]
            if _FACTOR.search(part) if part in brackets else re.search(r"[*/] ?[0-9]| x ?10", part):
                raise ValueError(part)
            return unit
    return None


def is_unit_cell(cell: str) -> bool:
    """Whether a cell of a header holds a unit alone, or a mark that there is none."""
    bare = cell.strip(" ()[]{}<>")
    return bare in ("", "-") or unit_named(bare) is not None
