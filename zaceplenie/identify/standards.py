"""The usual sizes and pressure angles, and the order of candidates."""

from collections.abc import Iterable

from zaceplenie.identify.result import Candidate
from zaceplenie.readers.units import MILLIMETRES

# fmt: off
_MODULES = (
    0.1, 0.15, 0.2, 0.25, 0.3, 0.35, 0.4, 0.45, 0.5, 0.55, 0.6, 0.65, 0.7, 0.75, 0.8, 0.9, 1, 1.125, 1.25, 1.375, 1.5,
    1.75, 2, 2.25, 2.5, 2.75, 3, 3.25, 3.5, 3.75, 4, 4.5, 5, 5.5, 6, 6.5, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22, 25,
    28, 32, 36, 40, 45, 50,
)
"""Both series of ISO 54, with the fine and the in-between modules of DIN 780."""
_PITCHES = (
    0.5, 0.75, 1, 1.25, 1.5, 1.75, 2, 2.25, 2.5, 2.75, 3, 3.5, 4, 4.5, 5, 6, 7, 8, 9, 10, 11, 12, 14, 16, 18, 20, 22,
    24, 26, 28, 30, 32, 36, 40, 44, 48, 56, 64, 72, 80, 96, 120, 128, 150, 180, 200,
)
# fmt: on
SIZES: dict[float, float | None] = dict.fromkeys(map(float, _MODULES)) | {
    MILLIMETRES["in"] / pitch: pitch for pitch in _PITCHES
}
"""Each standard module in mm, with its diametral pitch if it is an inch size."""
USUAL_ANGLES = 20.0, 14.5, 25.0
RARE_ANGLES = 15.0, 17.5, 22.5, 28.0, 30.0
SHIFTS = -1.0, 1.5
"""The range in which a shift is believed."""
_SAME_SHIFT = 0.02
_LISTED = 5


def rarity(candidate: Candidate) -> int:
    """0 for a standard size at a usual pressure angle, 1 for one at another angle, and 2 for any other size."""
    return int(candidate.pressure_angle not in USUAL_ANGLES) if candidate.module in SIZES else 2


def ranked(candidates: Iterable[tuple[Candidate, bool]]) -> tuple[Candidate, ...]:
    """The best few. Those marked as fitting equally well come first, the more usual before the less."""

    def rank(entry: tuple[Candidate, bool]) -> tuple[float, ...]:
        each, fits = entry
        usual = rarity(each), round(abs(each.shift) / _SAME_SHIFT), each.pressure_angle != 20, each.deviation
        return (0, *usual) if fits else (1, each.deviation)

    return tuple(each for each, _ in sorted(candidates, key=rank)[:_LISTED])
