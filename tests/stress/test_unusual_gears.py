"""The stated error of the boundary elements, on gears and loads that they were not tuned for."""

import json

import numpy as np
import pytest

from tests.support.unusual_gears import unusual_gear, unusual_loads
from zaceplenie.stress.boundary.grades import GRADES
from zaceplenie.stress.boundary.mesh import PanelMesh
from zaceplenie.stress.boundary.model import read


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(14))
def test_a_much_finer_model_stays_within_the_estimate(seed):
    result = unusual_gear(seed)[1]
    json.dumps(result.to_dict(), allow_nan=False)
    model = result.analysis.loaded.model
    loads = unusual_loads(model.tooth, seed)
    finer = read(PanelMesh(model._body, GRADES[3]), loads, model._distances(loads)).peaks / model.tooth.depth
    found = model.stresses(loads)
    assert found[0].error <= 1e-3
    for each, peaks in zip(found, finer, strict=True):
        if each.error is not None:
            misses = np.abs([each.tension.stress, each.compression.stress] - peaks)
            assert (misses <= max(2 * each.error, 1e-3) * np.maximum(abs(peaks), abs(peaks[::-1]) / 4)).all()
