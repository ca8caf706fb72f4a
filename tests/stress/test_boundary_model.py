"""What must hold of the boundary elements on any tooth."""

import cmath
import math
from itertools import pairwise

import numpy as np
import pytest
from attrs import evolve

from primitives import Line, Profile, ToothedRing
from tests.support.root_stress import gear, rack
from zaceplenie import SpecError
from zaceplenie.stress.boundary import BoundaryModel
from zaceplenie.stress.fillets import sharp_corner
from zaceplenie.stress.tooth import Tooth

THIRTY_TEETH = 3.6441
"""The finite-element factor of the default gear."""
FACTOR = "root_stress.boundary.factor"


def tension(ring, **load):
    tooth = Tooth(ring)
    return BoundaryModel(tooth, tooth.root_radius).peaks([tooth.load(**load)])[0]


@pytest.mark.parametrize("module", [1e-3, 0.3, 50, 5000])
def test_the_factor_is_that_of_any_module(module):
    assert gear(module=module).get(FACTOR) == pytest.approx(THIRTY_TEETH, rel=1e-3)


def test_mirror_symmetry_is_only_a_saving():
    ring = gear().analysis.gear.ring
    whole = evolve(ring, symmetric=False)
    assert tension(whole, diameter=30, flank="left") == pytest.approx(tension(ring, diameter=30), rel=1e-5)


def test_the_left_flank_is_the_right_flank_of_the_mirror_image():
    load = {"diameter": 31, "friction": 0.1}
    right = gear(pressure_angle={"right": 28, "left": 18}, load=load)
    left = gear(pressure_angle={"right": 18, "left": 28}, load=load | {"flank": "left"})
    assert left.get(FACTOR) == pytest.approx(right.get(FACTOR), rel=1e-3)


@pytest.mark.parametrize("internal", [False, True])
def test_friction_towards_the_tip_raises_the_tension(internal):
    less, plain, more = (
        gear(teeth=60, internal=internal, load={"friction": each}).get(FACTOR) for each in (-0.1, 0, 0.1)
    )
    assert less < plain < more


def test_many_loads_give_what_each_gives_alone():
    loaded = gear(teeth=12).analysis.loaded
    loads = [*loaded.tooth.loads(np.linspace(11.4, 14, 12)), loaded.tooth.load(13.9, "left", 0.1)]
    alone = [loaded.model.peaks([load])[0] for load in loads]
    assert loaded.model.peaks(loads) == pytest.approx(alone, rel=1e-9)


def test_the_peak_is_smooth_as_the_load_nears_the_tip():
    loaded = gear().analysis.loaded
    diameters = np.linspace(31, 32, 41)
    peaks = loaded.model.peaks(loaded.tooth.loads(diameters))
    assert peaks == pytest.approx(np.polynomial.Polynomial.fit(diameters, peaks, 3)(diameters), rel=5e-4)


def test_a_gear_of_very_many_teeth_and_such_a_ring_both_tend_to_the_rack():
    tool = {"type": "shaper", "teeth": 30, "tip_radius": 0.2}
    outer = gear(teeth=2000, tool=tool, bore_diameter=1987.5).get(FACTOR)
    assert gear(teeth=2000, tool=tool, internal=True).get(FACTOR) == pytest.approx(outer, rel=0.01)


def test_a_tight_fillet_follows_williams_power_of_its_radius():
    # Near the sharp-root line a sharp rack leaves a radius of about (1.25 - shift)² / (teeth / 2).
    factors = [gear(teeth=100, shift=1.25 - gap, tool=rack(0)).get(FACTOR) for gap in (0.08, 0.04)]
    # The 110° notch is singular with a power of 0.437, approached from below as the fillet's tail shrinks.
    assert 0.35 < math.log(factors[1] / factors[0]) / math.log(4) < 0.5


@pytest.mark.parametrize("tolerance", [2e-3, 1e-4, 1e-6])
def test_facets_are_read_as_the_curve_they_stand_for(tolerance):
    ring = gear().analysis.gear.ring
    points = ring.pitch.sample(tolerance).point.tolist()
    faceted = ToothedRing(Profile(Line(*ends) for ends in pairwise(points)), 30)
    assert Tooth(faceted).faceted
    assert tension(faceted) == pytest.approx(THIRTY_TEETH, rel=0.01 if tolerance > 1e-3 else 3e-3)


def trapezoid(*tip):
    corners = [cmath.rect(10, 0.6 * math.pi), -1.5 + 10j, *tip]
    return Tooth(ToothedRing.from_half(Profile(Line(*ends) for ends in pairwise(corners)), 10))


def test_a_sharp_corner_has_no_peak_but_a_compliance():
    tooth = trapezoid(-0.5 + 13j, 13j)
    model = BoundaryModel(tooth, 10)
    assert abs(sharp_corner(tooth)) < 10.2
    with pytest.raises(SpecError, match="sharp_root"):
        model.peaks([tooth.load()])
    low, high = model.compliance(tooth.loads([23, 25])).deflection
    assert 0 < low < high


def test_the_default_load_is_below_a_chamfer_or_on_a_point():
    assert trapezoid(-0.6 + 12.7j, -0.3 + 13j, 13j).load().point == pytest.approx(0.6 + 12.7j)
    pointed = trapezoid(13j).load(flank="left")
    assert (pointed.point, pointed.normal) == pytest.approx((13j, (-2 + 1j) / 5**0.5))


def test_next_to_no_rim_needs_no_more_panels_than_a_thin_one():
    thin, least = (gear(teeth=400, bore_diameter=397.5 - rim).analysis.loaded.model for rim in (0.1, 1e-4))
    assert least._ladder[1].layout.panels.owner.size < 2 * thin._ladder[1].layout.panels.owner.size


def test_the_support_must_lie_in_the_body():
    tooth = gear().analysis.loaded.tooth
    with pytest.raises(SpecError, match=r"inside the root diameter, 27\.5"):
        BoundaryModel(tooth, 28).peaks([tooth.load()])


def test_neighbours_move_each_other_alike():
    loaded = gear().analysis.loaded
    low, high = loaded.tooth.loads([29.5, 31.5])

    def moved(load, pitches):
        turn = cmath.rect(1, pitches * math.tau / 30)
        return evolve(load, point=load.point * turn, normal=load.normal * turn)

    one, other = loaded.model.coupling([low, high], [moved(high, 1), moved(low, -1)])
    assert one == pytest.approx(other, rel=0.01)
    assert 0 < one < loaded.model.compliance([low]).deflection[0]
