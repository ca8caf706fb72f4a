"""A rack that moves in space, with no stretch, touches the twisted gear and never passes it."""

import math

import numpy as np
import pytest

from zaceplenie import analyze

MODULE = 2.0


def distance_to_rack(across, height, angle, addendum, radius):
    """From points of the rack's normal section, in modules, to its teeth: sharp ones, made smaller, plus the radius."""
    aside = np.abs((across + math.pi / 2) % math.pi - math.pi / 2)
    corner = complex(math.pi / 4 - (addendum - radius) * math.tan(angle) - radius / math.cos(angle), radius - addendum)
    point, flank = aside + 1j * height - corner, complex(math.sin(angle), math.cos(angle))
    turned = point / flank
    beside = np.maximum(-point.imag, -turned.imag)
    return np.where((point.real > 0) & (turned.real < 0), np.abs(point), beside) - radius


def least_distance(distance, times):
    """For each point, over all times: every dip is narrowed down, since an undercut point has two."""
    values = distance(times[None, :])
    dips = np.where((values <= np.roll(values, 1, 1)) & (values <= np.roll(values, -1, 1)), values, np.inf)
    least = values.min(axis=1)
    for best in np.argsort(dips, axis=1)[:, :4].T:
        middle, step = times[best], times[1] - times[0]
        for _ in range(9):
            trials = middle[:, None] + step * np.linspace(-1, 1, 11)
            values = distance(trials)
            middle, step = np.take_along_axis(trials, values.argmin(axis=1)[:, None], 1)[:, 0], step / 5
        least = np.minimum(least, values.min(axis=1))
    return least


@pytest.mark.parametrize("hand", ["right", "left"])
@pytest.mark.parametrize("helix", [3, 15, 30, 45])
def test_the_rack_touches_flank_and_fillet_and_passes_neither(helix, hand):
    random = np.random.default_rng([helix, len(hand)])
    teeth, shift = int(random.choice([6, 9, 17, 40])), random.uniform(-0.2, 0.4)
    angle, radius, allowance = random.uniform(15, 23), random.choice([0.0, 0.15, 0.3]).item(), random.uniform(-0.1, 0)
    keys = {"module": MODULE, "teeth": teeth, "shift": shift, "pressure_angle": angle, "thickness_allowance": allowance}
    tool = {"type": "rack", "addendum": 1.25, "tip_radius": radius}
    result = analyze({"version": 1, "kind": "gear", "helix_angle": helix, "hand": hand, "tool": tool} | keys)
    part, angle, helix = result.analysis.part, math.radians(angle), math.radians(helix)

    cut = [curve for curve in part.outline.unit if curve.label != "tip"]
    assert {"flank", "fillet"} <= {curve.label for curve in cut}
    section = np.concatenate([curve.trace(np.linspace(0, 1, 12)).point for curve in cut])
    along = random.uniform(0, 3 * MODULE, section.size)
    solid = (section * np.exp(1j * part.twist.turn(along, 3 * MODULE)) / MODULE)[:, None]

    pitch_radius = teeth / 2 / math.cos(helix)
    datum = pitch_radius + shift + allowance / MODULE / 2 / math.tan(angle)
    # The top of a right-hand gear runs towards −x as it rises, and so do the teeth of the rack that lies on it.
    lean = math.sin(helix) if hand == "right" else -math.sin(helix)

    def distance(turn):
        turned = solid * np.exp(1j * turn)
        across = (turned.real + pitch_radius * turn) * math.cos(helix) + along[:, None] / MODULE * lean
        return distance_to_rack(across - math.pi / 2, turned.imag - datum, angle, 1.25, radius)

    assert np.abs(least_distance(distance, np.linspace(-2.5, 2.5, 1001))).max() < 1e-6
