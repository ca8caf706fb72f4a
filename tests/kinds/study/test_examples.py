"""The examples in specs/studies. Their searches are too long to repeat here, so their best designs are tested."""

import math
from pathlib import Path

import numpy as np
import pytest
import shapely

import zaceplenie
from tests.support.root_fem import WholeGear
from zaceplenie.kinds.study.plan import StudyPlan
from zaceplenie.spec.editing import changed

STUDIES = Path(__file__).parents[3] / "specs/studies"
BEST = zaceplenie.load(STUDIES / "strongest-root-best.yaml")


def by_finite_elements(pair, name):
    """The root stress in MPa under 1 N·m on the pinion, on a coarse mesh that is good to 0.4%."""
    loaded = getattr(pair.analysis, name).loaded
    ring, load = loaded.gear.ring, loaded.load
    points, stress = WholeGear(ring, loaded.support_diameter, load.point, load.force, fineness=0.5).surface_stress()
    in_root = (np.abs(points) < ring.teeth / 2 - 0.3) & (np.abs(np.angle(points / 1j)) < np.pi / ring.teeth)
    force, face_width = 1000 / (10 * math.cos(math.radians(20))), 10
    return stress[in_root].max() * force / face_width


def deepest_cut(pair):
    """How far the corners of the wheel's tips go into the pinion, in mm, as the two roll on their pitch circles."""
    pitch, tip = math.radians(20), math.acos(30 * math.cos(math.radians(20)) / 31)
    half_tip = math.pi / 120 + math.tan(pitch) - pitch - math.tan(tip) + tip
    turn = np.linspace(-0.7, 0.7, 400)
    corner = (40j - 31j * np.exp(1j * (math.pi / 60 - half_tip - turn / 3))) * np.exp(-1j * turn)
    pinion = shapely.Polygon(pair.outline(1e-5))
    inside = corner[shapely.contains_xy(pinion, corner.real, corner.imag)]
    return shapely.distance(pinion.exterior, shapely.points(inside.real, inside.imag)).max(initial=0)


def test_the_gain_of_the_strongest_root_by_scikit_fem():
    standard = zaceplenie.load(STUDIES / "circular-tip.yaml").spec
    best, iso, circular = map(zaceplenie.analyze, (BEST, standard, changed(standard, {"tool.tip_radius": 0.4719})))
    stresses = []
    for pair, name in ((best, "pinion"), (best, "wheel"), (iso, "pinion"), (circular, "pinion")):
        stresses.append(by_finite_elements(pair, name))
        assert pair.get(f"{name}.root_stress.boundary.stress") == pytest.approx(stresses[-1], rel=0.006)
    assert [1 - max(stresses[:2]) / other for other in stresses[2:]] == pytest.approx([0.17, 0.12], abs=0.005)


def test_the_strongest_root_is_a_design_of_its_study_and_clears_the_wheel():
    plan = StudyPlan.of(zaceplenie.load(STUDIES / "strongest-root.yaml"))
    design = tuple(BEST.parameters[path.removeprefix("parameters.")] for path in plan.job.paths)
    row, best = plan.job.row(design), zaceplenie.analyze(BEST)
    assert (row.status, row.results[1]) == ("ok", pytest.approx(best.get("pinion.root_stress.boundary.stress")))
    assert deepest_cut(best) < 2e-5 < 1e-3 < deepest_cut(zaceplenie.analyze(changed(BEST, {"parameters.inner": 0.1})))


def test_a_row_of_jelaskas_catalogue_and_its_diagram():
    Path("pairs.csv").write_text("pinion.teeth,wheel.teeth,tool.teeth\n20,60,50\n")
    catalogue = changed(
        zaceplenie.load(STUDIES / "jelaska-catalogue.yaml"), {"table": str(Path("pairs.csv").resolve())}
    )
    (row,) = zaceplenie.run_study(catalogue, "catalogue.csv").get("rows")
    # Row 1 of Table 2 in Jelaska's thesis.
    assert row["optimum.value"] == pytest.approx(2.44, abs=0.005)
    assert (row["optimum.pinion_shift"], row["optimum.wheel_shift"]) == pytest.approx((-0.08, -0.6), abs=0.05)
    assert "<svg" in Path("catalogue.figures/1.svg").read_text(encoding="utf-8")
