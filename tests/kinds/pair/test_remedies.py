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


RACK = {"version": 1, "kind": "rack_and_pinion", "pinion": {"module": 2, "teeth": 20}, "rack": {"teeth": 6}}
DEEP = {"type": "rack", "addendum": 1.4, "tip_radius": 0.3, "protuberance": {"angle": 10, "height": 0.65}}
SHORT_WHEEL = {"stock": 0.05, "tool": {"type": "rack", "addendum": 0.8, "tip_radius": 0.1}}
STUB = {"type": "rack", "addendum": 1, "tip_radius": 0}


def warnings(spec):
    try:
        findings = zaceplenie.analyze(spec).findings
    except zaceplenie.SpecError as error:
        findings = error.findings
    return [finding for finding in findings if finding.severity != "note"]


@pytest.mark.slow
@pytest.mark.parametrize(
    ("spec", "code"),
    [
        (PAIR | {"pinion": {"teeth": 9}}, "undercut"),
        (PAIR | {"pinion": {"teeth": 13, "shift": 0.9}}, "thin_tip"),
        (PAIR | {"pinion": {"teeth": 13, "shift": 1.3}}, "pointed_tooth"),
        (PAIR | {"pinion": {"teeth": 24}, "limits": {"contact_ratio": 1.7}}, "low_contact_ratio"),
        (PAIR | {"pinion": {"teeth": 24}, "tool": STUB}, "low_clearance"),
        (PAIR | {"pinion": {"teeth": 32}, "tool": DEEP}, "short_flank"),
        (PAIR | {"pinion": {"teeth": 32, "finish": SHORT_WHEEL}}, "fillet_interference"),
        (PAIR | {"pinion": {"teeth": 30}, "wheel": {"teeth": 35, "internal": True}}, "tip_interference"),
        (PAIR | {"pinion": {"teeth": 20, "shift": 0.6}, "wheel": {"teeth": 22, "shift": 0.6}}, "tips_not_shortened"),
        (PAIR | {"center_distance": 70}, "center_distance"),
        (PAIR | {"center_distance": 40, "split": "equal_sliding"}, "center_distance"),
        (PAIR | {"center_distance": 70, "wheel": {"teeth": 40, "bore_diameter": 68}}, "center_distance"),
        (PAIR | UNSHIFTED | {"center_distance": 52}, "center_distance"),
        (PAIR | {"pinion": {"teeth": 13, "shift": 0}, "wheel": {"teeth": 40, "shift": -2}}, "no_mesh"),
        (PAIR | {"wheel": {"teeth": 14}, "split": "no_undercut"}, "no_split"),
        (SET | {"center_distance": 60}, "center_distance"),
        (SET | {"ring": {"teeth": 90}}, "center_distance"),
        (SET | {"planet": {"teeth": 24, "tool": DEEP}}, "short_flank"),
        (SET | {"planets": 6}, "planets_collide"),
        (SET, "fillet_interference"),
        (RACK | {"pinion": {"module": 2, "teeth": 32, "tool": DEEP}}, "short_flank"),
        (RACK | {"pinion": {"module": 2, "teeth": 32, "finish": SHORT_WHEEL}}, "fillet_interference"),
        (RACK | {"pinion": {"module": 2, "teeth": 24, "tool": STUB}}, "low_clearance"),
        (RACK | {"rack": {"teeth": 6, "clearance": 0}}, "low_clearance"),
    ],
)
def test_a_remedy_leaves_no_error_and_brings_only_the_warnings_that_it_names(spec, code):
    findings, before = found(spec, code), {each.code for each in warnings(spec)}
    assert findings[0].remedies
    for finding in findings:
        for remedy in finding.remedies:
            mended = changed(zaceplenie.load(spec), dict(remedy.changes))
            after = warnings(mended)
            assert all(each.severity == "warning" for each in after)
            # A planet may break a limit in each of its meshes.
            paths = [each.path for each in findings]
            assert [each.path for each in found(mended, code)].count(finding.path) < paths.count(finding.path)
            assert {each.code for each in after} - before <= set(remedy.brings) <= {each.code for each in after}
            assert all(f"`{each}`" in finding.message for each in remedy.brings)


def test_a_broken_limit_carries_its_value_and_its_limit():
    spec = PAIR | {"limits": {"contact_ratio": 1.9, "clearance": 0.3}}
    (undercut,), (ratio,) = found(spec, "undercut"), found(spec, "low_contact_ratio")
    assert (undercut.value, undercut.limit) == approx((0, 1 - 13 * 0.342020**2 / 2), abs=1e-4)
    assert (ratio.value, ratio.limit) == approx((zaceplenie.analyze(spec).get("mesh.contact_ratio"), 1.9))
    assert [(each.value, each.limit) for each in found(spec, "low_clearance")] == [approx((0.5, 0.6))] * 2
