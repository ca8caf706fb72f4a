"""Unequal widths, and limits that only the outline as cut can show."""

import math
from pathlib import Path

import pytest
from pytest import approx

import zaceplenie
from zaceplenie.spec.editing import changed

STRESSES = "pinion.root_stress.boundary.stress", "wheel.root_stress.boundary.stress"


def spec(name, **changes):
    loaded = zaceplenie.load(Path(__file__).parent / "specs" / f"{name}.yaml")
    return changed(loaded, {path.replace("__", "."): value for path, value in changes.items()})


def found(result, code):
    return [each for each in result.findings if each.code == code]


def test_a_wide_pinion_is_bent_over_its_mates_width_and_two_modules():
    wide, flush = (zaceplenie.analyze(spec("wide-pinion", pinion__face_width=width)) for width in (80, 20))
    assert wide.get(STRESSES[0]) == approx(flush.get(STRESSES[0]) * 20 / 25) == approx(145, abs=0.5)
    assert [each.path for each in found(wide, "width_limited")] == ["pinion.face_width"]


@pytest.mark.slow
def test_equal_stress_and_the_optimum_count_the_widths():
    """The shift and the stress are those of a bisection on given shifts."""
    result = zaceplenie.analyze(spec("equal-stress-widths"))
    assert result.get("pinion.shift") == approx(0.153, abs=1e-3)
    assert [result.get(key) for key in STRESSES] == approx([159.4, 159.4], abs=0.1)
    diagram = zaceplenie.shift_diagram(spec("equal-stress-widths", split=None))
    assert diagram.get("optimum.pinion_shift") == approx(0.153, abs=0.01)
    assert diagram.get("optimum.value") * (2000 * 80 / 50) / (20 * 2.5) == approx(159.4, rel=2e-3)


def test_a_relief_in_the_working_flank_is_a_short_flank():
    """A sweep of the rack ends the involute at 124.58 mm; the wheel's tip circle needs it down to 122.35."""
    result = zaceplenie.analyze(spec("protuberance-in-mesh"))
    (finding,) = found(result, "short_flank")
    assert (finding.value, finding.limit) == approx((124.58, 122.35), abs=0.01)
    assert result.get("margins.pinion_short_flank") < 0
    assert finding.remedies[0].changes[0].path == "pinion.tool.protuberance.height"


def test_a_relief_below_the_working_flank_is_no_fault():
    result = zaceplenie.analyze(spec("protuberance-in-mesh", pinion__tool__protuberance__height=0.25))
    assert result.get("margins.pinion_short_flank") > 0
    assert all(each.severity == "note" for each in result.findings)


def test_tips_that_touch_the_roots_have_too_little_clearance():
    findings = found(zaceplenie.analyze(spec("no-clearance")), "low_clearance")
    assert [(each.path, each.value) for each in findings] == [(key, approx(0, abs=1e-6)) for key in ("pinion", "wheel")]


def test_a_radial_line_below_the_base_circle_is_no_flank():
    result = zaceplenie.analyze(spec("radial-flank", wheel__teeth=100))
    base = 14 * math.cos(math.radians(20))
    assert result.get("mesh.contact_ratio") == approx(math.sqrt(16**2 - base**2) / (math.tau * base / 14), abs=1e-3)
    assert [each.path for each in found(result, "fillet_interference")] == ["pinion"]


def test_drawn_teeth_are_not_told_to_change_their_tool(tmp_path):
    text = (Path(__file__).parent / "specs" / "radial-flank.yaml").read_text(encoding="utf-8").replace("5.75", "6.15")
    head, pinion = text.partition("wheel:")[0].split("pinion:")
    (file := tmp_path / "drawn.yaml").write_text(f"{head}pinion:{pinion}wheel:{pinion}", encoding="utf-8")
    findings = found(zaceplenie.analyze(file), "low_clearance")
    assert len(findings) == 2
    assert all("tooth with a deeper root" in each.message for each in findings)


def test_a_grinding_wheel_that_stops_short_is_named_as_the_cause():
    result = zaceplenie.analyze(spec("unground-strip"))
    assert (result.get("mesh.contact_ratio"), result.get("mesh.center_distance")) == approx((1.561, 204), abs=1e-3)
    (finding,) = found(result, "fillet_interference")
    ((path, addendum),) = finding.remedies[0].changes
    assert path == "pinion.finish.tool.addendum"
    assert addendum > 0.8
