"""`--set`: replace keys of a spec from the command line."""

from pathlib import Path
from typing import TYPE_CHECKING, Annotated, Any

import typer

from zaceplenie.findings import Finding, SpecError

if TYPE_CHECKING:
    from zaceplenie.spec.fields import Spec
    from zaceplenie.spec.nodes import Node


def _checked(settings: list[str] | None) -> list[str] | None:
    _changes(settings or [])
    return settings


Settings = Annotated[
    list[str] | None,
    typer.Option(
        "--set",
        metavar="PATH=VALUE",
        callback=_checked,
        help="Replace a key or a `parameters.NAME`; `null` removes it. May be repeated.",
    ),
]


def with_settings(path: Path, settings: list[str] | None) -> "Spec | Path":
    """What to analyse: the file, or its spec with the settings made."""
    if not settings:
        return path
    from zaceplenie.results.require import check_result
    from zaceplenie.spec.editing import load_changed

    return load_changed(path, _changes(settings), check_result)


def _changes(settings: list[str]) -> dict[str, Any]:
    changes: dict[str, Any] = {}
    for setting in settings:
        path, _, text = (each.strip() for each in setting.partition("="))
        if not path.strip(".[]") or not text:
            raise typer.BadParameter(f"Write PATH=VALUE, such as teeth=24 or parameters.x=0.3, and not {setting!r}.")
        changes.pop(path, None)  # The last one wins, over a group that was set in between too.
        changes[path] = _value(text)
    return changes


def _value(text: str) -> Any:
    """Text stays text, for its key to read. A list, a mapping, quoted text and null are YAML."""
    from zaceplenie.spec.yaml_nodes import parse_yaml

    if not text.startswith(("[", "{", "'", '"')):
        return None if text.lower() in ("null", "~") else text
    faults: list[Finding] = []
    try:
        root = parse_yaml(text, "--set", faults).root
    except SpecError as error:
        faults += error.findings
    if faults:
        raise typer.BadParameter(f"In {text!r}: {faults[0].message}")
    return _plain(root)


def _plain(node: "Node") -> Any:
    if isinstance(node.value, dict):
        return {name: _plain(child) for name, child in node.value.items()}
    return [_plain(child) for child in node.value] if isinstance(node.value, list) else node.value
