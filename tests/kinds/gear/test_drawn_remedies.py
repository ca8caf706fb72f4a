"""Each value that a finding on a drawn tooth, a drawn tool or a measurement names does mend it."""

from pathlib import Path

import numpy as np
import pytest
import yaml

import zaceplenie
from tests.support.profiles import analysed, saved
from zaceplenie.spec.editing import changed

EXAMPLES = Path(__file__).parents[3] / "specs/profiles"
GEAR = {"module": 2, "teeth": 20}


def findings_of(spec):
    try:
        return zaceplenie.analyze(spec).findings
    except zaceplenie.SpecError as error:
        return error.findings


def assert_mended(code, keys):
    spec = zaceplenie.load({"version": 1, "kind": "gear", **keys})
    before = findings_of(spec)
    (finding,) = (each for each in before if each.code == code)
    assert finding.remedies
    for remedy in finding.remedies:
        left = findings_of(changed(spec, dict(remedy.changes)))
        assert code not in {each.code for each in left}
        assert {each.code for each in left if each.severity != "note"} <= {each.code for each in before}


def example(name):
    return yaml.safe_load((EXAMPLES / f"{name}.yaml").read_text(encoding="utf-8"))


def wave(folder, turns, teeth=20):
    """A point list of so many turns round a wheel with wavy teeth."""
    angle = np.linspace(0, 2 * np.pi * turns, round(24 * teeth * turns) + 1)
    return {"file": saved(folder / "wave.csv", (teeth - 1.5 * np.cos(teeth * angle)) * np.exp(1j * angle))}


@pytest.mark.parametrize("measure", [{"span_teeth": 9}, {"pin_diameter": 0.5}, {"pin_diameter": 3}])
def test_a_measurement(measure):
    assert_mended("not_measurable", GEAR | {"measure": measure})


def test_half_a_rack_without_mirror():
    assert_mended("wrong_period", GEAR | {"tool": {"profile": str(EXAMPLES / "iso-rack.yaml")}})


def test_half_a_tooth_without_mirror():
    gear = example("clock-wheel")
    assert_mended("wrong_period", gear | {"tooth": gear["tooth"] | {"mirror": False}})


def test_a_whole_tooth_with_mirror(tmp_path):
    assert_mended("wrong_period", GEAR | {"tooth": {"profile": wave(tmp_path, 1 / 20), "mirror": True}})


def test_an_outline_with_another_count(tmp_path):
    assert_mended("wrong_period", GEAR | {"teeth": 21, "tooth": {"profile": wave(tmp_path, 1)}})


def test_a_count_that_does_not_suit_the_module_is_not_advised(tmp_path):
    with pytest.raises(zaceplenie.SpecError) as caught:
        analysed("gear", module=4, teeth=10, tooth={"profile": wave(tmp_path, 1)})
    assert (caught.value.findings[0].value, caught.value.findings[0].remedies) == (20, ())


def test_a_wrong_pressure_angle():
    assert_mended("doubtful_angle", example("ring-tooth") | {"pressure_angle": 25})


@pytest.mark.slow
def test_a_shaper_with_the_teeth_of_a_shifted_one(tmp_path):
    shaper, gear = {"type": "shaper", "teeth": 20}, {"module": 2, "teeth": 30}
    analysed("gear", **gear, tool=shaper | {"shift": 0.3}).export(tmp_path / "shaper.dxf", part="tool")
    assert_mended("doubtful_shift", gear | {"tool": shaper | {"profile": {"file": str(tmp_path / "shaper.dxf")}}})
