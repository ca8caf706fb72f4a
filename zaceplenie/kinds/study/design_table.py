"""Read a table of designs, as people and spreadsheets keep it."""

import re
from functools import partial

from zaceplenie.findings import Finding, SpecError, fault, note
from zaceplenie.findings.wording import ReadError, quoted
from zaceplenie.readers.data_file import bad_line
from zaceplenie.readers.numerals import NUMERAL, with_points
from zaceplenie.readers.text import plain
from zaceplenie.readers.text_table import read_text_table
from zaceplenie.search.variables import Choices
from zaceplenie.spec.editing import DeclaredKey, declared_key
from zaceplenie.spec.fields import DataFile, Spec
from zaceplenie.spec.numbers import Scope, read_number
from zaceplenie.spec.units import unit_named

_BRACKETED = re.compile(r"\(([0-9.,]+)\)")
_WITH_UNIT = re.compile(r"(.+?) ?[(\[]([^()\[\]]*[^()\[\]0-9][^()\[\]]*)[)\]]")
_REMARK = re.compile(r"(?:remark|note|comment)s?", re.IGNORECASE)
_TOTAL = re.compile(r"(?:grand |sub-?)?totals?:?|(?:sum|summe|gesamt|suma|razem|итого|всего|σ):?", re.IGNORECASE)
_NO_UNIT = ("", "-")
_LONGEST_HEADING = 200

Rows = list[tuple[int, list[str]]]


def is_remark(path: str) -> bool:
    """Whether a column passes into the results unread."""
    return bool(_REMARK.fullmatch(path))


def read_designs(file: DataFile, spec: Spec, findings: list[Finding]) -> Choices:
    """The paths into the spec that the headings stand for, and the texts of each row. An empty cell is None."""
    table = read_text_table(file, partial(_is_heading, spec), findings)
    no_designs = fault("bad_file", f"{file.name} has no designs. Write a line of paths, then a line for each design.")
    if len(table.rows) < 2:
        raise no_designs
    (line, headings), *rows = _without_margin(table.rows)
    paths, units = _paths(file, line, headings, spec)
    below = [plain(cell).strip(" ()[]") for cell in rows[0][1]]
    if all(cell in _NO_UNIT or unit_named(cell) for cell in below):
        units = [cell or unit for unit, cell in zip(units, below + units[len(below) :], strict=False)]
        line = rows.pop(0)[0]
    _check_units(file, line, paths, units, spec)
    rows = [(line, cells) for line, cells in rows if not _is_total(file, line, cells, paths, findings)]
    if not rows:
        raise no_designs
    lines, columns = [line for line, _ in rows], list(zip(*(_cells(file, *row, paths) for row in rows), strict=True))
    numeric = [place for place, path in enumerate(paths) if not (is_remark(path) or path == "name")]
    written = with_points(file, [columns[place] for place in numeric], lines, False, table.separator)
    for place, cells in zip(numeric, written, strict=True):
        unit = "" if units[place] in _NO_UNIT else f" {units[place]}"
        columns[place] = tuple(cell + unit if NUMERAL.fullmatch(cell) else cell for cell in cells)
    return Choices(tuple(paths), [tuple(cell or None for cell in row) for row in zip(*columns, strict=True)])


def _key(spec: Spec, path: str) -> DeclaredKey | None:
    try:
        return declared_key(spec, path)
    except SpecError:
        return None


def _path_and_unit(spec: Spec, heading: str) -> tuple[str, str]:
    """The path that a heading is, or else that it spells in any case, with spaces, and with a unit in brackets."""
    if is_remark(heading) or len(heading) > _LONGEST_HEADING or _key(spec, heading):
        return heading, ""
    found = _WITH_UNIT.fullmatch(heading)
    name, unit = (found[1], found[2].strip()) if found else (heading, "")
    path = "_".join(name.lower().split())
    parameters = {f"parameters.{each}".lower(): f"parameters.{each}" for each in spec.parameters}
    return name if _key(spec, name) else parameters.get(path, path), unit


def _is_heading(spec: Spec, cell: str) -> bool:
    return is_remark(cell) or _key(spec, _path_and_unit(spec, cell)[0]) is not None


def _without_margin(rows: Rows) -> Rows:
    """The rows without columns at their left that are empty throughout."""
    margin = min(next((at for at, cell in enumerate(cells) if cell.strip()), len(cells)) for _, cells in rows)
    return [(line, cells[margin:]) for line, cells in rows]


def _paths(file: DataFile, line: int, cells: list[str], spec: Spec) -> tuple[list[str], list[str]]:
    headings = [" ".join(plain(cell).split()) for cell in cells]
    while headings[1:] and not headings[-1]:
        headings.pop()
    paths: list[str] = []
    units = []
    for place, heading in enumerate(headings or [""]):
        path, unit = _path_and_unit(spec, heading) if heading else ("", "")
        if not path or path in paths:
            cause = f"{quoted(path)} heads two columns" if path else f"column {place + 1} has no heading"
            raise bad_line(file, line, cause, "Give each column the path of one key.")
        paths.append(path)
        units.append(unit)
    return paths, units


def _check_units(file: DataFile, line: int, paths: list[str], units: list[str], spec: Spec) -> None:
    for path, unit in zip(paths, units, strict=True):
        if unit in _NO_UNIT or not (key := _key(spec, path)):
            continue
        try:
            if not unit_named(unit):
                raise ReadError(f"It is no unit that is known. {f'Use {key.unit}.' if key.unit else 'Remove it.'}")
            read_number(f"1 {unit}", key.unit, Scope({}))
        except ReadError as cause:
            raise bad_line(file, line, f"{quoted(path)} cannot be in {quoted(unit)}", str(cause)) from None


def _is_total(file: DataFile, line: int, cells: list[str], paths: list[str], findings: list[Finding]) -> bool:
    label = next(
        (cell.strip() for path, cell in zip(paths, cells, strict=False) if cell.strip() and not is_remark(path)), ""
    )
    if found := _TOTAL.fullmatch(label):
        message = f"the row {quoted(label)} is taken for a total, and left out. If it is a design, rename it."
        findings.append(file.at_line(line, note("row_left_out", message)))
    return bool(found)


def _cells(file: DataFile, line: int, cells: list[str], paths: list[str]) -> list[str]:
    """A cell for each heading. Remarks at the end may be left out."""
    if not all(map(is_remark, paths[len(cells) :])) or any(cell.strip() for cell in cells[len(paths) :]):
        cause = f"there are {len(cells)} cells under {len(paths)} headings"
        mend = "Give each row a cell for each heading. With decimal commas, part the columns by semicolons."
        raise bad_line(file, line, cause, mend)
    texts = []
    for path, cell in zip(paths, cells + [""] * len(paths), strict=False):
        texts.append((cell if is_remark(path) else plain(cell)).strip())
        if (found := _BRACKETED.fullmatch(texts[-1])) and not is_remark(path):
            cause = f"{quoted(found[0])} may be a negative number, as accountants write it"
            raise bad_line(file, line, cause, f"Write -{found[1]} or {found[1]}.")
    return texts
