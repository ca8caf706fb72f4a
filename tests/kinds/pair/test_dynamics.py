"""The loaded mesh of real teeth, and a pair at speed."""

import math

import numpy as np
import pytest
from attrs import evolve

import zaceplenie
from tests.support import mesh_fem
from tests.support.vibration import dynamics
from zaceplenie.dynamics.involute import InvoluteGears
from zaceplenie.dynamics.response import Vibration
from zaceplenie.gears.loaded.engagement import engage
from zaceplenie.kinds.pair.dynamics.page import dynamics_sections
from zaceplenie.meshing.contact.guides import Pivot
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.contact.touching import touch
from zaceplenie.output.blocks import Figure

PAIR = {
    "version": 1,
    "kind": "pair",
    "module": 3,
    "face_width": 25,
    "pinion": {"teeth": 19},
    "wheel": {"teeth": 57},
    "load": {"torque": 200},
    "dynamics": {},
}
RING = {"teeth": 70, "internal": True, "shift": -0.5}


def pair(**keys):
    return zaceplenie.analyze(
        zaceplenie.load({key: value for key, value in (PAIR | keys).items() if value is not None})
    )


@pytest.fixture(scope="module")
def plain():
    return pair()


@pytest.mark.parametrize(
    "keys",
    [
        {"wheel": {"teeth": 40, "bore_diameter": 30}},
        {
            "pinion": {"teeth": 24, "material": {"youngs_modulus": 110000}},
            "wheel": RING,
            "load": {"torque": 200, "flank": "left"},
        },
    ],
)
def test_stiffness_agrees_with_finite_elements(keys):
    result = pair(**keys)
    analysis = result.analysis
    path, pitch, line_load = analysis.pair.path, analysis.pair.base_pitch, analysis.normal_force / 25
    elastic, early = analysis.dynamics.loaded.front.elastic, (path.start + path.inner_single) / 2
    own, beside = mesh_fem.give(analysis, early, line_load, early + pitch)
    assert elastic.compliance(np.array([early]), line_load)[0] == pytest.approx(own, rel=0.03)
    assert elastic.shared_compliance == pytest.approx(beside, abs=0.01 * own)
    positions = np.linspace(path.start, path.end, 50)
    stiffest = positions[elastic.compliance(positions, line_load).argmin()]
    least = mesh_fem.give(analysis, stiffest, line_load, stiffest)[0]
    assert result.get("dynamics.stiffness.single") == pytest.approx(1e-3 / least, rel=0.03)


def test_gaps_of_the_outlines_are_those_of_ideal_involutes(plain):
    analysis, angle = plain.analysis, math.radians(20)
    gears = InvoluteGears((28.5 * math.cos(angle), 85.5 * math.cos(angle)), (31.5, 88.5), angle)
    positions = np.linspace(-1.5, gears.path_length + 1.5, 80)
    gaps = analysis.dynamics.loaded.front.elastic.engagement.gap(analysis.pair.path.start + positions)
    # The closed form goes by the gear whose corner touches. Before the path that is the wheel, which lags by the gap.
    expected = gears.pair(1, 0, 2).gap(positions - gaps * (positions < 0))
    assert gaps == pytest.approx(expected, rel=1e-3, abs=3e-6)


@pytest.mark.parametrize("teeth", [(12, 30), (9, 50)])
def test_the_gap_meets_its_tolerance_where_the_contact_leaps_onto_an_undercut(teeth):
    gears = pair(pinion={"teeth": teeth[0]}, wheel={"teeth": teeth[1]}, dynamics=None).analysis.pair
    engagement = engage(gears)
    positions = np.linspace(engagement.kinks[0], gears.path.start, 150)
    turn, ideal = gears.angles(positions)
    links = Link(gears.pinion.ring.pitch, Pivot()), Link(gears.wheel.ring.pitch, Pivot(gears.wheel_center))
    reached = touch(*links, turn, int(np.sign(ideal[1] - ideal[0])), ideal).position
    gaps = np.abs(links[1].guide.wrapped(ideal - reached)) * gears.base_radii[1]
    assert engagement.error == 0
    assert np.abs(engagement.gap(positions)) == pytest.approx(gaps, rel=1e-3, abs=3e-6)


