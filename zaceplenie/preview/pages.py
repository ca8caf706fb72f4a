"""The HTML of a sketch, of the page of a faulty spec, and of the live page before it is filled."""

import functools
import math
from collections.abc import Sequence
from importlib import resources
from pathlib import Path
from typing import Any

import numpy as np
from jinja2 import Environment, PackageLoader, StrictUndefined
from markupsafe import Markup

from primitives.plane import Points
from zaceplenie.output.markup import polyline_data, printable
from zaceplenie.output.report import fragments
from zaceplenie.output.sketch import Sketch, Spot
from zaceplenie.version import VERSION

_DIGITS = 6
_LEAST_SIZE = 1e-3
"""In mm. It bounds the decimals of a spot at the origin."""


def sketch_html(sketch: Sketch, prefix: str) -> Markup:
    """The scenes as stages whose ids start with `prefix`, and the spots for the script to lay on them."""
    if not sketch.scenes:
        return Markup()
    spots = _render("spots.html", spots=[_spot(each) for each in sketch.spots])
    return fragments.stage_html(sketch.scenes, prefix) + Markup(spots)


def page_html(template: str, assets: Sequence[str], **values: Any) -> str:
    """A whole page, with the report's styles and scripts, and then those among `assets`."""
    styles, scripts = ([_asset(name) for name in assets if name.endswith(ending)] for ending in (".css", ".js"))
    return _render(
        template,
        styles=Markup("\n").join([fragments.styles(), *styles]),
        scripts=Markup("\n").join([fragments.scripts(), *scripts]),
        version=VERSION,
        **values,
    )


def _spot(spot: Spot) -> dict[str, Any]:
    finite = spot.points[np.isfinite(spot.points)]
    places = max(1, _DIGITS - math.ceil(math.log10(np.abs(finite).max(initial=_LEAST_SIZE))))
    lone = _lone(spot.points)
    dots = "".join(polyline_data(np.array([point, point]), places) for point in spot.points[lone])
    drawn = {"actor": spot.actor, "line": polyline_data(np.where(lone, np.nan, spot.points), places), "dots": dots}
    if (finding := spot.finding) is None:
        return drawn | {"label": spot.label}
    where = f"{Path(finding.file).name}, line {finding.line}" if finding.file and finding.line else ""
    label = " · ".join(filter(None, (finding.code, finding.path, where)))
    return drawn | {"label": label, "code": finding.code, "path": finding.path, "severity": finding.severity}


def _lone(points: Points) -> Any:
    """Which points of a broken line have no neighbour."""
    finite = np.pad(np.isfinite(points), 1)
    return finite[1:-1] & ~finite[:-2] & ~finite[2:]


def _render(template: str, **values: Any) -> str:
    return printable(_templates().get_template(template).render(**values)).lstrip()


@functools.cache
def _templates() -> Environment:
    loader = PackageLoader(__package__, "assets")
    return Environment(loader=loader, autoescape=True, undefined=StrictUndefined, trim_blocks=True)


def _asset(name: str) -> Markup:
    return Markup((resources.files(__package__) / "assets" / name).read_text(encoding="utf-8"))
