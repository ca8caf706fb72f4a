"""The pictures of a study's table."""

from __future__ import annotations

import re
from collections.abc import Iterator, Sequence
from contextlib import suppress
from typing import TYPE_CHECKING, NamedTuple

import numpy as np
from attrs import evolve, field, frozen

from primitives.plane import Floats, Mask
from zaceplenie.findings import SpecError
from zaceplenie.kinds.study.plan import StudyPlan
from zaceplenie.output.blocks import FAINT, INK, RED, Axis, Chart, Figure, Map, MapLayer, Marker, Plot, Series, Undrawn
from zaceplenie.output.blocks.figure import FigureSeries
from zaceplenie.output.numbers import shown
from zaceplenie.output.units import converted, shown_unit
from zaceplenie.search.rows import OK, Cell, Row, is_number
from zaceplenie.spec.editing import declared_key

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_MOST_POINTS = 2000
_MOST_NODES = 120
"""Along each side of a map."""
_COARSE = 5
"""A map with fewer values along a side is drawn as tiles."""
_LONGEST_TITLE, _LONGEST_WORD = 40, 12


Marks = list[tuple[str, int, str, str]]
"""The label, row, colour and symbol of each design to mark."""


class Column(NamedTuple):
    """A column of the table as numbers, with NaN for an empty cell."""

    axis: Axis
    values: Floats


@frozen(eq=False)
class Further:
    """The designs for which a map or a cloud has no room."""

    x: Floats
    y: Floats
    values: Floats
    ok: Mask
    drawn: Mask

    @property
    def sentence(self) -> str:
        """What the caption says of them."""
        count, total = self.drawn.sum(), self.drawn.size
        return f"This shows {count:,} of {total:,} designs; its CSV has them all." if count < total else ""

    def series(self) -> Iterator[FigureSeries]:
        """Their values, and the places of those that break a limit."""
        rest, bad = ~self.drawn, ~self.drawn & ~self.ok
        if rest.any():
            yield FigureSeries.of("further designs", self.x[rest], self.y[rest], self.values[rest])
            yield FigureSeries.of("further designs with errors or warnings", self.x[bad], self.y[bad])


@frozen(eq=False)
class DesignMap(Map):
    """A sweep over two keys."""

    further: Further = field(kw_only=True)

    @property
    def omission(self) -> str:
        return self.further.sentence

    def undrawn_data(self) -> Iterator[FigureSeries]:
        return self.further.series()


@frozen(eq=False)
class DesignCloud(Plot):
    """A search over two keys."""

    further: Further = field(kw_only=True)

    @property
    def omission(self) -> str:
        return self.further.sentence

    def undrawn_data(self) -> Iterator[FigureSeries]:
        return self.further.series()


def figures(plan: StudyPlan, rows: Sequence[Row]) -> Iterator[Figure]:
    """A picture of each numeric result; of a search, of its objective."""
    inputs = [column for column in _inputs(plan, rows) if np.ptp(column.values) > 0]
    ok = np.array([row.status == OK for row in rows])
    for place in range(1 if plan.is_search else len(plan.outputs)):
        heading = plan.result_columns[place]
        title = heading if len(heading) <= _LONGEST_TITLE else "objective" if plan.is_search else f"result {place + 1}"
        result = _column(title, plan.outputs[place].unit, [row.results[place] for row in rows])
        if np.isfinite(result.values).any():
            for figure in _figures_of(plan, inputs, result, ok):
                yield figure if title == heading else evolve(figure, caption=f"{title.capitalize()}: `{heading}`")


def _figures_of(plan: StudyPlan, inputs: Sequence[Column], result: Column, ok: Mask) -> Iterator[Figure]:
    marked = _marked(plan, result.values, ok)
    name = re.sub(r"\W+", "_", result.axis.title).strip("_")
    if len(inputs) == 2:
        yield (_cloud if plan.is_search else _map)(name, inputs[0], inputs[1], result, ok, marked)
    if len(inputs) != 2 or plan.is_search:
        alone = len(inputs) == 1
        for number, column in enumerate(inputs, 1):
            yield _chart(
                name if alone else f"{name}_{number}", column, result, ok, marked, alone and not column.axis.words
            )


def unit_of_key(plan: StudyPlan, path: str) -> str:
    """The unit of a key that the study varies; nothing for a parameter."""
    with suppress(SpecError):
        return declared_key(plan.study.spec, path).unit
    return ""


def _inputs(plan: StudyPlan, rows: Sequence[Row]) -> Iterator[Column]:
    """One column for each variable. Words and the rows of a table are numbered."""
    start = 0
    for variable in plan.variables:
        cells = [row.design[start : start + len(variable.paths)] for row in rows]
        start += len(variable.paths)
        if len(variable.paths) == 1 and all(is_number(cell[0]) for cell in cells):
            unit = unit_of_key(plan, variable.paths[0])
            yield _column(variable.paths[0], unit, [cell[0] for cell in cells])
        else:
            numbers = {cell: number for number, cell in enumerate(dict.fromkeys(cells), 1)}
            words = [shown(cell[0]) for cell in numbers]
            title = variable.paths[0] if len(variable.paths) == 1 else "row of the table"
            if len(variable.paths) > 1 or max(map(len, words)) > _LONGEST_WORD:
                words = [str(number) for number in numbers.values()]
            yield Column(Axis(title, "", words=words), np.array([numbers[cell] for cell in cells], dtype=float))


