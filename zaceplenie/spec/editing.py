"""Change a spec by paths, check it again, and write it back. All start from its fields, and need no old file."""

import hashlib
import json
import os
from collections.abc import Callable, Iterator, Mapping
from functools import reduce
from pathlib import Path
from typing import Any, NamedTuple

import yaml
from attrs import evolve

from primitives import Profile
from zaceplenie.findings import SpecError, fault
from zaceplenie.findings.wording import quoted, suggestion
from zaceplenie.spec.caching import once_per_class
from zaceplenie.spec.fields import DataFile, Key, Section, Spec
from zaceplenie.spec.loading import checked, load
from zaceplenie.spec.nodes import Document, Node
from zaceplenie.spec.paths import Steps, join_path, split_path
from zaceplenie.spec.reader import ResultCheck
from zaceplenie.spec.shapes import ValueType, keys_of, shape_of
from zaceplenie.spec.writing import nodes_of
from zaceplenie.spec.yaml_nodes import from_python, is_tidied, protected

_shape_of_class = once_per_class(shape_of)


class DeclaredKey(NamedTuple):
    """The key that a path leads to."""

    shape: ValueType
    facts: Key

    @property
    def whole(self) -> bool:
        """Whether the key takes whole numbers only."""
        return self.shape.is_whole

    @property
    def unit(self) -> str:
        """The unit of its numbers."""
        return self.facts.unit


def changed(spec: Spec, changes: Mapping[str, Any], check_result: ResultCheck | None = None) -> Spec:
    """The spec as if it had been written with these values at these paths. None removes a key.

    Expressions follow their parameters, and the result is checked like any other spec.
    """
    return _read(_with_all(nodes_of(spec), changes), spec, check_result)


def load_changed(path: Path, changes: Mapping[str, Any], check_result: ResultCheck | None = None) -> Spec:
    """The spec of a file with some values replaced. The file alone may be faulty, if the changes mend it.

    A new parameter that nothing uses is a fault, since it is a slip of the name.
    """
    try:
        written = load(path)
    except SpecError:
        spec = load(path, check_result, lambda root: _with_all(root, changes))
    else:
        spec = changed(written, changes, check_result)
    assert spec.source
    for finding in spec.source.findings:
        if finding.code == "unused_parameter" and finding.path in changes:
            holder = reduce(
                lambda node, step: node.child(step) or node, split_path(finding.path)[:-1], spec.source.node
            )
            name = str(split_path(finding.path)[-1])
            others = [each for each in holder.value if each != name] if isinstance(holder.value, dict) else []
            message = (
                f"The spec uses no parameter {quoted(name)}. {suggestion(name, others) if others else 'It has none.'}"
            )
            raise SpecError(evolve(finding, severity="error", code="unknown_name", message=message))
    return spec


def dump(spec: Spec) -> str:
    """The YAML text of a spec, which loads to an equal spec. Nested specs are written inline.

    Data files are named as seen from the current folder. A faulty spec raises `SpecError`, and so does one that holds
    a `primitives.Profile`, for which YAML has no words.
    """
    if not isinstance(spec, Spec):
        raise TypeError(f"dump takes a spec, as `load` gives one, not {type(spec).__name__}")
    _standalone(spec, lambda data: "", _refuse_curves)
    return to_yaml(spec)


def as_checked(spec: Spec, check_result: ResultCheck | None = None) -> Spec:
    """The spec itself if the reader made it. One that was evolved or built by hand is read as its file would be."""
    return spec if spec.is_checked else _read(nodes_of(spec), spec, check_result)


def declared_key(spec: Spec, path: str) -> DeclaredKey:
    """What a path into this spec takes, whether or not it was written. A wrong path is a fault with a suggestion."""
    steps = split_path(path)
    target = DeclaredKey(_shape_of_class(type(spec)), Key())
    value: Any = as_checked(spec)
    for count, step in enumerate(steps or ("",)):
        options = _options(value, target)
        if isinstance(step, int) and step < 0:
            step += len(options)
        if step not in options:
            before = steps[:count]
            known = [join_path((*before, each)) for each in options]
            mend = suggestion(join_path((*before, step)), known) if known else f"`{join_path(before)}` has no keys."
            raise fault("unknown_key", f"The spec has no key {quoted(path)}. {mend}")
        value, target = options[step]
    return target


def to_yaml(spec: Spec, folder: Path | None = None) -> str:
    """The spec as one file, with nested specs inline. Data files are named as seen from `folder`."""
    written = _standalone(spec, lambda data: Path(os.path.relpath(data.name, folder or Path())).as_posix())
    text = yaml.dump(written, Dumper=_Dumper, sort_keys=False, allow_unicode=True, default_flow_style=None, width=120)
    return protected(text)


