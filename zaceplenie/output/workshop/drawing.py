"""The workshop drawing of a part of any kind."""

from importlib.util import find_spec
from pkgutil import resolve_name
from typing import Any

from zaceplenie.findings import within
from zaceplenie.output.workshop.description import PartDescription
from zaceplenie.output.workshop.layout import lay_out_sheet
from zaceplenie.output.workshop.marks import WorkshopDrawing
from zaceplenie.output.workshop.sizes import plain_description
from zaceplenie.registry import KINDS
from zaceplenie.results.analysis import Analysis


def workshop_drawing(analysis: Analysis[Any], name: str) -> WorkshopDrawing:
    """The part as its kind describes it, or else with its main sizes."""
    with within(""):
        part, description = analysis.parts[name], description_of(analysis, name)
    return lay_out_sheet(analysis.spec, name, part, description or plain_description(name, part))


def description_of(analysis: Analysis[Any], name: str) -> PartDescription | None:
    """What `describe` in a `workshop.py` beside the kind's page says of the part, if there is one."""
    kind = KINDS[analysis.spec.kind]
    module = f"{kind.page.partition(':')[0].rpartition('.')[0]}.workshop"
    has_own = isinstance(analysis, resolve_name(kind.analysis)) and find_spec(module)
    return resolve_name(f"{module}:describe")(analysis, name) if has_own else None
