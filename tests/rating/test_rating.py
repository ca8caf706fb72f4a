"""What a rating must do whatever the gears: its trends, its ranges, its errors, and factors given by hand."""

import math

import numpy as np
import pytest

import zaceplenie

PLACES = [f"rating.{gear}.{mode}" for gear in ("pinion", "wheel") for mode in ("root", "flank")]
PAIR = {
    "version": 1,
    "kind": "pair",
    "module": 3,
    "face_width": 30,
    "quality": 6,
    "material": {"family": "case_hardened"},
    "pinion": {"teeth": 23},
    "wheel": {"teeth": 50},
    "load": {"torque": 200, "speed": 1000},
}
PLASTIC = {"material": {"family": "pa66"}, "load": {"torque": 4, "speed": 500}}
MATERIALS = [
    {"family": "case_hardened"},
    {"family": "nitrided"},
    {"family": "through_hardened", "brinell": 280},
    {"family": "grey_iron", "brinell": 200},
    {"family": "structural", "brinell": 150},
]


def rated(rating=(), **keys):
    rating = dict(rating)
    return zaceplenie.analyze(PAIR | keys | {"rating": rating if "spectrum" in rating else {"life": 1000} | rating})


def safeties(result):
    return np.array([result.get(f"{place}.safety") for place in PLACES])


def codes(result):
    return {finding.code for finding in result.findings}


def random_pair(seed):
    random = np.random.default_rng(seed)
    return {
        "helix_angle": float(random.choice([0, 12, 25])),
        "material": MATERIALS[seed % len(MATERIALS)],
        "pinion": {"teeth": int(random.integers(19, 35)), "shift": round(random.uniform(0, 0.4), 2)},
        "wheel": {"teeth": int(random.integers(35, 100))},
    }, float(10 ** random.uniform(-1, 5))


@pytest.mark.parametrize("seed", range(5))
def test_safety_falls_with_torque_and_with_life(seed):
    pair, hours = random_pair(seed)
    base = safeties(rated({"life": hours}, **pair))
    assert (safeties(rated({"life": hours}, **pair, load={"torque": 260, "speed": 1000})) < base).all()
    longer = safeties(rated({"life": 50 * hours}, **pair))
    assert (longer <= base * (1 + 1e-12)).all()
    assert (longer < base).any()


@pytest.mark.parametrize("seed", range(5, 10))
def test_a_spectrum_of_one_load_is_the_plain_rating(seed):
    pair, hours = random_pair(seed)
    plain = safeties(rated({"life": hours}, **pair))
    for bins in (1, 3):
        spectrum = [{"torque": 200, "hours": hours / bins}] * bins
        assert safeties(rated({"spectrum": spectrum}, **pair)) == pytest.approx(plain, rel=1e-9)


def test_a_single_overload_is_held_to_the_static_strength():
    peak = {"torque": 2000, "hours": 1e-5}
    alone = rated({"life": 1e-5}, load={"torque": 2000, "speed": 1000})
    assert safeties(rated({"spectrum": [{"torque": 50, "hours": 100}, peak]})) == pytest.approx(safeties(alone))


def test_it_does_not_matter_which_gear_drives():
    forward = rated()
    back = rated(pinion={"teeth": 50}, wheel={"teeth": 23}, load={"torque": 200 * 50 / 23, "speed": 460})
    assert safeties(back)[[2, 3, 0, 1]] == pytest.approx(safeties(forward), rel=1e-7)


def test_a_factor_by_hand_stands_and_enters_what_follows():
    usual = rated()
    given = rated({"factors": {"face_load_flank": 2}, "wheel": {"factors": {"mean_stress": 0.7, "lubricant": 0.9}}})
    assert given.get("rating.given") == [
        "rating.factors.face_load_flank",
        "rating.wheel.factors.mean_stress",
        "rating.wheel.factors.lubricant",
    ]
    length = 30 / (2.25 * 3)
    assert given.get("rating.factors.face_load_root") == pytest.approx(2 ** (length**2 / (1 + length + length**2)))
    assert given.get("rating.wheel.root.strength") == pytest.approx(0.7 * usual.get("rating.wheel.root.strength"))
    assert rated({"life": 1, "wheel": {"factors": {"lubricant": 0.9}}}).get("rating.wheel.factors.lubricant") == 0.9


def test_a_rating_changes_no_other_result():
    plain, both = zaceplenie.analyze(PAIR).to_dict(), rated().to_dict()
    assert plain["rating"] is None
    assert {**both, "rating": None, "findings": 0} == {**plain, "findings": 0}


def test_a_planetary_set_counts_its_cycles_and_bends_its_planets_both_ways():
    gears = {"sun": {"teeth": 24}, "planet": {"teeth": 30}, "ring": {"teeth": 84, "addendum": 0.85}, "planets": 3}
    shared = {key: value for key, value in PAIR.items() if key not in ("pinion", "wheel")}
    result = zaceplenie.analyze(shared | gears | {"kind": "planetary", "rating": {"life": 100}})
    carrier = 1000 / 4.5
    turns = {"sun_planet.rating.pinion": 3 * (1000 - carrier), "planet_ring.rating.wheel": 3 * carrier}
    turns |= dict.fromkeys(("sun_planet.rating.wheel", "planet_ring.rating.pinion"), carrier * 84 / 30)
    for gear, speed in turns.items():
        assert result.get(f"{gear}.cycles") == pytest.approx(6000 * speed)
        assert result.get(f"{gear}.factors.mean_stress") == (0.7 if speed == carrier * 84 / 30 else 1)
    alone = rated(
        {"life": 100}, pinion={"teeth": 24}, wheel={"teeth": 30}, load={"torque": 200 / 3, "speed": 1000 - carrier}
    )
    assert result.get("sun_planet.rating.pinion.flank.stress") == pytest.approx(alone.get("rating.pinion.flank.stress"))


