"""Müller's methods from a spec."""

import math
from pathlib import Path

import numpy as np
import pytest
import yaml

import zaceplenie
from tests.support.muller import rack_tooth
from zaceplenie.stress.conformal.half_tooth import right_side

FEM = yaml.safe_load((Path(__file__).parents[2] / "reference" / "root-stress-fem.yaml").read_text())["cases"]
THIRTY = 3.6441
"""By finite elements, for 30 teeth under a tip load."""


def gear(conformal=None, **keys):
    options = {"stress": {"conformal": conformal}} if conformal else {}
    spec = {"version": 1, "kind": "gear", "module": 2, "teeth": 30, "face_width": 10, "load": {"force": 1000}}
    return zaceplenie.analyze(spec | options | keys)


def factor(result):
    return result.get("root_stress.conformal.factor")


def told(result):
    return {finding.code: finding for finding in result.findings}


def measured(count, scatter=0.0):
    side = right_side(rack_tooth(30, module=2.0)).point
    length = np.concatenate([[0], np.cumsum(abs(np.diff(side)))])
    points = np.interp(np.linspace(0, length[-1], count), length, side)
    return np.column_stack([points.real, points.imag]) + np.random.default_rng(5).normal(0, scatter, (count, 2))


def test_nine_in_ten_reference_teeth_are_accepted_and_each_is_within_three_per_cent():
    errors = []
    for case in (case for case in FEM if not case["internal"] and case["alpha"] == case["alpha_back"]):
        shaper = {"type": "shaper", "teeth": case["z0"], "shift": case["x0"]} if "z0" in case else {"type": "rack"}
        result = gear(
            module=1,
            teeth=case["z"],
            shift=case["x"],
            pressure_angle=case["alpha"],
            bore_diameter=case["d_bore"],
            tool=shaper | {"addendum": case["ha0"], "tip_radius": case["rho"]},
            load={"force": 1, "diameter": case["d_load"]},
        )
        errors.append((factor(result) or math.nan) / case["Y"] - 1)
    assert np.isfinite(errors).mean() >= 0.9
    assert np.nanmax(np.abs(errors)) < 0.03


def test_accepted_fits_agree_with_boundary_elements_on_random_teeth():
    random, differences = np.random.default_rng(7), []
    for _ in range(14):
        teeth, shift, angle = int(10 * 12 ** random.random()), random.uniform(-0.1, 0.6), random.uniform(17, 25)
        tools = [{"type": "rack"}, {"type": "shaper"}, {"type": "rack", "protuberance": {"angle": 12, "height": 0.5}}]
        result = gear(
            teeth=teeth,
            shift=shift,
            pressure_angle=angle,
            tool=tools[random.integers(3)] | {"tip_radius": random.uniform(0.02, 0.12)},
            bore_diameter=2 * (teeth - 3) * random.uniform(0.3, 0.9),
            load={"force": 1, "diameter": 2 * (teeth + 2 * shift + random.uniform(0, 1.5)), "friction": 0.1},
        )
        differences.append(result.get("root_stress.difference.conformal") or math.nan)
    assert np.isfinite(differences).sum() >= 7
    assert np.nanmax(np.abs(differences)) < 3


def test_narrow_gap_is_felt():
    # Without the next tooth, the map is over 2 % too low here.
    result = gear(teeth=120, pressure_angle=30, tool={"type": "rack", "tip_radius": 0.1})
    assert abs(result.get("root_stress.difference.conformal")) < 1.5


def test_stress_scales_and_either_flank_gives_it():
    right, left = (gear(load={"force": 1000, "flank": flank, "friction": 0.1}) for flank in ("right", "left"))
    assert factor(left) == pytest.approx(factor(right), rel=1e-9)
    assert right.get("root_stress.conformal.stress") == pytest.approx(factor(right) * 1000 / (10 * 2))
    assert left.analysis.root_stress.muller.fillets.tension.point.real < 0


@pytest.mark.parametrize(
    ("keys", "code", "cause"),
    [
        ({"internal": True, "teeth": 60}, "conformal_not_applicable", "ring"),
        ({"pressure_angle": {"right": 25, "left": 20}}, "conformal_not_applicable", "symmetric"),
        ({"shift": 1.25, "tool": {"type": "rack", "tip_radius": 0}}, "conformal_not_applicable", "sharp corner"),
        ({"bore_diameter": 53}, "conformal_refused", "rim"),
        ({"load": {"force": 1, "diameter": 56}}, "conformal_refused", "on the fillet"),
    ],
)
def test_no_number_comes_with_its_reason(keys, code, cause):
    result = gear(**keys)
    assert result.get("root_stress.conformal") is None
    assert cause in told(result)[code].message
    assert told(result)[code].severity == "note"


