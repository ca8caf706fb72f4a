"""The working flank is the stretch that a mate can run on, and sizes and mesh figures follow from it."""

import math
from itertools import pairwise
from pathlib import Path

import numpy as np
import pytest

import zaceplenie
from tests.support.profiles import analysed, refusal, saved
from zaceplenie.spec.editing import changed

SPECS = Path(__file__).parent / "flanks"
ANGLE = math.radians(20)
COS, SIN = math.cos(ANGLE), math.sin(ANGLE)


def result(name, **changes):
    spec = zaceplenie.load(SPECS / f"{name}.yaml")
    return zaceplenie.analyze(changed(spec, {path.replace("__", "."): value for path, value in changes.items()}))


def codes(analysis):
    return {finding.code for finding in analysis.findings}


def ends(gear, name="geometry"):
    return gear.get(f"{name}.form_diameter"), gear.get(f"{name}.tip_form_diameter")


@pytest.mark.parametrize("teeth", [40, 100])
def test_a_radial_line_below_an_involute_is_no_working_flank(teeth):
    pair = result("radial-flank", wheel__teeth=teeth)
    assert ends(pair, "pinion.geometry") == pytest.approx((28 * COS, 32))
    assert pair.get("mesh.contact_ratio") == pytest.approx(math.sqrt(8**2 - (7 * COS) ** 2) / (math.pi * COS))
    assert "fillet_interference" in codes(pair)


def test_a_mate_that_stays_above_the_base_circle_does_not_interfere():
    assert "fillet_interference" not in codes(result("radial-flank", wheel__teeth=20))


@pytest.mark.slow
def test_a_radial_line_that_was_read_from_points_is_no_working_flank(tmp_path):
    points = result("radial-flank").analysis.pinion.gear.ring.pitch.sample(1e-5).point
    dense = np.concatenate(
        [np.linspace(*pair, 1 + int(abs(pair[1] - pair[0]) / 0.05), False) for pair in pairwise(points)]
    )
    file = saved(tmp_path / "tooth.csv", [*dense, points[-1]])
    gear = analysed("gear", module=2, teeth=14, tooth={"profile": {"file": file}})
    assert ends(gear) == pytest.approx((28 * COS, 32), abs=2e-3)


def test_the_flank_of_a_ground_gear_is_what_the_wheel_has_ground():
    pair = result("unground-strip")
    roll = 64 * SIN - 4 * (0.8 - 0.1 * (1 - SIN)) / SIN
    assert ends(pair, "pinion.geometry") == pytest.approx((2 * math.hypot(64 * COS, roll), 136))
    assert pair.get("mesh.center_distance") == pytest.approx(204)
    path = math.sqrt(68**2 - (64 * COS) ** 2) - roll
    assert pair.get("mesh.contact_ratio") == pytest.approx(path / (4 * math.pi * COS))
    assert "fillet_interference" in codes(pair)


def test_it_is_so_even_where_the_unground_strip_is_the_longer():
    finish = {"stock": 0.1, "tool": {"type": "rack", "addendum": 0.2, "tip_radius": 0.1}}
    gear = analysed("gear", module=4, teeth=32, tip_diameter=130, finish=finish)
    roll = 64 * SIN - 4 * (0.2 - 0.1 * (1 - SIN)) / SIN
    assert ends(gear) == pytest.approx((2 * math.hypot(64 * COS, roll), 130))


def test_a_circular_arc_flank_goes_on_over_the_corner_between_its_arcs():
    gear = result("novikov")
    assert gear.get("geometry.tip_form_diameter") == pytest.approx(48 + 2 * 0.9 * 3)
    assert gear.get("geometry.form_diameter") < 45
    assert gear.analysis.gear.flanks["right"].involute is None


@pytest.mark.parametrize(("count", "name"), [(2, "flank"), (5, "flank"), (3, None), (5, None), (20, None)])
def test_a_faceted_flank_is_all_of_its_facets(count, name):
    gear = result("polytangent-named", **{"parameters.n": count, "tooth.profile.segments[1].name": name})
    assert ends(gear) == pytest.approx((100 * COS, 110))
    # The jaws rest on the edge between two tangents, which stands off the involute by less than this.
    turn = math.sqrt((1.1 / COS) ** 2 - 1) / (count - 1)
    proud = math.sqrt(55**2 - (50 * COS) ** 2) * (1 / math.cos(turn / 2) - 1)
    span = 5 * COS * (math.pi * (gear.get("geometry.span_teeth") - 0.5) + 20 * (SIN / COS - ANGLE))
    assert 0 <= gear.get("geometry.span") - span < 2 * proud


