"""`zaceplenie identify`: what gear a drawing shows, or a caliper has measured."""

from __future__ import annotations

import json
from collections.abc import Iterator
from pathlib import Path
from typing import TYPE_CHECKING, Annotated

import typer

from zaceplenie.cli.console import printable, reporting, show_findings

if TYPE_CHECKING:
    from zaceplenie.identify.result import Identification


def identify(
    file: Annotated[
        Path | None, typer.Argument(exists=True, dir_okay=False, help="A DXF or SVG drawing, or a list of points.")
    ] = None,
    layer: Annotated[str | None, typer.Option(metavar="NAME", help="Read only this layer of the drawing.")] = None,
    contour: Annotated[int | None, typer.Option(metavar="N", help="Of several gears, that with this contour.")] = None,
    teeth: Annotated[int | None, typer.Option(metavar="N", min=3, max=10_000, help="The number of teeth.")] = None,
    tip_diameter: Annotated[str | None, typer.Option(metavar="D", help="Of the tip circle: 32, or 1.375in.")] = None,
    root_diameter: Annotated[str | None, typer.Option(metavar="D", help="Of the root circle.")] = None,
    span: Annotated[list[str] | None, typer.Option(metavar="K=W", help="The span W over K teeth; repeatable.")] = None,
    over_pins: Annotated[list[str] | None, typer.Option(metavar="PIN=M", help="The size M over two pins.")] = None,
    as_json: Annotated[bool, typer.Option("--json", help="Print the result as one JSON object.")] = False,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="SPEC", help="Write the gear's spec to this new file.")
    ] = None,
) -> None:
    """Find out what gear a drawing shows, or a caliper has measured."""
    from zaceplenie.identify.specs import spec_text
    from zaceplenie.output.files import InputFile, check_target, write_whole

    if file and any((teeth, tip_diameter, root_diameter, span, over_pins)):
        raise typer.BadParameter("Give a file or readings, not both.")
    if not file and (layer or contour):
        raise typer.BadParameter("--layer and --contour need a file.")
    inputs = [InputFile(file)] if file else []
    with reporting(file):
        if output:
            check_target(output, inputs)
        if file:
            (gear, *others), is_drawing = _drawn(file, layer, contour)
        elif teeth and tip_diameter:
            gear, others, is_drawing = _measured(teeth, tip_diameter, root_diameter, span, over_pins), [], False
        else:
            raise typer.BadParameter("Give a file, or --teeth and --tip-diameter.")
        if as_json:
            typer.echo(json.dumps(gear.to_dict() | {"other_gears": [each.to_dict() for each in others]}))
        else:
            typer.echo("\n\n".join("\n".join(_lines(each, several=bool(others))) for each in (gear, *others)))
            show_findings(dict.fromkeys(finding for each in (gear, *others) for finding in each.findings))
        if output:
            write_whole(output, spec_text(gear, file, layer, is_drawing).encode(), inputs)
            which = f", of contour {gear.contour}; for another gear, give --contour" if others else ""
            typer.echo(printable(f"Wrote {output}{which}."), err=True)


def _drawn(file: Path, layer: str | None, contour: int | None) -> tuple[list[Identification], bool]:
    from zaceplenie.findings import fault
    from zaceplenie.findings.wording import ReadError
    from zaceplenie.identify.drawings import from_drawing
    from zaceplenie.readers import limits
    from zaceplenie.readers.data_file import DataFile
    from zaceplenie.spec.files import read_bytes

    try:
        data = DataFile(file.name, read_bytes(file, limits.DATA_BYTES))
    except ReadError as cause:
        raise fault(cause.code, str(cause)) from None
    gears = from_drawing(data, layer)
    if chosen := [each for each in gears if contour in (None, each.contour)]:
        return chosen, data.is_drawing
    numbers = " or ".join(str(each.contour) for each in gears)
    raise typer.BadParameter(f"Contour {contour} is no gear. Use {numbers}.", param_hint="--contour")


def _measured(
    teeth: int, tip: str, root: str | None, spans: list[str] | None, pins: list[str] | None
) -> Identification:
    from zaceplenie.identify.readings import Readings, from_readings

    spanned = [_pair(each, "--span", "3=15.32") for each in spans or ()]
    if any(not count.is_integer() for count, _ in spanned):
        raise typer.BadParameter("The count of teeth comes first and is whole, as in 3=15.32.", param_hint="--span")
    readings = Readings(
        teeth,
        _length(tip, "--tip-diameter"),
        None if root is None else _length(root, "--root-diameter"),
        tuple((int(count), span) for count, span in spanned),
        tuple(_pair(each, "--over-pins", "3.5=44.93") for each in pins or ()),
    )
    return from_readings(readings)


def _pair(text: str, option: str, example: str) -> tuple[float, float]:
    first, equals, second = text.partition("=")
    if not equals:
        raise typer.BadParameter(f"Give two numbers, as in {example}.", param_hint=option)
    return _length(first, option), _length(second, option)


def _length(text: str, option: str) -> float:
    from zaceplenie.findings.wording import ReadError
    from zaceplenie.spec.numbers import Scope, read_number

    try:
        length = read_number(text.strip(), "mm", Scope())
    except ReadError as cause:
        raise typer.BadParameter(printable(str(cause)), param_hint=option) from None
    if not isinstance(length, float) or length <= 0:
        raise typer.BadParameter("A reading is a number above 0, such as 32 or 1.375in.", param_hint=option)
    return length


def _lines(gear: Identification, several: bool) -> Iterator[str]:
    from zaceplenie.cli.tables import columns

    drawn = f", of which {gear.teeth_drawn} drawn whole" if gear.teeth_drawn not in (None, gear.teeth) else ""
    rows = [("Contour", str(gear.contour))] * several + [("Teeth", f"{gear.teeth}{' internal' * gear.internal}{drawn}")]
    if gear.center is not None:
        rows.append(("Centre", f"({gear.center.real:.9g}, {gear.center.imag:.9g}) {gear.unit or 'in the file'}"))
    sizes = {"Tip": gear.tip_diameter, "Root": gear.root_diameter, "Bore": gear.bore_diameter}
    sizes["Outer"] = gear.outer_diameter
    yield from columns(rows + [(f"{name} diameter", f"{size:.6g} mm") for name, size in sizes.items() if size])
    table = [
        (
            f"diametral pitch {each.diametral_pitch:g}" if each.diametral_pitch else f"module {each.module:g}",
            f"{each.pressure_angle:g}°",
            f"{each.shift:g}",
            f"{each.deviation:.4f} mm",
        )
        for each in gear.candidates
    ]
    if table:
        yield from ("", *columns([("Size", "Pressure angle", "Shift", "Deviation"), *table]))
    if reading := gear.next_reading:
        value = "D" if reading.over is None else f"{reading.over:g}={'W' if reading.option == '--span' else 'M'}"
        expected = f"{reading.expected[0]:g} mm on the first, {reading.expected[1]:g} mm on the second"
        yield from ("", f"To tell the best two apart, measure {reading.option} {value}: {expected}.")
