"""What all commands share: findings with their source lines, progress, and the way out after a fault."""

import os
import sys
from collections.abc import Callable, Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import TextIO

import typer

from zaceplenie.findings import Finding
from zaceplenie.findings.failures import findings_of
from zaceplenie.output.files import ExportError

FAULTY_SPEC = 1
WRONG_CALL = 2
_COLOURS = {"error": "red", "warning": "yellow", "note": "blue"}
_SHOWN_COLUMNS = 100


def printable(text: str) -> str:
    """A user's text without the control characters that would drive a terminal."""
    return text if text.isprintable() else "".join(letter if letter.isprintable() else " " for letter in text)


def show_findings(findings: Iterable[Finding], stream: TextIO | None = None) -> None:
    """Print findings, to standard error by default. Errors and warnings come with the line that they are about."""
    sources: dict[str, list[str]] = {}
    for finding in findings:
        severity = f"{finding.severity}:"
        text = printable(str(finding)).replace(
            severity, typer.style(severity, _COLOURS[finding.severity], bold=True), 1
        )
        if finding.severity != "note" and finding.file and finding.line:
            if finding.file not in sources:
                sources[finding.file] = _lines(finding.file)
            text += _excerpt(sources[finding.file], finding.line, finding.column)
        typer.echo(text, stream or sys.stderr, color=False if os.environ.get("NO_COLOR") else None)


@contextmanager
def reporting(file: Path | None = None) -> Iterator[None]:
    """Turn what goes wrong inside into messages and an exit code: 1 for a spec, 2 for a file of the call."""
    try:
        yield
    except BrokenPipeError:
        raise
    except OSError as error:
        name = f"{error.filename}: " if error.filename else ""
        typer.echo(printable(f"Error: {name}{error.strerror or error}."), err=True)
        raise typer.Exit(WRONG_CALL) from None
    except ExportError as error:
        typer.echo(printable(f"Error: {error}."), err=True)
        raise typer.Exit(WRONG_CALL) from None
    except Exception as error:
        if isinstance(error, typer.Exit | typer.Abort) or hasattr(error, "exit_code"):
            raise
        show_findings(findings_of(error, file))
        raise typer.Exit(FAULTY_SPEC) from None


@contextmanager
def progress_bar() -> Iterator[Callable[[str, int, int], None]]:
    """A callback for long work. On a terminal it draws a bar for each task, with the time left."""
    if not sys.stderr.isatty():
        yield lambda task, done, total: None
        return
    from rich.console import Console
    from rich.markup import escape
    from rich.progress import Progress, TaskID

    tasks: dict[str, TaskID] = {}
    with Progress(console=Console(stderr=True), transient=True, redirect_stdout=False) as bars:

        def advance(task: str, done: int, total: int) -> None:
            if task not in tasks:
                tasks[task] = bars.add_task(escape(task), total=total, completed=done)
            bars.update(tasks[task], completed=done, total=total)

        yield advance


def _lines(file: str) -> list[str]:
    from zaceplenie.findings.wording import ReadError
    from zaceplenie.readers import limits
    from zaceplenie.readers.text import decode
    from zaceplenie.spec.files import read_bytes

    try:
        return decode(read_bytes(Path(file), limits.SPEC_BYTES)).split("\n")
    except ReadError:
        return []


def _excerpt(lines: list[str], line: int, column: int | None) -> str:
    if line > len(lines) or not lines[line - 1].strip():
        return ""
    start = max(0, (column or 1) - _SHOWN_COLUMNS + 20)
    margin = f"{line:5} | "
    shown = f"\n{margin}{printable(lines[line - 1][start : start + _SHOWN_COLUMNS]).rstrip()}"
    return shown + (f"\n{'|':>{len(margin) - 1}} {' ' * (column - 1 - start)}^" if column else "")
