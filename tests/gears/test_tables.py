"""Müller's tables of flanks and fillets, and published sizes over teeth and pins."""

import math
from pathlib import Path

import numpy as np
import pytest
import yaml

import zaceplenie
from primitives import Profile
from primitives.nearest import nearest
from tests.support.standard_tools import involute
from zaceplenie.meshing.branches import Pass, raw_branches

REFERENCE = Path(__file__).parents[1] / "reference"
CASES = yaml.safe_load((REFERENCE / "root-stress-mapping.yaml").read_text(encoding="utf-8"))["cases"]
ANGLE = math.radians(20)


def gear_of(inputs):
    tool = {"addendum": inputs.get("ha0", 1.25), "tip_radius": inputs["rho"]}
    if "z0" in inputs:
        tool |= {"type": "shaper", "teeth": inputs["z0"], "shift": inputs["x0"]}
    if "k" in inputs:
        tool["protuberance"] = {"angle": inputs["alpha_p_deg"], "height": inputs["k"]}
    spec = {"version": 1, "kind": "gear", "module": 1, "teeth": inputs["z"], "shift": inputs["x"], "tool": tool}
    return zaceplenie.analyze(spec).analysis.gear


def table_points(case):
    """The book measures H down from where the line of a load on the tip cuts the tooth's axis."""
    teeth, shift = case["inputs"]["z"], case["inputs"]["x"]
    tip = teeth / 2 + 1 + shift
    pressure = math.acos(teeth * math.cos(ANGLE) / 2 / tip)
    half = (math.pi / 2 + 2 * shift * math.tan(ANGLE)) / teeth + involute(ANGLE) - involute(pressure)
    origin = tip * (math.cos(half) - math.sin(half) * math.tan(pressure - half))
    return -np.array(case["expected"]["X"]) + 1j * (origin - np.array(case["expected"]["H"]))


@pytest.mark.parametrize(
    "case",
    [case for case in CASES if case["kind"] in ("rack_flank", "rack_fillet", "cutter_fillet")],
    ids=lambda case: case["id"],
)
def test_the_tables_lie_on_the_untrimmed_envelope(case):
    # The table of the main edge runs on to where a sharp rack's flank ends.
    setup = gear_of(case["inputs"] | ({"rho": 0} if case["id"] == "flank_Z12" else {})).setups[0]
    raw = raw_branches(Pass(Profile(setup.cutter.sides[0]), (setup.rolling,), endless=True))
    points = table_points(case)
    dense = np.concatenate([mark.trace(np.linspace(0, 1, 20001)).point for mark in raw])
    starts, chords = dense[:-1], np.diff(dense)
    chords[20000::20001] = 0
    share = (((points[:, None] - starts) * chords.conjugate()).real / (np.abs(chords) ** 2 + 1e-300)).clip(0, 1)
    allowed = case["tol"]["H"] if isinstance(case["tol"], dict) else case["tol"]
    assert np.abs(starts + share * chords - points[:, None]).min(axis=1).max() < allowed
    if "R" in case["expected"]:
        fillet = Profile(mark for mark in raw if mark.label == "fillet")
        radii = -1 / nearest(fillet, points[1:]).trace.curvature
        assert radii == pytest.approx(case["expected"]["R"][1:], abs=5e-4)


def test_the_shaper_stands_where_the_book_puts_it():
    case = next(case for case in CASES if case["kind"] == "cutter_setup")
    setup = gear_of(case["inputs"]).setups[0]
    assert abs(setup.rolling.centre) == pytest.approx(case["expected"]["a"], abs=1e-6)
    assert abs(setup.rolling.pole) == pytest.approx(case["expected"]["R0"], abs=1e-6)
    assert abs(setup.cutter.tip) == pytest.approx(case["expected"]["ra0"], abs=1e-6)


@pytest.mark.parametrize("case", yaml.safe_load((REFERENCE / "outside-gauges.yaml").read_text(encoding="utf-8")))
def test_published_spans_and_sizes_over_pins(case):
    measure = {"span_teeth": case["k"]} | ({"pin_diameter": case["pin"]} if "pin" in case else {})
    keys = {"module": case["m"], "teeth": case["z"], "shift": case["x"], "measure": measure}
    result = zaceplenie.analyze({"version": 1, "kind": "gear", **keys})
    for name in {"span", "over_pins"} & set(case):
        assert result.get(f"geometry.{name}") == pytest.approx(case[name], abs=1e-4)


@pytest.mark.parametrize(("teeth", "internal"), [(21, False), (40, False), (61, True), (70, True)])
def test_pins_on_odd_and_even_gears_and_rings(teeth, internal):
    keys = {"module": 1, "teeth": teeth, "shift": 0.2, "internal": internal, "measure": {"pin_diameter": 1.7}}
    size = zaceplenie.analyze({"version": 1, "kind": "gear", **keys}).get("geometry.over_pins")
    sign, base = -1 if internal else 1, teeth * math.cos(ANGLE)
    centres = (size - sign * 1.7) / (math.cos(math.pi / 2 / teeth) if teeth % 2 else 1)
    gap = (math.pi / 2 - 0.4 * math.tan(ANGLE)) / teeth
    assert involute(math.acos(base / centres)) == pytest.approx(involute(ANGLE) + sign * (1.7 / base - gap), abs=1e-9)
