"""The stresses and formulas of Müller's book."""

import cmath

import numpy as np
import pytest

from tests.support.muller import CASES, assert_matches, book_map, cases, fillet_sections, force, rack_tooth
from zaceplenie.stress.conformal.fits import automatic_root
from zaceplenie.stress.conformal.formulas import critical_section, neuber, neuber_peak, notch_effect, short_formula_peak
from zaceplenie.stress.conformal.half_tooth import axis_crossing, right_side
from zaceplenie.stress.conformal.mapped import MappedStress
from zaceplenie.stress.conformal.split import concentration_factors


def solution(inputs):
    return MappedStress.at_place(book_map(inputs), inputs.get("ua", 0), force(inputs["psi"]))


def test_no_kind_of_case_is_left_out():
    outline = {"rack_flank", "rack_fillet", "cutter_setup", "cutter_fillet"}
    mapping = {"fit", "map"}
    here = {"load", "system", "stress", "superposition", "concentration", "peak", "tooth"}
    assert {case["kind"] for case in CASES} == outline | mapping | here | {"neuber", "radius_ratio", "formula_43"}


@cases("load")
def test_tip_load(case):
    load = rack_tooth(**case["inputs"]).load()
    x, y = load.point.real, load.point.imag
    assert_matches(case, psi=cmath.phase(-load.force), Xa=x, Ya=y, Ha=axis_crossing(load) - y)


@cases("system")
def test_equations(case):
    solved = solution(case["inputs"])
    matrix, side = solved.equations
    weights = solved.weights
    assert_matches(case, MA=matrix[:3, :3], MB=matrix[3:, 3:], rA=side[:3], rB=side[3:], A=weights.real, B=weights.imag)


@cases("stress")
def test_stress(case):
    inputs = case["inputs"]
    assert_matches(case, stress=solution(inputs).stress(inputs.get("c", 1) * np.array(inputs["u"])))


@cases("superposition")
def test_load_above_the_apex(case):
    inputs = case["inputs"]
    whole = MappedStress.along_line(book_map(inputs), 0j, force(inputs["psi"]))
    pairs = zip(whole.places, whole.forces, strict=True)
    apex, minus, plus = (MappedStress.at_place(whole.body, *pair).stress(inputs["u"]) for pair in pairs)
    assert_matches(case, uM=whole.places[1], minus=minus, plus=plus, apex=apex, total=whole.stress(inputs["u"]))


@pytest.mark.parametrize(("name", "place"), [("map_7point_point3", 0.004906), ("map_reference", 0.0)])
def test_load_acts_where_its_line_meets_the_contour(name, place):
    inputs = next(case["inputs"] for case in CASES if case["id"] == name)
    solved = MappedStress.along_line(book_map(inputs), 0j, force(0.469862))
    assert solved.places == pytest.approx([place], abs=1e-6)


@cases("concentration")
def test_concentration_factors(case):
    inputs = case["inputs"]
    factors = concentration_factors(book_map(inputs), inputs["u"], inputs["ua_pair"])
    assert_matches(case, alpha_g=factors.bending, alpha_t=factors.shear, alpha_c=factors.compression)


@cases("peak")
def test_peak_of_a_published_map(case):
    assert_matches(case, stress=solution(case["inputs"]).stress(np.linspace(*case["inputs"]["u_range"], 500)).max())


@cases("neuber")
def test_neuber(case):
    z, x, rho, steps, chosen = (case["inputs"][name] for name in ("z", "x", "rho", "n", "i"))
    tooth = rack_tooth(z, x, rho)
    load = tooth.load()
    sections = fillet_sections(z, x, rho, np.array(chosen) / steps, axis_crossing(load))
    assert_matches(case, H=sections.depth, stress=neuber(sections, cmath.phase(-load.force)))
    assert neuber_peak(tooth, load) == pytest.approx(max(case["expected"]["stress"]), abs=0.005)


@cases("radius_ratio")
def test_radius_ratio(case):
    half, radius = np.array(case["inputs"]["X"]), np.array(case["inputs"]["R1"])
    assert_matches(case, ratio=notch_effect(half, radius) / notch_effect(half, radius * case["inputs"]["R2_over_R1"]))


@cases("formula_43")
def test_short_formula(case):
    tooth = rack_tooth(**case["inputs"])
    half, depth, radius = critical_section(tooth, tooth.load())
    assert_matches(case, X=half, H=depth, R=radius, Ye=short_formula_peak(tooth, tooth.load()))


@cases("tooth")
def test_automatic_fit(case):
    tooth = rack_tooth(**case["inputs"])
    assert_matches(case, stress=automatic_root(right_side(tooth), tooth.load()).fillets.tension.stress)
