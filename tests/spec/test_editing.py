"""Nested files, scopes of parameters, and changing a loaded spec."""

import pickle

import pytest

from zaceplenie import SpecError, load
from zaceplenie.findings import error
from zaceplenie.results.require import located
from zaceplenie.spec.editing import changed, declared_key, fingerprint, to_yaml
from zaceplenie.spec.shipped import examples

GEAR = {"version": 1, "kind": "gear", "module": 2, "teeth": 30}
HOB = "version: 1\nkind: profile\nparameters: {a: 1}\nsegments: [{type: line, length: 2*a}]\n"


@pytest.fixture
def hobbed(tmp_path):
    """A gear whose tool is in another file, after both files have gone."""
    (tmp_path / "tools").mkdir()
    (tmp_path / "tools" / "hob.yaml").write_text(HOB)
    (tmp_path / "gear.yaml").write_text(
        "version: 1\nkind: gear\nmodule: 2\nteeth: 30\ntool: {profile: tools\\hob.yaml}"
    )
    spec = load(tmp_path / "gear.yaml")
    for path in list(tmp_path.rglob("*.yaml")):
        path.unlink()
    return pickle.loads(pickle.dumps(spec))


def test_a_change_reaches_into_a_nested_file_and_its_expressions(hobbed):
    other = changed(hobbed, {"tool.profile.parameters.a": 1.5, "teeth": 31})
    assert (other.tool.profile.segments[0].length, other.teeth) == (3, 31)
    assert changed(hobbed, {}).tool.profile.segments[0].length == 2
    assert changed(hobbed, {"tool.profile.segments[-1].length": "4 mm"}).tool.profile.segments[0].length == 2
    assert fingerprint(other) != fingerprint(hobbed) == fingerprint(changed(hobbed, {"teeth": 30}))


def test_a_changed_spec_is_checked_and_its_faults_keep_their_place(hobbed):
    with pytest.raises(SpecError, match=r"gear.yaml:4:8: error: teeth"):
        changed(hobbed, {"teeth": -1})


def test_keys_are_added_and_removed():
    spec = changed(load(GEAR | {"shift": 0.2}), {"tool.tip_radius": 0.2, "shift": None})
    assert (spec.tool.tip_radius, spec.gave("shift"), spec.tool.gave("addendum")) == (0.2, False, False)


def test_a_key_set_to_its_default_was_still_given():
    assert load(GEAR | {"backlash": 0}).gave("backlash")


def test_an_inline_spec_sees_outer_parameters_and_may_shadow_them():
    profile = {"parameters": {"a": "2*a"}, "segments": [{"type": "line", "length": "a + b"}]}
    spec = load(GEAR | {"parameters": {"a": 1, "b": 10}, "tool": {"profile": profile}})
    assert spec.tool.profile.segments[0].length == 12
    assert changed(spec.tool.profile, {"parameters.a": 0}).segments[0].length == 10


def test_paths_are_known_whether_or_not_they_were_written():
    spec = load(GEAR)
    assert (declared_key(spec, "teeth").whole, declared_key(spec, "tool.tip_radius").unit) == (True, "module")
    with pytest.raises(SpecError, match=r"Did you mean `tool.tip_radius`"):
        declared_key(spec, "tool.tip_raduis")


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.name)
def test_an_example_written_back_is_the_same_spec(tmp_path, example):
    spec = load(example.path)
    (tmp_path / "copy.yaml").write_text(to_yaml(spec, tmp_path), encoding="utf-8")
    assert load(tmp_path / "copy.yaml") == spec


def test_odd_text_survives_writing(tmp_path):
    for name in ("null", "a: b # c", "- [x]", "010"):
        (tmp_path / "copy.yaml").write_text(to_yaml(load(GEAR | {"name": name})))
        assert load(tmp_path / "copy.yaml").name == name


def test_only_an_heir_has_its_findings_placed_at_the_keys_around_it(tmp_path):
    head = "version: 1\nmodule: 2\npressure_angle: 25\n"
    (tmp_path / "pair.yaml").write_text(f"{head}kind: pair\npinion: {{teeth: 20}}\nwheel: {{teeth: 40}}")
    (tmp_path / "gear.yaml").write_text(f"{head}kind: gear\nteeth: 20\ntool: {{type: shaper}}")
    (inherited,) = located(load(tmp_path / "pair.yaml"), (error("conflict", "", "pinion.pressure_angle"),))
    (own,) = located(load(tmp_path / "gear.yaml"), (error("conflict", "", "tool.teeth"),))
    assert (inherited.line, own.line) == (3, 6)