def test_a_rack_of_named_facets_cuts_one_flank():
    corners = [(0.0, 1.25), (0.2, 1.25), (0.63, 0.4), (0.95, -0.5), (1.14, -1.25), (math.pi / 2, -1.25)]
    names = "tip", "flank", "flank", "flank", "root"
    headings = [math.degrees(math.atan2(end[1] - start[1], end[0] - start[0])) for start, end in pairwise(corners)]
    segments = [
        {"type": "line", "name": name, "length": math.dist(*line), "kink_before": heading - before}
        for name, line, (before, heading) in zip(names, pairwise(corners), pairwise([0, *headings]), strict=True)
    ]
    profile = {"start": {"y": 1.25}, "body": "left", "segments": segments}
    low, high = ends(analysed("gear", module=1, teeth=60, tool={"mirror": True, "profile": profile}))
    # The rack's sharp tip ends its last facet, and touches where that facet's normal passes the pitch point.
    assert (low, high) == pytest.approx((2 * math.hypot(30 - 1.25, 1.25 * 0.75 / 0.19), 62), abs=1e-4)


def test_a_cycloidal_flank_has_a_thickness_at_its_cusp():
    gear = result("cycloidal-rack")
    assert gear.get("geometry.tooth_thickness") == pytest.approx(math.pi)
    assert gear.get("geometry.form_diameter") < 37
    assert gear.get("geometry.tip_form_diameter") == pytest.approx(44)


def test_a_flank_that_crosses_an_involute_twice_is_not_one():
    shift = 0.01 * np.sin(np.linspace(0, 2 * np.pi, 41))
    rack = 0.25 * np.pi + (height := np.linspace(-1.1, 1.1, 41)) * SIN / COS + shift - 1j * height
    corners = [[0, 1.1], *([each.real, each.imag] for each in rack), [math.pi / 2, -1.1]]
    profile = {"body": "left", "segments": [{"type": "polyline", "corners": corners}]}
    pinion = {"teeth": 40, "tool": {"mirror": True, "profile": profile, "pressure_angle": 20}}
    assert refusal("planetary", module=2, sun=pinion, planet={"teeth": 40}, ring={"teeth": 120}).code == "not_involute"


def test_a_rotor_of_two_lobes_is_a_drawn_gear():
    rotor = result("two-lobes")
    sizes = [rotor.get(f"geometry.{name}") for name in ("tip_diameter", "root_diameter", "tooth_thickness")]
    assert sizes == pytest.approx([60, 20, 10 * math.pi])
    assert refusal("gear", module=20, teeth=2).code == "out_of_range"


@pytest.mark.parametrize("whole", [True, False])
def test_two_lobes_are_read_from_an_outline_or_from_one_pitch(tmp_path, whole):
    turn = np.linspace(0, 2 * np.pi if whole else np.pi, 361)
    file = saved(tmp_path / "rotor.csv", (20 - 8 * np.cos(2 * turn)) * np.exp(1j * turn))
    rotor = analysed("gear", module=20, teeth=2, tooth={"profile": {"file": file}})
    sizes = [rotor.get(f"geometry.{name}") for name in ("tip_diameter", "root_diameter", "tooth_thickness")]
    assert sizes == pytest.approx([56, 24, 10 * math.pi], abs=1e-3)


@pytest.mark.parametrize("gear", [{"teeth": 30}, {"teeth": 27}, {"teeth": 36}, {"teeth": 61, "internal": True}])
def test_one_pin_and_one_span_measure_both_ends_of_a_tolerance(gear):
    sizes = [analysed("gear", module=2, backlash=each, **gear).get("geometry") for each in (0, 0.03, 0.06, 0.2)]
    assert len({(each["pin_diameter"], each["span_teeth"]) for each in sizes}) == 1
    sign = -1 if "internal" in gear else 1
    assert (sign * np.diff([each["over_pins"] for each in sizes]) < 0).all()


def test_a_pin_that_backlash_sinks_below_the_tips_is_kept_and_a_larger_one_is_named():
    gear = analysed("gear", module=2, teeth=61, internal=True, backlash=0.2)
    gear.get("geometry")
    (finding,) = (each for each in gear.findings if each.code == "not_measurable")
    mended = zaceplenie.analyze(changed(gear.spec, dict(finding.remedies[0].changes)))
    assert mended.get("geometry.pin_diameter") > gear.get("geometry.pin_diameter")
    assert "not_measurable" not in codes(mended)
