"""Random gears, written in random styles, are recovered, and have the root stress of the true gear."""

import numpy as np
import pytest

import zaceplenie
from tests.support.gear_drawings import UNITS, in_style, written
from tests.support.profiles import analysed
from zaceplenie.identify.drawings import from_drawing
from zaceplenie.identify.specs import spec_text

STYLES = "facets", "arcs", "splines", "noisy"
STRESS = "root_stress.boundary.factor"


@pytest.mark.slow
@pytest.mark.parametrize("seed", range(8))
def test_a_random_gear_in_a_random_style_is_recovered(seed, tmp_path):
    random, style = np.random.default_rng(seed), STYLES[seed % len(STYLES)]
    module, teeth = float(random.choice([0.5, 1, 1.5, 25.4 / 12, 3, 25.4 / 6, 8])), int(random.integers(12, 45))
    angle, shift = float(random.choice([14.5, 20, 20, 25])), float(random.choice([0, 0, 0.25, -0.15]))
    bore = round(module * teeth / 3, 1)
    keys = {"module": module, "teeth": teeth, "pressure_angle": angle, "shift": shift}
    true = analysed("gear", **keys, bore_diameter=bore)
    centre, unit = (
        complex(*random.uniform(-200, 200, 2)),
        "mm" if style == "noisy" else random.choice(["mm", "in", "cm"]),
    )
    circles = [bore / 2, *[0.7 * bore, module * teeth / 2, module * (teeth / 2 + 1 + shift)][: random.integers(4)]]
    file = in_style(true.analysis.part.outline, style, module, random, centre, unit, circles)

    (gear,) = from_drawing(file)
    best = gear.candidates[0]
    assert (gear.teeth, gear.unit, best.module, best.pressure_angle) == (teeth, unit, module, angle)
    assert best.shift == pytest.approx(shift, abs=0.005)
    assert abs(gear.center * UNITS[unit][1] - centre) < 1e-3 * module
    assert gear.bore_diameter == (pytest.approx(bore) if file.is_drawing else None)

    text = spec_text(gear, written(file, tmp_path), drawing=file.is_drawing)
    read = zaceplenie.analyze(zaceplenie.load(text + ("" if file.is_drawing else f"bore_diameter: {bore}\n")))
    factor = read.analysis.root_stress.boundary and read.get(STRESS)
    is_coarse = "rough_tooth" in {finding.code for finding in read.findings}
    assert is_coarse or factor == pytest.approx(true.get(STRESS), rel=0.02)
