"""Conditions on a gear whose reference diameter is 60 mm and whose tip diameter is 64 mm."""

import pytest

import zaceplenie
from zaceplenie import analyze
from zaceplenie.results.require import verdicts

GEAR = {"version": 1, "kind": "gear", "module": 2, "teeth": 30, "parameters": {"most": 65}}


@pytest.mark.parametrize(
    ("condition", "code"),
    [
        ("geometry.tip_diameter == 64", None),
        ("geometry.tip_diameter >= 64", None),
        ("geometry.tip_diameter > 64", "require"),
        ("geometry.tip_diameter ≤ 2.6 in", None),
        ("geometry.tip_diameter < 2.5 in", "require"),
        ("63,5 < geometry.tip_diameter < most", None),
        ("60 < geometry.tip_diameter < parameters.most - 2", "require"),
        ("(geometry.tip_diameter - geometry.reference_diameter)/2 = 2", None),
        ("not geometry.undercut and shift == 0", None),
        ("geometry.undercut or shift > 0", "require"),
        ("geometry.undercut == False", None),
        ("tool.type == 'rack'", None),
        ("tool.teeth == null", None),
        ("tool.teeth < 100", "require"),
        ("tool.teeth != 100", "require"),
        ("geometry.tip_diameter < 90°", "unit"),
        ("geometry.undercut > 1", "expression"),
        ("geometry > 1", "expression"),
    ],
)
def test_condition(condition, code):
    result = analyze(GEAR | {"require": [condition]})
    errors = [(finding.code, finding.path) for finding in result.findings if finding.severity == "error"]
    assert errors == ([(code, "require[0]")] if code else [])
    assert result.ok == (code is None)


def test_the_margin_is_relative_and_signed():
    result = analyze(GEAR | {"require": ["geometry.tip_diameter <= 80", "geometry.tip_diameter <= 48"]})
    assert [verdict.margin for verdict in verdicts(result.analysis)] == pytest.approx([0.2, -0.25])


def test_a_nested_spec_keeps_its_conditions():
    pinion = {"teeth": 18, "require": ["geometry.reference_diameter > 40"]}
    result = analyze({"version": 1, "kind": "pair", "module": 2, "pinion": pinion, "wheel": {"teeth": 40}})
    assert (result.findings[0].path, result.findings[0].code) == ("pinion.require[0]", "require")
    assert "is 36 mm" in result.findings[0].message


def test_a_condition_on_a_list_holds_for_each_item():
    spec = {"version": 1, "kind": "dynamics", "force": 1e4, "base_pitch": 10, "stiffness": 600, "mass": 20}
    spec |= {"damping": 5000, "gap": {"type": "maag", "entry_slope": 0.005, "flank_slope": 0.001}, "speeds": [10, 15]}
    result = analyze(spec | {"require": ["response.speed >= 10", "response.speed < 12", "response[0].speed < 12"]})
    assert [verdict.met for verdict in verdicts(result.analysis)] == [True, False, True]


@pytest.mark.parametrize("condition", ["geometry.tip_diameter <= 6 cm", "10 < 60 >= geometry.tip_diameter"])
def test_an_unmet_condition_carries_its_figure_and_its_limit(condition):
    finding = analyze(GEAR | {"require": [condition]}).findings[0]
    assert (finding.code, finding.value, finding.limit) == ("require", pytest.approx(64), 60)


@pytest.mark.parametrize(
    ("condition", "met"), [("shift < 1e-10", True), ("shift >= 1e-10", False), ("shift == 0", True)]
)
def test_a_tiny_limit_is_not_taken_for_zero(condition, met):
    spec = {"version": 1, "kind": "gear", "module": 2, "teeth": 30, "require": [condition]}
    assert zaceplenie.analyze(spec).ok == met
