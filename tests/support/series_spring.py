"""The one-mass model with a spring in series, by `solve_ivp`. It takes only gaps and stiffnesses from the product."""

import numpy as np
from scipy.integrate import solve_ivp

_SAMPLES = 20_001


def adaptive_cycles(oscillator, speed, state, cycles):
    """From the start of a cycle: the end state, the peak force on a front pair and on all back ones, and the swing.

    The teeth's approach is found anew at each instant, and the rates of compression by differences.
    """
    mesh, compliance = oscillator.mesh, oscillator.series_compliance
    tables = []
    for side, pair in ((1, mesh.pair), (-1, mesh.back)):
        if pair:
            places = np.union1d(np.linspace(pair.kinks[0], pair.kinks[-1], _SAMPLES), pair.kinks)
            tables.append((side, places, pair.gap(places), pair.stiffness(places)))

    def springs(travel, approach):
        """The side, compression and stiffness of every pair near the mesh."""
        rows = []
        for side, places, gaps, stiffness in tables:
            numbers = np.floor((travel - places[0]) / mesh.pitch).astype(int) - np.arange(5)
            at = travel - numbers * mesh.pitch
            errors = np.array(mesh.errors)[numbers % len(mesh.errors)] * (side > 0)
            rows.append(
                [np.full(5, side), np.interp(at, places, gaps, right=1) + errors, np.interp(at, places, stiffness)]
            )
        sides, gaps, stiffness = np.concatenate(rows, axis=1)
        # The mass's approach is piecewise linear in that of the teeth, with a corner where each pair touches.
        corners = np.sort(np.append(sides * gaps, [-2, 2]))
        given = compliance * np.maximum(sides * corners[:, None] - gaps, 0) @ (sides * stiffness)
        return sides, sides * np.interp(approach, corners + given, corners) - gaps, stiffness

    def forces(time, approach, rate):
        tick = 1e-7 * mesh.pitch / speed
        sides, compression, stiffness = springs(speed * time, approach)
        closing = (springs(speed * (time + tick), approach + rate * tick)[1] - compression) / tick
        elastic = stiffness * compression
        ramp = np.minimum(1, 10 * elastic / mesh.force) if oscillator.law == "ramped" else 1
        total = elastic + ramp * oscillator.damping * closing
        return sides * np.where(
            compression > 0, total if oscillator.law == "signed" else np.maximum(total, 0), 0
        ), sides

    cycle = mesh.pitch / speed
    run = solve_ivp(
        lambda time, now: (now[1], (mesh.force - forces(time, *now)[0].sum()) / oscillator.mass),
        (0, cycles * cycle),
        state,
        t_eval=np.linspace(0, cycles * cycle, 600 * cycles + 1),
        rtol=1e-7,
        atol=(1e-12, 1e-8),
        max_step=cycle / 40,
    )
    loads = [forces(time, *now) for time, now in zip(run.t, run.y.T, strict=True)]
    front = max(force[sides > 0].max() for force, sides in loads)
    back = max(-force[sides < 0].sum() for force, sides in loads)
    return run.y[:, -1], front / mesh.force, back / mesh.force, np.ptp(run.y[0])
