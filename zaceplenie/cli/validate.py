"""`zaceplenie validate`: every fault of files and folders, for people and for CI."""

import json
import sys
from enum import StrEnum
from functools import partial
from pathlib import Path
from typing import Annotated

import typer
from attrs import evolve

from zaceplenie.cli.annotations import annotations
from zaceplenie.cli.console import FAULTY_SPEC, show_findings
from zaceplenie.cli.settings import Settings, with_settings
from zaceplenie.findings import Finding
from zaceplenie.findings.failures import findings_of

_NOT_A_SPEC = "Passed over, as it has neither the `kind` nor the keys of a spec. Name it to have it checked."


class FindingsFormat(StrEnum):
    """Who reads the findings."""

    TEXT = "text"
    JSON = "json"
    GITHUB = "github"


def validate(
    paths: Annotated[
        list[Path],
        typer.Argument(metavar="PATH...", exists=True, readable=False, help="Spec files, and folders to search."),
    ],
    form: Annotated[
        FindingsFormat,
        typer.Option("--format", case_sensitive=False, help="Text, a JSON object a file, or annotations."),
    ] = FindingsFormat.TEXT,
    strict: Annotated[bool, typer.Option("--strict", help="Fail on warnings too.")] = False,
    only_specs: Annotated[
        bool, typer.Option("--only-specs", help="Choose among the named files as in a folder, as a hook must.")
    ] = False,
    settings: Settings = None,
) -> None:
    """Check specs: keys, consistency, geometry and `require`."""
    from zaceplenie.cli.withholding import withholding
    from zaceplenie.spec.checkout import Checkout
    from zaceplenie.spec.folders import candidates, is_candidate, is_foreign

    files = {file: path for path in paths for file in (candidates(path) if path.is_dir() else [path])}
    files = {file: path for file, path in files.items() if file != path or not only_specs or is_candidate(file)}
    checkouts = {path: Checkout.of(path) for path in paths}
    failing = ("error", "warning") if strict else ("error",)
    checked = failed = warned = 0
    found: list[Finding] = []
    for file, path in files.items():
        findings, shown = withholding(partial(_findings, settings=settings), file, checkouts[path]), file
        if file != path and not checkouts[path].holds(path):
            # The folder is a link to the outside, so even the names in it are withheld.
            findings, shown = tuple(evolve(each, file=str(path)) for each in findings), path
        ok = not any(finding.severity in failing for finding in findings)
        if not ok and (only_specs or file not in checkouts) and is_foreign(file):
            ok, findings = True, (Finding("note", "not_a_spec", _NOT_A_SPEC, file=str(shown)),)
        else:
            checked += 1
        failed += not ok
        warned += ok and any(finding.severity == "warning" for finding in findings)
        found += findings
        _show(shown, ok, findings, form)
    for line in annotations(found) if form is FindingsFormat.GITHUB else ():
        print(line)
    if not checked and not only_specs:
        raise typer.BadParameter("There is no spec in these folders.", param_hint="PATH")
    if form is not FindingsFormat.JSON:
        counts = f"{checked - failed} valid{f' ({warned} with warnings)' if warned else ''}, {failed} faulty"
        typer.echo(f"Checked {checked} file{'s' * (checked != 1)}: {counts}.", err=True)
    if failed:
        raise typer.Exit(FAULTY_SPEC)


def _show(file: Path, ok: bool, findings: tuple[Finding, ...], form: FindingsFormat) -> None:
    if form is FindingsFormat.JSON:
        print(json.dumps({"file": str(file), "ok": ok, "findings": [each.to_dict(str(file)) for each in findings]}))
    elif form is FindingsFormat.TEXT:
        show_findings(findings, sys.stdout)


def _findings(file: Path, settings: list[str] | None) -> tuple[Finding, ...]:
    from zaceplenie import api

    try:
        return api.analyze(with_settings(file, settings)).findings
    except Exception as error:
        return findings_of(error, file)
