"""Values that name files. They are read before any work, so that no worker needs the user's folders."""

import json
import math
from collections.abc import Mapping, Sequence
from itertools import product
from pathlib import Path
from typing import Any

from attrs import evolve

from zaceplenie.findings import SpecError, error, fault
from zaceplenie.findings.wording import quoted
from zaceplenie.kinds.study.design_table import is_remark
from zaceplenie.kinds.study.spec import StudySpec
from zaceplenie.kinds.study.varying import at_entry
from zaceplenie.readers import limits
from zaceplenie.search.variables import Choices, Variable
from zaceplenie.spec.editing import changed
from zaceplenie.spec.fields import Spec
from zaceplenie.spec.files import SPEC_ENDINGS

_ENDINGS = (*SPEC_ENDINGS, ".csv", ".tsv", ".txt", ".dat", ".xy", ".xyz", ".pts", ".sldcrv", ".dxf", ".svg")
_NOWHERE: dict[str, Any] = {"path": "", "line": None, "column": None, "file": None, "remedies": ()}


def names_file(value: Any) -> bool:
    """Whether a value is the name of a file, or holds one."""
    if isinstance(value, str):
        return value.strip().lower().endswith(_ENDINGS)
    items = value.values() if isinstance(value, Mapping) else value if isinstance(value, list | tuple) else ()
    return any(map(names_file, items))


def files_key(changes: Mapping[str, Any]) -> str:
    """A text that is the same for designs that name the same files."""
    files = {path: value for path, value in changes.items() if names_file(value) and not is_remark(path)}
    return json.dumps(files, sort_keys=True)


def specs_with_files(study: StudySpec, variables: Sequence[Variable]) -> dict[str, Spec]:
    """The spec with each set of files that a design names, by `files_key`."""
    beside_study = Path(study.source.file or "").parent if study.source else Path()
    options = []
    for place, variable in enumerate(variables):
        if isinstance(variable, Choices):
            folder = Path(study.table.name).parent if study.table and not place else beside_study
            keys = dict.fromkeys(files_key(dict(zip(variable.paths, row, strict=True))) for row in variable.rows)
            options.append([(json.loads(key), folder) for key in keys])
    varied = [path for variable in variables for path in variable.paths]
    specs: dict[str, Spec] = {}
    for chosen in product(*options):
        if len(specs) > limits.FILES:
            message = f"The designs name more than {limits.FILES} sets of files. Split the study."
            raise fault("limit", message, "vary", value=math.prod(map(len, options)), limit=limits.FILES)
        written = {path: value for changes, _ in chosen for path, value in changes.items()}
        found = {path: _found(value, folder) for changes, folder in chosen for path, value in changes.items()}
        specs[files_key(written)] = _with_files(study, varied, found)
    return specs


def _with_files(study: StudySpec, varied: Sequence[str], files: Mapping[str, Any]) -> Spec:
    for path, section in product(files, varied):
        if section not in files and path.startswith((f"{section}.", f"{section}[")):
            message = f"{quoted(section)} is varied too, and would replace this file. Name the file in its values."
            raise SpecError(at_entry(study, path, error("conflict", message)))
    try:
        return changed(study.spec, {path: files[path] for path in sorted(files, key=len)}) if files else study.spec
    except SpecError as faults:
        # A name that leads nowhere was written in the study, and not in its spec.
        placed = (
            at_entry(study, each.path, evolve(each, **_NOWHERE)) if each.path in files else each
            for each in faults.findings
        )
        raise SpecError(*placed) from None


def _found(value: Any, folder: Path) -> Any:
    if isinstance(value, dict):
        return {name: _found(item, folder) for name, item in value.items()}
    if isinstance(value, list):
        return [_found(item, folder) for item in value]
    return str((folder / value.strip().replace("\\", "/")).absolute()) if names_file(value) else value
