"""The findings of gears in mesh carry their figures, and remedies that work in the spec that the user wrote."""

import pytest
from pytest import approx

import zaceplenie
from zaceplenie.spec.editing import changed

PAIR = {"version": 1, "kind": "pair", "module": 2, "pinion": {"teeth": 13}, "wheel": {"teeth": 40}}
UNSHIFTED = {"center_distance": 53, "pinion": {"teeth": 13, "shift": 0}, "wheel": {"teeth": 40, "shift": 0}}
SET = {
    "version": 1,
    "kind": "planetary",
    "module": 2,
    "sun": {"teeth": 15},
    "planet": {"teeth": 24},
    "ring": {"teeth": 63},
}


def found(spec, code):
    try:
        findings = zaceplenie.analyze(spec).findings
    except zaceplenie.SpecError as error:
        findings = error.findings
    return [finding for finding in findings if finding.code == code]


@pytest.mark.parametrize(
    ("spec", "code", "paths"),
    [
        (PAIR, "undercut", {"pinion.shift"}),
        (PAIR | UNSHIFTED, "undercut", {"pinion.shift", "wheel.shift"}),
        (PAIR | {"center_distance": 53, "split": "equal"}, "undercut", {"pinion.shift", "split"}),
        (PAIR | {"center_distance": 70}, "center_distance", {"center_distance"}),
        (PAIR | {"wheel": {"teeth": 40, "bore_diameter": 70}}, "thin_rim", {"wheel.bore_diameter"}),
        (SET, "undercut", {"sun.shift"}),
        (SET | {"planet": {"teeth": 24, "bore_diameter": 38}}, "thin_rim", {"planet.bore_diameter"}),
        (SET | {"ring": {"teeth": 90}}, "center_distance", {"ring.teeth"}),
        (SET | {"planets": 4}, "uneven_planets", {"planets"}),
    ],
)
def test_each_remedy_names_the_users_keys_and_mends_its_finding(spec, code, paths):
    (finding,) = found(spec, code)
    assert {path for remedy in finding.remedies for path, _ in remedy.changes} == paths
    for remedy in finding.remedies:
        mended = zaceplenie.analyze(changed(zaceplenie.load(spec), dict(remedy.changes)))
        assert code not in [each.code for each in mended.findings]


def test_a_broken_limit_carries_its_value_and_its_limit():
    spec = PAIR | {"limits": {"contact_ratio": 1.9, "clearance": 0.3}}
    (undercut,), (ratio,) = found(spec, "undercut"), found(spec, "low_contact_ratio")
    assert (undercut.value, undercut.limit) == approx((0, 1 - 13 * 0.342020**2 / 2), abs=1e-4)
    assert (ratio.value, ratio.limit) == approx((zaceplenie.analyze(spec).get("mesh.contact_ratio"), 1.9))
    assert [(each.value, each.limit) for each in found(spec, "low_clearance")] == [approx((0.5, 0.6))] * 2
