"""Walk the nodes of a spec beside its classes, gathering every fault, and build it from the inside out."""

import re
from collections.abc import Callable, Hashable, Iterable, Mapping
from typing import Any

from attrs import evolve, fields_dict

from zaceplenie.findings import Finding, SpecError, error, note, within
from zaceplenie.findings.wording import ReadError, listed, shortened
from zaceplenie.readers import limits
from zaceplenie.spec.choice import choose_section, refuse_other_kind
from zaceplenie.spec.conditions import parse_condition
from zaceplenie.spec.conversion import to_section
from zaceplenie.spec.fields import DataFile, Key, Section, Spec
from zaceplenie.spec.files import SPEC_ENDINGS, Files, named_path
from zaceplenie.spec.keys import (
    is_missing,
    meant_key,
    module_around,
    refuse_newer_version,
    unknown_key,
    with_drawing_unit,
    with_module,
)
from zaceplenie.spec.nodes import Document, Location, Node, Source
from zaceplenie.spec.numbers import AlreadyReported, Parameter, Scope
from zaceplenie.spec.parameters import lacking, read_parameters, with_given
from zaceplenie.spec.paths import Steps, join_path
from zaceplenie.spec.rules import broken_rules
from zaceplenie.spec.scalars import read_scalar
from zaceplenie.spec.shapes import ValueType, keys_of
from zaceplenie.spec.unknowns import miscounted, spread
from zaceplenie.spec.wording import held_value, section_wording
from zaceplenie.spec.yaml_nodes import TOO_FAULTY, TOO_MANY

ResultCheck = Callable[[str, str], object]
"""Given a kind and a name from its `require`, this raises `SpecError` unless the kind's result has such a key."""


class Reader:
    """One reading of one spec. A faulty value reads as None, and its fault is in `findings`."""

    def __init__(self, check_result: ResultCheck | None = None, attempt: int = 0) -> None:
        self.check_result, self.attempt = check_result, attempt
        self.unknowns = 0
        """How many parameters are marked `solve`. Each `attempt` reads the spec with other values standing in."""
        self.deferring = 0
        """How many of the open specs leave the check of conditions to their analysis."""
        self.findings: list[Finding] = []
        self.files = Files(self.findings)
        self.failures = 0
        self.count = 0
        self.open_documents: list[Document] = []
        self.finished: dict[Hashable, tuple[Section | None, int]] = {}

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
        document.root.value.pop("$schema", None)  # It tells an editor where the schema is.
        # A file that is named many times is read once, but counts each time.
        use, before = (document, shape, scope.module, tuple((scope.given or {}).values())), self.count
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
        if node.curves is not None and "curves" not in fields_dict(section):
            mend = "Put it under `profile`." if "profile" in keys_of(section) else "Give its keys."
            raise ReadError(f"This does not take a `Profile`. {mend}", "wrong_type")
        if shape.takes(Spec):
            node = with_given(node, outer.given) if outer.given else node
            outer = Scope(outer.parameters, module_around(section, node, outer))
        defers = issubclass(section, Spec) and section.defers_conditions
        has_parameters = is_spec or section.passes_parameters_to
        own = self._parameters(node.child("parameters"), steps, outer, is_spec and not defers) if has_parameters else {}
        scope = with_module(section, node, evolve(outer, parameters={**outer.parameters, **own}) if own else outer)
        scope = with_drawing_unit(section, node, scope) if is_spec else scope
        kind = keys_of(section)["kind"].default if is_spec else None
        self.deferring += defers
        values = self._values(section, node, steps, scope, own)
        self._report_all(broken_rules(section, values, has_curves=node.curves is not None), node, steps)
        if kind:
            self._conditions(kind, values.get("require") or [], node, steps, scope)
        self.deferring -= defers
        if self.failures > failures:
            return None
        nested = node.child(section.passes_parameters_to)
        for name in (name for name, parameter in own.items() if not parameter.used):
            unused = note("unused_parameter", f"Nothing uses `{name}`.", f"parameters.{name}")
            self._report_all([lacking(name, nested) if nested else unused], node, steps)
        origin: dict[str, Any] = {"outer": outer, "source": Source(node, text)} if is_spec else {}
        origin |= {} if node.curves is None else {"curves": node.curves}
        built = to_section(section, values, wording=section_wording(node, values, scope, own), **origin)
        if isinstance(built, Spec):
            object.__setattr__(built, "is_checked", True)
            self._report_all(miscounted(built), node, steps)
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
        return self.document(node.document, shape, steps, Scope(module=scope.module, given=scope.given))

    def _values(
        self, section: type[Section], node: Node, steps: Steps, scope: Scope, parameters: Mapping[str, Parameter]
    ) -> dict[str, Any]:
        assert isinstance(node.value, dict)
        keys = keys_of(section)
        values: dict[str, Any] = {}
        for name, child in node.value.items():
            if name == "parameters" and parameters:
                values[name] = {
                    name: held_value(each, child.child(name) or child, scope) for name, each in parameters.items()
                }
            elif name in keys:
                inner = evolve(scope, given=parameters) if name == section.passes_parameters_to else scope
                values[name] = self.value(child, keys[name].shape, keys[name].facts, (*steps, name), inner)
            elif self.failures <= limits.FAULTS:
                meant = meant_key(name, section)
                place = node.keys.get(name, child.place)
                self.report(unknown_key(name, section, node), (*steps, shortened(name)), place)
                if meant and is_missing(meant, section, node):
                    values[meant] = None  # So that one slip is not also reported as a missing key.
        return values

    def _parameters(self, node: Node | None, steps: Steps, outer: Scope, may_solve: bool) -> dict[str, Parameter]:
        if node is None or not isinstance(node.value, dict):
            return {}
        if len(node.value) > limits.PARAMETERS:
            message = f"There are more than {limits.PARAMETERS} parameters. Use fewer."
            raise SpecError(node.place.mark(error("limit", message, join_path((*steps, "parameters")))))
        nodes = node.value

        def report(name: str, fault: ReadError) -> None:
            self.report(error(fault.code, str(fault)), (*steps, "parameters", name), nodes[name].place)
            self._check_limits(nodes[name], steps)

        def stand_in(low: float, high: float) -> float:
            self.unknowns += 1
            value = low + (high - low) * spread(self.attempt // 2, self.unknowns - 1)
            return float(round(value)) if self.attempt % 2 and low <= round(value) <= high else value

        return read_parameters(nodes, outer, report, stand_in if may_solve else None)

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
