"""Load a spec from a file or a mapping."""

import os
from collections.abc import Callable, Mapping
from pathlib import Path
from typing import Any

from attrs import evolve

from zaceplenie.findings import Finding, SpecError, error
from zaceplenie.findings.wording import ReadError
from zaceplenie.readers import limits
from zaceplenie.spec.fields import Spec
from zaceplenie.spec.keys import VERSION
from zaceplenie.spec.nodes import Document, Location, Node
from zaceplenie.spec.numbers import Scope
from zaceplenie.spec.reader import Reader, ResultCheck
from zaceplenie.spec.shapes import shape_of
from zaceplenie.spec.yaml_nodes import TOO_FAULTY, from_python, parse_yaml

_ATTEMPTS = 64


def load(
    source: str | os.PathLike[str] | Mapping[str, Any],
    check_result: ResultCheck | None = None,
    edit: Callable[[Node], Node] | None = None,
) -> Spec:
    """Read and check a spec: the path of a YAML or JSON file, the lines of one, or a mapping with the same keys.

    Paths inside a mapping are relative to the current folder. A faulty spec raises `SpecError` with all its faults.
    `edit` changes what is written before it is read.
    """
    if not isinstance(source, Mapping | str | os.PathLike):
        raise TypeError(f"load takes a path or a mapping, not {type(source).__name__}")

    def read(reader: Reader) -> Any:
        if isinstance(source, Mapping):
            document = Document(from_python(source, Location()))
        elif isinstance(source, str) and "\n" in source and ":" in source:
            if len(source) > limits.SPEC_BYTES:
                raise SpecError(error("limit", f"The text is longer than {limits.SPEC_BYTES / 1e6:g} MB. Shorten it."))
            document = parse_yaml(source, None, reader.findings)
        else:
            reader.files.unnamed = 1
            try:
                document = reader.files.document(Path(source))
            except ReadError as fault:
                raise SpecError(Location(str(source), 1, 1).mark(error(fault.code, str(fault)))) from None
        if edit and isinstance(document.root.value, dict):
            document = Document(edit(document.root))
        root = document.root
        if isinstance(root.value, dict) and "version" not in root.value:
            message = f"`version` is missing. Begin the spec with `version: {VERSION}`."
            reader.report(error("missing_key", message, "version"), (), root.place)
        return reader.document(document, shape_of(Spec), (), Scope())

    return checked(read, check_result)


def checked(read: Callable[[Reader], Any], check_result: ResultCheck | None = None) -> Spec:
    """The spec that a new reader gives, with its warnings and notes; or a `SpecError` with the faults in file order.

    A spec with unknowns is sound if it can be read with any values in their ranges.
    """
    failures = []
    for attempt in range(_ATTEMPTS):
        reader = Reader(check_result, attempt)
        try:
            return _read_by(reader, read)
        except SpecError as fault:
            if not reader.unknowns:
                raise
            failures.append(fault)
    raise min(failures, key=lambda fault: len(fault.findings))


def _read_by(reader: Reader, read: Callable[[Reader], Any]) -> Spec:
    try:
        spec = read(reader)
    except SpecError as fault:
        raise SpecError(*_errors(reader.findings)[: limits.FAULTS], *fault.findings) from None
    errors = _errors(reader.findings)
    if len(errors) > limits.FAULTS:
        errors[limits.FAULTS :] = [evolve(errors[limits.FAULTS], code="limit", message=TOO_FAULTY)]
    if errors:
        raise SpecError(*errors)
    assert isinstance(spec, Spec)
    assert spec.source
    spec.source.findings = tuple(reader.findings)
    return spec


def _errors(findings: list[Finding]) -> list[Finding]:
    errors = [finding for finding in dict.fromkeys(findings) if finding.severity == "error"]
    files = list(dict.fromkeys(finding.file for finding in errors))
    return sorted(errors, key=lambda finding: (files.index(finding.file), finding.line or 0, finding.column or 0))
