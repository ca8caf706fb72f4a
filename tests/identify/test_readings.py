"""Readings are taken from gears that the solver has cut and gauged, which shares no formula with the ranking."""

import pytest

import zaceplenie
from tests.support.profiles import analysed
from zaceplenie.identify.readings import Readings, from_readings
from zaceplenie.identify.specs import spec_text


@pytest.mark.parametrize(
    "keys",
    [
        {"module": 2, "teeth": 25, "pressure_angle": 20, "shift": 0.3},
        {"module": 25.4 / 12, "teeth": 40, "pressure_angle": 14.5, "shift": 0},
        {"module": 5, "teeth": 17, "pressure_angle": 25, "shift": -0.1},
    ],
)
def test_a_gauged_gear_comes_first_and_its_spec_has_its_sizes(keys):
    size = analysed("gear", **keys).get("geometry")
    spans, pins = ((size["span_teeth"], size["span"]),), ((size["pin_diameter"], size["over_pins"]),)
    gear = from_readings(Readings(keys["teeth"], size["tip_diameter"], size["root_diameter"], spans, pins))
    first = gear.candidates[0]
    assert (first.module, first.pressure_angle, first.shift) == (keys["module"], keys["pressure_angle"], keys["shift"])
    assert first.deviation < 1e-5
    assert zaceplenie.analyze(zaceplenie.load(spec_text(gear))).get("geometry.span") == pytest.approx(size["span"])


def test_the_next_reading_tells_the_best_two_apart():
    gear = from_readings(Readings(30, 64))
    reading, second = gear.next_reading, gear.candidates[1]
    assert (gear.candidates[0].module, gear.candidates[0].pressure_angle, second.module) == (2, 20, 2)
    taken = {"spans" if reading.option == "--span" else "over_pins": ((reading.over, reading.expected[1]),)}
    assert from_readings(Readings(30, 64, **taken)).candidates[0].pressure_angle == second.pressure_angle != 20


def test_readings_that_fit_no_gear_are_doubted():
    assert [each.code for each in from_readings(Readings(30, 64, 40)).findings] == ["no_standard_size"]


@pytest.mark.parametrize("keys", [{"root_diameter": 70}, {"spans": ((29, 20),)}, {"over_pins": ((65, 3.5),)}])
def test_impossible_readings_are_refused(keys):
    with pytest.raises(zaceplenie.SpecError, match="conflict"):
        from_readings(Readings(30, 64, **keys))
