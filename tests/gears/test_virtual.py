"""The closed-form tooth with a helix, the virtual spur gear, and the path of a ball."""

import math

import numpy as np
import pytest

from primitives import Ellipse
from primitives.nearest import nearest
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import GearDesign
from zaceplenie.gears.helicoid import BallPath
from zaceplenie.gears.involute.plain import involute_cutting
from zaceplenie.gears.involute.relief import RelievedInvolute
from zaceplenie.gears.tools.design import Rack, Shaper
from zaceplenie.gears.virtual import virtual_gear

DESIGNS = [
    {"teeth": 8},
    {"teeth": 20, "tool": Rack(1.25, 0.0)},
    {"teeth": 20, "tool": Shaper(20, 0.1), "backlash": 0.1},
    {"teeth": 60, "internal": True},
    {"teeth": 23, "normal_pressure_angles": (0.3, 0.45), "backlash": 0.1},
]


@pytest.mark.parametrize("keys", DESIGNS)
def test_the_closed_form_is_the_cut_tooth(keys):
    gear = cut_gear(GearDesign(2, shift=0.1, helix_angle=0.5, allowance=-0.1, **keys))
    cutting, module = involute_cutting(gear.design), gear.design.transverse_module
    teeth = cutting.at(0.1)
    fillet = 1j * module * np.abs(teeth.flanks[0].fillet.radius) * np.exp(-1j * abs(teeth.flanks[0].fillet.half_angle))
    found = nearest(gear.ring.outline, fillet)
    assert np.abs(found.distance).max() < 1e-7
    assert gear.root_diameter == pytest.approx(2 * module * abs(teeth.root_radius))
    assert gear.tip_thickness == pytest.approx(module * teeth.normal_thickness(teeth.standard_tip))
    radius, half_angle, bend = cutting.trochoid(np.array(0.1), cutting.angles[0], np.array([0.8]))
    found = nearest(gear.ring.outline, 1j * module * np.abs(radius) * np.exp(-1j * np.abs(half_angle)))
    assert -1 / found.trace.curvature == pytest.approx(module * bend, rel=1e-6)


def test_the_virtual_gear_keeps_its_odd_count():
    """Example 1 of ISO/TR 6336-30 has 18.905 virtual teeth."""
    gear = cut_gear(GearDesign(8, 17, 0.145, helix_angle=math.radians(15.8), tool=Rack(1.4, 0.39)))
    virtual = virtual_gear(gear)
    pitch, count = virtual.ring.pitch, virtual.ring.teeth
    assert count == pytest.approx(18.905, abs=1e-3)
    assert np.angle(pitch.start / pitch.end) == pytest.approx(math.tau / count)
    assert (virtual.root_diameter, virtual.tip_diameter) == pytest.approx((8 * (count - 2.51), 8 * (count + 2.29)))
    assert not virtual.ring.outline.closed


@pytest.mark.parametrize(
    "curve", [BallPath(Ellipse(9j, 2, 3j, 0, -1), 1.5, 0.1), RelievedInvolute(-1 + 20j, np.exp(1.2j), 0.2, 0, 2)]
)
def test_tangent_speed_and_turning_agree_with_the_points(curve):
    places, step = np.linspace(0.1, 0.9, 5), 1e-6
    before, at, after = (curve.trace(places + each) for each in (-step, 0, step))
    assert (after.point - before.point) / (2 * step) == pytest.approx(at.tangent * at.speed, rel=1e-6)
    assert np.angle(after.tangent / before.tangent) / (2 * step) == pytest.approx(at.turning, rel=1e-6)
