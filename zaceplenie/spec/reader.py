"""Walk the nodes of a spec beside its classes, gathering every fault, and build it from the inside out."""

import re
from collections.abc import Callable, Iterable, Mapping
from typing import Any

from zaceplenie.findings import Finding, SpecError, error, note, within
from zaceplenie.findings.wording import ReadError, listed, shortened
from zaceplenie.readers import limits
from zaceplenie.spec.choice import choose_section, refuse_other_kind
from zaceplenie.spec.conditions import parse_condition
from zaceplenie.spec.conversion import to_section
from zaceplenie.spec.expressions import NAME
from zaceplenie.spec.fields import DataFile, Key, Section, Spec, Wording
from zaceplenie.spec.files import SPEC_ENDINGS, Files, named_path
from zaceplenie.spec.keys import is_missing, meant_key, refuse_newer_version, unknown_key, with_module
from zaceplenie.spec.nodes import Document, Location, Node, Source
from zaceplenie.spec.numbers import AlreadyReported, Parameter, Scope
from zaceplenie.spec.parameters import read_parameters
from zaceplenie.spec.paths import Steps, join_path
from zaceplenie.spec.rules import broken_rules
from zaceplenie.spec.scalars import read_scalar
from zaceplenie.spec.shapes import ValueType, keys_of
from zaceplenie.spec.units import units_of
from zaceplenie.spec.yaml_nodes import TOO_FAULTY, TOO_MANY

ResultCheck = Callable[[str, str], object]
"""Given a kind and a name from its `require`, this raises `SpecError` unless the kind's result has such a key."""


