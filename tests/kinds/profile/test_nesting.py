"""A part of another spec as a profile."""

import math

import pytest

import zaceplenie

GEAR = {"kind": "gear", "module": 2, "teeth": 20, "bore_diameter": 10}
DISC = {"kind": "profile", "parameters": {"r": 1}, "segments": [{"type": "arc", "radius": "r", "turn": 360}]}


def profile(**keys):
    return zaceplenie.analyze({"version": 1, "kind": "profile"} | keys)


def test_an_offset_is_a_layer_on_every_contour():
    result = profile(spec=GEAR, offset=0.1)
    assert result.get("bounds.top") == pytest.approx(22.1, abs=1e-9)
    assert result.analysis.parts["profile"].holes[0].length == pytest.approx(9.8 * math.pi)
    assert result.get("segments") is None


def test_parameters_replace_those_of_the_spec():
    assert profile(spec=DISC, parameters={"r": 3}).get("area") == pytest.approx(9 * math.pi)


@pytest.mark.parametrize(("own", "radius"), [({}, 4), ({"module": 3}, 3), ({"unit": "mm"}, 1)])
def test_a_profile_in_no_unit_of_its_own_takes_the_module_around_it(own, radius):
    keys = {} if own else {"module": 4}
    assert profile(spec=DISC | own, **keys).get("length") == pytest.approx(math.tau * radius)


@pytest.mark.parametrize(
    ("keys", "code"),
    [
        ({"spec": GEAR, "part": "wheel"}, "no_part"),
        ({"spec": GEAR, "module": 3}, "conflict"),
        ({"spec": DISC, "parameters": {"radius": 3}}, "unknown_name"),
        ({"spec": GEAR | {"bore_diameter": 34}, "offset": -0.3}, "geometry"),
    ],
)
def test_faults(keys, code):
    with pytest.raises(zaceplenie.SpecError) as raised:
        profile(**keys).to_dict()
    assert raised.value.findings[0].code == code


def test_files_that_name_each_other_are_an_error_with_the_chain(tmp_path):
    (tmp_path / "a.yaml").write_text("version: 1\nkind: gear\nmodule: 1\nteeth: 20\ntooth: {profile: {spec: b.yaml}}\n")
    (tmp_path / "b.yaml").write_text("version: 1\nkind: profile\nspec: a.yaml\n")
    with pytest.raises(zaceplenie.SpecError, match=r"a\.yaml.*b\.yaml.*a\.yaml") as raised:
        zaceplenie.analyze(tmp_path / "a.yaml")
    assert raised.value.findings[0].code == "cycle"
