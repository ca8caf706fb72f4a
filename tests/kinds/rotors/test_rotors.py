"""Cycloid discs, gerotors, screw motors and Wankel engines, against closed forms and brute force."""

import math
import re

import numpy as np
import pytest
import shapely

import zaceplenie
from primitives.nearest import nearest
from primitives.plane import as_xy
from tests.support.touch import closest_approach, profile_gap
from zaceplenie import SpecError
from zaceplenie.meshing.motion import Pose


def analysed(kind, **keys):
    return zaceplenie.analyze({"version": 1, "kind": kind, **keys})


def drive(pins=12, circle=80, pin=8, eccentricity=1.5, **keys):
    return analysed(
        "cycloid_drive", pins=pins, pin_circle_diameter=circle, pin_diameter=pin, eccentricity=eccentricity, **keys
    )


def pin_path(angle, pins, radius, eccentricity):
    return radius * np.exp(1j * angle) - eccentricity * np.exp(1j * pins * angle)


def parallel_curve(angle, pins, radius, eccentricity, distance):
    """The epitrochoid, moved outwards by a distance."""
    outwards = radius * np.exp(1j * angle) - pins * eccentricity * np.exp(1j * pins * angle)
    return pin_path(angle, pins, radius, eccentricity) + distance * outwards / np.abs(outwards)


def some_points(outline):
    return np.concatenate([curve.trace(np.linspace(0, 1, 7)).point for curve in outline.unit])


def pin_touch_error(outline, pins, radius, pin_radius, eccentricity):
    def gap(points, angle):
        return np.abs(points - pin_path(angle, pins, radius, eccentricity)) - pin_radius

    return np.abs(closest_approach(some_points(outline), gap, np.linspace(-3.2, 3.2, 60 * pins))).max()


def placed_polygon(actor, frame, tolerance=1e-4):
    points = actor.part.outline.sample(tolerance).point * np.exp(1j * actor.angle[frame]) + actor.position[frame]
    return shapely.Polygon(as_xy(points))


def test_a_drive_has_one_lobe_fewer_than_pins():
    for pins in range(4, 101):
        eccentricity, pin = 0.6 * 50 / pins, 0.8 * 50 / pins
        result = drive(pins, 100, 2 * pin, eccentricity)
        radii = np.linalg.norm(result.outline(), axis=1) - (50 - pin)
        assert np.count_nonzero((radii > 0) & (np.roll(radii, 1) <= 0)) == pins - 1 == -result.get("ratio")
        exact = parallel_curve(np.linspace(0, math.tau, 50), pins, 50, eccentricity, -pin)
        assert np.abs(nearest(result.analysis.parts["disc"].outline, exact).distance).max() < 1e-9 * 100


@pytest.mark.parametrize(
    ("pins", "pin", "eccentricity"),
    [(12, 8, 3.3), (12, 8, 40 / 12), (12, 8, 4), (8, 20, 4.6), (40, 5, 0.95), (4, 9, 13)],
)
def test_past_the_limit_the_disc_is_trimmed_and_the_warning_names_the_limit(pins, pin, eccentricity):
    result = drive(pins, 80, pin, eccentricity)
    assert shapely.LinearRing(result.outline()).is_simple
    assert pin_touch_error(result.analysis.parts["disc"].outline, pins, 40, pin / 2, eccentricity) < 1e-6
    (finding,) = result.findings
    assert (finding.severity, finding.code) == ("warning", "undercut")
    assert not drive(pins, 80, pin, float(re.search(r"eccentricity to (\S+)", finding.message)[1])).findings


def test_the_largest_pin_is_the_tightest_radius_of_its_path():
    angle = np.linspace(0, math.tau / 11, 20001)
    for eccentricity in (1.0, 2.5):
        velocity = 40j * np.exp(1j * angle) - 12j * eccentricity * np.exp(12j * angle)
        bend = -40 * np.exp(1j * angle) + 144 * eccentricity * np.exp(12j * angle)
        tightest = 1 / ((velocity.conjugate() * bend).imag / np.abs(velocity) ** 3).max()
        largest = drive(eccentricity=eccentricity).get("limits.largest_pin_diameter")
        assert largest == pytest.approx(min(2 * tightest, 80 * math.sin(math.pi / 12)), rel=1e-6)
    limit = drive().get("limits.largest_eccentricity")
    assert [drive(eccentricity=limit * share).get("geometry.corners") > 0 for share in (0.999, 1.01)] == [False, True]