@pytest.mark.parametrize(
    ("shift", "a", "b", "printed"),
    [
        (0, [0.076728, 0.099304, 0.272222], [0.057064, 0.211407, 0.573211], 3.629),
        (0.2, [0.105935, 0.113269, 0.263587], [0.071838, 0.265333, 0.641719], 3.489),
    ],
)
def test_the_books_maps_give_the_books_peaks(shift, a, b, printed):
    assert factor(gear({"coefficients": {"a": a, "b": b}}, shift=shift)) == pytest.approx(printed, abs=6e-4)


@pytest.mark.parametrize("fit", ["seven_point", "six_point", "five_point", "four_point", "two_point", "two_point_6x6"])
def test_named_fit(fit):
    result = gear({"fit": fit})
    assert factor(result) == pytest.approx(THIRTY, rel=0.015)
    assert result.get("root_stress.conformal.fit") == fit
    assert "conformal_rough" not in told(result)


def test_one_point_fit_is_as_low_as_in_the_book_and_says_so():
    result = gear({"fit": "one_point"})
    assert 3.4366 < factor(result) < 3.4725
    assert told(result)["conformal_rough"].path == "stress.conformal.fit"


def test_fit_that_cannot_follow_a_tight_fillet_is_refused():
    result = gear({"fit": "four_point"}, tool={"type": "rack", "tip_radius": 0})
    assert factor(result) is None
    assert told(result)["conformal_refused"].severity == "warning"


def test_split_adds_up_and_is_near_the_books():
    conformal = gear().get("root_stress.conformal")
    split = conformal["split"]
    assert split["bending"] + split["compression"] + split["shear"] == pytest.approx(conformal["factor"])
    # The book has 1.35, 1.88 and 1.84 for its seven-point map, which also has a whole tooth.
    found = [split[f"{part}_concentration"] for part in ("bending", "compression", "shear")]
    assert found == pytest.approx([1.35, 1.88, 1.84], rel=0.03)


def test_formulas_are_given_only_in_their_range():
    assert gear().get("root_stress.short_formula.factor") == pytest.approx(3.686296, abs=1e-5)
    sharp = gear(tool={"type": "rack", "tip_radius": 0})
    assert sharp.get("root_stress.short_formula") is sharp.get("root_stress.neuber") is None
    assert "fillet radii" in told(sharp)["formula_range"].message


def test_scattered_points_of_the_left_side_from_a_file(tmp_path):
    points = measured(150, scatter=0.001)[::-1] * [-1, 1]
    (tmp_path / "side.csv").write_text("x;y\n" + "".join(f"{x:.4f};{y:.4f}\n" for x, y in points).replace(".", ","))
    # The spec's own fillet is another, so only the points can give the right stress.
    result = gear({"points": str(tmp_path / "side.csv")}, tool={"type": "rack", "tip_radius": 0.2})
    assert factor(result) == pytest.approx(THIRTY, rel=0.02)


def test_the_books_six_points_give_its_peak():
    book = [0.940998, 1.57255, 0.976384, 1.763248, 1.009999, 1.851616]
    book += [1.041146, 1.909411, 1.070848, 1.952487, 1.099694, 1.986699]
    crossing = math.sqrt(16**2 - 0.368667**2) - 0.187206
    points = [[2 * x, 2 * (crossing - depth)] for x, depth in zip(book[::2], book[1::2], strict=True)]
    assert factor(gear({"fit": "six_point", "points": points})) == pytest.approx(3.629, abs=1e-3)


@pytest.mark.parametrize(
    ("change", "cause"),
    [
        (lambda points: points / 25.4, "millimetres"),
        (lambda points: points[::5], "20 points"),
        (lambda points: np.concatenate([points * [-1, 1], points]), "both sides"),
        (lambda points: np.concatenate([points[::2], points[1::2]]), "in order"),
    ],
)
def test_unusable_points_are_an_error(change, cause):
    with pytest.raises(zaceplenie.SpecError, match=cause) as caught:
        factor(gear({"points": change(measured(40)).tolist()}))
    assert caught.value.findings[0].path == "stress.conformal.points"


def test_points_that_stop_short_of_the_root_give_no_number():
    result = gear({"points": measured(60)[:42].tolist()})
    assert factor(result) is None
    assert "root circle" in told(result)["conformal_refused"].message
