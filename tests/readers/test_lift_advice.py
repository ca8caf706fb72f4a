"""What a cam says of its lift table, and that the advice works."""

import math

import pytest

from tests.support.profiles import analysed, messages, refusal

CAM = {"kind": "cam", "base_radius": 30, "follower": {"type": "roller", "radius": 8}}


@pytest.fixture
def table(tmp_path):
    def step(header="angle,lift [mm]", turn=360, lift=6.0, last=0.0, rows=13):
        lifts = [lift * math.sin(math.pi * at / 12) ** 2 for at in range(12)] + [last]
        lines = [f"{turn * at / 12},{each:.7f}" for at, each in enumerate(lifts[:rows])]
        (tmp_path / "lift.csv").write_text("\n".join([header, *lines]))
        return {"law": "table", "file": str(tmp_path / "lift.csv")}

    return step


def test_a_table_without_a_unit_is_doubted(table):
    step = table("", lift=0.006)
    assert "0.006 mm" in messages(analysed(**CAM, motion=[step]), "doubtful_unit")
    assert not messages(analysed(**CAM, motion=[step | {"unit": "m"}]), "doubtful_unit")


@pytest.mark.parametrize(
    ("keys", "words"),
    [
        ({"turn": 720}, "crank"),
        ({"turn": 720, "rows": 12}, "crank"),
        ({"turn": math.tau}, "radians"),
        ({"last": 0.002}, "tolerance"),
    ],
)
def test_the_advice_mends_the_table_without_a_new_file(table, keys, words):
    error = refusal(**CAM, motion=[table(**keys)])
    ((path, value),) = error.remedies[0].changes
    assert words in error.message
    mended = analysed(**CAM, motion=[table(**keys) | {path.removeprefix("motion[0]."): value}])
    assert mended.get("lift.height") == pytest.approx(6, abs=0.004)
