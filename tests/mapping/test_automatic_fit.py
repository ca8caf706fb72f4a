"""The automatic fit, on contours whose map is known."""

import numpy as np

from zaceplenie.mapping.automatic import fit_map
from zaceplenie.mapping.conformal_map import ConformalMap
from zaceplenie.mapping.unzip import unzip
from zaceplenie.stress.conformal.mapped import MappedStress

KNOWN = ConformalMap.from_coefficients([0.076728, 0.099304, 0.272222], [0.057064, 0.211407, 0.573211])


def test_unzip_converges_to_the_places_of_a_known_map():
    errors = []
    for count in (60, 120):
        places = 0.03 * np.sinh(np.linspace(0, 9, count))
        found = unzip(KNOWN.point(places))
        ratio = found[1 : 2 * count // 3] / places[1 : 2 * count // 3]
        errors.append(np.ptp(ratio) / ratio.mean())
    assert errors[1] < 2e-3
    assert errors[1] < errors[0] / 2


def test_fit_gives_the_stress_of_the_map_that_drew_the_tooth():
    known = KNOWN.placed(1.0, 200.0)
    fitted = fit_map(known.trace(np.geomspace(0.02, 2.5, 300)))
    point, force = complex(known.point(0.03)), -0.9 - 0.3j
    places = np.linspace(0.25, 0.8, 12)
    expected = MappedStress.along_line(known, point, force).stress(places)
    found = MappedStress.along_line(fitted, point, force).stress(fitted.nearest(known.point(places)))
    assert fitted.one_to_one
    np.testing.assert_allclose(found, expected, rtol=3e-3)