def _column(title: str, unit: str, cells: Sequence[Cell]) -> Column:
    """The cells in the units that are shown, since what is painted cannot be converted later."""
    numbers = np.array([cell if is_number(cell) else np.nan for cell in cells], dtype=float)
    return Column(Axis(title, "°" if unit == "deg" else shown_unit(unit)), converted(numbers, unit))


def _marked(plan: StudyPlan, values: Floats, ok: Mask) -> Marks:
    """The best design. A sweep does not say which way is better, so it gets both ends."""
    if plan.is_search:
        return [("best design" if ok[0] else "nearest miss", 0, RED, "*")]
    usable = np.where(ok, values, np.nan)
    if not np.isfinite(usable).any():
        return []
    return [("least", int(np.nanargmin(usable)), RED, "*"), ("greatest", int(np.nanargmax(usable)), INK, "D")]


def _markers(x: Column, y: Column, marked: Marks) -> list[Marker]:
    return [Marker(label, complex(x.values[row], y.values[row]), *look) for label, row, *look in marked]


def _thinned(count: int) -> slice:
    return slice(None, None, 1 + count // _MOST_POINTS)


def _chart(name: str, x: Column, y: Column, ok: Mask, marked: Marks, joined: bool) -> Chart:
    order = np.argsort(x.values, kind="stable")[_thinned(ok.size)]
    across, up, fine = x.values[order], y.values[order], ok[order]
    series = [
        Series(
            "ok", across, np.where(fine, up, np.nan), ("marked" if ok.size < 40 else "solid") if joined else "points"
        )
    ]
    if np.isfinite(up[~fine]).any():
        series.append(Series("with errors or warnings", across[~fine], up[~fine], "points", FAINT))
    rest = np.setdiff1d(np.arange(ok.size), order)
    undrawn = Undrawn(1, lambda: [Series("further designs", x.values[rest], y.values[rest])])
    title = f"{y.axis.title} against {x.axis.title}"
    items: list[Series | Marker] = [*series, *_markers(x, y, marked)]
    return Chart(name, title, x.axis, y.axis, items, undrawn=undrawn if rest.size else None)


def _map(name: str, x: Column, y: Column, result: Column, ok: Mask, marked: Marks) -> Map:
    (across, column), (up, row) = (np.unique(each.values, return_inverse=True) for each in (x, y))
    values, fine = np.full((up.size, across.size), np.nan), np.zeros((up.size, across.size), dtype=bool)
    values[row, column], fine[row, column] = result.values, ok
    rows, columns = (slice(None, None, 1 + each.size // (_MOST_NODES + 2)) for each in (up, across))
    across, up, values, fine = across[columns], up[rows], values[rows, columns], fine[rows, columns]
    tiles = min(values.shape) < _COARSE or bool(x.axis.words or y.axis.words)
    # Designs that break a limit would otherwise take up most of the colours.
    admitted = np.unique(values[fine & np.isfinite(values)])
    limits = (float(admitted[0]), float(admitted[-1])) if admitted.size > 1 else None

    def paint(axes: Axes) -> None:
        bad_rows, bad_columns = np.nonzero(~fine)
        _cross_out(across[bad_columns], up[bad_rows], axes)

    drawn = np.isin(x.values, across) & np.isin(y.values, up)
    return DesignMap(
        name,
        result.axis.title,
        x.axis,
        y.axis,
        across,
        up,
        shade=MapLayer(Axis(result.axis.title, result.axis.unit, limits), values),
        readouts=[MapLayer(Axis("Status", ""), np.where(fine, OK, "errors or warnings"))],
        markers=_markers(x, y, marked),
        paint=paint,
        cells=tiles,
        further=Further(x.values, y.values, result.values, ok, drawn),
    )


def _cloud(name: str, x: Column, y: Column, result: Column, ok: Mask, marked: Marks) -> Plot:
    drawn = np.arange(ok.size)[_thinned(ok.size)][::-1]

    def paint(axes: Axes) -> None:
        good, bad = drawn[ok[drawn]], drawn[~ok[drawn]]
        _cross_out(x.values[bad], y.values[bad], axes)
        if good.size:
            dots = axes.scatter(x.values[good], y.values[good], c=result.values[good], s=16, zorder=4, label=OK)
            axes.figure.colorbar(dots, ax=axes, label=result.axis.label)
        for marker in _markers(x, y, marked):
            marker.draw(axes)

    further = Further(x.values, y.values, result.values, ok, np.isin(np.arange(ok.size), drawn))
    return DesignCloud(name, result.axis.title, x.axis, y.axis, paint, further=further)


def _cross_out(x: Floats, y: Floats, axes: Axes) -> None:
    if x.size:
        size = 4 if x.size < 400 else 1.5
        axes.plot(x, y, "x", color=FAINT, markersize=size, label="with errors or warnings", rasterized=x.size > 400)
