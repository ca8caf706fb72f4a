"""What must not matter to a contact, and what must: its mirror image, its scale, its widths and its materials."""

import math
import random
from pathlib import Path

import pytest

import zaceplenie

PLASTIC = {"youngs_modulus": 3000}
SEEDS = [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in (1, 2))]


def gears(seed, scale=1.0, side=1, driver=None, driven=None, load=None):
    """Two gears in mesh under a torque that keeps the pressure at any scale. `side` −1 is the mirror image."""
    rng = random.Random(seed)
    first, second, module = rng.randint(19, 30), rng.randint(19, 40), scale * rng.choice([1, 2, 2.5])
    distance, bearing = module * ((first + second) / 2 + rng.uniform(0.02, 0.1)), rng.uniform(0, math.tau)
    gear = {"kind": "gear", "module": module}
    return {
        "version": 1,
        "kind": "contact",
        "driver": {"spec": gear | {"teeth": first} | (driver or {})},
        "driven": {
            "spec": gear | {"teeth": second} | (driven or {}),
            "at": [side * distance * math.cos(bearing), distance * math.sin(bearing)],
        },
        "range": [0, side * 360 / first],
        "steps": 36,
        "face_width": 10 * scale,
        "load": {"torque": 2 * scale**3} | (load or {}),
    }


def outcome(keys, scale=1.0):
    result = zaceplenie.analyze(keys)
    pure = "transmission.ratio", "backlash.least", "contact.contact_ratio", "contact.pressure_angle"
    figures = [result.get(path) for path in (*pure, "load.hertz_pressure")]
    figures += [result.get(path) / scale for path in ("contact.sliding", "contact.curvature_radius")]
    return figures, sorted((each.code, each.path) for each in result.findings)


def pressure(keys):
    return zaceplenie.analyze(keys).get("load.hertz_pressure")


def modulus(first, second):
    return 1 / (0.91 / first + 0.91 / second)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(4))
def test_the_mirror_image_and_any_scale_give_the_same(seed):
    figures, findings = outcome(gears(seed))
    scale = 10 ** random.Random(seed).uniform(-2, 2)
    for other, other_findings in outcome(gears(seed, side=-1)), outcome(gears(seed, scale), scale):
        assert other == pytest.approx(figures, rel=1e-3)
        assert other_findings == findings


@pytest.mark.parametrize("seed", SEEDS)
def test_the_narrower_part_carries_and_a_softer_one_eases_the_pressure(seed):
    narrow, plain = {"face_width": 2.5}, pressure(gears(seed))
    assert pressure(gears(seed, driver=narrow, driven={"face_width": 80})) == pytest.approx(2 * plain)
    eased = math.sqrt(modulus(3000, 206_000) / modulus(206_000, 206_000))
    assert pressure(gears(seed, driver={"face_width": 80}, driven={"material": PLASTIC})) == pytest.approx(
        eased * plain
    )


@pytest.mark.slow
def test_the_load_may_name_another_material_and_a_pair_hands_its_own_down():
    plain, steel = pressure(gears(0)), {"driver_material": {"youngs_modulus": 206_000}}
    assert pressure(gears(0, driver={"material": PLASTIC}, load=steel)) == pytest.approx(plain)
    keys = gears(0)
    gear = keys["driver"]["spec"]
    pair = {"kind": "pair", "module": gear["module"], "pinion": {"teeth": gear["teeth"]}, "wheel": {"teeth": 50}}
    keys["driver"] = {"spec": pair | {"material": PLASTIC}}
    assert pressure(keys) == pytest.approx(pressure(gears(0, driver={"material": PLASTIC})), rel=1e-3)


def test_a_narrow_driver_is_noted():
    gear = {"kind": "gear", "module": 2}
    driver, driven = {"spec": gear | {"teeth": 20, "face_width": 5}}, {"spec": gear | {"teeth": 30}, "at": [0, 50.2]}
    keys = {"version": 1, "kind": "contact", "driver": driver, "driven": driven, "steps": 36}
    result = zaceplenie.analyze(keys | {"face_width": 20, "load": {"torque": 60}})
    assert result.get("load.hertz_pressure") == pytest.approx(2657, abs=1)
    assert [(each.value, each.limit) for each in result.findings if each.code == "width_limited"] == [(20, 5)]


def test_a_plastic_pinion_on_a_steel_rack():
    pinion = {"module": 2, "teeth": 20, "backlash": 0.05, "face_width": 20, "material": PLASTIC}
    keys = {"version": 1, "kind": "rack_and_pinion", "pinion": pinion, "rack": {"teeth": 8}, "load": {"force": 300}}
    # Hertz's formula where the rack's tip meets the pinion.
    angle = math.radians(20)
    radius = 20 * math.sin(angle) - 2 / math.sin(angle)
    expected = math.sqrt(300 / math.cos(angle) / 20 / radius * modulus(3000, 206_000) / math.pi)
    assert pressure(keys) == pytest.approx(expected, rel=2e-3)


@pytest.mark.slow
@pytest.mark.parametrize(("distance", "jams"), [(50, False), (49.95, True)])
def test_an_overlap_within_the_smoothing_counts_as_touching(distance, jams, monkeypatch):
    monkeypatch.chdir(Path(__file__).parent / "files")
    gear, tooth = {"kind": "gear", "module": 2}, {"profile": {"file": "tooth.csv", "smoothing": 0.005}}
    driver, driven = {"spec": gear | {"teeth": 20, "tooth": tooth}}, {"spec": gear | {"teeth": 30}, "at": [0, distance]}
    result = zaceplenie.analyze({"version": 1, "kind": "contact", "driver": driver, "driven": driven})
    codes = {each.code for each in result.findings}
    assert ("jam" in codes, "smoothed" in codes) == (jams, not jams)