def fingerprint(spec: Spec) -> str:
    """A digest of the spec as it is worded, and of its files. Stored studies hold it, so its recipe must stay."""
    written = _standalone(spec, lambda data: hashlib.sha256(data.content).hexdigest())
    return hashlib.sha256(json.dumps(written).encode()).hexdigest()


class _Dumper(yaml.SafeDumper):
    """Writes raw text without quotes wherever the reader would take it back unchanged."""

    def resolve(self, kind: Any, value: Any, implicit: Any) -> Any:
        tag = super().resolve(kind, value, implicit)  # type: ignore[no-untyped-call]
        return self.DEFAULT_SCALAR_TAG if kind is yaml.ScalarNode and not tag.endswith(("null", "merge")) else tag

    def represent_scalar(self, tag: str, value: Any, style: str | None = None) -> yaml.ScalarNode:
        return super().represent_scalar(tag, value, '"' if is_tidied(value) else style)

    def represent_mapping(self, tag: str, mapping: Any, flow_style: bool | None = None) -> yaml.MappingNode:
        return super().represent_mapping(tag, mapping, False if "version" in mapping else flow_style)


def _read(node: Node, spec: Spec, check_result: ResultCheck | None = None) -> Spec:
    return checked(lambda reader: reader.section(node, _shape_of_class(type(spec)), (), spec.outer), check_result)


def _describe_curves(curves: Profile) -> str:
    digest = hashlib.sha256(curves.points().round(6).tobytes()).hexdigest()[:16]
    return f"made in Python, {curves.length:.6g} mm long ({digest})"


def _refuse_curves(curves: Profile) -> str:
    raise fault("wrong_type", "A `Profile` made in Python has no YAML. Export it as DXF, and name that as its `file`.")


def _standalone(
    spec: Spec, name_file: Callable[[DataFile], str], name_curves: Callable[[Profile], str] = _describe_curves
) -> dict[str, Any]:
    def plain(node: Node) -> Any:
        value = node.resolved.value
        if isinstance(value, dict) and node.curves is not None:
            return {name: plain(child) for name, child in value.items()} | {"curves": name_curves(node.curves)}
        if isinstance(value, dict):
            return {name: plain(child) for name, child in value.items()}
        if isinstance(value, list):
            return [plain(child) for child in value]
        return name_file(node.data) if node.data else value

    spec = as_checked(spec)
    written: dict[str, Any] = {"version": str(spec.version), "kind": spec.kind} | plain(nodes_of(spec))
    inherited = {
        name: f"{each.value / each.unit.size!r} {each.unit.name}" if each.unit else repr(each.value)
        for name, each in spec.outer.parameters.items()
        if each.value is not None and each.used
    }
    return written | {"parameters": inherited | written.get("parameters", {})} if inherited else written


def _with_all(node: Node, changes: Mapping[str, Any]) -> Node:
    for path, value in changes.items():
        node = _with(node, split_path(path), value, path)
    return node


def _with(node: Node, steps: Steps, value: Any, path: str) -> Node:
    if not steps:
        return from_python(value, node.place)
    if node.document:
        return evolve(node, document=Document(_with(node.document.root, steps, value, path)))
    step, child = steps[0], node.child(steps[0])
    if isinstance(node.value, list) and isinstance(step, int) and child:
        items = list(node.value)
        items[step] = _with(child, steps[1:], value, path)
        return evolve(node, value=items)
    if isinstance(step, int) or isinstance(node.value, list):
        raise fault("unknown_key", f"The spec has no list item on the way to {quoted(path)}. Places count from 0.")
    if isinstance(node.value, str):
        message = f"{quoted(path)} lies below {quoted(node.value)}, which has no keys. Write that out as a mapping."
        raise fault("unknown_key", message)
    values = dict(node.value or {})
    if value is None and len(steps) == 1:
        values.pop(step, None)
    else:
        values[step] = _with(child or Node(None, node.place), steps[1:], value, path)
    return evolve(node, value=values)


def _options(value: Any, target: DeclaredKey) -> dict[str | int, tuple[Any, DeclaredKey]]:
    """The steps that lead on from a value, each with what it leads to."""
    shape, facts = target
    if isinstance(value, tuple) and shape.items:
        return {place: (item, DeclaredKey(shape.items, facts)) for place, item in enumerate(value)}
    if isinstance(value, dict) and shape.values:
        return {name: (item, DeclaredKey(shape.values, facts)) for name, item in value.items()}
    return dict(_keys(value, (type(value),) if isinstance(value, Section) else shape.sections))


def _keys(value: Any, sections: tuple[type[Section], ...]) -> Iterator[tuple[str | int, tuple[Any, DeclaredKey]]]:
    for section in reversed(sections):
        for name, each in keys_of(section).items():
            held = getattr(value, each.attribute) if isinstance(value, Section) else None
            yield name, (held, DeclaredKey(each.shape, each.facts))
