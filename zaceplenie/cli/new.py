"""`zaceplenie new`: a commented spec to start from."""

import sys
from pathlib import Path
from typing import Annotated

import typer

from zaceplenie.cli.console import reporting


def new(
    kind: Annotated[str, typer.Argument(help="A kind, such as gear or cam; or a standard form, or its spec.")],
    output: Annotated[
        Path | None, typer.Option("--output", "-o", metavar="FILE", help="Write it to this file, which must be new.")
    ] = None,
) -> None:
    """Print a commented starter spec of a kind, or the file that draws a standard form."""
    from zaceplenie.output.files import is_stream, write_whole

    if output and output.exists() and not is_stream(output):
        raise typer.BadParameter(f"{output} exists already. Name a new file.", param_hint="--output")
    with reporting():
        content = _text(kind).encode()
        if output:
            write_whole(output, content)
            typer.echo(f"Wrote {output}.", err=True)
        else:
            sys.stdout.buffer.write(content)


def _text(name: str) -> str:
    from zaceplenie.findings.wording import quoted, suggestion
    from zaceplenie.kinds.form.tables import file_text, files_by_name
    from zaceplenie.registry import KINDS
    from zaceplenie.spec.choice import matching_word
    from zaceplenie.spec.files import SPEC_ENDINGS
    from zaceplenie.spec.starter import starter

    if kind := matching_word(name, KINDS):
        return starter(kind)
    files = files_by_name()
    if form := matching_word(name, files):
        return file_text(files[form], {})
    if name.lower().endswith(SPEC_ENDINGS):
        return _form_text(Path(name))
    mend = suggestion(name, [*KINDS, *files])
    raise typer.BadParameter(f"There is no kind {quoted(name)}. {mend}", param_hint="KIND")


def _form_text(path: Path) -> str:
    from zaceplenie.api import analyze, load
    from zaceplenie.kinds.form.making import gear_text
    from zaceplenie.kinds.form.spec import FormSpec

    spec = load(path)
    if not isinstance(spec, FormSpec):
        raise typer.BadParameter(f"{path} is of kind `{spec.kind}`. Name a spec of kind `form`.", param_hint="KIND")
    solved = analyze(spec).analysis.spec
    assert isinstance(solved, FormSpec)
    return gear_text(solved)
