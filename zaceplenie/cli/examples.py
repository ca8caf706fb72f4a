"""`zaceplenie examples`: list the shipped specs, or copy them out."""

import shutil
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
    from zaceplenie.spec import shipped

    found = shipped.examples()
    if output is None:
        typer.echo("\n".join(columns([(f"{each.name}.yaml", each.kind, each.description) for each in found])))
        return
    with reporting():
        if output.exists() and (not output.is_dir() or any(output.iterdir())):
            raise typer.BadParameter(f"{output} exists already. Name a new or empty folder.", param_hint="--output")
        shutil.copytree(shipped.examples_folder(), output, copy_function=shutil.copyfile, dirs_exist_ok=True)
    typer.echo(f"Copied {len(found)} specs to {output}.", err=True)
