"""`zaceplenie diff`: what differs between two specs or drawings."""

import json
import math
from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from zaceplenie.cli.console import printable, progress_bar, reporting
from zaceplenie.findings import fault
from zaceplenie.findings.wording import listed, quoted

if TYPE_CHECKING:
    from primitives import Profile
    from zaceplenie.api import Result

_DIFFERENT = 1
_PICTURES = (".svg", ".png", ".pdf")


def diff(
    first: Annotated[Path, typer.Argument(metavar="A", exists=True, dir_okay=False, help="A spec or a drawing.")],
    second: Annotated[Path, typer.Argument(metavar="B", exists=True, dir_okay=False, help="Another.")],
    as_json: Annotated[bool, typer.Option("--json", help="Print one JSON object.")] = False,
    tolerance: Annotated[float, typer.Option(metavar="MM", help="Exit with 1 if the deviation passes this.")] = 0.001,
    part: Annotated[str | None, typer.Option(metavar="NAME", help="The specs' part. By default the main one.")] = None,
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="PICTURE", help="Draw both: .svg, .png or .pdf.")
    ] = None,
) -> None:
    """Compare two specs or drawings: the distance between their contours, and the figures that differ."""
    from zaceplenie.diff import differing_figures, picture, separation
    from zaceplenie.output.files import ExportError, write_whole
    from zaceplenie.output.pictures import render
    from zaceplenie.output.sources import inputs_of

    if not 0 <= tolerance < math.inf:
        raise typer.BadParameter("Give a length in mm, of 0 or more.", param_hint="--tolerance")
    if output and output.suffix.lower() not in _PICTURES:
        raise typer.BadParameter("End the name in .svg, .png or .pdf.", param_hint="--output")
    if part and _is_drawing(first) and _is_drawing(second):
        raise typer.BadParameter("It names a part of a spec, and these are both drawings.", param_hint="--part")
    results, figures, (one, other) = zip(*(_side(path, part) for path in (first, second)), strict=True)
    with reporting(first if one is None else second):
        if (one is None) != (other is None):
            raise fault("no_part", "This spec makes no part to compare with the other's.")
        apart = separation(one, other) if one and other else None
        if output:
            if apart is None:
                raise ExportError(f"cannot draw {output}: these specs make no part")
            drawing = picture((printable(str(first)), printable(str(second))), one, other, apart)
            content = render(drawing, output.suffix.lower()[1:], titled=True).content
            write_whole(output, content, [file for each in results for file in inputs_of(each.analysis)])
    deviation, changed = apart.distance if apart else None, differing_figures(*figures)
    if as_json:
        print(json.dumps({"deviation": deviation, "figures": changed}))
    else:
        typer.echo(_in_words(deviation, tolerance, changed))
    if output:
        typer.echo(printable(f"Wrote {output}"), err=True)
    if deviation is not None and deviation > tolerance:
        raise typer.Exit(_DIFFERENT)


def _is_drawing(path: Path) -> bool:
    from zaceplenie.spec.files import SPEC_ENDINGS

    return path.suffix.lower() not in ("", *SPEC_ENDINGS)


def _side(path: Path, part: str | None) -> tuple["Result", dict[str, Any], "Profile | None"]:
    """The result of a spec or a drawing, its figures, and its working contour if it has one."""
    from zaceplenie import api

    with reporting(path), progress_bar() as progress:
        drawn = {"version": 1, "kind": "profile", "file": path}
        result = api.analyze(drawn if _is_drawing(path) else path, progress=progress)
        parts, name = result.parts, None if _is_drawing(path) else part
        if name and name not in parts:
            raise fault("no_part", f"There is no part {quoted(name)}. The parts are: {listed(parts, 'and') or 'none'}.")
        return result, result.to_dict(), parts[name or next(iter(parts))].profile if parts else None


def _in_words(deviation: float | None, tolerance: float, changed: dict[str, list[Any]]) -> str:
    width = max(map(len, changed), default=0)
    lines = [f"{key:{width}}  {_change(*both)}" for key, both in changed.items()]
    lines = lines or ["No figure differs."]
    if deviation is not None:
        side = "beyond" if deviation > tolerance else "within"
        lines.append(f"The contours lie up to {deviation:.4g} mm apart, {side} the tolerance of {tolerance:g} mm.")
    return "\n".join(map(printable, lines))


def _change(one: Any, other: Any) -> str:
    """Both values, with more digits if the usual ones do not tell them apart."""
    from zaceplenie.results.comparing import shown

    old, new = shown(one, ""), shown(other, "")
    return f"{one:.11g} -> {other:.11g}" if old == new and isinstance(one, float) else f"{old} -> {new}"
