"""A gear from a drawing is a whole gear: its holes, its root, and the ways in which it may be drawn."""

import math
from pathlib import Path

import numpy as np
import pytest

import zaceplenie
from primitives.measures import area, radial_range
from tests.support.gear_drawings import gear_points, keyed_bore, point_list, sheet, tooth_points, written
from tests.support.profiles import analysed
from zaceplenie.readers.data_file import DataFile

GEAR = {"module": 2, "teeth": 14}
CENTRE = 60 + 40j
SHARP = DataFile("gear.dxf", (Path(__file__).parent / "drawings/sharp-gear.dxf").read_bytes())


@pytest.fixture
def drawn(tmp_path):
    def read(file, origin=(0, 0), root_radius=0, **keys):
        profile = {"file": str(written(file, tmp_path)), "origin": list(origin)}
        return analysed("gear", **GEAR | keys, tooth={"profile": profile, "root_radius": root_radius})

    return read


def refused(read, *arguments, **keys):
    with pytest.raises(zaceplenie.SpecError) as caught:
        read(*arguments, **keys)
    return caught.value.findings[0]


def codes(result):
    return [finding.code for finding in result.findings]


def test_a_rounded_root_has_the_stress_of_those_arcs_at_the_drawn_bore(drawn):
    file = SHARP
    result = drawn(file, (60, 40), 0.3)
    assert result.get("root_stress.boundary.support_diameter") == pytest.approx(8)
    assert result.get("margins.sharp_root") == pytest.approx(0.6)
    # The figure of the same gear drawn with those arcs.
    assert result.get("root_stress.boundary.factor") == pytest.approx(6.63, abs=0.02)
    sharp = next(each for each in drawn(file, (60, 40)).findings if each.code == "sharp_root")
    assert "root_radius" in sharp.message


@pytest.mark.slow
def test_a_rounding_that_does_not_fit_names_the_largest_that_does(drawn):
    points = gear_points(2, 14)
    fault = refused(drawn, SHARP, (60, 40), root_radius=1)
    # The arcs meet in the middle of the gap, between radial sides.
    sine = math.sin(math.pi / 14 - (math.pi / 2 - np.angle(points[0])))
    assert fault.limit == pytest.approx(11.5 * sine / (1 - sine) / 2, abs=3e-3)
    assert "sharp_root" not in codes(drawn(SHARP, (60, 40), root_radius=fault.remedies[0].changes[0].value))


@pytest.mark.slow
def test_a_ring_and_unequal_flanks_are_rounded(drawn):
    ring = sheet([gear_points(2, 40, heights=(1.25, 1))])
    assert drawn(ring, root_radius=0.2, teeth=40, internal=True).get("margins.sharp_root") == pytest.approx(0.4)
    one, other = tooth_points(2, 14), tooth_points(2, 14, angle=25)
    tooth = sheet(opened=[np.append(one[: one.size // 2], other[other.size // 2 :])])
    assert drawn(tooth, root_radius=0.2).get("margins.sharp_root") == pytest.approx(0.4)


def test_the_keyway_and_the_windows_turn_with_the_teeth_and_guides_are_left_out(drawn):
    turn = np.exp(0.1j)
    circles = [(0j, 14), (0j, 11.5), (0j, 10), (0j, 7), (7j * turn, 1), (7.5j * turn, 0.9), (40 + 0j, 2)]
    result = drawn(sheet([gear_points(2, 14) * turn, keyed_bore(4, 2, 1) * turn], circles))
    bore, window = result.analysis.part.holes
    assert result.analysis.loaded.support_diameter == pytest.approx(8)
    assert bore.points()[:, 0].max() == pytest.approx(5, abs=1e-4)
    assert window.unit[0].trace(np.array([0, 0.5])).point.mean() == pytest.approx(7j, abs=1e-4)
    assert {"drawn_bore", "drawn_windows", "contour_left_out"} <= set(codes(result))


def test_the_specs_bore_takes_the_place_of_the_drawn_one(drawn):
    (bore,) = drawn(sheet([gear_points(2, 14)], [(0j, 4), (6j, 1)]), bore_diameter=12).analysis.part.holes
    assert area(bore) == pytest.approx(-36 * math.pi)


def test_one_tooth_among_its_circles_and_centre_lines(drawn):
    result = drawn(sheet(opened=[tooth_points(2, 14), [-20, 20]], circles=[(0j, 14), (0j, 11.5), (0j, 3)]))
    assert result.get("geometry.tip_diameter") == pytest.approx(32, abs=0.05)
    assert radial_range(result.analysis.part.holes[0]) == pytest.approx((3, 3))


@pytest.mark.parametrize("closing", [[], [0], [-4, -4j, 4]])
@pytest.mark.parametrize("teeth", [range(-3, 4), range(-1, 1)])
def test_any_sector_of_whole_teeth(drawn, closing, teeth):
    points = np.append(gear_points(2, 14, teeth), closing)
    result = drawn(sheet([points]) if closing else sheet(opened=[points]))
    assert result.get("geometry.tooth_thickness") == pytest.approx(math.pi, abs=1e-3)


def test_a_sector_of_another_count_is_refused_without_advice_on_its_centre(drawn):
    fault = refused(drawn, sheet([gear_points(2, 15, range(-3, 4))]))
    assert fault.code == "wrong_period"
    assert "`origin`" not in fault.message


@pytest.mark.parametrize(("origin", "unit", "teeth"), [((60.2, 40), "mm", None), ((0, 0), "cm", range(6))])
def test_the_advised_centre_is_in_the_files_numbers(drawn, origin, unit, teeth):
    fault = refused(drawn, sheet([gear_points(2, 14, teeth) + CENTRE], unit=unit), origin)
    assert fault.remedies[0].changes == (("tooth.profile.origin", [60, 40] if unit == "mm" else [6, 4]),)


@pytest.mark.parametrize("internal", [False, True])
def test_few_facets_are_the_involute_through_their_vertices(drawn, internal):
    file = sheet([gear_points(5, 30, angle=14.5, facets=4)])
    result = drawn(file, module=5, teeth=30, internal=internal)
    assert (result.get("geometry.pressure_angle"), result.get("shift")) == pytest.approx((14.5, 0), abs=1e-4)
    assert "not_involute" not in codes(result)


def test_a_belts_pitch_line_lies_behind_its_teeth(tmp_path):
    belt = point_list(np.array([0, 1.25, 1.69 - 1.2j, 3.31 - 1.2j, 3.75, 5]) - 0.5j, digits=2)
    tool = {"type": "rack", "profile": {"file": str(written(belt, tmp_path))}}
    result = analysed("gear", module="5/pi", teeth=16, tip_diameter="80/pi - 1", tool=tool)
    assert result.get("geometry.root_diameter") == pytest.approx(80 / math.pi - 3.4)
