"""What must not change the figures and findings of gears in mesh, and what must. The sets are seeded."""

import math

import numpy as np
import pytest
from pytest import approx

import zaceplenie

SEEDS = [0, *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(1, 6))]
KINDS = ["pair", pytest.param("planetary", marks=pytest.mark.slow)]
GEARS = {"pair": ("pinion", "wheel"), "planetary": ("sun", "planet", "ring")}


def random_set(kind, seed, scale=1.0):
    """Forces go with the square of the scale, so that stresses stay."""
    rng = np.random.default_rng(seed)
    first, second = int(rng.integers(11, 30)), int(rng.integers(20, 45))
    shifts = rng.uniform(-0.2, 0.5, 2).round(2).tolist()
    gears = [{"teeth": first, "shift": shifts[0]}, {"teeth": second, "shift": shifts[1]}, {"teeth": first + 2 * second}]
    tool = {"type": "rack", "addendum": round(rng.uniform(1.1, 1.35), 2), "tip_radius": round(rng.uniform(0.1, 0.3), 2)}
    sizes = {"module": 2 * scale, "face_width": 20 * scale, "load": {"torque": 30 * scale**3}}
    return {"version": 1, "kind": kind, "tool": tool, **sizes, **dict(zip(GEARS[kind], gears, strict=False))}


def drawn(rack):
    segments = [
        {"type": "line", "length": math.pi / 4 - 1.5 * math.tan(math.radians(20))},
        {"type": "line", "kink_before": -70, "until": {"y": -rack["addendum"]}},
        {"type": "fillet", "radius": rack["tip_radius"]},
        {"type": "line", "kink_before": 70, "until": {"x": math.pi / 2}},
    ]
    profile = {"start": {"x": 0, "y": 1.5}, "body": "left", "segments": segments}
    return {"type": "rack", "mirror": True, "profile": profile}


def meshes(result):
    return ("",) if result.spec.kind == "pair" else ("sun_planet.", "planet_ring.")


def figures(result, scale=1.0):
    """Pure numbers, stresses, and lengths over the scale."""
    found = {}
    for mesh in meshes(result):
        for key in ("mesh.contact_ratio", "mesh.working_pressure_angle", "wheel.shift", "sliding.pinion", "hertz.peak"):
            found[mesh + key] = result.get(mesh + key)
        lengths = {"distance": result.get(mesh + "mesh.center_distance")} | result.get(mesh + "margins")
        del lengths["low_contact_ratio"]
        found |= {mesh + key: length and length / scale for key, length in lengths.items()}
    return {key: value for key, value in found.items() if value is not None}


def stress(result, gear="pinion"):
    return result.get(f"{meshes(result)[0]}{gear}.root_stress.boundary.stress")


def warnings(result):
    return sorted((each.code, each.path) for each in result.findings if each.severity != "note")


def assert_alike(first, second, scale=1.0, tolerance=1e-6):
    assert warnings(second) == warnings(first)
    assert figures(second, scale) == approx(figures(first), rel=tolerance, abs=tolerance)
    assert stress(second) == approx(stress(first), rel=2e-3)


@pytest.mark.parametrize("seed", SEEDS)
@pytest.mark.parametrize("kind", KINDS)
class TestWhatMustNotMatter:
    def test_a_drawn_copy_of_the_rack(self, kind, seed):
        spec = random_set(kind, seed)
        assert_alike(zaceplenie.analyze(spec), zaceplenie.analyze(spec | {"tool": drawn(spec["tool"])}), tolerance=1e-5)

    def test_the_mirror_image(self, kind, seed):
        spec = random_set(kind, seed)
        images = [
            spec | {"pressure_angle": {"right": right, "left": left}, "load": spec["load"] | {"flank": flank}}
            for right, left, flank in ((22, 18, "right"), (18, 22, "left"))
        ]
        assert_alike(*map(zaceplenie.analyze, images))

    def test_the_scale(self, kind, seed):
        scale = 10 ** np.random.default_rng(seed).uniform(-2, 2)
        assert_alike(*(zaceplenie.analyze(random_set(kind, seed, each)) for each in (1.0, scale)), scale)


@pytest.mark.parametrize("seed", SEEDS[:4])
@pytest.mark.parametrize("kind", KINDS)
class TestWhatMustMatter:
    def test_a_wider_gear_gains_one_module_a_side_at_the_most(self, kind, seed):
        spec, name = random_set(kind, seed), GEARS[kind][0]
        width = np.random.default_rng(seed).uniform(20, 30)
        flush, wide = (zaceplenie.analyze(spec | {name: spec[name] | {"face_width": each}}) for each in (20, width))
        assert stress(wide) == approx(stress(flush) * 20 / min(width, 24))
        assert figures(wide) == approx(figures(flush))
        assert ("width_limited" in [each.code for each in wide.findings]) == (width > 24)

    def test_a_softer_gear_lowers_the_pressure_by_hertzs_formula(self, kind, seed):
        spec = random_set(kind, seed) | {"material": {"youngs_modulus": 200_000}}
        name, modulus = GEARS[kind][1], np.random.default_rng(seed).uniform(2000, 100_000)
        hard = zaceplenie.analyze(spec)
        soft = zaceplenie.analyze(spec | {name: spec[name] | {"material": {"youngs_modulus": modulus}}})
        for key in (mesh + "hertz.pitch_point" for mesh in meshes(hard)):
            assert soft.get(key) == approx(hard.get(key) * math.sqrt(2 / (1 + 200_000 / modulus)))