@pytest.mark.parametrize("helix_angle", [0, 20])
def test_the_solved_root_has_the_same_load_factors(helix_angle):
    result = rated(helix_angle=helix_angle)
    standard, solved = result.get("rating.pinion.root"), result.get("rating.pinion.solved_root")
    assert solved["nominal_stress"] == pytest.approx(result.get("pinion.root_stress.boundary.stress"))
    assert solved["safety"] * solved["nominal_stress"] == pytest.approx(standard["safety"] * standard["nominal_stress"])


def test_asymmetric_teeth_have_a_solved_safety_and_none_by_the_standard():
    result = rated(pressure_angle={"right": 25, "left": 20}, tool={"tip_radius": 0.3})
    assert list(safeties(result)) == [None] * 4
    assert "rating_out_of_range" in codes(result)
    assert result.get("rating.pinion.solved_root.safety") > 1


@pytest.mark.parametrize(
    ("rating", "keys", "null", "words"),
    [
        (
            {},
            {"pinion": {"teeth": 23, "addendum": 0.3}, "wheel": {"teeth": 50, "addendum": 0.5}},
            "flank",
            "contact ratio",
        ),
        ({}, {"pinion": {"teeth": 10, "shift": 1}}, "flank", "pointed"),
        ({}, {"pinion": {"teeth": 23, "bore_diameter": 57}}, "root", "rim is too thin"),
        ({}, {"material": {"family": "through_hardened", "vickers": 450}}, "root", "hardness"),
        ({}, {"roughness": {"root": 60}}, "root", "roughness"),
        ({}, {"module": 0.3, "face_width": 3, "load": {"torque": 0.1, "speed": 9}}, "flank", "deviations"),
        ({}, PLASTIC, "root", "vdi2736"),
        ({"shaft": {"span": 100, "offset": 40, "diameter": 40}}, {}, "root", "offset"),
        ({"standard": "agma2101"}, {"wheel": {"teeth": 80, "internal": True, "addendum": 0.8}}, "flank", "external"),
        ({"standard": "agma2101"}, {"face_width": 150}, "flank", "face width"),
        ({"standard": "agma2101"}, {"quality": 11, "load": {"torque": 9, "speed": 9000}}, "root", "speed"),
        ({"standard": "agma2101"}, {"material": {"family": "nitrided"}}, "root", "root_limit"),
        ({"standard": "vdi2736"}, {}, "root", "neither"),
        ({"standard": "vdi2736", "life": 1e4}, PLASTIC, "root", "cycles"),
        ({"standard": "vdi2736"}, PLASTIC | {"face_width": 40}, "root", "face width"),
    ],
)
def test_outside_the_range_there_is_no_number(rating, keys, null, words):
    result = rated(rating, **keys)
    assert any(words in each.message for each in result.findings if each.code == "rating_out_of_range")
    assert result.get(f"rating.pinion.{null}.safety") is None


@pytest.mark.parametrize(
    ("rating", "keys", "code", "path"),
    [
        ({"gearing": "open"}, {}, "no_effect", "rating.gearing"),
        ({"standard": "iso6336:2006", "flank_modification": "none"}, {}, "no_effect", "rating.flank_modification"),
        ({"standard": "agma2101", "factors": {"zone": 2}}, {}, "no_effect", "rating.factors.zone"),
        ({"standard": "agma2101", "shaft": {"span": 9, "diameter": 5}}, {}, "no_effect", "rating.shaft.diameter"),
        ({"standard": "vdi2736", "wheel": {"factors": {"rim": 1}}}, {}, "no_effect", "rating.wheel.factors.rim"),
        ({}, {"load": {"torque": 200}}, "missing_key", "rating"),
        ({}, {"material": {}}, "missing_key", "rating"),
        ({}, {"material": {"family": "through_hardened"}}, "missing_key", "material"),
        ({}, {"material": {"family": "case_hardened", "grade": 2}}, "conflict", "material.grade"),
    ],
)
def test_faults(rating, keys, code, path):
    with pytest.raises(zaceplenie.SpecError) as raised:
        rated(rating, **keys)
    assert {(each.code, each.path) for each in raised.value.findings} == {(code, path)}


def test_warnings_need_no_more_than_validation():
    assert "low_safety" in codes(rated({"minimum": {"flank": 5}}))
    resonance = 1000 / rated().get("rating.mesh.resonance_ratio")
    assert "near_resonance" in codes(rated(load={"torque": 200, "speed": resonance}))
    hot = rated({"standard": "vdi2736", "wear_coefficient": 1e-5}, **PLASTIC | {"load": {"torque": 60, "speed": 1000}})
    assert {"too_hot", "high_wear", "high_deflection"} <= codes(hot)


def test_a_family_brings_its_constants_to_every_result():
    def pressure(material):
        return zaceplenie.analyze(PAIR | {"material": material}).get("hertz.peak")

    steel = 206_000 / (1 - 0.3**2)
    assert pressure({"family": "pom"}) / pressure({}) == pytest.approx(math.sqrt(3200 / (1 - 0.35**2) / steel))
    assert pressure({"family": "pa66", "youngs_modulus": 206_000}) == pytest.approx(pressure({}))
