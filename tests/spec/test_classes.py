"""Specs made in Python: the classes, `dump`, ready profiles, and parameters passed to a nested spec."""

import ast
import math
from pathlib import Path

import attrs
import pytest
from hypothesis import HealthCheck, assume, given, settings
from hypothesis import strategies as st

import zaceplenie
from primitives import Profile
from zaceplenie import ProfileSpec, SpecError, analyze, dump, load
from zaceplenie.registry import KINDS
from zaceplenie.spec.editing import as_checked, changed
from zaceplenie.spec.fields import Section, spec_class
from zaceplenie.spec.shapes import keys_of

EXAMPLES = sorted((Path(__file__).parents[2] / "specs").rglob("*.yaml"))
AWKWARD = [
    "null",
    "~",
    "yes",
    "010",
    " a ",
    "a: b",
    "# c",
    "a\n– b\n\n",
    "a\u00a0b\u2009c",
    r"\ud83d\ude00",
    "1,5",
    "<<",
]
TEXTS = (st.sampled_from(AWKWARD) | st.text(st.characters(exclude_categories=["Cs"]), min_size=1)).filter(str.strip)


def test_every_kind_has_its_class_for_programs_and_for_type_checkers():
    tree = ast.parse(Path(zaceplenie.__file__).read_text(encoding="utf-8"))
    imported = {each.asname for each in ast.walk(tree) if isinstance(each, ast.alias)}
    for section in map(spec_class, KINDS):
        name = section.__name__
        assert name in zaceplenie.__all__
        assert getattr(zaceplenie, name) is section
        assert name in imported, f"Add `from {section.__module__} import {name} as {name}` to zaceplenie/__init__.py"
        assert all(each.kw_only for each in attrs.fields(section))


def by_hand(value, draw):
    """The same made from its classes, with no memory of a file, and with other texts and slightly other numbers."""
    if isinstance(value, Section):
        given = {each.attribute: each for each in keys_of(type(value)).values() if value.gave(each.attribute)}
        values = {name: by_hand(getattr(value, name), draw) for name in given}
        if "name" in keys_of(type(value)):
            values["name"] = draw(TEXTS)
        return type(value)(**values)
    if isinstance(value, tuple):
        return tuple(by_hand(item, draw) for item in value)
    if isinstance(value, dict):
        return {name: by_hand(item, draw) for name, item in value.items()}
    return value * (1 + draw(st.integers(-999, 999)) * 1e-15) if isinstance(value, float) else value


@settings(max_examples=60, deadline=None, derandomize=True, suppress_health_check=list(HealthCheck))
@given(st.sampled_from(EXAMPLES), st.data())
def test_a_spec_made_from_classes_survives_dump_and_load(example, data):
    spec = by_hand(load(example), data.draw)
    try:
        as_checked(spec)
    except SpecError:
        assume(False)
    assert load(dump(spec)) == spec


@pytest.mark.parametrize("name", AWKWARD)
def test_text_survives(name):
    spec = zaceplenie.GearSpec(name=name, module=1 / 3, teeth=20)
    assert load(dump(spec)) == spec


def test_a_ready_profile_stands_for_a_profile():
    disc = Profile.circle(5)
    assert analyze(ProfileSpec(curves=disc)).get("area") == pytest.approx(25 * math.pi)
    slot = {"version": 1, "kind": "envelope", "tool": {"profile": Profile.circle(1, 5)}, "blank": {"profile": disc}}
    spec = load(slot | {"motion": {"t": [0, 360], "part": {"angle": "t"}}})
    assert spec.blank.profile.curves is disc
    result = analyze(attrs.evolve(spec, blank=attrs.evolve(spec.blank, profile=Profile.circle(4.5))))
    assert result.parts["part"].profile.length == pytest.approx(8 * math.pi)
    for refused in (lambda: dump(spec), lambda: load(slot | {"motion": disc})):
        with pytest.raises(SpecError, match="`Profile`"):
            refused()


def test_parameters_replace_those_of_a_file(tmp_path, monkeypatch):
    monkeypatch.chdir(tmp_path)
    Path("bar.yaml").write_text("kind: profile\nparameters: {a: 1, b: 2*a}\nsegments: [{type: line, length: b}]\n")
    holder = {"version": 1, "kind": "profile", "spec": "bar.yaml"}
    spec = load(holder | {"parameters": {"a": "1 in"}})
    assert analyze(spec).get("length") == pytest.approx(50.8)
    assert analyze(changed(spec, {"parameters.a": 4})).get("length") == pytest.approx(8)
    assert load(dump(spec)) == spec
    unknown = holder | {"parameters": {"a": {"solve": [1, 9]}}, "require": ["length == 7"]}
    assert analyze(unknown).get("parameters.a") == pytest.approx(3.5)
    with pytest.raises(SpecError, match="no parameter `c`"):
        load(holder | {"parameters": {"c": 1}})


@pytest.mark.parametrize(("unit", "length", "read"), [("mm", "3 mm", 3), ("in", "12.7 mm", 0.5), ("mm", "2 module", 4)])
def test_lengths_in_a_profile_with_a_unit(unit, length, read):
    profile = {"unit": unit, "segments": [{"type": "line", "length": length}]}
    gear = load({"version": 1, "kind": "gear", "module": 2, "teeth": 20, "tool": {"type": "rack", "profile": profile}})
    assert gear.tool.profile.segments[0].length == pytest.approx(read)
