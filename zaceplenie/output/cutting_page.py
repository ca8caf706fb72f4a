"""The report's section on how each point is cut, which is the same for every generated part."""

from collections import defaultdict
from collections.abc import Callable, Iterator
from typing import Any

import numpy as np

from primitives.plane import Floats
from zaceplenie.meshing.penetration import CutStretch
from zaceplenie.output.blocks import Axis, Chart, ReportSection, Series, Text
from zaceplenie.results.analysis import Analysis
from zaceplenie.results.cutting import Generated, Generation
from zaceplenie.results.declarations import figures_of

_WIDE_RANGE = 50
"""Accelerations that differ by more than this factor get a logarithmic axis."""
_TIMES = {"°": "Turn of the part, t", "mm": "Travel, t", "": "t"}


def cutting_sections(analysis: Analysis[Any]) -> Iterator[ReportSection]:
    """The sliding speed and the acceleration of penetration of each generated part. Nothing if there is none."""
    parts = {name: each for name, each in _generations(analysis) if each and each.stretches}
    if not parts:
        return
    unit, gears = next(iter(parts.values())).unit, all(each.ring for each in parts.values())
    lines: dict[str, list[tuple[Generation, CutStretch]]] = defaultdict(list)
    for name, part in parts.items():
        for stretch in part.stretches:
            lines[name if len(parts) > 1 else stretch.label if gears else ""].append((part, stretch))

    def series(columns: Callable[[Generation, CutStretch], tuple[Floats, Floats]]) -> list[Series]:
        found = (Series(label, *_with_gaps([columns(*each) for each in own])) for label, own in lines.items())
        return [each for each in found if np.isfinite(each.y).any()]

    per = {"°": "deg", "mm": "mm", "": "t"}[unit]
    sliding = Chart(
        "sliding_speed",
        "The tool's sliding where it cuts",
        Axis(_TIMES[unit], unit),
        Axis("Sliding speed", f"mm/{per}", (0, None)),
        series(lambda _, each: (each.time, each.sliding_speed)),
        caption="Each point of the outline, at the time when it is cut.",
    )
    along = Axis("Tooth coordinate", "", (0, 1)) if gears else Axis("Along the outline", "mm")
    depths = series(lambda part, each: (part.coordinate(each) if gears else each.distance, each.acceleration))
    if not depths:
        edge = Text("Only corners and stops of the tool leave this outline, so it has no acceleration of penetration.")
        yield ReportSection("How each point is cut", [sliding, edge])
        return
    values = np.concatenate([np.asarray(each.y) for each in depths])
    log = bool(0 < _WIDE_RANGE * np.nanmin(values) < np.nanmax(values))
    penetration = Chart(
        "penetration",
        "Acceleration of penetration",
        along,
        Axis("Acceleration", f"mm/{per}²", None if log else (0, None), log),
        depths,
        caption="Cuts Δt apart leave scallops as high as this times Δt² / 8.",
    )
    yield ReportSection("How each point is cut", [sliding, penetration])


def _generations(analysis: Analysis[Any]) -> list[tuple[str, Generation | None]]:
    """Those of the parts that have keys of their own, as a pair's gears do; or else that of the analysis itself."""
    keys = figures_of(type(analysis)).items()
    names = [name for name, key in keys if isinstance(key.holds, type) and issubclass(key.holds, Generated)]
    holders = {name: getattr(analysis, name) for name in names} or {"": analysis}
    return [(name, each.generation) for name, each in holders.items() if isinstance(each, Generated)]


def _with_gaps(lines: list[tuple[Floats, Floats]]) -> tuple[Floats, Floats]:
    x, y = (np.concatenate([np.append(line, np.nan) for line in column]) for column in zip(*lines, strict=True))
    return x, y
