"""The table of commands. Each imports what it needs when it runs, so that `--help` is quick."""

import gc
import sys
from typing import Annotated

import typer

import zaceplenie
from zaceplenie.cli.analyze import analyze
from zaceplenie.cli.console import reporting
from zaceplenie.cli.diff import diff
from zaceplenie.cli.examples import examples
from zaceplenie.cli.export import export
from zaceplenie.cli.identify import identify
from zaceplenie.cli.new import new
from zaceplenie.cli.report import report
from zaceplenie.cli.schema import schema
from zaceplenie.cli.shift import shift
from zaceplenie.cli.streams import forgiving_streams
from zaceplenie.cli.study import study
from zaceplenie.cli.validate import validate
from zaceplenie.cli.watch import watch

_ALLOCATIONS_BETWEEN_COLLECTIONS = 50_000
"""At Python's usual 700, a tenth of a short run goes to searching freshly imported modules for garbage."""

app = typer.Typer(
    no_args_is_help=True,
    add_completion=False,
    pretty_exceptions_enable=False,
    rich_markup_mode=None,
    context_settings={"help_option_names": ["-h", "--help"], "max_content_width": 110},
)

for command in (
    report,
    watch,
    analyze,
    validate,
    export,
    shift,
    study,
    diff,
    identify,
    new,
    examples,
    schema,
):
    app.command()(command)


def _show_version(asked: bool) -> None:
    if asked:
        print(f"zaceplenie {zaceplenie.__version__}")
        raise typer.Exit


@app.callback()
def options(
    version: Annotated[
        bool, typer.Option("--version", callback=_show_version, is_eager=True, help="Print the version and exit.")
    ] = False,
) -> None:
    """Exact plane gearing: the part that a tool leaves, its root stress, its mesh and its CAD files.

    To begin: `zaceplenie new gear -o gear.yaml`, then `zaceplenie report gear.yaml -o gear.html`.
    """


def main() -> None:
    """Run the command line."""
    gc.set_threshold(_ALLOCATIONS_BETWEEN_COLLECTIONS)
    try:
        with reporting(), forgiving_streams():
            app(prog_name="zaceplenie")
    except typer.Exit as stop:
        sys.exit(stop.exit_code)
