"""Parts and figures of an analysis, written in the format that a file's ending names."""

import cmath
import os
from collections import Counter
from pathlib import Path
from typing import Any

from primitives import GeometryError, Placement
from zaceplenie.findings import Finding, within
from zaceplenie.findings.wording import closest, listed, quoted
from zaceplenie.output.blocks import Figure
from zaceplenie.output.figure_data import FIGURE_ENDINGS, figure_file
from zaceplenie.output.files import ExportError, check_target, write_whole
from zaceplenie.output.formats import FORMATS
from zaceplenie.output.kerf import with_kerf
from zaceplenie.output.options import Options
from zaceplenie.output.page import sections_of
from zaceplenie.output.sheet import Item, Sheet
from zaceplenie.output.sources import inputs_of
from zaceplenie.output.units import shown_in
from zaceplenie.results.analysis import Analysis
from zaceplenie.results.parts import Part

ASSEMBLY = "assembly"
_SHEET_ENDINGS = (".pdf", ".svg", ".dxf")
_FLAGS = {"construction": "--no-construction"}


def export(
    analysis: Analysis[Any], path: str | os.PathLike[str], options: Options, part: str | None, figure: str | None
) -> tuple[Finding, ...]:
    """Write a figure of the report if one is named, or else a part. The findings say how the file differs from it."""
    ending = check_call(path, options, part, figure)
    check_target(path, inputs_of(analysis))
    if figure is not None:
        write_whole(path, figure_file(find_figure(analysis, figure), ending), inputs_of(analysis))
        return ()
    if options.sheet:
        write_whole(path, _workshop_file(analysis, part, ending, options.units), inputs_of(analysis))
        return ()
    sheet = sheet_of(analysis, part)
    try:
        sheet = with_kerf(sheet, options.kerf, options.tolerance)
        sheet = sheet.backed() if FORMATS[ending].solid or options.filled else sheet
        content = FORMATS[ending].write(sheet, options)
    except GeometryError as error:
        raise ExportError(str(error)) from error
    write_whole(path, content, inputs_of(analysis))
    return sheet.findings


def check_call(path: str | os.PathLike[str], options: Options, part: str | None, figure: str | None) -> str:
    """The file's ending, once it is known that the format can do all that was asked."""
    if figure is not None:
        if idle := [*options.chosen, *["part"] * (part is not None)]:
            raise ExportError(f"{_flag(idle[0])} is for parts, and has no effect on a figure; leave it out")
        return _ending(path, FIGURE_ENDINGS, "a figure")
    if options.sheet:
        if idle := [name for name in options.chosen if name not in ("sheet", "units")]:
            hint = "; `--set face_width=…` changes the spec's" * (idle[0] == "face_width")
            raise ExportError(f"{_flag(idle[0])} has no effect on a workshop drawing; leave it out{hint}")
        return _ending(path, _SHEET_ENDINGS, "a workshop drawing")
    ending = _ending(path, tuple(FORMATS), "a part")
    for name in options.chosen:
        if name not in FORMATS[ending].options:
            serving = [each for each, known in FORMATS.items() if name in known.options]
            raise ExportError(f"{_flag(name)} has no effect on {ending}; it is for {listed(serving, 'and')}")
    return ending


def find_figure(analysis: Analysis[Any], name: str) -> Figure:
    """The report's figure of this name. The sections after it are not worked out."""
    names = []
    for section in sections_of(analysis):
        for block in section.blocks:
            if isinstance(block, Figure):
                if block.name == name:
                    return block
                names.append(block.name)
    raise _unknown("figure", name, names)


def sheet_of(analysis: Analysis[Any], name: str | None = None) -> Sheet:
    """The part of this name, or the assembly: the first scene at rest."""
    title = analysis.spec.name
    with within(""):
        parts = analysis.parts
        if name is None and not parts:
            raise ExportError(f"a spec of kind {analysis.spec.kind} has no part; --figure saves a figure of its report")
        name = next(iter(parts)) if name is None else name
        if name in parts:
            return Sheet(title or name, (Item(name, parts[name]),))
        lines = {} if name == ASSEMBLY else analysis.lines
        if name in lines:
            if not lines[name]:
                raise ExportError(f"this spec's {name} line has no points, so there is nothing to write")
            numbers = [f" {number}" * (len(lines[name]) > 1) for number in range(1, len(lines[name]) + 1)]
            pairs = zip(numbers, lines[name], strict=True)
            return Sheet(title or name, tuple(Item(name + number, Part(line)) for number, line in pairs))
        scenes = analysis.scenes
    if name != ASSEMBLY or not scenes:
        raise _unknown("part", name, [*parts, *lines, *[ASSEMBLY] * bool(scenes)])
    total, seen = Counter(actor.name for actor in scenes[0].actors), Counter[str]()
    items = []
    for actor in scenes[0].actors:
        seen[actor.name] += 1
        place = Placement(cmath.rect(1.0, actor.angle[scenes[0].rest]), complex(actor.position[scenes[0].rest]))
        label = actor.name + f" {seen[actor.name]}" * (total[actor.name] > 1)
        items.append(Item(label, actor.part, place, actor.tier))
    return Sheet(title or ASSEMBLY, tuple(items))


def _workshop_file(analysis: Analysis[Any], name: str | None, ending: str, units: str) -> bytes:
    from zaceplenie.output.workshop.drawing import workshop_drawing
    from zaceplenie.output.workshop.formats import SHEET_FORMATS

    items = sheet_of(analysis, name).items
    if name is not None and name not in analysis.parts:
        raise ExportError(f"a workshop drawing shows one part; give --part {listed(list(analysis.parts))}")
    try:
        with shown_in(units):
            return SHEET_FORMATS[ending](workshop_drawing(analysis, items[0].name))
    except GeometryError as error:
        raise ExportError(str(error)) from error


def _ending(path: str | os.PathLike[str], endings: tuple[str, ...], subject: str) -> str:
    ending = Path(path).suffix.lower()
    if ending not in endings:
        hint = "; `zaceplenie report` makes the HTML page" * (ending in (".html", ".htm"))
        raise ExportError(f"cannot write {subject} to {path}: end the name in {listed(endings)}{hint}")
    return ending


def _flag(option: str) -> str:
    return _FLAGS.get(option, "--" + option.replace("_", "-"))


def _unknown(what: str, name: str, names: list[str]) -> ExportError:
    match = closest(name, names)
    choice = f"it has {listed(names, 'and')}" if names else "it has none"
    return ExportError(
        f"this spec has no {what} {quoted(name)}; {choice}" + (f". Try {quoted(match)}" if match else "")
    )
