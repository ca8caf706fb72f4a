"""The tool derived from a gear, and non-circular gears."""

import math
from pathlib import Path

import numpy as np
import pytest
import shapely
from scipy.special import ellipe

import zaceplenie
from primitives.nearest import nearest
from primitives.plane import as_xy
from zaceplenie import SpecError

SPECS = Path(__file__).parents[3] / "specs"


def analysed(kind, **keys):
    return zaceplenie.analyze({"version": 1, "kind": kind, **keys})


@pytest.mark.parametrize(
    ("part", "tool"),
    [
        ({"teeth": 30}, {"type": "rack"}),
        ({"teeth": 9}, {"type": "rack"}),
        ({"teeth": 21, "shift": 0.4, "pressure_angle": {"right": 28, "left": 18}}, {"type": "rack"}),
        ({"teeth": 30, "tool": {"type": "shaper"}}, {"type": "gear", "teeth": 25}),
        ({"teeth": 60, "internal": True}, {"type": "gear", "teeth": 25}),
    ],
    ids=str,
)
def test_a_tool_derived_from_a_gear_cuts_that_gear_again(part, tool):
    result = analysed("mate", part={"module": 2, **part}, tool=tool)
    assert result.get("recut.deviation") < 2e-6
    assert result.get("recut.exact")


def test_the_mate_of_an_involute_is_the_rack_that_cut_it():
    outline = analysed("mate", part={"module": 1, "teeth": 30}).analysis.mate.outline
    heights, slope = np.linspace(-0.9, 0.6, 7), math.tan(math.radians(20))
    flank = math.pi / 4 - heights * slope + 1j * heights
    assert np.abs(nearest(outline, np.append(flank, math.pi / 2 - 1.25j)).distance).max() < 1e-9


def test_no_hob_reaches_the_sharp_root_corners_of_a_spline():
    result = zaceplenie.analyze(SPECS / "mates/spline-hob.yaml")
    assert "cannot_be_generated" in [finding.code for finding in result.findings]
    for region in result.get("recut.unreached"):
        # The corner stands half a key's width from the axis, on the root circle of 26 mm.
        assert region["from_diameter"] == pytest.approx(26)
        assert (abs(region["x"]), region["y"]) == pytest.approx((3, math.sqrt(13**2 - 9)), abs=0.3)


def polygons_at(scene, frame):
    for actor in scene.actors:
        points = actor.part.outline.sample(1e-4).point
        yield shapely.Polygon(as_xy(points * np.exp(1j * actor.angle[frame]) + actor.position[frame]))


@pytest.mark.slow
@pytest.mark.parametrize("name", ["elliptical", "ratio-law"])
def test_noncircular_gears_stay_in_contact_and_never_overlap(name):
    result = zaceplenie.analyze(SPECS / f"noncircular/{name}.yaml")
    assert [finding.code for finding in result.findings if finding.severity != "note"] == []
    for frame in range(0, 181, 37):
        driver, driven = polygons_at(result.analysis.scenes[0], frame)
        assert driver.is_valid
        assert driver.intersection(driven).area < 1e-3
        assert shapely.dwithin(driver, driven, 3e-4 + result.spec.backlash)


def test_elliptical_gears_have_the_sizes_of_their_ellipse():
    result = analysed("noncircular", eccentricity=0.2, teeth=21, center_distance=80)
    assert result.get("module") == pytest.approx(4 * 40 * ellipe(0.04) / math.pi / 21)
    assert result.get("greatest_ratio") == pytest.approx(1.2 / 0.8)
    assert result.get("driver.least_pitch_radius") == pytest.approx(32)


def test_without_eccentricity_the_teeth_are_a_round_gears():
    outline = analysed("noncircular", eccentricity=0, teeth=20, module=2).analysis.parts["driver"].outline
    points = analysed("gear", teeth=20, module=2).outline(0.01) @ [1, 1j]
    assert np.abs(nearest(outline, points[:60] * -1j).distance).max() < 1e-8


def test_a_ratio_law_that_does_not_close_is_told_its_factor():
    with pytest.raises(SpecError, match=r"multiply it by 0\.8,"):
        analysed("noncircular", ratio="1.25 + 0.2*cos(t)", teeth=30, module=1)