def test_clearance_and_output_holes_let_every_pin_run_free():
    result = drive(clearance=0.05, bore_diameter=22, output_pins={"count": 6, "circle_diameter": 46, "diameter": 8})
    disc, *pins = result.analysis.scenes[0].actors
    assert len(pins) == 18
    for pin in pins:
        centres = (pin.position - disc.position) * np.exp(-1j * disc.angle)
        room = np.max([nearest(edge, centres).distance for edge in disc.part.contours], axis=0)
        assert room == pytest.approx(4.05, abs=1e-8)


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ({"pin": 25}, "pins_overlap"),
        ({"eccentricity": 38}, "cut_away"),
        ({"output_pins": {"count": 6, "circle_diameter": 62, "diameter": 8}}, "holes_do_not_fit"),
    ],
)
def test_impossible_drives(keys, code):
    with pytest.raises(SpecError, match=rf"use .*\d.*\[{code}\]"):
        drive(**keys)


def chamber_areas(hollow, solid, sealing, seals, frames):
    """The largest and the smallest chamber between the `seals` of one of the bodies, which lie evenly from its +x."""
    areas = []
    for frame in frames:
        free = placed_polygon(hollow, frame).difference(placed_polygon(solid, frame).buffer(5e-4))
        pieces = shapely.get_parts(free)
        centres = shapely.get_coordinates(shapely.centroid(pieces)) @ [1, 1j] - sealing.position[frame]
        chamber = ((np.angle(centres) - sealing.angle[frame]) * seals // math.tau % seals).astype(int)
        areas += np.bincount(chamber, shapely.area(pieces)).tolist()
    return max(areas), min(areas)


def test_a_gerotor_pumps_what_its_chambers_gain():
    keys = {"lobe_circle_diameter": 60, "lobe_diameter": 16, "eccentricity": 3, "root_clearance": 0.5}
    result = analysed("gerotor", outer_lobes=7, face_width=10, **keys)
    inner, outer = result.analysis.scenes[0].actors
    assert pin_touch_error(inner.part.outline, 7, 30, 8, 3) < 1e-6
    most, least = chamber_areas(outer, inner, outer, 7, (0, 10))
    assert result.get("displacement") == pytest.approx((most - least) * 6 * 10 / 1000, rel=1e-3)


def mate_touch_error(made, tool):
    """Both are actors of a scene in which the rotor turns steadily, once round its orbit."""

    def pose(frame):
        def at(actor):
            turn = np.unwrap(np.angle(actor.position + 1e-300))
            position = abs(actor.position[0]) * np.exp(1j * (turn[0] + (turn[1] - turn[0]) * frame))
            return Pose.steady(frame)._replace(position=position, angle=actor.angle[1] * frame)

        return at(tool).seen_from(at(made))

    frames = np.linspace(-1.05, 1.05, 900) * made.angle.size * 2
    return np.abs(closest_approach(some_points(made.part.outline), profile_gap(tool.part.outline, pose), frames)).max()


@pytest.mark.slow
@pytest.mark.parametrize("lobes", [2, 4, 7])
def test_a_screw_motors_rotor_leaves_its_stator(lobes):
    keys = {
        "major_diameter": 100,
        "lobe_diameter": 96 / (lobes + 1),
        "eccentricity": 32 / (lobes + 1),
        "stator_lead": 900,
    }
    result = analysed("screw_motor", lobes=lobes, **keys)
    rotor, stator = result.analysis.scenes[0].actors
    assert result.get("ratio") == -lobes
    assert rotor.angle[-1] == pytest.approx(-math.tau / lobes)
    assert mate_touch_error(stator, rotor) < 1e-6
    assert np.linalg.norm(result.outline(1e-4, "stator"), axis=1).max() == pytest.approx(50, abs=1e-4)
    between = placed_polygon(stator, 0, 1e-5).area - placed_polygon(rotor, 0, 1e-5).area
    assert result.get("displacement") == pytest.approx(between * 900 * lobes / 1000, rel=1e-5)


@pytest.mark.parametrize("seal", [0, 3])
def test_a_wankel_housing_is_the_epitrochoid_and_leaves_its_rotor(seal):
    result = analysed("wankel", generating_radius=102, eccentricity=15, seal_radius=seal, face_width=80)
    housing, rotor = result.analysis.scenes[0].actors
    exact = parallel_curve(np.linspace(0, math.tau, 200), 3, 102, 15, seal)
    assert np.abs(nearest(housing.part.outline, exact).distance).max() < 1e-9 * 102
    assert mate_touch_error(rotor, housing) < 1e-6
    most, least = chamber_areas(housing, rotor, rotor, 3, (0, 15))
    assert result.get("displacement") == pytest.approx((most - least) * 80 / 1000, rel=1e-3)
    assert result.get("compression_ratio") == pytest.approx(most / least, rel=2e-3)
    if seal:
        assert rotor.part.outline.sample().curvature.min() > 0
    else:
        assert result.get("displacement") == pytest.approx(3 * math.sqrt(3) * 102 * 15 * 80 / 1000)