def test_relief_cut_by_the_tool_opens_the_gap():
    """Above a kink, a rack's flank of another angle cuts another involute, whose distance from the first is known."""
    segments = [
        {"type": "line", "length": "pi/4 - 1.25*tan(20)"},
        {"type": "fillet", "radius": 0.38},
        {"type": "line", "kink_before": 70, "until": {"y": 0.5}},
        {"type": "line", "kink_before": -1, "until": {"y": 1.25}},
        {"type": "kink", "heading": 180},
        {"type": "line", "until": {"x": 0}},
    ]
    profile = {"start": {"x": "pi/2", "y": -1.25, "heading": 180}, "segments": segments}
    analysis = pair(pinion={"teeth": 19, "tool": {"type": "rack", "mirror": True, "profile": profile}}).analysis
    wheel_base, turn = 85.5 * math.cos(math.radians(20)), -0.14

    def wheel_travel(degrees, half_thickness):
        """Along its base circle, from the rule that the rolls of two involutes add up to the line of action."""
        angle = math.radians(degrees)
        base = 28.5 * math.cos(angle)
        working = math.acos((base + wheel_base) / 114)
        roll = base * (half_thickness / 28.5 + math.tan(angle) - angle + working - turn)
        return roll + wheel_base * working - 114 * math.sin(working), roll

    widening = 1.5 * (math.tan(math.radians(21)) - math.tan(math.radians(20)))
    (ideal, position), (relieved, _) = wheel_travel(20, 0.75 * math.pi), wheel_travel(21, 0.75 * math.pi + widening)
    gap = analysis.dynamics.loaded.front.elastic.engagement.gap(np.array([position]))[0]
    assert gap > 0.005
    assert gap == pytest.approx(ideal - relieved, rel=1e-3)


def test_relief_of_one_gear_lies_at_its_own_tip():
    analysis = pair(dynamics={"relief": {"wheel": {"amount": 12, "length": 4}}}).analysis
    path = analysis.pair.path
    gaps = analysis.dynamics.mesh.pair.gap(np.array([path.start, path.start + 2, path.end]) / 1000)
    assert gaps * 1e6 == pytest.approx([12, 6, 0], abs=1e-2)


def test_the_best_relief_is_flatter_than_those_round_it(plain):
    best = plain.get("dynamics.best_relief")

    def error(amount, length):
        relief = {"amount": amount * best["amount"], "length": length * best["length"]}
        return pair(dynamics={"relief": relief, "torques": [200]}).get("dynamics.harris[0].transmission_error")

    assert error(1, 1) == pytest.approx(best["transmission_error"], rel=1e-6)
    assert best["transmission_error"] < plain.get("dynamics.static.transmission_error") / 5
    assert min(error(0.9, 1), error(1.1, 1), error(1, 0.9), error(1, 1.1)) > best["transmission_error"]


def test_a_light_load_stresses_the_root_as_at_the_outer_point_of_single_contact():
    result = pair(load={"torque": 0.05})
    assert result.get("dynamics.static.contact_ratio") == pytest.approx(result.get("mesh.contact_ratio"), abs=0.01)
    for gear in "pinion", "wheel":
        expected = result.get(f"{gear}.root_stress.boundary.stress")
        assert result.get(f"dynamics.root_stress.{gear}.static") == pytest.approx(expected, rel=5e-3)


def test_default_inertia_is_about_that_of_a_disc(plain):
    disc = 7850 * 0.025 * math.pi * 0.171**4 / 32
    assert plain.get("dynamics.model.wheel_inertia") == pytest.approx(disc, rel=0.02)
    assert "inertia_assumed" in {finding.code for finding in plain.findings}


