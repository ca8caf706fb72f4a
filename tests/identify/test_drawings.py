"""Gears are identified from drawings made by the closed form of the involute."""

import numpy as np
import pytest

import zaceplenie
from tests.support.gear_drawings import gear_points, keyed_bore, point_list, sheet, tooth_points, written
from zaceplenie.identify.drawings import from_drawing
from zaceplenie.identify.specs import spec_text
from zaceplenie.readers.data_file import DataFile

CENTRE = 60 + 40j
TURN = np.linspace(0, 2 * np.pi, 1400, endpoint=False)
RING = {"heights": (1.25, 1.0)}


def best(gear):
    first = gear.candidates[0]
    return gear.teeth, first.module, first.pressure_angle, first.shift


def test_a_whole_gear_with_a_keyed_bore_and_construction_circles():
    file = sheet([gear_points(2, 14) + CENTRE, keyed_bore(4, 2, 1) + CENTRE], [(CENTRE, each) for each in (7, 14, 16)])
    (gear,) = from_drawing(file)
    assert best(gear) == (14, 2, 20, 0)
    assert (gear.center, gear.bore_diameter, gear.tip_diameter, gear.internal) == (CENTRE, 8, 32, False)


def test_a_base_circle_inside_the_root_is_no_bore():
    (gear,) = from_drawing(sheet([gear_points(1, 60)], [(0j, 30 * np.cos(np.radians(20)))]))
    assert gear.bore_diameter is None


@pytest.mark.parametrize(("teeth", "angle", "shift"), [(16, 14.5, 0), (31, 25, 0.3), (90, 20, -0.2)])
def test_few_facets_stand_for_the_involute_through_their_vertices(teeth, angle, shift):
    (gear,) = from_drawing(sheet([gear_points(2.5, teeth, angle=angle, shift=shift, facets=4)]))
    assert best(gear) == (teeth, 2.5, angle, shift)


@pytest.mark.parametrize(("teeth", "drawn"), [(14, 7), (24, 2), (40, 3), (120, 5), (30, 22)])
@pytest.mark.parametrize("closing", ["open", "chord", "centre"])
def test_a_sector(teeth, drawn, closing, tmp_path):
    points = np.append(gear_points(2, teeth, range(drawn)), [0] * (closing == "centre")) + CENTRE
    file = sheet(opened=[points]) if closing == "open" else sheet([points])
    (gear,) = from_drawing(file)
    assert best(gear) == (teeth, 2, 20, 0)
    assert gear.center == pytest.approx(CENTRE, abs=1e-3)
    if drawn == 2:
        assert f"teeth: {teeth}" in spec_text(gear, written(file, tmp_path))


@pytest.mark.slow
def test_a_missing_tooth(tmp_path):
    file = sheet([gear_points(2, 15, [*range(1, 15)]) + CENTRE])
    (gear,) = from_drawing(file)
    assert (best(gear), gear.teeth_drawn, gear.center) == ((15, 2, 20, 0), 14, CENTRE)
    assert zaceplenie.analyze(zaceplenie.load(spec_text(gear, written(file, tmp_path)))).get("geometry.teeth") == 15


def test_points_that_scatter_by_a_hundredth_of_a_module():
    points = gear_points(2, 23, facets=40)
    (gear,) = from_drawing(point_list(points + np.random.default_rng(1).normal(0, 0.02, (points.size, 2)) @ [1, 1j]))
    assert best(gear) == pytest.approx((23, 2, 20, 0), abs=0.01)


def test_the_unit_is_the_one_that_gives_a_standard_size():
    (gear,) = from_drawing(point_list(gear_points(1 / 10, 20)))
    assert (gear.unit, gear.candidates[0].diametral_pitch, gear.tip_diameter) == ("in", 10, pytest.approx(55.88, 1e-5))


def test_one_tooth_without_lands():
    (gear,) = from_drawing(point_list(tooth_points(1 / 32, 60, facets=30), digits=8))
    assert (gear.teeth, gear.unit, gear.candidates[0].diametral_pitch) == (60, "in", 32)


def test_a_size_that_is_not_standard_gets_its_own_module():
    (gear,) = from_drawing(sheet([gear_points(2.37, 19)]))
    assert best(gear) == (19, 2.37, 20, 0)


