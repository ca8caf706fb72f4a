"""The example specs, which ship in the wheel from their one copy in the checkout."""

import re
from pathlib import Path
from typing import NamedTuple


class Example(NamedTuple):
    """A shipped spec. Its name is its path below the examples' folder, without the ending."""

    name: str
    kind: str
    description: str
    path: Path


def examples_folder() -> Path:
    """The folder of examples: inside the installed package, or else beside it in a checkout."""
    package = Path(__file__).parents[1]
    return package / "specs" if (package / "specs").is_dir() else package.parent / "specs"


def examples() -> list[Example]:
    """Every shipped spec, by name."""
    folder = examples_folder()
    return [_example(path, folder) for path in sorted(folder.rglob("*.yaml"))]


def _example(path: Path, folder: Path) -> Example:
    text = path.read_text(encoding="utf-8")
    kind = re.search(r"^kind: *(\w+)", text, re.MULTILINE)
    comment = " ".join(line.lstrip("# ") for line in re.split(r"\n(?!#)", text)[0].split("\n") if line.startswith("#"))
    first_sentence = re.split(r"(?<=[a-z)0-9°]\.) (?=[A-Z`])", comment)[0]
    return Example(path.relative_to(folder).with_suffix("").as_posix(), kind[1] if kind else "", first_sentence, path)
