"""Numbers, units and formulas, against values worked out by hand."""

import math
import pickle

import numpy as np
import pytest

from zaceplenie import SpecError
from zaceplenie.findings.wording import ReadError
from zaceplenie.spec.formula import Formula
from zaceplenie.spec.functions import WHITELIST
from zaceplenie.spec.numbers import Scope, read_number


@pytest.mark.parametrize(
    ("text", "unit", "value"),
    [
        ("-2^2", "", -4),
        ("2^3^2", "", 512),
        ("2**-1", "", 0.5),
        ("8/4/2 - 1 - 1", "", -1),
        ("sin(30) + cos(60°) + tan(45)", "", 2),
        ("asin(0.5) + atan2(1, 1)", "", 75),
        ("inv(20)", "", 0.014904383867),
        ("max(1, 5, 3) × 2", "", 10),
        ("round(2.5)", "", 3),
        ("010", "", 10),
        ("1 000", "", 1000),
        ("1_000", "", 1000),
        ("1,000.5", "", 1000.5),
        ("1.000,5", "", 1000.5),
        ("1,000,000", "", 1e6),
        ("0,125", "", 0.125),
        ("“2.5”", "", 2.5),
        ("0.25 in", "mm", 6.35),
        ('0,25"', "mm", 6.35),
        ("(1 + 1/4) in", "mm", 31.75),
        ("0.02 mm", "µm", 20),
        ("0.35 rad", "deg", 0.35 * 180 / math.pi),
        ("-0°30'36\"", "deg", -0.51),
        ("20°30", "deg", 20.5),
        ("14,5º", "deg", 14.5),
        ("1.5kN", "N", 1500),
        ("120 N m", "N·m", 120),
        ("1 lbf·ft", "N·m", 1.3558179483),
        ("210 GPa", "MPa", 210_000),
        ("1 ksi", "MPa", 6.894757293),
        ("1 hp", "kW", 0.74569987158),
        ("6e8 N/m", "N/µm", 600),
    ],
)
def test_value(text, unit, value):
    assert read_number(text, unit, Scope()) == pytest.approx(value, rel=1e-9)


@pytest.mark.parametrize(
    "text",
    [
        "tan(90)",
        "sqrt(-1)",
        "(-8)^0.5",
        "1/(1/0)",
        "0*(1/0)",
        "1e999",
        "1e16",
        "2 pi",
        "1-1/2 in",
        "20°61'",
        "a.b",
        "1;",
    ],
)
def test_no_value(text):
    with pytest.raises(ReadError):
        read_number(text, "mm", Scope())


@pytest.mark.parametrize("name", WHITELIST)
def test_derivatives_match_differences(name):
    first, second = "(0.3 + 0.1*t^2)", "(0.9 + s*t/7)"
    two = len(WHITELIST[name].partials) == 2
    law = Formula.of(f"{name}({first}{f', {second}' * two})" if name[0].isalpha() else f"{first}{name}{second}")
    t, step = np.array([0.4, 1.1]), 1e-5
    for formula in (law, law.derivative("t"), law.derivative("s")):
        difference = (formula(t=t + step, s=0.5) - formula(t=t - step, s=0.5)) / (2 * step)
        assert formula.derivative("t")(t=t, s=0.5) == pytest.approx(difference, rel=1e-6, abs=1e-8)


def test_a_power_has_its_derivatives_at_zero():
    law = Formula.of("t^2 + t")
    assert [float(law.derivative(*"t" * order)(t=0)) for order in range(4)] == [0, 1, 2, 0]


def test_a_constant_takes_the_shape_of_its_variables():
    assert Formula.of(2)(t=np.zeros((2, 1)), s=np.zeros(3)).tolist() == [[2, 2, 2]] * 2


def test_a_formula_says_where_it_has_no_value():
    with pytest.raises(SpecError, match="i = 3"):
        Formula.of("1/(i - 3)")(i=[1, 2, 3, 4])


def test_the_deepest_formula_can_be_differentiated_and_pickled():
    law = Formula.of("sin(" * 62 + "t" + ")" * 62)
    assert pickle.loads(pickle.dumps(law.derivative("t", "t")))(t=0) == 0
