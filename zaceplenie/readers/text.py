"""From the bytes of a file, however it was saved, to text. Every reader starts here."""

import codecs
import re

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_CODE_PAGES = {
    "cp1252": ("äöüß", "àâæçéèêëîïôœùûü", "áéíóúñü", "ãõçáéíóúâêôà", "åäöæøé", "àèéìòù"),
    "cp1250": ("ąćęłńóśźż", "áčďéěíňóřšťúůýžľĺôäŕ", "čćđšž", "áéíóöőúüű", "ăâîşţ"),
    "cp1251": ("абвгдеёжзийклмнопрстуфхцчшщъыьэюяіїєґўђјљњћџ",),
}
"""The letters beyond ASCII of the languages that each Windows code page serves."""
_SAMPLE = 200_000
_FULL_WIDTH = 0xFEE0
_LOOK_ALIKES = str.maketrans(
    dict.fromkeys("−–—‐‑‒﹣", "-")
    | dict.fromkeys("\u00a0\u2007\u2009\u202f\u2002\u2003\u3000", " ")
    | dict.fromkeys("\u200b\u200e\u200f\u2060\ufeff\u00ad", "")
    | dict.fromkeys("×·⋅∗", "*")
    | dict.fromkeys("′’‘´", "'")
    | dict.fromkeys("″”“„", '"')
    | dict.fromkeys("º˚", "°")
    | {chr(code + _FULL_WIDTH): chr(code) for code in range(ord("!"), ord("~"))}
    | {"÷": "/", "≥": ">=", "≤": "<=", "≠": "!=", "μ": "µ", "²": "^2", "³": "^3"}
)


def decode(content: bytes) -> str:
    r"""The text of a file in UTF-8, UTF-16, UTF-32 or Windows-1250/1251/1252, with `\n` for every line end.

    >>> decode("koło zębate\r\n".encode("cp1250")), decode("шестерня".encode("cp1251"))
    ('koło zębate\n', 'шестерня')
    """
    text = _characters(content).lstrip("\ufeff").rstrip("\x1a")
    return text.replace("\r\n", "\n").replace("\r", "\n")


def plain(text: str) -> str:
    """Text that is meant as numbers, with typographic minus signs, spaces and quotes made plain.

    >>> plain("−20°30′")
    "-20°30'"
    """
    return text if text.isascii() else text.translate(_LOOK_ALIKES)


def _characters(content: bytes) -> str:
    for mark, encoding in _MARKS:
        if content.startswith(mark):
            return content.decode(encoding, errors="replace")
    even, odd = content[0:200:2].count(0), content[1:200:2].count(0)
    if abs(even - odd) > len(content[:200]) / 16:
        return content.decode("utf-16-be" if even > odd else "utf-16-le", errors="replace")
    try:
        return content.decode("utf-8")
    except UnicodeDecodeError:
        damaged = content.decode("utf-8", errors="replace")
        if 2 * damaged.count("\ufffd") < len(re.findall("[^\0-\x7f\ufffd]", damaged[:_SAMPLE])):
            return damaged  # UTF-8 with a stray byte.
        page = max(_CODE_PAGES, key=lambda page: _likelihood(content[:_SAMPLE], page))
        return content.decode(page, errors="replace")


def _likelihood(content: bytes, page: str) -> int:
    """How many letters, read by this code page, belong to one language and sit in words as that language has them."""
    cyrillic = page == "cp1251"
    letters = ""
    for word in re.findall(r"[^\W\d_]+", content.decode(page, errors="replace").lower()):
        foreign = [letter for letter in word if not letter.isascii()]
        if (len(foreign) == len(word) > 1) == cyrillic:
            letters += "".join(foreign)
    return max(sum(map(letters.count, alphabet)) for alphabet in _CODE_PAGES[page])
