"""`zaceplenie export`: a part or a figure as a file."""

from pathlib import Path
from typing import Annotated, Any

import typer

from zaceplenie.cli.console import printable, progress_bar, reporting, show_findings
from zaceplenie.cli.settings import Settings, with_settings


def export(
    spec: Annotated[Path, typer.Argument(metavar="SPEC", exists=True, dir_okay=False, help="The spec file.")],
    output: Annotated[
        Path,
        typer.Option(
            "--output", "-o", metavar="FILE", help="Ends in .dxf, .svg, .csv, .stl, .3mf, .step, .scad, .png or .pdf."
        ),
    ],
    part: Annotated[
        str | None, typer.Option(metavar="NAME", help="A part, `tool` or `assembly`. By default the main part.")
    ] = None,
    figure: Annotated[
        str | None,
        typer.Option(metavar="NAME", help="A figure of the report instead: SVG, PNG, PDF, or its data as CSV."),
    ] = None,
    tolerance: Annotated[
        float | None,
        typer.Option(
            metavar="MM",
            help="How far the file may stray from the part: by default 0.001, and 0.01 for helical facets.",
        ),
    ] = None,
    kerf: Annotated[
        float, typer.Option(metavar="MM", help="The width of the cut; contours move off the material by half of it.")
    ] = 0.0,
    units: Annotated[str, typer.Option(metavar="mm|in", help="The units of the file.")] = "mm",
    lines_only: Annotated[bool, typer.Option("--lines-only", help="DXF, SVG: no arcs.")] = False,
    r12: Annotated[bool, typer.Option("--r12", help="DXF: the R12 format, for old programs.")] = False,
    no_construction: Annotated[
        bool, typer.Option("--no-construction", help="DXF, PNG, PDF: no construction circles.")
    ] = False,
    normals: Annotated[bool, typer.Option("--normals", help="CSV: add normals and curvature.")] = False,
    face_width: Annotated[
        float | None, typer.Option(metavar="MM", help="Solids: the width to extrude to, instead of the spec's.")
    ] = None,
    filled: Annotated[bool, typer.Option("--filled", help="SVG: one filled path a part, with its holes.")] = False,
    sheet: Annotated[
        bool, typer.Option("--sheet", help="PDF, SVG, DXF: a workshop drawing, with dimensions and gear data.")
    ] = False,
    settings: Settings = None,
) -> None:
    """Write a part for CAD, cutting or printing, its drawing, or a figure. The format follows the file's ending."""
    from zaceplenie import api
    from zaceplenie.output.export import check_call
    from zaceplenie.output.options import Options

    with reporting(spec), progress_bar() as progress:
        options: dict[str, Any] = {
            "tolerance": tolerance,
            "kerf": kerf,
            "units": units,
            "lines_only": lines_only,
            "r12": r12,
            "construction": not no_construction,
            "normals": normals,
            "face_width": face_width,
            "filled": filled,
            "sheet": sheet,
        }
        check_call(output, Options(**options), part, figure)
        result = api.analyze(with_settings(spec, settings), progress=progress)
        findings = result.export(output, part=part, figure=figure, **options)
    show_findings((*result.findings, *findings))
    typer.echo(printable(f"Wrote {output}"), err=True)
