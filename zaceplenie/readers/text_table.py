"""A table of typed cells under headings, as people and spreadsheets save it."""

import csv
import io
import re
from collections.abc import Callable, Iterator
from typing import NamedTuple

from zaceplenie.findings import Finding, note, warning
from zaceplenie.findings.wording import quoted
from zaceplenie.readers.data_file import DataFile, bad_line
from zaceplenie.readers.table import check_rows, table_text
from zaceplenie.readers.text import plain

_SEPARATORS = ";", "\t", ","
_MOST_TITLES = 30
_MOST_NAMED = 10
"""So many rows that were left out get a finding each."""
_BLANK = re.compile(r'[\s;,"]*$|sep=.$|```')
# A spreadsheet's `#N/A` or `#DIV/0!` begins no comment.
_COMMENT = re.compile(r"\s*#(?!N/A|[A-Z/0]+[!?])")
_LABEL = re.compile(r"\s*#[0-9]")
_NUMBER = re.compile(r"[-+]?[0-9.,]+")
_WIDE_SEPARATORS = str.maketrans("，；", ",;")


class TextTable(NamedTuple):
    """Cells as they were typed, each row with its line. The first row holds the headings."""

    rows: list[tuple[int, list[str]]]
    separator: str


def read_text_table(file: DataFile, is_heading: Callable[[str], bool], findings: list[Finding]) -> TextTable:
    """The rows from the line with the most known headings on. No row of data is left out without a finding."""
    lines: dict[int, str] = {}
    comments: dict[int, str] = {}
    physical = io.StringIO(table_text(file).translate(_WIDE_SEPARATORS))
    for number, line in enumerate(physical, 1):
        if not _COMMENT.match(line):
            lines |= {} if _BLANK.match(plain(line)) else {number: line}
            check_rows(file, len(lines) - 1)
        elif len(comments) < 100 * _MOST_NAMED or _LABEL.match(line):
            comments[number] = line
            check_rows(file, len(comments) - 100 * _MOST_NAMED)
    if not lines:
        return TextTable([], ",")
    first = _heading_line(lines, is_heading)
    separator, width = _separator(lines[first]), len(_cells(lines[first]))
    if max(lines) == first:
        labelled = {number: line for number, line in comments.items() if number > first and _LABEL.match(line)}
        lines, comments = lines | labelled, {}
    left_out = [
        (number, line)
        for number, line in sorted((comments | {at: line for at, line in lines.items() if at < first}).items())
        if len(cells := _cells(line.lstrip("# "), separator)) == width and any(map(_NUMBER.fullmatch, cells))
    ]
    findings += [file.at_line(number, _left_out(line, number < first)) for number, line in left_out[:_MOST_NAMED]]
    below = {number: line for number, line in lines.items() if number >= first}
    return TextTable(list(_rows(file, below, separator, width)), separator)


def _separator(line: str) -> str:
    bare = re.sub(r'"[^"]*"|\([^()]*\)', "", line)
    return next((each for each in _SEPARATORS if each in bare), ";")


def _cells(line: str, separator: str | None = None) -> list[str]:
    cells = next(csv.reader([line[:10_000]], delimiter=separator or _separator(line), skipinitialspace=True), [])
    return [plain(cell).strip() for cell in cells]


def _heading_line(lines: dict[int, str], is_heading: Callable[[str], bool]) -> int:
    """Of the first lines, that with the most known headings, and then with the most words."""
    scores: dict[int, tuple[int, int]] = {}
    for number in list(lines)[:_MOST_TITLES]:
        words = [cell for cell in _cells(lines[number]) if cell and not _NUMBER.fullmatch(cell)]
        known = sum(map(is_heading, words[:_MOST_TITLES]))
        if not known and any(score[0] for score in scores.values()) and len(words) < len(_cells(lines[number])):
            break
        scores[number] = known, len(words)
    return max(scores, key=lambda number: scores[number])


def _left_out(line: str, above: bool) -> Finding:
    if above:
        return note("row_left_out", f"{quoted(line.strip())} stands above the headings, and is taken for a title.")
    message = f"{quoted(line.strip())} begins with `#`, so it is a comment and is left out."
    if _LABEL.match(line):
        return warning("row_left_out", f"{message} To keep it, put its first cell in double quotes.")
    return note("row_left_out", message)


def _rows(file: DataFile, lines: dict[int, str], separator: str, width: int) -> Iterator[tuple[int, list[str]]]:
    numbers, done = list(lines), 0
    reader = csv.reader([*lines.values(), "\n"], delimiter=separator, skipinitialspace=True)
    try:
        for cells in filter(None, reader):
            taken = [lines[number] for number in numbers[done : reader.line_num]]
            # A cell may run over lines, but not to the file's end, nor over what are whole rows by themselves.
            whole = [line.count(separator) >= width - 1 for line in taken]
            if reader.line_num > len(numbers) or (len(taken) > 1 and whole[0] and any(whole[1:])):
                cause = "a double quote opens here, and joins this row with those below"
                raise bad_line(file, numbers[done], cause, "Close it on this line, or remove it.")
            yield numbers[done], cells
            done = reader.line_num
    except csv.Error as cause:
        raise bad_line(file, numbers[done], str(cause)) from None
