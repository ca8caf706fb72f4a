"""Exact plane gearing.

>>> import zaceplenie
>>> spec = zaceplenie.load({"version": 1, "kind": "gear", "module": 2, "teeth": 30})
>>> round(zaceplenie.analyze(spec).get("geometry.root_diameter"), 6)
55.0
"""

from importlib import import_module
from typing import TYPE_CHECKING, Any

from zaceplenie.findings import Finding, SpecError
from zaceplenie.version import VERSION

if TYPE_CHECKING:
    from zaceplenie.api import Result, analyze, load, run_study, shift_diagram

__all__ = ["Finding", "Result", "SpecError", "analyze", "load", "run_study", "shift_diagram"]
__version__ = VERSION


def __getattr__(name: str) -> Any:
    # Deferred, so that `--help` and the lower layers load nothing that they do not use.
    if name in __all__:
        return getattr(import_module("zaceplenie.api"), name)
    raise AttributeError(f"module {__name__!r} has no attribute {name!r}")


def __dir__() -> list[str]:
    return sorted({*globals(), *__all__})
