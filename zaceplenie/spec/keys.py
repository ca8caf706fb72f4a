"""Faults of the keys of a mapping, and the two keys that govern how the others are read: version and module."""

import re
from contextlib import suppress

from attrs import evolve, fields_dict

from zaceplenie.findings import Finding, error, fault
from zaceplenie.findings.wording import ReadError, closest, listed, quoted
from zaceplenie.spec.choice import matching_word
from zaceplenie.spec.fields import Section, Spec
from zaceplenie.spec.nodes import Node
from zaceplenie.spec.numbers import AlreadyReported, Scope, read_number
from zaceplenie.spec.shapes import keys_of, tag_of
from zaceplenie.spec.units import unit_named

VERSION = 1
_MM_PER_INCH = 25.4
_SYMBOLS = {
    "z": "teeth",
    "m": "module",
    "x": "shift",
    "b": "face_width",
    "a": "center_distance",
    "alpha": "pressure_angle",
}
"""What the standards call some keys."""


def refuse_newer_version(node: Node) -> None:
    """Raise for a newer format, in which any other fault may be none."""
    version = _number(node.child("version"), "", Scope())
    if version and version > VERSION:
        message = (
            f"The spec is in format version {version:g}, newer than this program reads. "
            f"Upgrade zaceplenie, or write it in `version: {VERSION}`."
        )
        raise fault("version", message, "version")


def with_module(section: type[Section], node: Node, scope: Scope) -> Scope:
    """The scope with the module of the outermost section that has one. If it gives none, its default counts."""
    if scope.module is not None or "module" not in keys_of(section):
        return scope
    # A faulty module is reported with its key; 1 then stands in, so that no other key is blamed.
    if child := node.child("module"):
        return evolve(scope, module=_number(child, "mm", scope) or 1.0)
    if child := node.child("diametral_pitch"):
        return evolve(scope, module=_MM_PER_INCH / (_number(child, "1/in", scope) or _MM_PER_INCH))
    default = keys_of(section)["module"].default
    return evolve(scope, module=default) if isinstance(default, float) else scope


def with_drawing_unit(section: type[Section], node: Node, scope: Scope) -> Scope:
    """The scope of a spec, with the length that its `unit` names if it is a profile. None is inherited."""
    written = node.child("unit") if "curves" in fields_dict(section) else None
    word = written and matching_word(str(written.value), keys_of(section)["unit"].shape.words)
    unit = unit_named(word) if word else None
    size = unit.size if unit and unit.dimension == "length" else None
    return scope if size == scope.drawing_unit else evolve(scope, drawing_unit=size)


def module_around(section: type[Section], node: Node, scope: Scope) -> float | None:
    """The module that a nested spec of any kind sees around it.

    A part keeps its own size, and sees none. A profile without a module takes that of the one it stands for.
    """
    is_drawn_in_modules = "curves" in fields_dict(section) and not node.child("module")
    return scope.module if is_drawn_in_modules and scope.given is not None else None


def meant_key(name: str, section: type[Section]) -> str | None:
    """The key that an unknown one is probably a slip for."""
    name = re.split("[:=]", name)[0]
    return _SYMBOLS[name] if _SYMBOLS.get(name) in keys_of(section) else closest(name, keys_of(section))


def is_missing(name: str, section: type[Section], node: Node) -> bool:
    """Whether a mapping needs this key and lacks it."""
    groups = [group for group in section.exactly_one if name in group]
    groups += [(name,)] * keys_of(section)[name].is_required
    return any(not any(map(node.child, group)) for group in groups)


def unknown_key(name: str, section: type[Section], node: Node) -> Finding:
    """The fault of an unknown key, in terms of this section alone."""
    tag = tag_of(section)
    written = node.child(tag.name) if tag else None
    owner = f" for {tag.name} {quoted(str(written.value) if written else tag.default)}" if tag else " here"
    meant = meant_key(name, section)
    if meant and re.search("[:=]", name):
        mend = f"Write `{meant}: …`, with a colon and a space."
    elif meant:
        mend = f"Did you mean `{meant}`?"
    else:
        common_last = sorted(keys_of(section), key=lambda each: each in keys_of(Spec))
        mend = f"The keys are {listed(common_last, 'and')}."
    return error("unknown_key", f"There is no key {quoted(name)}{owner}. {mend}")


def _number(node: Node | None, unit: str, scope: Scope) -> float | None:
    with suppress(ReadError, AlreadyReported):
        number = read_number(node.value, unit, scope) if node and isinstance(node.value, str) else None
        return number if isinstance(number, float) else None
    return None
