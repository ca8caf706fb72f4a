"""`kind: planetary`."""

import numpy as np
import pytest
from pytest import approx

import zaceplenie
from primitives.nearest import nearest
from tests.support.pairs import ROOT, cured_specs, warned


def planetary(sun, planet, ring, **keys):
    gears = {"sun": sun, "planet": planet, "ring": ring}
    gears = {name: gear if isinstance(gear, dict) else {"teeth": gear} for name, gear in gears.items()}
    return zaceplenie.analyze({"version": 1, "kind": "planetary", "module": 1, **gears, **keys})


def test_ratios_and_loads_of_the_example():
    result = zaceplenie.analyze(ROOT / "specs/pairs/planetary.yaml")
    assert not warned(result)
    assert list(result.get("ratios").values()) == approx([104 / 21, -83 / 21, 104 / 83])
    assert result.get("load.carrier_speed") == approx(1500 * 21 / 104)
    # A planet is an idler, so both its meshes carry the same force.
    force = 60_000 / 4 / (21 * np.cos(np.radians(20)))
    assert [result.get(f"{mesh}.load.normal_force") for mesh in ("sun_planet", "planet_ring")] == approx([force] * 2)
    assert result.get("planet_ring.load.wheel_speed") == approx(result.get("load.carrier_speed"))


@pytest.mark.parametrize(
    ("sun", "planet", "ring", "planets", "angle"),
    [(21, 24, 69, 3, 20), (20, 25, 71, 4, 20), (23, 22, 68, 5, {"right": 25, "left": 20})],
)
def test_every_gear_is_in_phase(sun, planet, ring, planets, angle):
    """Without backlash, any error of phase is an overlap."""
    gears = {"teeth": sun, "shift": 0.3}, {"teeth": planet, "shift": 0.3}, {"teeth": ring, "tip_diameter": ring + 0.2}
    result = planetary(*gears, planets=planets, pressure_angle=angle)
    first, *riders, last = result.analysis.scenes[0].actors
    points = riders[0].part.outline.sample(2e-3).point
    for frame, rider in zip(range(0, 90, 17), riders, strict=False):
        fixed = rider.position[frame] + points * np.exp(1j * rider.angle[frame])
        for mate in first, last:
            gaps = nearest(mate.part.outline, fixed * np.exp(-1j * mate.angle[frame])).distance
            assert -1e-7 < gaps.min() < 5e-3


def test_planets_that_cannot_be_spaced_evenly_or_collide():
    uneven = planetary(21, 25, 71, planets=3)
    assert "uneven_planets" in warned(uneven)
    assert uneven.get("assembly.planet_angles") == approx(np.array([0, 31, 61]) * 360 / 92)
    crowded = planetary(18, 30, 78, planets=6)
    assert "planets_collide" in warned(crowded)
    assert crowded.get("assembly.planet_clearance") == approx(24 - 32)


def test_the_planets_tip_clears_both_roots():
    result = planetary({"teeth": 20, "shift": 0.5}, {"teeth": 25, "shift": 0.5}, 71, tips="clearance")
    clearances = result.get("sun_planet.mesh.clearance.wheel"), result.get("planet_ring.mesh.clearance.pinion")
    assert min(clearances) == approx(0.25)
    assert result.get("sun_planet.wheel.geometry.tip_diameter") == result.get(
        "planet_ring.pinion.geometry.tip_diameter"
    )


def test_a_ring_that_gives_its_shift_sets_the_suns():
    result = planetary(20, 25, {"teeth": 70, "shift": -0.4})
    assert result.get("sun.shift") == approx(0.4)


def test_a_cure_works_in_the_whole_set():
    spec = {"sun": {"teeth": 14}, "planet": {"teeth": 22}, "ring": {"teeth": 58}}
    broken = [finding for finding in planetary(**spec).findings if finding.severity == "warning"]
    assert {finding.code for finding in broken} >= {"undercut", "fillet_interference"}
    for finding in broken:
        changed = cured_specs(spec, finding.message)
        assert changed
        for each in changed:
            assert finding.message.partition(":")[0] not in " ".join(
                left.message for left in planetary(**each).findings
            )


def test_a_ring_that_fits_no_distance_is_refused():
    with pytest.raises(zaceplenie.SpecError, match="use a ring of 70 teeth") as caught:
        planetary(20, 25, 95)
    assert caught.value.findings[0].path == "ring"