def test_without_the_spring_in_series_a_pair_runs_as_its_numbers_do_in_the_bare_model():
    result = pair(
        load={"torque": 200, "speed": 9000}, dynamics={"sweep": "none", "inertia": {"pinion": 1e-3, "wheel": 9e-3}}
    )
    base_radius, model = 0.0285 * math.cos(math.radians(20)), result.get("dynamics.model")
    assert model["mass"] == pytest.approx(1e-3 / base_radius**2 / 2)
    path = result.analysis.pair.path
    middle, end = result.analysis.dynamics.mesh.pair.stiffness(
        np.array([[sum(path[::4]) / 2] * 2, path[::4]]) / 1000
    ).mean(axis=1)
    bare = dynamics(
        {
            "force": 200 / base_radius,
            "stiffness": float(middle) / 1e6,
            "mass": model["mass"],
            "damping": model["damping"],
        },
        gap={"type": "involute", "teeth": [19, 57], "module": 3, "stiffness_drop": float(1 - end / middle)},
        speeds=[9000 * math.pi / 30 * base_radius],
    )
    rigid = Vibration(evolve(result.analysis.dynamics.running.vibration.oscillator, series_compliance=0.0))
    assert rigid.response(9000 * math.pi / 30 * base_radius).mesh_peak == pytest.approx(
        bare.get("response[0].mesh_peak"), rel=0.03
    )
    assert result.analysis.declaration("dynamics.response.speed").unit == "rpm"


def test_back_flanks_lie_a_backlash_away_and_half_a_pitch_out_of_step():
    analysis = pair(wheel={"teeth": 57, "backlash": 0.1}).analysis
    path, pitch = analysis.pair.path, analysis.pair.base_pitch
    back = analysis.dynamics.running.vibration.oscillator.mesh.back
    assert back.gap(np.array([path.pitch + pitch / 2]) / 1000)[0] == pytest.approx(1e-4 * math.cos(math.radians(20)))
    assert back.kinks[[1, -2]] * 1000 == pytest.approx(2 * path.pitch + pitch / 2 - np.array([path.end, path.start]))


def test_an_operating_speed_with_two_branches_is_flagged_and_charted():
    resonance = pair().get("dynamics.model.resonance_speed")
    sweep = {"from": 0.6 * resonance, "to": 1.1 * resonance, "steps": 11}
    result = pair(load={"torque": 200, "speed": 0.78 * resonance}, dynamics={"sweep": sweep, "damping_ratio": 0.03})
    assert result.get("dynamics.sweep.jumps")
    assert "several_branches" in {finding.code for finding in result.findings}
    blocks = [block for section in dynamics_sections(result.analysis.dynamics) for block in section.blocks]
    names = {block.name for block in blocks if isinstance(block, Figure)}
    assert names >= {"tooth_load", "transmission_error", "phase_portrait", "dynamic_factor", "harris_map"}


def test_theoretical_single_stiffness(plain):
    assert plain.get("dynamics.stiffness.iso6336") == pytest.approx(1 / (0.04723 + 0.15551 / 19 + 0.25791 / 57))


def test_no_loaded_mesh_unless_asked_for_and_possible():
    assert pair(dynamics=None).get("dynamics") is None
    interfering = pair(pinion={"teeth": 24}, wheel=RING | {"shift": 0})
    assert interfering.get("dynamics") is None
    assert "no_loaded_mesh" in {finding.code for finding in interfering.findings}


@pytest.mark.parametrize(
    ("keys", "path"),
    [
        ({"load": None}, "dynamics"),
        ({"load": {"torque": 1e6}}, "load"),
        ({"dynamics": {"inertia": {"pinion": 0}}}, "dynamics.inertia.pinion"),
        ({"dynamics": {"relief": {"amount": 10, "length": 50}}}, "dynamics.relief.length"),
        ({"dynamics": {"sweep": {"from": 20, "to": 30, "steps": 3000}}}, "dynamics.sweep"),
    ],
)
def test_refusal(keys, path):
    with pytest.raises(zaceplenie.SpecError) as refusal:
        pair(**keys)
    assert [finding.path for finding in refusal.value.findings if finding.severity == "error"] == [path]
