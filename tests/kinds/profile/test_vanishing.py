"""Lines and fillets that vanish or shrink, as they do within a family of sizes."""

import math

import pytest

from zaceplenie import SpecError, analyze

SIDE = {"type": "line", "length": 2}


def walk(*segments):
    return analyze({"version": 1, "kind": "profile", "segments": list(segments)})


def test_a_line_of_no_length_keeps_its_kinks():
    result = walk(SIDE, {"type": "line", "length": 0, "kink_before": 60, "kink_after": 30}, SIDE)
    assert [result.get(key) for key in ("end.x", "end.y", "segments[1].length")] == pytest.approx([2, -2, 0])


def test_a_line_of_no_length_has_no_other_end():
    with pytest.raises(SpecError, match="no length has no `until`"):
        walk(SIDE, {"type": "line", "length": 0, "until": {"x": 3}})


@pytest.mark.parametrize(("radius", "used"), [(0, 0), (1, 1), (5, 2)])
def test_a_fillet_shrinks_to_the_largest_that_fits(radius, used):
    result = walk(SIDE, {"type": "fillet", "radius": radius, "shrink": True}, SIDE | {"kink_before": 90})
    assert result.get("length") == pytest.approx(4 - (2 - math.pi / 2) * used, abs=1e-5)
