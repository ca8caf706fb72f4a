"""The blocks of a page in the units that are shown."""

import re
from collections.abc import Iterable
from functools import partial
from typing import Any

import numpy as np
from attrs import evolve

from zaceplenie.output.blocks.chart import Band, Chart, Level, Series, Undrawn
from zaceplenie.output.blocks.drawing import ColourField, Drawing
from zaceplenie.output.blocks.figure import Axis, Marker
from zaceplenie.output.blocks.map import Map, MapLayer
from zaceplenie.output.blocks.section import Block, ReportSection, Table
from zaceplenie.output.units import converted, in_inches, shown_unit

_HEADING_UNIT = re.compile(r"(?<=\[)[^\[\]]+(?=\]$)|(?<=, )\S+$")
"""The unit of "Stress [MPa]" or of "Stress, MPa"."""


def converted_section(section: ReportSection) -> ReportSection:
    """The section with its tables, charts and colour scales converted.

    What a function paints cannot be, so such a figure keeps the axes that its page gave it.
    """
    return ReportSection(section.title, map(_block, section.blocks)) if in_inches() else section


def _block(block: Block) -> Block:
    if isinstance(block, Table):
        return _table(block)
    if isinstance(block, Chart):
        x, y, more = block.x, block.y, block.undrawn
        undrawn = more and Undrawn(more.count, partial(_further, more, x, y))
        return evolve(block, x=_axis(x), y=_axis(y), items=[_item(each, x, y) for each in block.items], undrawn=undrawn)
    if isinstance(block, Map):
        return _map(block)
    if isinstance(block, Drawing):
        return evolve(block, items=[_field(each) if isinstance(each, ColourField) else each for each in block.items])
    return block


def _table(table: Table) -> Table:
    units = [found[0] if (found := _HEADING_UNIT.search(each)) else "" for each in table.headings]
    headings = [_HEADING_UNIT.sub(lambda unit: shown_unit(unit[0]), each) for each in table.headings]
    return evolve(table, headings=headings, rows=[list(map(converted, row, units)) for row in table.rows])


def _axis(axis: Axis) -> Axis:
    limits = axis.limits and tuple(converted(axis.limits, axis.unit))
    return evolve(axis, unit=shown_unit(axis.unit), limits=limits)


def _item(item: Series | Level | Band | Marker, x: Axis, y: Axis) -> Any:
    if isinstance(item, Series):
        across, up = np.asarray(item.x, dtype=float), np.asarray(item.y, dtype=float)
        return evolve(item, x=converted(across, x.unit), y=converted(up, y.unit))
    if isinstance(item, Level):
        return evolve(item, x=converted(item.x, x.unit), y=converted(item.y, y.unit))
    if isinstance(item, Band):
        return evolve(item, low=converted(item.low, x.unit), high=converted(item.high, x.unit))
    return evolve(item, point=complex(converted(item.point.real, x.unit), converted(item.point.imag, y.unit)))


def _further(undrawn: Undrawn, x: Axis, y: Axis) -> Iterable[Series]:
    return [_item(each, x, y) for each in undrawn.series()]


def _map(whole: Map) -> Map:
    whole = evolve(whole, shade=whole.shade and _layer(whole.shade), readouts=list(map(_layer, whole.readouts)))
    if whole.paint:
        return whole
    x, y = whole.x, whole.y
    across, up = converted(whole.x_values, x.unit), converted(whole.y_values, y.unit)
    markers = [_item(each, x, y) for each in whole.markers]
    return evolve(whole, x=_axis(x), y=_axis(y), x_values=across, y_values=up, markers=markers)


def _layer(layer: MapLayer) -> MapLayer:
    return MapLayer(_axis(layer.quantity), converted(layer.values, layer.quantity.unit))


def _field(field: ColourField) -> ColourField:
    return ColourField(_axis(field.quantity), field.points, converted(field.values, field.quantity.unit))
