"""What the report shows of each kind beyond its figures: the module of the kind's name, with `sections(analysis)`."""

from collections.abc import Iterator
from importlib import import_module, util
from typing import Any

from zaceplenie.analysis.base import Analysis
from zaceplenie.findings import within
from zaceplenie.output.blocks import Section

_SHARED = dict.fromkeys(("cycloid_drive", "gerotor", "screw_motor", "wankel"), "rotors")


def sections_of(analysis: Analysis[Any]) -> Iterator[Section]:
    """The sections of the analysis's page, each worked out when it is reached."""
    page = f"{__name__}.{_SHARED.get(analysis.spec.kind, analysis.spec.kind)}"
    if util.find_spec(page):
        with within(""):
            yield from import_module(page).sections(analysis)
