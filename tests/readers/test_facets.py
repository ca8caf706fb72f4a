"""The root stress of a drawn tooth does not depend on how its file was sampled."""

from functools import cache

import numpy as np
import pytest

from primitives import Profile
from tests.support.profiles import analysed, saved
from tests.support.reader_samples import dxf, polyline

GEAR = {"module": 2, "teeth": 20}
FACTOR = "root_stress.boundary.factor"


@cache
def true_gear():
    """Its stress factor, and the vertices of facets over one pitch."""
    gear = analysed("gear", **GEAR)
    part = gear.analysis.parts["gear"]
    return gear.get(FACTOR), Profile(part.outline.unit).sample(0.003).point


def cut(points, shares):
    """The points with more on each facet."""
    return np.append((points[:-1, None] + np.diff(points)[:, None] * [0, *shares]).ravel(), points[-1])


@pytest.mark.parametrize(
    ("shares", "form"),
    [
        ([], "dxf"),
        ([0.5], "dxf"),
        pytest.param([0.03], "dxf", marks=pytest.mark.slow),
        pytest.param([0.2, 0.4, 0.6, 0.8], "dxf", marks=pytest.mark.slow),
        pytest.param([0.5], "csv", marks=pytest.mark.slow),
    ],
    ids=str,
)
def test_facets_stand_for_the_curve(tmp_path, shares, form):
    factor, vertices = true_gear()
    points, file = cut(vertices, shares), tmp_path / f"tooth.{form}"
    if form == "csv":
        saved(file, points, digits=6)
    else:
        file.write_text(dxf(polyline(np.column_stack([points.real, points.imag]).round(6), closed=False)))
    drawn = analysed("gear", **GEAR, tooth={"profile": {"file": str(file)}})
    assert drawn.get(FACTOR) == pytest.approx(factor, rel=0.02)
