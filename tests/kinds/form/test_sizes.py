"""The standard forms against catalogues, quoted tables and closed forms. Lengths are in mm."""

import cmath
import math
from typing import get_args

import numpy as np
import pytest
import shapely

from primitives import Profile, crossing_points, nearest
from zaceplenie import analyze
from zaceplenie.kinds.form.spec import FORMS, Belt, Chain
from zaceplenie.kinds.form.tables import table


def made(form, **keys):
    return analyze({"version": 1, "kind": "form", "form": form, **keys})


def sizes(result, *names):
    return [result.get(f"geometry.{name}") for name in names]


def diameters(result):
    return sizes(result, "pitch_diameter", "tip_diameter", "root_diameter")


def outline(result):
    return result.parts["part"].profile


def arc_in_gap(result, diameter):
    """The width of a gap along a circle."""
    points = crossing_points(outline(result), Profile.circle(diameter / 2))
    half_tooth = min(abs(cmath.phase(point / 1j)) for point in points)
    return diameter * (math.pi / result.get("geometry.teeth") - half_tooth)


def test_the_names_are_those_of_the_tables():
    assert {row.choices["chain"] for row in table("sprocket")} == set(get_args(Chain))
    assert {row.choices["belt"] for row in table("pulley")} == set(get_args(Belt))


# Cross+Morse, taper bore sprockets (06B); the ISO 606 plate wheels of the FreeCAD library.
@pytest.mark.parametrize(
    ("chain", "teeth", "pitch", "tip"),
    [
        *[("06B", 17, 51.83, 55.3), ("06B", 114, 345.68, 349.5), ("05B", 12, 30.91, 34.2), ("08B", 8, 33.18, 37)],
        *[("10B", 19, 96.45, 103.3), ("12B", 21, 127.82, 136), ("28B", 8, 116.15, 132), ("32B", 20, 324.71, 345.2)],
    ],
)
def test_a_makers_iso_sprocket(chain, teeth, pitch, tip):
    result = made("sprocket", chain=chain, teeth=teeth, tip_diameter=tip)
    assert diameters(result)[:2] == [pytest.approx(pitch, abs=0.03), pytest.approx(tip)]


@pytest.mark.parametrize(
    ("chain", "teeth", "expected"), [("08B", 17, [69.116, 74.296, 60.606]), ("16B", 25, [202.660, 214.542, 186.780])]
)
def test_an_iso_sprocket_has_the_mean_of_the_limits(chain, teeth, expected):
    assert diameters(made("sprocket", chain=chain, teeth=teeth)) == pytest.approx(expected, abs=1e-3)


# U.S. Tsubaki, No. 40 plain bore, in inches.
@pytest.mark.parametrize(("teeth", "pitch", "tip", "root"), [(8, 1.307, 1.51, 0.995), (30, 4.783, 5.06, 4.471)])
def test_an_ansi_sprocket(teeth, pitch, tip, root):
    inches = np.divide(diameters(made("sprocket", chain="ANSI-40", teeth=teeth)), 25.4)
    assert (abs(inches - [pitch, tip, root]) <= [0.001, 0.006, 0.002]).all()


@pytest.mark.parametrize(("chain", "pitch", "roller"), [("08B", 12.7, 8.51), ("ANSI-80", 25.4, 15.875)])
def test_a_roller_swings_into_its_seat(chain, pitch, roller):
    seated, next_seat = (
        cmath.rect(pitch / 2 / math.sin(math.pi / 11), math.pi / 2 + way * math.pi / 11) for way in (1, -1)
    )
    path = seated + (next_seat - seated) * np.exp(1j * np.linspace(0, 1, 40))
    gaps = nearest(outline(made("sprocket", chain=chain, teeth=11)), path).distance - roller / 2
    assert gaps[0] == pytest.approx(0, abs=1e-9)
    assert gaps.min() > -1e-9


# Worked out apart from the product, from the tables of the grooves. The last figure is the groove's arc at half depth.
@pytest.mark.parametrize(
    ("belt", "teeth", "expected", "groove"),
    [
        ("HTD-3M", 30, [28.648, 27.886, 25.448], 1.776),
        ("HTD-5M", 20, [31.831, 30.687, 26.669], 3.088),
        ("HTD-8M", 30, [76.394, 75.122, 67.914], 4.935),
        ("GT2", 20, [12.732, 12.224, 10.724], 1.036),
        ("GT2-3M", 24, [22.918, 22.156, 19.876], 1.586),
        ("T5", 20, [31.831, 30.981, 28.481], 2.401),
        ("AT10", 18, [57.296, 55.496, 50.796], 6.335),
        ("MXL", 20, [12.936, 12.428, 11.048], 1.075),
        ("XL", 20, [32.340, 31.832, 28.532], 2.058),
        ("L", 16, [48.510, 47.748, 42.408], 3.964),
    ],
)
def test_a_pulley(belt, teeth, expected, groove):
    result = made("pulley", belt=belt, teeth=teeth)
    assert diameters(result) == pytest.approx(expected, abs=1e-3)
    assert arc_in_gap(result, sum(expected[1:]) / 2) == pytest.approx(groove, abs=0.002)
    assert [each.code for each in result.findings] == ["approximate_form"] * belt.startswith("GT2")


