"""The catalogue of finding codes: one module for each family, which is found without being listed anywhere.

A module holds one `FAMILY`. To add a code, add a `Code` to its family and run `python docs/generate.py`.
"""

from functools import cache
from importlib import import_module
from typing import Literal, NamedTuple

Severity = Literal["error", "warning", "note"]

ERROR = frozenset[Severity]({"error"})
WARNING = frozenset[Severity]({"warning"})
NOTE = frozenset[Severity]({"note"})


class Code(NamedTuple):
    """The one declaration of a code: every severity that it may have, and what it means, in Markdown."""

    name: str
    severities: frozenset[Severity]
    explanation: str


class Usage(Code):
    """What a code that another family declares means in this one. It declares nothing, and is only for the manual."""


class CodeFamily:
    """The codes of one part of the program, which are one section of docs/findings.md."""

    def __init__(self, title: str, *entries: Code, remark: str = "") -> None:
        self.title, self.entries, self.remark = title, entries, remark


def families() -> list[CodeFamily]:
    """Every family, in the order of their titles."""
    from pkgutil import iter_modules

    found = (import_module(f"{__name__}.{module.name}").FAMILY for module in iter_modules(__path__))
    return sorted(found, key=lambda family: family.title)


@cache
def catalogue() -> dict[str, Code]:
    """Every declared code by its name. The families are loaded when the first finding is made."""
    return {code.name: code for family in families() for code in family.entries if not isinstance(code, Usage)}


def is_declared(code: str, severity: Severity) -> bool:
    """Whether the program may make a finding with this code and severity."""
    return code in catalogue() and severity in catalogue()[code].severities
