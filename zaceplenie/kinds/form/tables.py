"""The files of the standard forms: a table of sizes for each form, whose rows name the spec that draws them."""

import csv
import re
from collections.abc import Mapping
from functools import cache
from pathlib import Path
from typing import NamedTuple

_FOLDER = Path(__file__).parent / "files"
_CHOICES = ("chain", "belt", "drives", "standard", "internal", "pressure_angle", "root")
"""The columns by which a row is chosen. Those after `file` are parameters of that file."""


class Sizes(NamedTuple):
    """A row of a form's table. It holds from its least teeth up to those of the next row with the same choices."""

    choices: Mapping[str, str]
    least_teeth: int
    file: str
    parameters: Mapping[str, float]


@cache
def table(form: str) -> tuple[Sizes, ...]:
    """The rows of a form's table."""
    lines = (_FOLDER / f"{form}.csv").read_text(encoding="utf-8").splitlines()
    rows = []
    for cells in csv.DictReader(line for line in lines if not line.startswith("#")):
        choices = {name: cells.pop(name) for name in _CHOICES if name in cells}
        least_teeth, file = int(cells.pop("least_teeth")), cells.pop("file")
        rows.append(Sizes(choices, least_teeth, file, {name: float(cell) for name, cell in cells.items() if cell}))
    return tuple(rows)


def files_by_name() -> dict[str, str]:
    """The specs that draw the forms, each by its own name. A form's name stands for the first in its table."""
    forms = {path.stem: table(path.stem)[0].file for path in sorted(_FOLDER.glob("*.csv"))}
    return forms | {path.stem: path.stem for path in sorted(_FOLDER.glob("*.yaml")) if path.stem not in forms}


def file_text(name: str, parameters: Mapping[str, float]) -> str:
    """The text of such a spec, with these values for those of its parameters that they name. Its comments stay."""

    def filled(line: re.Match[str]) -> str:
        if line["name"] not in parameters:
            return line[0]
        written = f"  {line['name']}: {repr(parameters[line['name']]).removesuffix('.0')}"
        return f"{written:{line.start('comment') - line.start() - 1}} {line['comment']}" if line["comment"] else written

    text = (_FOLDER / f"{name}.yaml").read_text(encoding="utf-8")
    parameter = re.compile(r"^  (?P<name>\w+): [^#\n]*(?P<comment>#.*)?$", re.MULTILINE)
    return re.sub(r"(?m)^parameters:\n(  .*\n)+", lambda block: parameter.sub(filled, block[0]), text)