# DIN 7721-2, table 4; Misumi's AT5; bought GT2 pulleys, as NopSCADlib lists them.
@pytest.mark.parametrize(
    ("belt", "teeth", "tip", "within"),
    [
        ("T2.5", 16, 12.2, 0.09),
        ("T2.5", 40, 31.3, 0.09),
        ("T10", 60, 189.15, 0.09),
        ("AT5", 15, 22.65, 0.05),
        ("GT2", 80, 50.42, 0.02),
    ],
)
def test_a_makers_pulley(belt, teeth, tip, within):
    assert diameters(made("pulley", belt=belt, teeth=teeth))[1] == pytest.approx(tip, abs=within)


@pytest.mark.parametrize("belt", ["HTD-8M", "GT2", "T5", "XL"])
def test_clearance_widens_the_groove_all_round(belt):
    tight, loose = (made("pulley", belt=belt, teeth=24, clearance=each) for each in (0, 0.05))
    _, tip, root = diameters(tight)
    assert diameters(loose)[1:] == pytest.approx([tip, root - 0.1])
    points = outline(loose).points(0.001) @ [1, 1j]
    assert nearest(outline(tight), points[abs(points) < (tip + root) / 4]).distance == pytest.approx(-0.05)


def test_a_wide_clearance_shrinks_the_tip_rounds_and_leaves_no_sliver():
    tight, loose = (made("pulley", belt="T2.5", teeth=21, clearance=each) for each in (0, 0.15))
    assert diameters(loose)[1] == pytest.approx(diameters(tight)[1])
    assert not [curve for curve in outline(loose).segments if 0 < curve.length < 0.01]


# The tables of BS 978 part 2, as M. Robinson's bs978.scad quotes them, in modules.
@pytest.mark.parametrize(
    ("leaves", "teeth", "addendum", "radius"), [(6, 18, 1.259, 1.855), (8, 60, 1.471, 2.169), (16, 192, 1.940, 2.859)]
)
def test_a_clock_wheel(leaves, teeth, addendum, radius):
    result = made("clock", module=2, teeth=teeth, mate_teeth=leaves)
    assert diameters(result)[1] / 4 - teeth / 2 == pytest.approx(addendum, abs=1e-3)
    assert 1 / nearest(outline(result), [0.7 + 1j * (teeth + 1.5)]).trace.curvature[0] / 2 == pytest.approx(
        radius, abs=1e-3
    )


def test_a_clock_pinion():
    assert diameters(made("clock", module=1, teeth=8, mate_teeth=60)) == pytest.approx([8, 9.340, 4.257], abs=1e-3)


# Rows of DIN 5480-2:2006.
@pytest.mark.parametrize(
    ("nominal", "module", "teeth", "pin", "expected"),
    [
        (25, 1.25, 18, 2.75, [2.613, 24.75, 22.25, 28.050]),
        (26, 1.25, 19, 2.75, [2.469, 25.75, 23.25, 29.026]),
        (30, 2, 14, 4, [3.026, 29.6, 25.6, 34.144]),
    ],
)
def test_a_din_shaft(nominal, module, teeth, pin, expected):
    keys = {"nominal_diameter": nominal, "module": module, "teeth": teeth, "measure": {"pin_diameter": pin}}
    result = made("spline", standard="din5480", **keys)
    assert sizes(result, "tooth_thickness", "tip_diameter", "root_diameter", "over_pins") == pytest.approx(
        expected, abs=5e-4
    )
    assert not result.findings


# By the formulas of ISO 4156-1.
@pytest.mark.parametrize(
    ("module", "teeth", "angle", "root", "shaft_sizes", "form", "hub_sizes"),
    [
        (2, 20, 30, "flat", [42, 37], 37.829, [38.229, 43]),
        (1, 25, 30, "fillet", [26, 23.2], 23.891, [24.091, 26.8]),
        (1, 25, 45, "fillet", [25.8, 23.8], 24.021, [24.221, 26.2]),
    ],
)
def test_an_iso_spline(module, teeth, angle, root, shaft_sizes, form, hub_sizes):
    keys = {"standard": "iso4156", "module": module, "teeth": teeth, "pressure_angle": angle, "root": root}
    shaft, hub = made("spline", **keys), made("spline", internal=True, **keys)
    assert diameters(shaft)[1:] + diameters(hub)[1:] == pytest.approx(shaft_sizes + hub_sizes, abs=1e-3)
    assert shaft.get("geometry.form_diameter") < form + 1e-3


