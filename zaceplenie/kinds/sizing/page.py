"""The report of a sizing: the designs, and where they lie among all candidates."""

from collections.abc import Iterator

import numpy as np

from primitives.plane import Floats
from zaceplenie.kinds.sizing.analysis import SizingAnalysis
from zaceplenie.kinds.sizing.shortlist import places_on_chart
from zaceplenie.output.blocks import COLOURS, FAINT, INK, RED, Axis, Chart, Marker, ReportSection, Series, Table, Text

_CELLS = 70, 40
"""Of candidates that share a cell of the chart, one is drawn."""
_CUBIC_CENTIMETRE = 1000


def sections(analysis: SizingAnalysis) -> Iterator[ReportSection]:
    """The table of designs, and the chart."""
    search = analysis.search
    told = (
        f"Of {analysis.candidates:,} candidates the closed forms left {len(search.rows):,}, and "
        f"{len(search.confirmed):,} of those had a full analysis. Each design is the best of its module and teeth."
    )
    yield ReportSection("The best designs", [_table(analysis), _chart(analysis), Text(told)])


def _table(analysis: SizingAnalysis) -> Table:
    search, goals = analysis.search, analysis.search.goals
    best, names = search.rows[search.best], goals.draft.names
    headings = ["Teeth", "Hunting", "Ratio", "Module [mm]", "Helix [°]", "Width [mm]", "Centre distance [mm]"]
    headings += [f"Shift, {name}" for name in names]
    headings += [f"{each.text} [{each.unit}]" if each.unit else each.text for each in goals.outputs]
    sizes = np.column_stack([best.ratio, best.module, best.helix_angle, best.face_width, best.center_distance])
    rows = [
        [
            "\N{NO-BREAK SPACE}/\N{NO-BREAK SPACE}".join(f"{abs(each):.0f}" for each in best.teeth[place]),
            not best.common_factors[place],
            *sizes[place].tolist(),
            *(round(design.get(f"{name}.shift"), 4) + 0.0 for name in names),
            *analysis.designs[place].figures.values(),
        ]
        for place, design in enumerate(analysis.analyses)
    ]
    return Table(headings, rows)


def _chart(analysis: SizingAnalysis) -> Chart:
    search = analysis.search
    kept, refused = places_on_chart(search.rows), search.shortlist.refused
    by_distance = np.ptp(np.concatenate([kept[:, 0], refused[:, 0]])) > 0
    kept, refused = (each[:, [0 if by_distance else 1, 2]] / (1, _CUBIC_CENTIMETRE) for each in (kept, refused))
    everything, best = np.concatenate([kept, refused]), kept[search.best]
    log = bool(everything[:, 1].max() > 30 * everything[:, 1].min() > 0)
    missed = kept[[row for row, each in search.confirmed.items() if each.reasons]]
    clouds = {
        "turned away by the closed forms": (_thinned(refused, everything, log), FAINT),
        "left by them": (_thinned(kept, everything, log), COLOURS[0]),
        "turned away by the full analysis": (missed, COLOURS[1]),
        "the designs": (best, INK),
    }
    series = [
        Series(name, dots[:, 0], dots[:, 1], "points", colour) for name, (dots, colour) in clouds.items() if len(dots)
    ]
    return Chart(
        "candidates",
        "All candidates",
        Axis("Centre distance", "mm", log=log) if by_distance else Axis("Contact ratio", ""),
        Axis("Volume of the gears", "cm³", log=log),
        [*series, Marker("the best", complex(*best[0]), RED, "*")],
        caption="Candidates that would cover each other are drawn once.",
        wide=True,
    )


def _thinned(dots: Floats, everything: Floats, log: bool) -> Floats:
    places, extent = (np.log(np.maximum(each, 1e-300)) if log else each for each in (dots, everything))
    cells = ((places - extent.min(axis=0)) / np.maximum(np.ptp(extent, axis=0), 1e-300) * _CELLS).astype(int)
    return dots[np.unique(cells[:, 0] * (_CELLS[1] + 1) + cells[:, 1], return_index=True)[1]]
