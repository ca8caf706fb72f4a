"""Tables as CSV that a spreadsheet opens without running anything."""

import csv
import io
import math
from collections.abc import Iterable, Sequence

import numpy as np

_FORMULA_STARTS = ("=", "+", "-", "@")


def csv_text(headings: Sequence[str], rows: Iterable[Sequence[object]]) -> str:
    """The table with numbers to twelve digits. Text that looks like a formula gets an apostrophe before it.

    >>> csv_text(["name", "value"], [["=1+1", -0.5], [None, True]])
    "name,value\\n'=1+1,-0.5\\n,true\\n"
    """
    text = io.StringIO()
    writer = csv.writer(text, lineterminator="\n")
    writer.writerow(map(_cell, headings))
    writer.writerows(map(_cell, row) for row in rows)
    return text.getvalue()


def _cell(value: object) -> str:
    if isinstance(value, bool | np.bool_):
        return "true" if value else "false"
    if isinstance(value, float | np.floating):
        return f"{value + 0.0:.12g}" if math.isfinite(value) else ""
    if isinstance(value, str) and value.lstrip().startswith(_FORMULA_STARTS):
        return f"'{value}"
    return "" if value is None else str(value)
