"""Numbers as people type them: decimal commas, grouped digits, fractions, degrees and minutes."""

import re
import unicodedata

from zaceplenie.findings.wording import ReadError, quoted

_NOT_NUMBERS = re.compile(r"[-+]?\.?(?:nan|inf|infinity)|true|false|yes|no|on|off|none|#?n/a", re.IGNORECASE)
_PART = r"([0-9]+(?:[.,][0-9]+)?)"
_SEXAGESIMAL = re.compile(rf"([-+]?)\s*([0-9]+)\s*°\s*(?:{_PART}\s*(?:'(?!')|$))?\s*(?:{_PART}\s*(?:\"|''))?")
_CLOCK = re.compile(r"([-+]?[0-9]+):([0-9]+)(?::[0-9.]+)?")
_ONE_COMMA = re.compile(r"[-+]?[0-9]*,[0-9]+(?:[eE][-+]?[0-9]+)?")
_COMMA_OR_THOUSANDS = re.compile(r"[-+]?[1-9][0-9]{0,2},[0-9]{3}")
_GROUPED = re.compile(r"([-+]?[1-9][0-9]{0,2}([ _',.])[0-9]{3}(?:\2[0-9]{3})*)(?:(?!\2)[.,]([0-9]+))?")
_SPLIT_PITCH = re.compile(r"""["']?([0-9]{1,9}) */ *([0-9]{1,9})(?: *(?:1?/in|[A-Za-z]+))?["']?""")
_MIXED_FRACTION = re.compile(r"([-+]?)(?:([0-9]+) *)?([¼½¾⅛⅜⅝⅞])|([-+]?)([0-9]+) +([0-9]+/[0-9]+)")


def refuse_words(text: str) -> None:
    """Raise for what YAML would take as a number or a truth, but is no quantity."""
    if _NOT_NUMBERS.fullmatch(text):
        raise ReadError(f"{quoted(text)} is not a number. Give a finite number, such as 1.5.", "not_a_number")


def refuse_split_pitch(text: str) -> None:
    """Raise for a diametral pitch written as that of a stub tooth: two whole numbers, the second the greater."""
    match = _SPLIT_PITCH.fullmatch(text)
    if match and 0 < (pitch := int(match[1])) < (depth := int(match[2])):
        raise ReadError(
            f"{quoted(text)} is ambiguous: it may be a split pitch or a quotient. For teeth of pitch {pitch} with the "
            f"depth of pitch {depth}, write {pitch}, a `tip_diameter` of (N/{pitch} + 2/{depth}) in for N teeth, and "
            f"a tool `addendum` of 1.25*{pitch}/{depth}. For the quotient, write {pitch / depth:.9g}.",
            "ambiguous_number",
        )


def in_degrees(text: str) -> str:
    """An angle in degrees, minutes and seconds as decimal degrees. Other text stays as it is.

    >>> in_degrees("-20°30'")
    '-20.5°'
    """
    if match := _CLOCK.fullmatch(text):
        raise ReadError(
            f"{quoted(text)} is ambiguous: the colon may stand for minutes, a ratio or a range. "
            f"Write {match[1]}°{match[2]}' for an angle, or {match[1]}/{match[2]} for a ratio.",
            "ambiguous_number",
        )
    match = _SEXAGESIMAL.fullmatch(text)
    if not match:
        return text
    degrees, minutes, seconds = (float((part or "0").replace(",", ".")) for part in match.groups()[1:])
    if minutes >= 60 or seconds >= 60:
        raise ReadError(f"In {quoted(text)}, minutes and seconds must be below 60.", "not_a_number")
    return f"{match[1]}{degrees + minutes / 60 + seconds / 3600!r}°"


def without_fraction(text: str) -> str:
    """A whole number with a fraction, as arithmetic. Other text stays as it is.

    >>> without_fraction("14½"), without_fraction("-1 1/4")
    ('1*(14 + 0.5)', '-1*(1 + 1/4)')
    """
    match = _MIXED_FRACTION.fullmatch(text)
    if not match:
        return text
    fraction = unicodedata.numeric(match[3]) if match[3] else match[6]
    return f"{match[1] or match[4] or ''}1*({match[2] or match[5] or 0} + {fraction})"


def readings(text: str) -> list[str]:
    """What a number with one comma may stand for.

    >>> readings("1,5"), readings("1,500")
    (['1.5'], ['1.500', '1500'])
    """
    marks = (".", "") if _COMMA_OR_THOUSANDS.match(text) and not re.search(",[0-9]{4}", text) else (".",)
    return [text.replace(",", mark) for mark in marks]


def with_point(text: str) -> str:
    """A number with a decimal point and no grouping. Other text stays as it is.

    >>> with_point("1,5"), with_point("12 000,5"), with_point("1.000")
    ('1.5', '12000.5', '1.000')
    """
    if _COMMA_OR_THOUSANDS.fullmatch(text):
        raise ReadError(
            f"{quoted(text)} is ambiguous: the comma may mark decimals or thousands. "
            f"Write {' or '.join(readings(text))}.",
            "ambiguous_number",
        )
    if _ONE_COMMA.fullmatch(text):
        return text.replace(",", ".")
    match = _GROUPED.fullmatch(text)
    if match and (match[2] != "." or match[3] or text.count(".") > 1):
        return match[1].replace(match[2], "") + (f".{match[3]}" if match[3] else "")
    return text
