import math

import pytest

import zaceplenie

MESH = {"version": 1, "kind": "dynamics", "force": 1000, "stiffness": 200}
GEARS = {"type": "involute", "teeth": [20, 40], "module": 2}


def analysed(**keys):
    return zaceplenie.analyze(zaceplenie.load(MESH | {"gap": GEARS} | keys)).to_dict()


def refusal(**keys):
    with pytest.raises(zaceplenie.SpecError) as caught:
        analysed(**keys)
    return caught.value.findings[0]


def test_a_wrong_base_pitch_is_judged_against_that_of_the_gears():
    finding = refusal(base_pitch=7)
    assert (finding.value, finding.limit) == pytest.approx((7, 2 * math.pi * math.cos(math.radians(20))))


@pytest.mark.parametrize("keys", [{"base_pitch": 7}, {"stiffness": 1e-3}, {"mass": 1e12}])
def test_each_remedy_mends_its_fault(keys):
    remedies = refusal(**keys).remedies
    assert remedies
    for remedy in remedies:
        mended = {key: value for key, value in (keys | dict(remedy.changes)).items() if value is not None}
        assert analysed(**mended)["static"]["contact_ratio"] > 1
