"""Tools and teeth from files, as they are measured and drawn."""

import math
from functools import cache

import ezdxf
import numpy as np
import pytest

from primitives import Arc, Line, Pen, Placement, Profile
from primitives.arc_fit import fit_arcs
from tests.support.profiles import analysed, messages, refusal, saved

GEAR = {"module": 2, "teeth": 24, "load": {}}
STRESS = "root_stress.boundary.factor"
ANGLE = math.radians(20)
HALF_RACK = (
    Pen(2.5j, 0, "left")
    .line(math.pi / 2 - 2.5 * math.tan(ANGLE))
    .kink(ANGLE - math.pi / 2)
    .line((5 - 0.76 * (1 - math.sin(ANGLE))) / math.cos(ANGLE))
    .arc(0.76, turn=math.pi / 2 - ANGLE)
    .polyline([math.pi - 2.5j])
    .profile()
)


@cache
def nominal():
    return analysed("gear", **GEAR)


def measured(profile, count, scatter=0.0, seed=0):
    noise = np.random.default_rng(seed).normal(0, scatter, (count, 2)) @ [1, 1j]
    return profile.point(np.linspace(0, profile.length, count)) + noise


def drawing(path, profile):
    document = ezdxf.new(units=4)
    rows = [(piece.start.real, piece.start.imag, piece.bulge) for piece in fit_arcs(profile, 1e-4)]
    document.modelspace().add_lwpolyline(rows, "xyb", close=True)
    document.saveas(path)
    return str(path)


@pytest.mark.parametrize(
    ("count", "scatter", "digits", "error"), [(60, 0, 4, 0.01), (200, 0, 3, 0.01), (200, 5e-4, 4, 0.05)]
)
def test_a_measured_pitch_goes_on_smoothly_into_the_next(tmp_path, count, scatter, digits, error):
    file = saved(tmp_path / "tooth.csv", measured(nominal().analysis.gear.ring.pitch, count, scatter, seed=3), digits)
    result = analysed("gear", **GEAR, tooth={"profile": {"file": file}})
    assert result.get(STRESS) == pytest.approx(nominal().get(STRESS), rel=error)
    assert bool(messages(result, "scatter")) == bool(messages(result, "rough_tooth")) == bool(scatter)


@pytest.mark.parametrize(("scatter", "error"), [(0, 0.02), (1e-3, 0.25)])
def test_a_measured_rack_keeps_its_angle_and_its_form_diameter(tmp_path, scatter, error):
    file = saved(tmp_path / "hob.csv", measured(HALF_RACK, 300, scatter), digits=6)
    result = analysed("gear", **GEAR, pressure_angle=20, tool={"profile": {"file": file}, "mirror": True})
    depth = 1.25 - 0.38 * (1 - math.sin(ANGLE))
    form_diameter = 2 * math.sqrt(24**2 - 4 * depth * (24 - depth / math.sin(ANGLE) ** 2))
    assert result.get("geometry.form_diameter") == pytest.approx(form_diameter, abs=error)


@pytest.mark.parametrize(
    ("place", "words"), [(Placement.shift(2.5j), "datum line"), (Placement.scaling(1 / 25.4), "`unit: in`")]
)
def test_a_misplaced_rack_is_told_its_mend(tmp_path, place, words):
    file = saved(tmp_path / "hob.csv", place(HALF_RACK.sample().point))
    assert words in refusal("gear", **GEAR, tool={"profile": {"file": file}, "mirror": True}).message


def test_a_rack_may_be_drawn_with_its_bar(tmp_path):
    edge = Profile(HALF_RACK.placed(Placement.reflection(math.pi / 2, math.pi)).unit + HALF_RACK.unit)
    bar = Pen(edge.start).draw(edge.unit).polyline([9j, math.tau + 9j, edge.start]).profile()
    result = analysed("gear", **GEAR, tool={"profile": {"file": drawing(tmp_path / "hob.dxf", bar)}})
    assert result.get("geometry") == pytest.approx(nominal().get("geometry"), abs=2e-5)


