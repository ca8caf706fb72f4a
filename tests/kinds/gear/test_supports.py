"""Root stress on a bearing and on lugs, from a spec."""

from pathlib import Path

import numpy as np
import pytest
import yaml

import zaceplenie
from zaceplenie.findings import SpecError
from zaceplenie.kinds.gear.stress_page import stress_sections
from zaceplenie.output.report import overview

CASES = yaml.safe_load((Path(__file__).parents[2] / "reference" / "rims.yaml").read_text())["rims"]
QUICK = {"fixed_external", "bearing_rim_0.7_play", "bearing_odd_left", "lugs_rim_2_one_mesh"}
GEAR = {"version": 1, "kind": "gear", "module": 2, "teeth": 30, "face_width": 20}
PLANET = GEAR | {"bore_diameter": 48.7, "load": {"force": 4000, "diameter": 61}}
RING = GEAR | {"teeth": 60, "internal": True, "outer_diameter": 140}
SET = {"version": 1, **next(case["spec"] for case in CASES if case["id"] == "planetary")}
BEARING, LUGS = {"type": "bearing"}, {"type": "lugs", "count": 4}


def boundary(spec, name):
    return zaceplenie.analyze(spec).get(f"root_stress.boundary.{name}")


def told(result):
    return {finding.code: finding for finding in result.findings}


@pytest.mark.parametrize(
    "case", [pytest.param(case, id=case["id"], marks=() if case["id"] in QUICK else pytest.mark.slow) for case in CASES]
)
def test_finite_elements(case):
    result = zaceplenie.analyze({"version": 1, **case["spec"]})
    for path, values in case["values"].items():
        found = result.get(path)
        assert found["estimated_error"] <= 1e-3
        assert (found["greatest_factor"] is None) == ("greatest_factor" not in values)
        for name, value in values.items():
            scale = values.get("greatest_factor", value) if name == "factor" else value
            assert found[name] == pytest.approx(value, abs=0.004 * abs(scale)), (path, name)


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(5))
def test_a_free_rim_is_stressed_more_as_it_thins(seed):
    random = np.random.default_rng(seed)
    teeth, shift, ring = int(random.integers(24, 60)), round(random.uniform(0, 0.4), 2), seed % 3 == 2
    spec = GEAR | {"teeth": teeth + 20 * ring, "shift": shift * (not ring), "internal": ring}
    root = zaceplenie.analyze(spec).get("geometry.root_diameter")
    rims = np.sqrt(root / np.sort(random.uniform(1.5, 7, 3) + np.arange(3) / 4))
    key, held, support = (
        ("outer_diameter", root + 2 * rims, LUGS) if ring else ("bore_diameter", root - 2 * rims, BEARING)
    )
    factors = [boundary(spec | {key: each, "support": support}, "greatest_factor") for each in held.tolist()]
    assert factors[0] < factors[1] < factors[2]


def test_a_very_soft_bearing_gives_the_cosine():
    soft = boundary(PLANET | {"support": BEARING | {"stiffness": 0.001}}, "greatest_factor")
    assert soft == pytest.approx(8.399, rel=0.003)


@pytest.mark.slow
def test_a_left_load_mirrors_a_right_one_with_friction():
    spec = PLANET | {"teeth": 31, "bore_diameter": 48, "support": BEARING}
    right, left = (
        zaceplenie.analyze(spec | {"load": {"flank": flank, "friction": 0.2, "diameter": 62}}).get(
            "root_stress.boundary"
        )
        for flank in ("right", "left")
    )
    for name in ("factor", "compression_factor", "greatest_factor", "range_factor", "greatest_diameter"):
        assert left[name] == pytest.approx(right[name], rel=1e-6)


def test_safety_goes_by_the_greatest_tension_and_the_other_methods_stay_fixed():
    result = zaceplenie.analyze(PLANET | {"support": BEARING, "stress": {"permissible": 500}})
    stress, fixed = result.get("root_stress"), zaceplenie.analyze(PLANET).get("root_stress")
    assert stress["safety_factor"] == pytest.approx(500 / 839.9, rel=0.003)
    assert stress["difference"] is None
    assert stress["iso6336"] == fixed["iso6336"]
    assert stress["boundary"]["compliance"] == fixed["boundary"]["compliance"]
    assert {"root_overstressed", "soft_bearing", "support_assumed"} <= told(result).keys()
    (section,) = stress_sections(result.analysis)
    assert "bent_rim" in [getattr(block, "name", "") for block in section.blocks]


def test_a_slender_rim_is_told_of_unless_its_support_is_known():
    slender = told(zaceplenie.analyze(PLANET))["slender_rim"]
    assert (slender.value, slender.limit) == (pytest.approx(27.5 * 2 / 3.15**2), 1.5)
    assert "`support`" in slender.message
    for spec in (GEAR, GEAR | {"bore_diameter": 42.8}, PLANET | {"support": BEARING | {"stiffness": 300}}):
        assert not {"slender_rim", "soft_bearing"} & told(zaceplenie.analyze(spec)).keys()


@pytest.mark.parametrize(
    ("spec", "path"),
    [
        (RING | {"support": BEARING}, "support"),
        (GEAR | {"support": LUGS}, "support"),
        (RING | {"support": LUGS | {"count": 2}}, "support.count"),
        (RING | {"support": LUGS | {"width": 110}}, "support.width"),
        (RING | {"support": LUGS | {"count": 80}}, "support.width"),
        (RING | {"support": LUGS | {"meshes": 61}}, "support.meshes"),
        (PLANET | {"support": BEARING | {"clearance": 0.02}}, "support.clearance"),
        (GEAR | {"support": BEARING | {"stiffness": 300, "clearance": 0.02}}, "support.clearance"),
        (SET | {"sun": SET["sun"] | {"support": BEARING}}, "sun.support"),
        (SET | {"ring": SET["ring"] | {"support": LUGS | {"meshes": 1}}}, "ring.support.meshes"),
    ],
)
def test_errors(spec, path):
    with pytest.raises(SpecError) as raised:
        zaceplenie.analyze(spec)
    assert [finding.path for finding in raised.value.findings if finding.severity == "error"] == [path]


def test_a_gear_that_would_take_gigabytes_gives_no_figure():
    result = zaceplenie.analyze(GEAR | {"teeth": 3000, "support": BEARING})
    assert result.get("root_stress.boundary") is None
    assert told(result)["outline_too_intricate"].path == "support"


def test_the_first_screen_judges_the_greatest_tension_of_a_bent_rim():
    result = zaceplenie.analyze(PLANET | {"support": BEARING, "stress": {"permissible": 700}})
    verdicts = {line.key: [each.holds for each in line.bounds] for line in overview.deciding(result.analysis)}
    assert "root_overstressed" in told(result)
    assert verdicts["root_stress.boundary.greatest_stress"] == [False]
    assert verdicts["root_stress.boundary.stress"] == []
