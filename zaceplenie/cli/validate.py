"""`zaceplenie validate`: every fault of files and folders, for people and for CI."""

import json
import os
import re
import sys
from collections.abc import Iterator
from enum import StrEnum
from pathlib import Path
from typing import Annotated

import typer

from zaceplenie.cli.console import FAULTY_SPEC, findings_of, show_findings
from zaceplenie.findings import Finding

_GITHUB_LEVELS = {"error": "error", "warning": "warning", "note": "notice"}
_SPECIAL_IN_MESSAGE = "%\r\n"
_SPECIAL_IN_PROPERTY = "%\r\n:,"


class Format(StrEnum):
    """Who reads the findings."""

    TEXT = "text"
    JSON = "json"
    GITHUB = "github"


def validate(
    paths: Annotated[
        list[Path], typer.Argument(metavar="PATH...", exists=True, help="Spec files, and folders to search for them.")
    ],
    form: Annotated[
        Format, typer.Option("--format", case_sensitive=False, help="Text, a JSON object a file, or annotations.")
    ] = Format.TEXT,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
) -> None:
    """Check specs: keys, consistency, geometry and `require`."""
    files = list(dict.fromkeys(file for path in paths for file in (_specs_in(path) if path.is_dir() else [path])))
    if not files:
        raise typer.BadParameter("There is no .yaml or .yml file in these folders.", param_hint="PATH")
    failing = ("error", "warning") if strict else ("error",)
    failed = warned = 0
    for file in files:
        findings = _findings(file)
        ok = not any(finding.severity in failing for finding in findings)
        failed += not ok
        warned += ok and any(finding.severity == "warning" for finding in findings)
        if form is Format.JSON:
            print(json.dumps({"file": str(file), "ok": ok, "findings": [each.to_dict(str(file)) for each in findings]}))
        elif form is Format.GITHUB:
            print(*map(_annotation, findings), sep="\n", end="\n" * bool(findings))
        else:
            show_findings(findings, sys.stdout)
    if form is not Format.JSON:
        counts = f"{len(files) - failed} valid{f' ({warned} with warnings)' if warned else ''}, {failed} faulty"
        typer.echo(f"Checked {len(files)} file{'s' * (len(files) > 1)}: {counts}.", err=True)
    if failed:
        raise typer.Exit(FAULTY_SPEC)


def _findings(file: Path) -> tuple[Finding, ...]:
    from zaceplenie import api

    try:
        return api.analyze(file).findings
    except Exception as error:
        return findings_of(error, file)


def _specs_in(folder: Path) -> Iterator[Path]:
    """The YAML files below a folder, and the JSON files that are specs. Hidden files and folders are passed over."""
    for parent, folders, names in os.walk(folder):
        folders[:] = sorted(name for name in folders if not name.startswith("."))
        for path in (Path(parent, name) for name in sorted(names) if not name.startswith(".")):
            if path.suffix.lower() in (".yaml", ".yml") or (path.suffix.lower() == ".json" and _is_json_spec(path)):
                yield path


def _is_json_spec(path: Path) -> bool:
    from zaceplenie.spec import limits
    from zaceplenie.spec.files import read_bytes
    from zaceplenie.spec.text import decode
    from zaceplenie.spec.wording import ReadError

    try:
        text = decode(read_bytes(path, limits.SPEC_BYTES))
    except ReadError:
        return False
    # Saved results and the schema also have a `kind`.
    return bool(re.search(r'"kind"\s*:\s*"', text)) and not re.search(r'"(findings|\$defs)"\s*:', text)


def _annotation(finding: Finding) -> str:
    facts = {"file": finding.file, "line": finding.line, "col": finding.column, "title": finding.code}
    properties = ",".join(f"{name}={_escaped(str(fact), _SPECIAL_IN_PROPERTY)}" for name, fact in facts.items() if fact)
    message = f"{finding.path}: {finding.message}" if finding.path else finding.message
    return f"::{_GITHUB_LEVELS[finding.severity]} {properties}::{_escaped(message, _SPECIAL_IN_MESSAGE)}"


def _escaped(text: str, special: str) -> str:
    return "".join(f"%{ord(letter):02X}" if letter in special else letter for letter in text)