@pytest.mark.parametrize(
    "keys",
    [
        {"standard": "iso4156", "teeth": 6, "root": "fillet"},
        {"standard": "iso4156", "teeth": 30, "pressure_angle": 37.5},
        {"standard": "din5480", "teeth": 6, "nominal_diameter": 16},
        {"standard": "din5480", "teeth": 18, "nominal_diameter": 40},
    ],
)
def test_a_shaft_fits_its_hub_with_the_backlash_of_both(keys):
    shaft, hub = (made("spline", module=2, backlash=0.05, internal=each, **keys) for each in (False, True))
    turned = outline(shaft).points(0.001) @ [1, 1j] * cmath.rect(1, math.pi / keys["teeth"])
    gap = 0.05 * math.cos(math.radians(keys.get("pressure_angle", 30)))
    assert nearest(outline(hub), turned).distance.min() == pytest.approx(gap, abs=0.004)
    assert sizes(shaft, "tooth_thickness")[0] + sizes(hub, "tooth_thickness")[0] == pytest.approx(2 * math.pi - 0.1)


@pytest.mark.parametrize(("teeth", "expected"), [(14, [31.6, 23.8, 3.0643, 1.25]), (24, [51.6, 43.8, 3.0643, 1.2608])])
def test_a_novikov_gear(teeth, expected):
    result = made("novikov", module=2, teeth=teeth)
    assert sizes(result, "tip_diameter", "root_diameter", "tooth_thickness", "tip_thickness") == pytest.approx(
        expected, abs=1e-4
    )
    assert [each.code for each in result.findings] == ["approximate_form"]


@pytest.mark.parametrize("lobes", [2, 3, 4])
@pytest.mark.parametrize("clearance", [0, 0.3])
@pytest.mark.slow
def test_two_roots_rotors_keep_their_clearance(lobes, clearance):
    result = made("roots", lobes=lobes, center_distance=100, face_width=100, clearance=clearance)
    assert diameters(result) == pytest.approx([100, 100 + 100 / lobes - clearance, 100 - 100 / lobes - clearance])
    area = math.pi * 50**2 * (1 + 1 / (2 * lobes**2))
    assert result.get("displacement") == pytest.approx(2 * (math.pi * (50 + 50 / lobes) ** 2 - area) / 10)
    points = outline(result).points(0.001) @ [1, 1j]
    for angle in (0, 0.2, 0.5):
        rotors = points * cmath.rect(1, angle), 100j - points * cmath.rect(1, math.pi / lobes - angle)
        first, second = (shapely.Polygon(np.c_[each.real, each.imag]) for each in rotors)
        assert first.distance(second) == pytest.approx(clearance, abs=0.003)
        assert first.intersection(second).area < 0.02


@pytest.mark.parametrize(("teeth", "expected"), [(9, [115.4, 72.9, 3.786]), (20, [232, 182.9, 3.517])])
def test_a_pin_racks_pinion(teeth, expected):
    result = made("pin_rack", module=10, teeth=teeth)
    assert sizes(result, "tip_diameter", "root_diameter", "tip_thickness") == pytest.approx(expected, abs=1e-3)
    middle = 10 * teeth + 12
    pressure = math.acos(10 * teeth / middle)
    tooth = middle * ((math.pi - 1.71) / teeth - math.tan(pressure) + pressure)
    assert arc_in_gap(result, middle) == pytest.approx(math.pi * middle / teeth - tooth)


def _range_ends():
    for form in FORMS:
        rows = table(form)
        for row, following in zip(rows, [*rows[1:], None], strict=True):
            most = following.least_teeth - 1 if following and following.choices == row.choices else 200
            for teeth in {row.least_teeth, most}:
                keys = {name: value for name, value in row.choices.items() if name != "drives"}
                keys |= {"lobes": teeth, "center_distance": 100} if form == "roots" else {"teeth": teeth}
                keys |= {"module": 2} if "module" in FORMS[form].needed else {}
                keys |= {"nominal_diameter": 2 * teeth + 3} if keys.get("standard") == "din5480" else {}
                if form == "clock":
                    keys |= (
                        {"teeth": teeth + 1, "mate_teeth": 6}
                        if row.choices["drives"] == "true"
                        else {"mate_teeth": 201}
                    )
                yield pytest.param(form, keys, id="-".join(map(str, [form, *keys.values()])))


@pytest.mark.slow
@pytest.mark.parametrize(("form", "keys"), list(_range_ends()))
def test_each_row_of_each_table_at_both_ends(form, keys):
    result = made(form, **keys)
    _, tip, root = diameters(result)
    assert shapely.Polygon(outline(result).points(abs(tip - root) / 200)).is_valid
    on_axis = nearest(outline(result), [0.5j * tip]).distance[0]
    assert on_axis == pytest.approx(0, abs=1e-5)
    assert {each.severity for each in result.findings} <= {"note"}
