import math

import pytest

from primitives import Line, Placement, Profile
from zaceplenie.kinds.profile import deviation

CORNERS = [4 + 0j, -2 - 1j, -1 + 3j]
TRIANGLE = Profile(map(Line, CORNERS, CORNERS[1:] + CORNERS[:1]))


@pytest.mark.parametrize(
    "steps", [deviation._MOST_STEPS, 0], ids=["by Gauss-Newton steps", "where those do not settle"]
)
def test_aligning_undoes_a_known_turn(steps, monkeypatch):
    monkeypatch.setattr(deviation, "_MOST_STEPS", steps)
    found = deviation.deviation(TRIANGLE.placed(Placement.rotation(0.3)), TRIANGLE, align=True)
    assert math.radians(found.turn) == pytest.approx(-0.3, abs=1e-8)
    assert found.largest < 1e-7
