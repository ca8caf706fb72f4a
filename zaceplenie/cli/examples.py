"""`zaceplenie examples`: list the shipped specs, or copy them out."""

from pathlib import Path
from typing import Annotated

import typer

from zaceplenie.cli.console import reporting


def examples(
    output: Annotated[
        Path | None,
        typer.Option("--output", "-o", metavar="FOLDER", help="Copy them all into this folder, new or empty."),
    ] = None,
) -> None:
    """List the shipped example specs, or copy them out."""
    from zaceplenie.cli.tables import columns
    from zaceplenie.output.files import write_folder
    from zaceplenie.spec import shipped

    found = shipped.examples()
    if output is None:
        typer.echo("\n".join(columns([(f"{each.name}.yaml", each.kind, each.description) for each in found])))
        return
    with reporting():
        folder = shipped.examples_folder()
        write_folder(
            output, {each.relative_to(folder): each.read_bytes() for each in folder.rglob("*") if each.is_file()}
        )
    typer.echo(f"Copied {len(found)} specs to {output}.", err=True)
