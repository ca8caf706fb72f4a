"""The fitted map as a result, and a given map that is slid onto the fillet."""

import numpy as np
import pytest

import zaceplenie

GEAR = {"version": 1, "kind": "gear", "module": 2, "teeth": 30}
BOOK = {"a": [0.076728, 0.099304, 0.272222], "b": [0.057064, 0.211407, 0.573211]}
"""Müller's map of this gear, whose apex lies on the load's line, and which gives a factor of 3.629."""


def analysed(**conformal):
    return zaceplenie.analyze(GEAR | {"stress": {"conformal": conformal}})


@pytest.mark.parametrize("fit", ["seven_point", "six_point", "four_point", "two_point", "two_point_6x6", "one_point"])
def test_a_fitted_map_given_back_yields_the_same_stress(fit):
    fitted = analysed(fit=fit).get("root_stress.conformal")
    given = analysed(coefficients=fitted["map"]["coefficients"]).get("root_stress.conformal")
    assert given["factor"] == pytest.approx(fitted["factor"], rel=1e-3)


def test_the_poles_and_residues_draw_the_fillet():
    result = analysed()
    fitted = result.get("root_stress.conformal.map")
    assert fitted.keys() == {"coefficients", "contour_error", "curvature_error"}
    assert fitted["coefficients"] is None
    poles, residues = (
        np.array(result.get(f"root_stress.conformal.map.{name}")) @ [1, 1j] for name in ("poles", "residues")
    )
    places = np.linspace(0, 3, 30_000)
    contour = 2 * (places + (residues / (places[:, None] - poles)).sum(axis=1))
    fillet = np.array([complex(each["x"], each["y"]) for each in result.get("root_stress.boundary.loaded_fillet")])[20:]
    contour += 1j * (fillet[0] - contour[np.abs(contour.real - fillet[0].real).argmin()]).imag
    assert np.abs(fillet[:, None] - contour).min(axis=1).max() < 2e-3
    assert 0 < fitted["contour_error"] < 2e-3


def test_the_books_map_is_slid_to_where_the_book_has_it():
    found = analysed(coefficients=BOOK | {"e": "auto"}).get("root_stress.conformal")
    assert found["map"]["coefficients"]["e"] == pytest.approx(0, abs=0.02)
    assert found["factor"] == pytest.approx(3.629, rel=0.01)


def test_a_map_that_lies_badly_is_told_of_auto():
    result = analysed(coefficients=BOOK | {"e": 0.3})
    result.get("root_stress.conformal")
    (warning,) = (finding for finding in result.findings if finding.severity == "warning")
    assert "`e: auto`" in warning.message
    assert warning.remedies[0].changes == (("stress.conformal.coefficients.e", "auto"),)
