"""The fits and contours of Müller's book."""

import numpy as np
import pytest

from tests.support.muller import assert_matches, book_map, cases
from zaceplenie.mapping.collocation import Collocation, CollocationPoint, collocate
from zaceplenie.mapping.conformal_map import ConformalMap, slant


@cases("fit")
def test_fit(case):
    inputs, start = case["inputs"], case["inputs"]["start"]
    targets = [CollocationPoint(complex(x, -depth), *rest) for x, depth, *rest in inputs["points"]]
    fit = collocate(targets, Collocation(start["u"], start["a"], start["b"], start.get("e")))
    assert fit.residual < 1e-10
    assert_matches(case, u=fit.places, a=fit.a, b=fit.b, e=fit.e)


@cases("map")
def test_contour(case):
    contour = book_map(case["inputs"]).trace(np.array(case["inputs"]["u"]))
    point = contour.point
    assert_matches(case, X=point.real, H=-point.imag, gamma=slant(contour.tangent), R=-1 / contour.curvature)


@pytest.mark.parametrize("residue", [0.3, 3.0, -0.9, -1.1, -5.0])
def test_one_pole_folds_the_body_just_when_its_slope_has_a_zero_there(residue):
    # The slope 1 − a / (w − i)² is zero at w = i ± √a.
    assert ConformalMap(np.array([residue + 0j]), np.array([1j]), 0.0).one_to_one == (residue > -1)