class Reader:
    """One reading of one spec. A faulty value reads as None, and its fault is in `findings`."""

    def __init__(self, check_result: ResultCheck | None = None) -> None:
        self.check_result = check_result
        self.deferring = 0
        """How many of the open specs leave the check of conditions to their analysis."""
        self.findings: list[Finding] = []
        self.files = Files(self.findings)
        self.failures = 0
        self.count = 0
        self.open_documents: list[Document] = []
        self.finished: dict[tuple[Document, ValueType, float | None], tuple[Section | None, int]] = {}

    def value(self, node: Node, shape: ValueType, facts: Key, steps: Steps, scope: Scope) -> Any:
        """The value of a node."""
        self.count += 1 + (len(node.value) // limits.CHARACTERS_PER_VALUE if isinstance(node.value, str) else 0)
        self._check_limits(node, steps)
        try:
            return self._value(node, shape, facts, steps, scope)
        except ReadError as fault:
            self.report(error(fault.code, str(fault)), steps, node.place)
        except AlreadyReported:
            self.failures += 1
        return None

    def document(self, document: Document, shape: ValueType, steps: Steps, scope: Scope) -> Section | None:
        """The spec that a file holds."""
        if document in self.open_documents:
            names = [str(each.root.place.file) for each in (*self.open_documents, document)]
            raise ReadError(f"These files name each other in a circle: {' → '.join(names)}. Break it.", "cycle")
        if not isinstance(document.root.value, dict):
            message = "A spec is a mapping: lines of `key: value`, beginning with `version: 1` and a `kind`."
            self.report(error("wrong_type", message), steps, document.root.place)
            return None
        # A file that is named many times is read once, but counts each time.
        use, before = (document, shape, scope.module), self.count
        if use not in self.finished:
            self.open_documents.append(document)
            self.finished[use] = self.section(document.root, shape, steps, scope, document.text), self.count - before
            self.open_documents.pop()
        spec, size = self.finished[use]
        self.count = before + size
        self.failures += spec is None
        return spec

    def section(
        self, node: Node, shape: ValueType, steps: Steps, outer: Scope, text: str | None = None
    ) -> Section | None:
        """The section that a mapping is."""
        assert isinstance(node.value, dict)
        failures = self.failures
        try:
            if shape.takes_spec:
                refuse_newer_version(node)
            section = choose_section(node.value, shape)
        except SpecError as fault:
            self._report_all(fault.findings, node, steps)
            return None
        is_spec, node.heirs = issubclass(section, Spec), section.heirs
        own = self._parameters(node.child("parameters"), steps, outer) if is_spec else {}
        scope = with_module(section, node, Scope({**outer.parameters, **own}, outer.module) if own else outer)
        kind = keys_of(section)["kind"].default if is_spec else None
        defers = issubclass(section, Spec) and section.defers_conditions
        self.deferring += defers
        values = self._values(section, node, steps, scope, own)
        self._report_all(broken_rules(section, values), node, steps)
        if kind:
            self._conditions(kind, values.get("require") or [], node, steps, scope)
        self.deferring -= defers
        if self.failures > failures:
            return None
        unused = [name for name, parameter in own.items() if not parameter.used]
        self._report_all(
            [note("unused_parameter", f"Nothing uses `{name}`.", f"parameters.{name}") for name in unused], node, steps
        )
        wording = _wording(node, values, scope)
        for name, parameter in own.items():
            if parameter.unit:
                unit = units_of(parameter.unit.dimension)[0]
                wording["parameters"][name] = wording["parameters"][name]._replace(unit=unit)
        origin = {"outer": outer, "source": Source(node, text)} if is_spec else {}
        built = to_section(section, values, wording=wording, **origin)
        if is_spec:
            object.__setattr__(built, "is_checked", True)
        self._report_all(_inconsistencies(built), node, steps)
        return built if self.failures == failures else None

    def report(self, finding: Finding, steps: Steps, place: Location | None = None) -> None:
        """Add a finding whose path is relative to `steps`."""
        self.failures += finding.severity == "error"
        self.findings.append((place.mark(finding) if place else finding).under(join_path(steps)))

    def _report_all(self, findings: Iterable[Finding], node: Node, steps: Steps) -> None:
        for finding in findings:
            self.report(node.locate(finding), steps)

    def _value(self, node: Node, shape: ValueType, facts: Key, steps: Steps, scope: Scope) -> Any:
        value = node.value
        if value is None or (isinstance(value, str) and not value.strip()):
            raise ReadError(f"The value is empty. Give {shape.described()}, or remove the key.", "empty_value")
        if isinstance(value, str):
            return self._text(node, value, shape, facts, steps, scope)
        if isinstance(value, list) and shape.items:
            if facts.max_items and len(value) > facts.max_items and not isinstance(steps[-1], int):
                raise ReadError(f"This has {len(value)} items. Give at most {facts.max_items}.", "wrong_length")
            return [self.value(item, shape.items, facts, (*steps, place), scope) for place, item in enumerate(value)]
        if isinstance(value, dict) and shape.takes_section:
            return self.section(node, shape, steps, scope)
        if isinstance(value, dict) and shape.values:
            return {name: self.value(item, shape.values, facts, (*steps, name), scope) for name, item in value.items()}
        found = "a list" if isinstance(value, list) else "a mapping"
        hint = " Put text that holds `: ` or brackets in quotes." if shape.takes(str) else ""
        raise ReadError(f"This takes {shape.described()}, not {found}.{hint}", "wrong_type")

    def _text(self, node: Node, text: str, shape: ValueType, facts: Key, steps: Steps, scope: Scope) -> Any:
        names_spec = text.strip().lower().endswith(SPEC_ENDINGS)
        only_files = not (shape.words or shape.is_numeric or shape.takes(str))
        names_data = not (shape.takes_spec and names_spec) and (only_files or _has_ending(text))
        if shape.takes(DataFile) and (node.data or names_data):
            node.data = node.data or DataFile(str(named_path(node)), self.files.content(named_path(node)))
            return node.data
        if not shape.takes_spec or not (names_spec or only_files):
            return read_scalar(text, shape, facts, scope)
        if not names_spec and _has_ending(text):
            raise ReadError(f"A nested spec is a file that ends in {listed(SPEC_ENDINGS)}.", "wrong_type")
        try:
            node.document = node.document or self.files.document(named_path(node))
        except SpecError as fault:
            self._report_all(fault.findings, node, steps)
            return None
        refuse_other_kind(text, node.document.root, shape)
        return self.document(node.document, shape, steps, Scope(module=scope.module))

    def _values(
        self, section: type[Section], node: Node, steps: Steps, scope: Scope, parameters: Mapping[str, Parameter]
    ) -> dict[str, Any]:
        assert isinstance(node.value, dict)
        keys = keys_of(section)
        values: dict[str, Any] = {}
        for name, child in node.value.items():
            if name == "parameters" and parameters:
                values[name] = {name: parameter.value for name, parameter in parameters.items()}
            elif name in keys:
                values[name] = self.value(child, keys[name].shape, keys[name].facts, (*steps, name), scope)
            elif self.failures <= limits.FAULTS:
                meant = meant_key(name, section)
                place = node.keys.get(name, child.place)
                self.report(unknown_key(name, section, node), (*steps, shortened(name)), place)
                if meant and is_missing(meant, section, node):
                    values[meant] = None  # So that one slip is not also reported as a missing key.
        return values

    def _parameters(self, node: Node | None, steps: Steps, outer: Scope) -> dict[str, Parameter]:
        if node is None or not isinstance(node.value, dict):
            return {}
        if len(node.value) > limits.PARAMETERS:
            message = f"There are more than {limits.PARAMETERS} parameters. Use fewer."
            raise SpecError(node.place.mark(error("limit", message, join_path((*steps, "parameters")))))
        nodes = node.value

        def report(name: str, fault: ReadError) -> None:
            self.report(error(fault.code, str(fault)), (*steps, "parameters", name), nodes[name].place)
            self._check_limits(nodes[name], steps)

        return read_parameters(nodes, outer, report)

    def _conditions(self, kind: str, texts: list[str | None], node: Node, steps: Steps, scope: Scope) -> None:
        for place, text in enumerate(texts):
            try:
                for name in parse_condition(text).names if text else ():
                    if parameter := scope.parameters.get(name.removeprefix("parameters.")):
                        parameter.used = True
                    elif self.check_result and not self.deferring:
                        self.check_result(kind, name)
            except ReadError as fault:
                self._report_all([error(fault.code, str(fault), f"require[{place}]")], node, steps)
            except SpecError as fault:
                self._report_all([each.under(f"require[{place}]") for each in fault.findings], node, steps)
            self._check_limits(node, steps)

    def _check_limits(self, node: Node, steps: Steps) -> None:
        if self.failures > limits.FAULTS:
            message = TOO_FAULTY
        elif self.count > limits.VALUES:
            message = TOO_MANY
        elif len(steps) > limits.NESTING:
            message = f"With its files, the spec is nested more than {limits.NESTING} levels deep. Flatten it."
        else:
            return
        raise SpecError(node.place.mark(error("limit", message, join_path(steps))))


def _wording(node: Node, value: Any, scope: Scope) -> Any:
    """The `Wording` of a text, or those of a list or a mapping. A section keeps its own, and a file needs none."""
    if isinstance(value, Section | DataFile):
        return None
    if isinstance(node.value, dict):
        return {name: _wording(child, value[name], scope) for name, child in node.value.items()}
    if isinstance(node.value, list):
        return [_wording(child, item, scope) for child, item in zip(node.value, value, strict=True)]
    text = str(node.value)
    return Wording(text, value, scope.parameters.keys() & re.findall(NAME, text) if scope.parameters else frozenset())


def _has_ending(text: str) -> bool:
    return re.search(r"\.[A-Za-z]\w{0,4}\s*$", text[-16:]) is not None


def _inconsistencies(section: Section) -> list[Finding]:
    found: list[Finding] = []
    try:
        with within(""):
            found.extend(section.faults())
    except SpecError as fault:
        found += fault.findings
    return found
