import numpy as np

from zaceplenie.search.estimate import Estimate


def test_the_margin_holds_a_figure_with_a_kink_and_is_of_use():
    points = np.random.default_rng(1).uniform(-1, 1, (2080, 4))
    values = points @ (1, -2, 0.5, 0) + 0.3 * np.maximum(points[:, 0], 0) + 0.1 * points[:, 1] * points[:, 2]
    estimate, margin = Estimate(points[:80], values[:80]).at(points[80:])
    assert np.mean(np.abs(estimate - values[80:]) <= margin) > 0.99
    assert np.median(margin) < 0.05 * values.std()
