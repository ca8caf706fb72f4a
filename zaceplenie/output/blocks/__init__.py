"""The blocks of which a report's pages are composed. They hold data; matplotlib is loaded when one is drawn."""

from zaceplenie.output.blocks.chart import Band, Chart, Level, Series, Undrawn
from zaceplenie.output.blocks.drawing import Body, ColourField, Drawing, Stroke
from zaceplenie.output.blocks.figure import Axis, Figure, FigureSeries, Marker, Plot
from zaceplenie.output.blocks.map import Map, MapLayer
from zaceplenie.output.blocks.section import Block, ReportSection, Table, Text
from zaceplenie.output.blocks.style import COLOURS, FAINT, INK, RED
from zaceplenie.output.blocks.summary import Given, Keyed, Summary

__all__ = [
    "COLOURS",
    "FAINT",
    "INK",
    "RED",
    "Axis",
    "Band",
    "Block",
    "Body",
    "Chart",
    "ColourField",
    "Drawing",
    "Figure",
    "FigureSeries",
    "Given",
    "Keyed",
    "Level",
    "Map",
    "MapLayer",
    "Marker",
    "Plot",
    "ReportSection",
    "Series",
    "Stroke",
    "Summary",
    "Table",
    "Text",
    "Undrawn",
]
