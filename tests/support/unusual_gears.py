"""Seeded gears and loads far from the ordinary."""

import numpy as np

from tests.support.root_stress import gear, rack
from zaceplenie import SpecError
from zaceplenie.stress.fillets import fillet


def unusual_gear(seed):
    """The keys and the result of a gear that can be made."""
    random = np.random.default_rng(seed)
    while True:
        keys = _drawn(random) if random.random() < 0.2 else _teeth(random)
        try:
            keys |= _rim(random, gear(**keys).analysis.loaded)
            return keys, gear(**keys)
        except SpecError:
            continue


def unusual_loads(tooth, seed):
    """On each flank: at its tip, just below that, anywhere, and just above the fillet. Half have friction."""
    random, loads = np.random.default_rng(seed), []
    for side in ("right", "left"):
        lowest, corner = tooth.flank_diameters(side)
        lowest = max(lowest, 2 * tooth.radii[fillet(tooth, side)[-1]], key=lambda each: -abs(each - corner))
        for share in (1, 1 - 0.1 * random.random(), random.random(), 0.1 * random.random() ** 2):
            friction = random.choice([0, random.uniform(-0.3, 0.3)])
            loads.append(tooth.load(lowest + share * (corner - lowest), side, friction))
    return loads


def straight_tooth(teeth, kink_diameter, slant=12, kink=8, radius=0.3, tip=()):
    """The `tooth` of a gear with a kink in its straight flanks; the segments `tip` lead from them to the tip land."""
    root, half_pitch = teeth / 2 - 1, np.pi / teeth
    segments = [
        {"type": "line", "length": 0.1},
        {"type": "arc", "radius": -radius, "turn": 90 - slant - np.degrees(half_pitch)},
        {"type": "line", "until": {"diameter": kink_diameter}},
        {"type": "kink", "angle": kink},
        {"type": "line", "until": {"diameter": teeth + 1.6}},
        *tip,
        {"type": "arc", "center": [0, 0], "until": {"x": 0}},
    ]
    start = {"x": -root * np.sin(half_pitch), "y": root * np.cos(half_pitch), "heading": np.degrees(half_pitch)}
    return {"mirror": True, "profile": {"start": start, "segments": segments}}


def _teeth(random):
    internal = bool(random.random() < 0.25)
    teeth = round(np.exp(random.uniform(np.log(20 if internal else 4), np.log(400))))
    angle = random.uniform(14.5, 30)
    tip_radius = random.choice([0, 10 ** random.uniform(-3, -1), random.uniform(0.1, 0.45)], p=[0.1, 0.3, 0.6])
    keys = {"teeth": teeth, "internal": internal, "shift": random.uniform(-0.6, 1.2), "pressure_angle": angle}
    keys["material"] = {"poisson_ratio": random.uniform(0.2, 0.45)}
    keys["tool"] = rack(float(tip_radius), addendum=random.uniform(1.1, 1.45))
    if internal or random.random() < 0.2:
        keys["tool"] |= {"type": "shaper", "teeth": int(random.integers(12, max(13, teeth - 8) if internal else 60))}
    elif random.random() < 0.35:
        keys["tool"]["protuberance"] = {"angle": random.uniform(0, angle - 3), "height": random.uniform(0.3, 0.9)}
    if random.random() < 0.2:
        keys["pressure_angle"] = {"right": angle, "left": random.uniform(14.5, 35)}
    if not internal and random.random() < 0.2:
        wheel = rack(10 ** random.uniform(-2, -0.5), addendum=random.uniform(1, 1.2))
        keys["finish"] = {"stock": random.uniform(0.01, 0.1), "tool": wheel}
    return keys


def _drawn(random):
    teeth, edge = int(random.integers(12, 80)), 10 ** random.uniform(-2, -0.5)
    slant, kink = random.uniform(5, 20), random.uniform(1, 15)
    if random.random() < 0.5:
        tip = [{"type": "kink", "angle": random.uniform(10, 40)}, {"type": "line", "length": edge}]
    else:
        tip = [{"type": "arc", "radius": edge, "turn": 88 - slant - kink}]
    tooth = straight_tooth(teeth, teeth + random.uniform(-0.6, 1.4), slant, kink, random.uniform(0.05, 0.35), tip)
    return {"teeth": teeth, "tooth": tooth}


def _rim(random, loaded):
    root, rim = loaded.gear.root_diameter, 10 ** random.uniform(-0.7, 0.8)
    choice = random.random()
    if choice < 0.4:
        return {}
    if loaded.design.internal:
        return {"outer_diameter": root + 2 * rim}
    if choice < 0.8:
        return {"bore_diameter": root - 2 * rim}
    bore = root * random.uniform(0.03, 0.7)
    return {"bore_diameter": bore, "keyway": {"width": bore / 4, "depth": bore / 10}}
