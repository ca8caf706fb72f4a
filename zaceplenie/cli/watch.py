"""`zaceplenie watch`: a page that follows a spec while it is edited."""

import threading
from contextlib import suppress
from pathlib import Path
from typing import Annotated

import typer

from zaceplenie.cli.console import printable, reporting


def watch(
    spec: Annotated[Path, typer.Argument(metavar="SPEC", exists=True, dir_okay=False, help="The spec file.")],
    port: Annotated[
        int | None, typer.Option(metavar="N", min=0, max=65535, help="The port on 127.0.0.1. By default a free one.")
    ] = None,
    no_browser: Annotated[bool, typer.Option("--no-browser", help="Print the address, and open nothing.")] = False,
) -> None:
    """Show a spec in the browser while you edit it, with a slider for each number. Ctrl-C ends it."""

    def announce(address: str) -> None:
        import webbrowser

        typer.echo(address)
        typer.echo(printable(f"Watching {spec}. Press Ctrl-C to stop."), err=True)
        if not no_browser:
            threading.Thread(target=webbrowser.open, args=(address,), daemon=True).start()

    with suppress(KeyboardInterrupt), reporting(spec):
        from zaceplenie.preview.server import serve

        serve(spec, port, announce)