def test_the_centre_of_an_svg_is_in_its_own_numbers(tmp_path):
    points = " ".join(f"{each.real:.5f},{each.imag:.5f}" for each in gear_points(2, 14) + CENTRE)
    size = 'width="100mm" height="100mm" viewBox="0 0 100 100"'
    file = DataFile(
        "g.svg", f'<svg xmlns="http://www.w3.org/2000/svg" {size}><polygon points="{points}"/></svg>'.encode()
    )
    (gear,) = from_drawing(file)
    assert (best(gear), gear.center) == ((14, 2, 20, 0), CENTRE)
    assert "origin: [60.0, 40.0]" in spec_text(gear, written(file, tmp_path))


@pytest.mark.slow
def test_a_planetary_set_on_one_sheet(tmp_path):
    outlines = gear_points(2, 48, shift=0.2, **RING), gear_points(2, 18), gear_points(2, 15) + 33
    file = sheet([*outlines, np.array([-70 - 70j, 70 - 70j, 70 + 70j, -70 + 70j])], [(0j, 60), (0j, 5), (33 + 0j, 3)])
    ring, sun, planet = from_drawing(file)
    assert (best(ring), ring.internal, ring.outer_diameter, ring.bore_diameter) == ((48, 2, 20, -0.2), True, 120, None)
    assert (best(sun), sun.internal, sun.bore_diameter) == ((18, 2, 20, 0), False, 10)
    assert (best(planet), planet.center, planet.bore_diameter) == ((15, 2, 20, 0), 33, 6)
    result = zaceplenie.analyze(zaceplenie.load(spec_text(ring, written(file, tmp_path))))
    assert result.get("shift") == pytest.approx(-0.2, abs=1e-3)
    assert result.analysis.part.rim.length == pytest.approx(120 * np.pi)


def sprocket(teeth=17, pitch=12.7, roller=4.26):
    """Seats for the rollers, and flanks that are arcs about the next roller."""
    centres = pitch / 2 / np.sin(np.pi / teeth) * np.exp(np.array([-1j, 1j]) * np.pi / teeth)
    seat = centres[0] + 1j * roller * np.exp(1j * np.linspace(np.pi / 2 - np.pi / teeth, 0, 15))
    side = np.append(seat, centres[1] - 1j * (pitch - roller) * np.exp(1j * np.linspace(0, 0.45, 15)[1:]))
    tooth = np.append(side, side[:0:-1].conjugate())
    return np.concatenate([tooth * np.exp(2j * np.pi * each / teeth) for each in range(teeth)])


@pytest.mark.parametrize(
    ("points", "teeth"),
    [
        (sprocket(), 17),
        ((30 + 1.5 * np.cos(11 * TURN)) * np.exp(1j * TURN), 11),
        ((12 - 0.75 * np.maximum(np.cos(20 * TURN), 0) ** 0.5) * np.exp(1j * TURN), 20),
    ],
)
def test_a_sprocket_a_disc_and_a_pulley_have_no_candidates(points, teeth):
    (gear,) = from_drawing(sheet([points]))
    assert (gear.teeth, gear.candidates) == (teeth, ())


@pytest.mark.parametrize(
    "points",
    [
        10 * np.exp(1j * TURN),
        20 * np.cos(TURN) + 10j * np.sin(TURN),
        (20 + 6 * np.maximum(np.cos(TURN), 0) ** 4) * np.exp(1j * TURN),
        keyed_bore(10, 4, 2),
        np.array([0, 1, 1j]),
    ],
)
def test_a_contour_without_teeth_is_an_error(points):
    with pytest.raises(zaceplenie.SpecError, match="no_teeth"):
        from_drawing(sheet([points]))


def test_a_round_gap_is_as_deep_as_its_arc(tmp_path):
    sprocket = zaceplenie.analyze({"version": 1, "kind": "form", "form": "sprocket", "chain": "10B", "teeth": 11})
    sprocket.export(tmp_path / "sprocket.dxf")
    (gear,) = from_drawing(DataFile("sprocket.dxf", (tmp_path / "sprocket.dxf").read_bytes()))
    assert gear.root_diameter == pytest.approx(15.875 / np.sin(np.pi / 11) - 10.16, abs=1e-3)
