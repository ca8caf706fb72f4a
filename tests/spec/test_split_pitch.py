"""A stub tooth's pitch, such as 12/14, is never taken for a quotient."""

import pytest

import zaceplenie

GEAR = {"version": 1, "kind": "gear", "teeth": 30}


@pytest.mark.parametrize("pitch", ["12/14", "4 / 5", "'6/8'", "12/14 1/in"])
def test_a_split_pitch_is_refused(pitch):
    pair = {"version": 1, "kind": "pair", "pinion": {"teeth": 20}, "wheel": {"teeth": 30}}
    for spec in (GEAR, pair):
        with pytest.raises(zaceplenie.SpecError) as raised:
            zaceplenie.load(spec | {"diametral_pitch": pitch})
        assert [each.code for each in raised.value.findings] == ["ambiguous_number"]


@pytest.mark.parametrize(("pitch", "module"), [("25.4/2", 2), ("24/2", 25.4 / 12), ("1.0/2", 50.8)])
def test_a_quotient_stays_one(pitch, module):
    assert zaceplenie.analyze(GEAR | {"diametral_pitch": pitch}).get("geometry.module") == pytest.approx(module)


def test_the_advice_gives_the_stub_tooth():
    keys = {"diametral_pitch": 12, "tip_diameter": "(30/12 + 2/14) in", "tool": {"addendum": "1.25*12/14"}}
    sizes = zaceplenie.analyze(GEAR | keys).get("geometry")
    assert sizes["tip_diameter"] - sizes["root_diameter"] == pytest.approx(2 * 2.25 / 14 * 25.4)
