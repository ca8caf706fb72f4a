"""A spec that was evolved, or built from its classes, is the spec that its fields describe."""

import pickle

import numpy as np
import pytest
import yaml
from attrs import evolve

from zaceplenie import SpecError, analyze, load, run_study
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.kinds.gear.tool_spec import RackSpec, ShaperSpec
from zaceplenie.spec.editing import as_checked, changed, fingerprint, to_yaml
from zaceplenie.spec.fields import DataFile, Formula, Section
from zaceplenie.spec.shapes import keys_of
from zaceplenie.spec.shipped import examples

TEXT = """version: 1
kind: gear
parameters: {x: 0.2, z: 150*x, rho: 0.02 in}
module: 2
teeth: z
shift: x
face_width: 20
tool: {tip_radius: rho, addendum: 2.5 mm}
"""


@pytest.fixture
def gear(tmp_path):
    (tmp_path / "gear.yaml").write_text(TEXT)
    return pickle.loads(pickle.dumps(load(tmp_path / "gear.yaml")))


def test_an_evolved_field_wins_over_its_expression(gear):
    other = evolve(gear, teeth=41, tool=evolve(gear.tool, tip_radius=0.1))
    edited = changed(other, {"parameters.x": 0.4, "parameters.rho": 0.3})
    assert (edited.teeth, edited.shift, edited.tool.tip_radius) == (41, 0.4, 0.1)
    by_hand = yaml.safe_load(TEXT.replace("teeth: z", "teeth: 41").replace("radius: rho", "radius: 0.1"))
    assert yaml.safe_load(to_yaml(other)) == by_hand
    assert fingerprint(other) == fingerprint(load(by_hand)) != fingerprint(gear)


@pytest.mark.slow
def test_the_report_shows_the_evolved_spec(gear, tmp_path):
    analyze(evolve(gear, teeth=41)).report(tmp_path / "gear.html")
    page = (tmp_path / "gear.html").read_text()
    assert "teeth: 41" in page
    assert "teeth: z" not in page


def test_a_study_varies_the_evolved_spec(tmp_path):
    design = {"kind": "gear", "module": 2, "teeth": 30}
    keys = {"spec": design, "vary": {"module": [3]}, "collect": ["geometry.tip_diameter"]}
    study = load({"version": 1, "kind": "study", **keys})
    run_study(evolve(study, spec=evolve(study.spec, teeth=41)), tmp_path / "table.csv", jobs=1)
    assert float((tmp_path / "table.csv").read_text().splitlines()[1].split(",")[1]) == pytest.approx(3 * 43)


def test_expressions_follow_evolved_parameters_and_units_follow_the_module(gear):
    other = analyze(evolve(gear, module=4, parameters=gear.parameters | {"x": 0.4, "rho": 1})).spec
    assert (other.teeth, other.shift, other.tool.addendum, other.tool.tip_radius) == (60, 0.4, 0.625, 0.25)


def test_a_value_stays_when_its_parameter_is_gone(gear):
    assert as_checked(evolve(gear, parameters={})) == evolve(gear, parameters={})
    assert as_checked(GearSpec(module=2, teeth=20, tool=gear.tool)).tool.tip_radius == pytest.approx(0.254)


@pytest.mark.parametrize(
    ("keys", "code", "path", "line"),
    [
        ({"face_width": -5}, "out_of_range", "face_width", 7),
        ({"face_width": float("nan")}, "not_a_number", "face_width", 7),
        ({"teeth": 30.5}, "wrong_type", "teeth", 5),
        ({"teeth": None}, "empty_value", "teeth", 5),
        ({"diametral_pitch": 10}, "conflict", "diametral_pitch", 1),
        ({"tool": RackSpec(addendum=9)}, "out_of_range", "tool.addendum", 8),
        ({"require": ("geometry.tip > 1",)}, "unknown_result", "require[0]", 1),
    ],
)
def test_an_evolved_spec_is_checked_as_its_file_would_be(gear, keys, code, path, line):
    with pytest.raises(SpecError) as raised:
        analyze(evolve(gear, **keys))
    assert [(each.code, each.path, each.line) for each in raised.value.findings] == [(code, path, line)]


def test_a_spec_built_from_classes_is_checked_and_written():
    with pytest.raises(SpecError, match="face_width: -5 is out of range"):
        analyze(GearSpec(module=2, teeth=30, face_width=-5))
    built = GearSpec(module=np.float64(2), teeth=np.int64(30), tool=ShaperSpec(), require=("not geometry.undercut",))
    assert load(yaml.safe_load(to_yaml(built))) == built
    assert analyze(built).ok


def test_a_loaded_spec_is_not_read_again(gear):
    assert analyze(gear).spec is gear


def test_a_nested_file_still_does_not_see_the_parameters_around_it(tmp_path):
    (tmp_path / "hob.yaml").write_text("version: 1\nkind: profile\nsegments: [{type: line, length: 4 mm}]")
    keys = {
        "parameters": {"m": 2, "mm": 1},
        "module": "m",
        "teeth": 30,
        "tool": {"profile": str(tmp_path / "hob.yaml")},
    }
    gear = load({"version": 1, "kind": "gear", **keys})
    assert changed(evolve(gear, teeth=41), {"parameters.m": 4}).tool.profile.segments[0].length == 1


@pytest.mark.parametrize("law", ["-2^t", "(-2)^2*t - -1e-7", "max(t, 1, -t)/atan2(t, 2)", "t", 1.5])
def test_a_formula_is_written_as_it_reads(law):
    assert Formula.of(Formula.of(law).expression) == Formula.of(law)


def rebuilt(value):
    """The value with nothing but the fields of its keys."""
    if isinstance(value, Section):
        keys = {each.attribute: rebuilt(getattr(value, each.attribute)) for each in keys_of(type(value)).values()}
        return type(value)(**keys, written=value.written)
    if isinstance(value, dict):
        return {name: rebuilt(item) for name, item in value.items()}
    if isinstance(value, DataFile):
        return evolve(value, name=f"gone{value.suffix}")
    return tuple(map(rebuilt, value)) if isinstance(value, tuple) else value


@pytest.mark.parametrize("example", examples(), ids=lambda example: example.name)
def test_the_fields_of_an_example_are_enough_to_read_it_again(example):
    spec = load(example.path)
    assert as_checked(rebuilt(spec)) == spec
    assert fingerprint(evolve(spec)) == fingerprint(spec)
