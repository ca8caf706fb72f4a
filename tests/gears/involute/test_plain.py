"""The closed-form tooth of a plain tool is the tooth that the solver cuts with it."""

import numpy as np
import pytest
from attrs import evolve

from primitives.nearest import nearest
from zaceplenie.gears.cutting import cut_gear
from zaceplenie.gears.design import Finish, GearDesign
from zaceplenie.gears.gauges import reference_thickness
from zaceplenie.gears.involute.plain import flank_cutting, involute_cutting
from zaceplenie.gears.involute.teeth import roll_at
from zaceplenie.gears.measured import SIDES, measured_teeth
from zaceplenie.gears.tools.design import ProfileRack, Protuberance, Rack, Shaper


def random_design(seed):
    """Twelve seeds in a row give a rack, a shaper and a ring, with and without unequal flanks and backlash."""
    random = np.random.default_rng(seed)
    module, (right, left) = float(random.choice([0.3, 1, 8])), np.radians(random.uniform(17, 23, 2)).tolist()
    teeth, tool = round(9 * 10 ** random.random() ** 2), Rack(random.uniform(1.1, 1.3), random.uniform(0, 0.25))
    if seed % 3:
        tool = Shaper(int(random.integers(26, 45)), random.uniform(0, 0.2), 1.2, random.uniform(0, 0.15))
    ring = seed % 3 == 2
    return GearDesign(
        module,
        teeth + (tool.teeth + 25 if ring else 0),
        random.uniform(-0.3, 0.1 if ring else 0.4),
        (right, left if seed % 2 else right),
        internal=ring,
        backlash=module * random.uniform(0.02, 0.1) * (seed % 4 > 1),
        tool=tool,
    )


@pytest.mark.parametrize("seed", range(36))
def test_the_closed_form_tooth_is_the_one_that_is_cut(seed):
    gear = cut_gear(random_design(seed))
    design, cutting = gear.design, involute_cutting(gear.design)
    closed, measured, scale = cutting.at(design.shift), measured_teeth(gear), design.sign * design.transverse_module
    assert closed.root_radius == pytest.approx(measured.root_radius, abs=1e-9)
    assert gear.undercut == (design.shift < cutting.least_shift)
    assert closed.thickness(closed.count / 2) * abs(scale) == pytest.approx(reference_thickness(gear), abs=1e-9)
    if closed.shaper:
        assert closed.shaper == pytest.approx(tuple(map(float, measured.shaper)), abs=1e-9)
    tip = gear.tip_diameter / 2 / scale
    if all(flank.top - flank.proud > roll_at(tip, flank.base_radius) for flank in closed.flanks):
        assert closed.thickness(tip) == pytest.approx(gear.tip_thickness / abs(scale), abs=1e-9)
    for side, sense, flank, read in zip(SIDES, (1, -1), closed.flanks, measured.flanks, strict=True):
        assert flank.half_angle == pytest.approx(read.half_angle, abs=1e-9)
        assert flank.relieved == gear.flanks[side].undercut
        form = roll_at(gear.flanks[side].form_diameter / 2 / scale, flank.base_radius)
        assert flank.form == pytest.approx(form, abs=1e-6)
        fillet = 1j * flank.fillet.radius * scale * np.exp(-1j * sense * design.sign * flank.fillet.half_angle)
        assert np.abs(nearest(gear.ring.outline, fillet).distance).max() < 1e-7 * abs(scale)


def test_only_one_cut_of_a_standard_tool_is_plain():
    plain = GearDesign(2, 20, tool=Rack())
    drawn = ProfileRack(cut_gear(plain).setups[0].cutter.tooth())
    relieved = evolve(plain, tool=Rack(1.4, 0.2, Protuberance(0.2, 0.5)))
    ground = evolve(plain, tool=drawn, finish=Finish(Rack(1.1, 0.1), 0.05))
    unknown = evolve(plain, tool=drawn), evolve(plain, tool=None), evolve(plain, finish=Finish(drawn, 0.05))
    assert involute_cutting(plain) == flank_cutting(plain) is not None
    assert not any(map(involute_cutting, (relieved, ground, *unknown)))
    assert not any(map(flank_cutting, unknown))
    assert [flank_cutting(each).addendum for each in (relieved, ground)] == pytest.approx([0.9, 1.1])
