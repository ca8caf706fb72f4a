import math

import numpy as np
import pytest

from primitives.errors import NotConverged
from primitives.roots import bisect, rising_root, sign_changes
from primitives.tolerances import PARAMETER


def root(function, guess, low=0.0, high=1.0):
    guess = np.atleast_1d(guess)
    return rising_root(function, np.full(guess.shape, low), np.full(guess.shape, high), guess)


def test_simple_roots_are_exact_after_a_few_steps():
    squares, calls = np.linspace(1, 4, 7), []

    def miss(x):
        calls.append(x)
        return x * x - squares, 2 * x

    assert root(miss, np.full(7, 1.5), 0.5, 3.0) == pytest.approx(np.sqrt(squares), abs=1e-15)
    assert len(calls) <= 6


@pytest.mark.parametrize("order", [3, 5, 9, 11])
@pytest.mark.parametrize("guess", [0.0, 0.9, 0.3, 0.3 + 2e-9, 0.3 - 1e-7])
def test_a_multiple_root_meets_the_tolerance(order, guess):
    found = root(lambda x: ((x - 0.3) ** order, order * (x - 0.3) ** (order - 1)), guess)
    assert abs(found[0] - 0.3) <= PARAMETER


@pytest.mark.parametrize("slope", [0.0, -1.0, 0.5, 0.501, 1e3, math.inf, math.nan])
def test_a_useless_slope_only_costs_steps(slope):
    assert abs(root(lambda x: (x - 0.3, np.full(x.shape, slope)), 0.4)[0] - 0.3) <= PARAMETER


def test_a_jump_through_zero_is_a_root():
    assert abs(root(lambda x: (np.where(x > 0.3, 1.0, -1.0), 0 * x), 0.9)[0] - 0.3) <= PARAMETER


def test_a_function_of_one_sign_gives_the_end_nearest_its_root():
    assert root(lambda x: (x - [-1, 2], np.ones(2)), [0.5, 0.5]).tolist() == [0, 1]


@pytest.mark.parametrize(
    "value",
    [lambda x: x * np.nan, lambda x: x - [0.3, np.nan], lambda x: np.where(abs(x - 0.3) < 0.1, np.nan, x - 0.3)],
)
def test_no_root_is_made_up_where_the_function_has_no_value(value):
    with pytest.raises(NotConverged, match="no root"):
        root(lambda x: (value(x), np.ones(2)), [0.9, 0.9])


@pytest.mark.parametrize(("low", "high"), [(math.nan, 1.0), (0.0, math.nan), (0.0, math.inf)])
def test_no_root_is_made_up_in_a_bracket_that_is_not_finite(low, high):
    with pytest.raises(NotConverged):
        root(lambda x: (x * np.nan, np.ones(1)), 0.5, low, high)


def test_two_roots_between_neighbouring_places_are_found():
    def dip(x):
        return (x - 0.52) ** 2 - 1e-6

    places = np.linspace(0, 1, 11)
    assert sign_changes(dip, places, dip(places)) == pytest.approx([0.519, 0.521], abs=PARAMETER)


@pytest.mark.parametrize("tolerance", [0.1, 1e-6, 1e-13])
def test_bisection_ends_within_its_tolerance_on_the_side_where_the_test_holds(tolerance):
    assert 0 <= math.sqrt(2) - bisect(lambda x: x * x <= 2, 0.0, 5.0, tolerance) <= tolerance
    assert 0 <= bisect(lambda x: x * x >= 2, 5.0, 0.0, tolerance) - math.sqrt(2) <= tolerance
    cubes = np.array([1.0, 8.0, 27.0])
    short = [1, 2, 3] - bisect(lambda x: x**3 <= cubes, np.zeros(3), np.array([1.1, 50, 4]), tolerance)
    assert ((short >= 0) & (short <= tolerance)).all()


def test_bisection_tries_neither_end():
    assert bisect(lambda x: 1 / x / (x - 1) > 0, 0.0, 1.0, 1e-6) == 0


@pytest.mark.parametrize(("bad", "tolerance"), [(math.inf, 1e-6), (math.nan, 1e-6), (1.0, 0.0), (1.0, math.nan)])
def test_bisection_refuses_what_it_cannot_halve(bad, tolerance):
    with pytest.raises(NotConverged):
        bisect(lambda x: x < 0.5, 0.0, bad, tolerance)
