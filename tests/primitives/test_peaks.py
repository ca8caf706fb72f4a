import numpy as np
import pytest

from primitives.errors import NotConverged
from primitives.peaks import peak, summit

PLACES = np.linspace(0, 1, 11)


def test_the_summit_of_a_parabola_is_exact_in_each_row():
    tops = np.array([1.3, 4.0, 7.5])
    value, place = summit(5 - (np.arange(10) - tops[:, None]) ** 2)
    assert value == pytest.approx(5, abs=1e-14)
    assert place == pytest.approx(tops, abs=1e-14)


@pytest.mark.parametrize("count", [11, 41, 161])
def test_the_error_of_a_summit_falls_with_the_cube_of_the_spacing(count):
    x, spacing = np.linspace(0.13, 3, count, retstep=True)
    assert abs(summit(x * np.exp(-x))[0] - 1 / np.e) < spacing**3 / 16


@pytest.mark.parametrize(
    ("values", "expected"),
    [
        ([1, 2, 3], (3, 2)),
        ([4], (4, 0)),
        ([2, 2, 2], (2, 0)),
        ([np.nan, 3, 1], (3, 1)),
        ([-np.inf, 3, 1], (3, 1)),
        ([0, np.inf, 1], (np.inf, 1)),
    ],
)
def test_without_a_parabola_the_summit_is_the_highest_reading(values, expected):
    assert summit(np.array(values, float)) == expected


@pytest.mark.parametrize(("power", "tolerance"), [(1, 1e-12), (2, 1e-7)])
def test_sharp_and_smooth_peaks_are_placed_within_the_tolerance(power, tolerance):
    for top in [0.0, 1.0, *np.random.default_rng(0).random(100)]:

        def hill(x, top=top):
            return 1 - np.abs(x - top) ** power

        value, place = peak(hill, PLACES, hill(PLACES), tolerance)
        assert abs(place - top) <= tolerance
        assert 0 <= 1 - value <= tolerance**power


def test_a_peak_that_is_not_finite_is_returned_at_once():
    assert peak(pytest.fail, PLACES, np.where(PLACES == 0.5, np.inf, 0), 1e-9) == (np.inf, 0.5)


def test_a_peak_cannot_be_placed_finer_than_rounding():
    with pytest.raises(NotConverged):
        peak(lambda x: -abs(x - 0.33), PLACES, -abs(PLACES - 0.33), 1e-20)
