"""The shift diagram with the spec's `require`, with each gear by itself, and with a helix."""

import numpy as np
import pytest

import zaceplenie
from tests.support.pairs import analyze_pair, pair_spec
from zaceplenie.gears.shift.field import ShiftField
from zaceplenie.kinds.pair import shift_page
from zaceplenie.kinds.pair.shift import ShiftAnalysis
from zaceplenie.kinds.pair.shift_conditions import _figures, requirements


@pytest.mark.parametrize(("wheel", "shifts"), [(47, (0.4, 0.2)), (-70, (0.3, -0.6))])
def test_the_figures_of_the_field_are_those_of_the_cut_pair(wheel, shifts):
    result = analyze_pair(19, wheel, shifts, module=2.5, helix_angle=22, face_width=20)
    field = ShiftField(result.analysis.layout.plan, *np.array(shifts)[:, None])
    figures = {path: np.asarray(each).item() for path, each in _figures(field).items()}
    assert figures == pytest.approx({path: result.get(path) for path in figures}, abs=1e-5)


@pytest.mark.slow
def test_conditions_are_drawn_or_named():
    drawn = ["mesh.contact_ratio >= least", "mesh.center_distance < 1.5 in or pinion.shift - wheel.shift > 2"]
    pinion = {"teeth": 19, "require": ["shift < 0.5"]}
    pair = analyze_pair(pinion, 53, require=[*drawn, "mesh.backlash < 1"], parameters={"least": 1.5}).analysis
    analysis = ShiftAnalysis(pair, "form_factor")
    required = requirements(pair, ShiftField(analysis.plan, np.array([0.0, 1.0]), np.array([0.0, 2.5])))
    assert list(required.margins) == [*drawn, "pinion: shift < 0.5"]
    assert all(near > 0 > far for near, far in required.margins.values())
    (section,) = shift_page.sections(analysis)
    _, whole, *gears = section.blocks
    assert "leaves out mesh.backlash < 1" in whole.caption
    ratio, broken = (each.values for each in whole.readouts[-2:])
    told = np.char.find(broken.astype(str), drawn[0]) >= 0
    assert (told == (ratio < 1.5)).all()
    larger = np.maximum(*(each.readouts[0].values for each in gears))
    np.testing.assert_array_equal(larger, whole.readouts[0].values)


def test_the_form_factor_of_a_slight_helix_is_that_of_spur_gears():
    spur, slight = (
        zaceplenie.shift_diagram(pair_spec(19, 53, helix_angle=angle, face_width=10), by="form_factor")
        for angle in (0, 0.001)
    )
    assert slight.get("design.value") == pytest.approx(spur.get("design.value"), rel=1e-4)


@pytest.mark.slow
@pytest.mark.parametrize(("wheel", "shifts", "width"), [(47, (0.4, 0.2), 8), (-70, (0.3, -0.6), 40)])
def test_the_helical_diagram_has_the_root_stress_of_the_pair(wheel, shifts, width):
    keys = {"module": 2, "helix_angle": 32, "face_width": width, "load": {"torque": 50}}
    result = analyze_pair(19, wheel, shifts, **keys)
    analysis, unit = ShiftAnalysis(result.analysis), result.get("load.tangential_force") / (2 * width)
    stresses = [result.get(f"{gear}.root_stress.boundary.stress") / unit for gear in ("pinion", "wheel")]
    assert [analysis.design.pinion_value, analysis.design.wheel_value] == pytest.approx(stresses, rel=2e-3)
    best = analysis.optimum
    assert analysis.diagram.optimum.values == pytest.approx((best.pinion_value, best.wheel_value), rel=0.01)
