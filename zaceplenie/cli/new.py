"""`zaceplenie new`: a commented spec to start from."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from zaceplenie.cli.console import reporting


def new(
    kind: Annotated[str, typer.Argument(help="The kind of spec, such as gear, pair, cam or profile.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write it to this file, which must be new.")
    ] = None,
) -> None:
    """Print a commented starter spec of a kind."""
    from zaceplenie.findings.wording import quoted, suggestion
    from zaceplenie.output.files import is_stream, write_whole
    from zaceplenie.registry import KINDS
    from zaceplenie.spec.choice import matching_word
    from zaceplenie.spec.starter import starter

    word = matching_word(kind, KINDS)
    if word is None:
        raise typer.BadParameter(f"There is no kind {quoted(kind)}. {suggestion(kind, KINDS)}", param_hint="KIND")
    if output and output.exists() and not is_stream(output):
        raise typer.BadParameter(f"{output} exists already. Name a new file.", param_hint="--output")
    with reporting():
        content = starter(word).encode()
        if output:
            write_whole(output, content)
            typer.echo(f"Wrote {output}.", err=True)
        else:
            sys.stdout.buffer.write(content)
