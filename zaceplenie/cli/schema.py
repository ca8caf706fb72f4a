"""`zaceplenie schema`: the JSON Schema of specs."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from zaceplenie.cli.console import reporting


def schema(
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", dir_okay=False, help="Write it to this file.")
    ] = None,
) -> None:
    """Print the JSON Schema of specs, for editors and other checkers."""
    from zaceplenie.output.files import write_whole
    from zaceplenie.spec.schema import schema_text

    with reporting():
        content = schema_text().encode()
        if output:
            write_whole(output, content)
        else:
            sys.stdout.buffer.write(content)
