"""The one-mass model with a Maag gap by `solve_ivp`: the second opinion, and the speed to beat."""

from pathlib import Path

import numpy as np
import yaml
from scipy.integrate import solve_ivp

import zaceplenie

REFERENCE = yaml.safe_load((Path(__file__).parents[1] / "reference/mesh-dynamics.yaml").read_text(encoding="utf-8"))
SOURCE, SINE, FULL = (REFERENCE["bases"][name] for name in ("source", "sine", "full"))


def dynamics(base, **keys):
    """The result of a `kind: dynamics` spec."""
    return zaceplenie.analyze(zaceplenie.load({"version": 1, "kind": "dynamics"} | base | keys))


def adaptive_pair_peak(spec, speed, rtol=1e-5, decays=6):
    """The peak force on one pair, over the load, after some decay times of a free vibration."""
    force, mass, damping = spec["force"], spec["mass"], spec["damping"]
    pitch, stiffness = spec["base_pitch"] * 1e-3, spec["stiffness"] * 1e6
    entry, flank = spec["gap"]["entry_slope"], spec["gap"]["flank_slope"]
    law = spec.get("contact_law", "ramped")
    floor = -np.inf if law == "signed" else 0.0

    def forces(time, approach, rate):
        place = speed * time % pitch
        gaps = pitch * flank - entry * (place - pitch), flank * (pitch - place), entry * place
        for gap, slope in zip(gaps, (-entry, -flank, entry), strict=True):
            spring = stiffness * (approach - gap)
            ramp = min(1.0, 10 * spring / force) if law == "ramped" else 1.0
            yield max(floor, spring + ramp * damping * (rate - speed * slope)) if spring > 0 else 0.0

    cycle = pitch / speed
    end = (np.ceil(2 * decays * mass / damping / cycle) + 2) * cycle
    times = np.linspace(end - 2 * cycle, end, 800)
    run = solve_ivp(
        lambda time, state: (state[1], (force - sum(forces(time, *state))) / mass),
        (0, end),
        (force / stiffness, 0),
        t_eval=times,
        rtol=rtol,
        atol=(1e-5 * rtol, 0.1 * rtol),
        max_step=cycle / 10,
    )
    return max(max(forces(time, *state)) for time, state in zip(times, run.y.T, strict=True)) / force