@pytest.mark.parametrize("internal", [False, True])
def test_a_tooth_may_be_drawn_as_a_closed_sector(tmp_path, internal):
    gear = {"module": 2, "teeth": 50, "internal": internal}
    cut = analysed("gear", **gear)
    (half,) = cut.analysis.gear.ring.sides()
    rim = Arc.about(0, 60, math.pi / 2, np.angle(half.start))
    back = [Line(half.end, rim.start), rim, Line(rim.end, half.start)]
    sector = Profile([*half.unit, *(back if internal else [Line(half.end, 0), Line(0, half.start)])])
    result = analysed("gear", **gear, tooth={"profile": {"file": drawing(tmp_path / "a.dxf", sector)}, "mirror": True})
    for key in "geometry.root_diameter", "geometry.tip_diameter", "geometry.tooth_thickness":
        assert result.get(key) == pytest.approx(cut.get(key), abs=3e-4)


def test_a_tooth_tells_its_pressure_angle_and_doubts_a_wrong_module(tmp_path):
    gear = {"module": 2, "teeth": 24}
    cut = analysed("gear", **gear, pressure_angle={"right": 25, "left": 17.5}, shift=0.3)
    tooth = {"profile": {"file": saved(tmp_path / "tooth.csv", cut.analysis.gear.ring.pitch.sample().point)}}
    result = analysed("gear", **gear, tooth=tooth)
    assert np.degrees(result.analysis.design.normal_pressure_angles) == pytest.approx([25, 17.5])
    assert result.get("shift") == pytest.approx(0.3, abs=1e-4)
    assert "25° and 17.5°" in messages(analysed("gear", **gear, tooth=tooth, pressure_angle=20), "doubtful_angle")
    assert "module near 2.0" in messages(analysed("gear", teeth=24, module=1.75, tooth=tooth), "doubtful_module")
    assert "module near 2.0" in refusal("gear", teeth=24, module=5, tooth=tooth).message


def test_an_imported_shaper_is_named_by_what_it_cuts_and_needs_its_shift(tmp_path):
    shaper = {"type": "shaper", "teeth": 20}
    cut = analysed("gear", **GEAR, tool=shaper | {"shift": 0.3})
    cut.export(tmp_path / "shaper.dxf", part="tool")
    own = shaper | {"profile": {"file": str(tmp_path / "shaper.dxf")}}
    assert "`shift: 0.30" in messages(analysed("gear", **GEAR, tool=own), "doubtful_shift")
    result = analysed("gear", **GEAR, pressure_angle=20, tool=own | {"shift": 0.3})
    # The onset of undercut follows the slope at the end of the flank, which a file holds far worse than its sizes.
    least = {"least_teeth": cut.get("geometry.least_teeth")}
    assert result.get("geometry") | least == pytest.approx(cut.get("geometry"), abs=3e-3)
    cut.export(tmp_path / "shaper.dxf", part="tool", tolerance=1e-6)
    finer = analysed("gear", **GEAR, pressure_angle=20, tool=own | {"shift": 0.3})
    assert finer.get("geometry.least_teeth") == pytest.approx(least["least_teeth"], abs=0.02)
    assert {finding.severity for finding in result.findings} == {"note"}


@pytest.mark.parametrize("module", [0.2, 1])
def test_a_csv_keeps_the_slight_relief_on_a_rings_tips(module, tmp_path):
    ring = {"module": module, "teeth": 45, "internal": True, "load": {}}
    cut = analysed("gear", **ring, shift=0.04)
    cut.export(tmp_path / "ring.csv")
    again = analysed("gear", **ring, tooth={"profile": {"file": str(tmp_path / "ring.csv")}})
    assert again.get(STRESS) == pytest.approx(cut.get(STRESS), rel=0.003)


@pytest.mark.parametrize(("module", "teeth", "shift"), [(0.5, 48, 0.43), (2, 15, -0.07)])
def test_short_chords_beside_long_ones_make_no_sharp_root(module, teeth, shift, tmp_path):
    gear = {"module": module, "teeth": teeth, "pressure_angle": {"right": 28, "left": 20}, "load": {}}
    cut = analysed("gear", **gear, shift=shift, tool={"type": "shaper"})
    cut.export(tmp_path / "gear.csv")
    again = analysed("gear", **gear, tooth={"profile": {"file": str(tmp_path / "gear.csv")}})
    assert again.get(STRESS) == pytest.approx(cut.get(STRESS), rel=0.01)
