"""From a `kind: dynamics` spec, in the user's units, to the one-mass model, in SI."""

import math

import numpy as np

from zaceplenie.dynamics.gaps import maag_pair, sine_pair, table_pair
from zaceplenie.dynamics.involute import InvoluteGears, Relief, relieved
from zaceplenie.dynamics.model import ROUNDING, SpringMesh, ToothPair
from zaceplenie.dynamics.statics import back_clearance
from zaceplenie.findings import Remedy, SpecError, fault, within
from zaceplenie.findings.rounding import rounded_down, rounded_up
from zaceplenie.gears.involute.function import inverse_involute, involute
from zaceplenie.kinds.dynamics.gap_spec import InvoluteGap, MaagGap, SineGap, TableGap, TipRelief
from zaceplenie.kinds.dynamics.spec import DynamicsSpec

MILLIMETRE, MICROMETRE = 1e-3, 1e-6
FREQUENCIES = 1e-2, 1e8
"""In hertz: the natural frequencies of one pair that the model takes."""
_DEFLECTIONS = 1e-9, 0.1
"""The least and the greatest deflection of one pair that the model takes, in base pitches."""
_MOST_PAIRS = 50
_LEAST_OVERLAP = 1e-6
"""Pitches. A path that is no longer than one pitch and this has no overlap for a relief to take."""
_SAME_PITCH = 1e-3
"""The share by which a base pitch that was rounded may differ from that of the gears."""


def beyond_limit(code: str, message: str, path: str, value: float, limit: float, *usable: float | None) -> SpecError:
    """The fault of a figure that is beyond its limit, with the `usable` values for the key at `path`."""
    remedies = tuple(Remedy.of(path, each) for each in usable)
    return fault(code, message, path, value=value, limit=limit, remedies=remedies)


def settled_relief(spec: TipRelief, path_length: float, pitch: float) -> Relief:
    """The relief in SI, with `long` and `short` worked out for a path of contact."""
    if isinstance(spec.length, str):
        if path_length <= pitch * (1 + _LEAST_OVERLAP):
            message = f"With a contact ratio of {path_length / pitch:.3f} no relief is `{spec.length}`. Give it in mm."
            raise fault("relief_length", message, "length", value=path_length / pitch, limit=1)
        # The overlap at each end of the path: for a contact ratio above 2, where three pairs share the load.
        overlap = (path_length - ROUNDING * pitch) % pitch
        length = overlap if spec.length == "long" else overlap / 2
    else:
        length = spec.length * MILLIMETRE
    if length > path_length:
        most = rounded_down(path_length / MILLIMETRE)
        message = f"The relief is longer than the path of contact. Use {most:g} or less."
        raise beyond_limit("relief_length", message, "length", length / MILLIMETRE, path_length / MILLIMETRE, most)
    return Relief(spec.amount * MICROMETRE, length, spec.shape)


def mesh_of(spec: DynamicsSpec) -> SpringMesh:
    """The mesh that a spec describes."""
    pitch, stiffness = _base_pitch(spec), spec.stiffness / MICROMETRE
    _check_deflection(spec, pitch)
    errors = tuple(error * MICROMETRE for error in spec.pitch_errors)
    with within("gap"):
        pair, pitch_point = _pair(spec, pitch, stiffness, spec.force / stiffness + max(errors) - min(errors))
    if spec.backlash is None:
        return SpringMesh(pair, pitch, spec.force, errors)
    # Tooth and space are taken as equally wide, so the back flanks run half a pitch out of step.
    mesh = SpringMesh(
        pair, pitch, spec.force, errors, pair.mirrored(2 * pitch_point + pitch / 2, spec.backlash * MILLIMETRE)
    )
    if (clearance := back_clearance(mesh)) < 0:
        least = spec.backlash - clearance / MILLIMETRE
        message = f"The back flanks would touch even at rest. Use {rounded_up(least):g} or more."
        raise beyond_limit("no_backlash", message, "backlash", spec.backlash, least, rounded_up(least))
    return mesh


def involute_gears(gap: InvoluteGap) -> InvoluteGears:
    """The gears of an `involute` gap. They are spur gears, so normal and transverse figures are the same."""
    angle, module = math.radians(gap.pressure_angle), gap.module * MILLIMETRE
    per_shift = 2 * math.tan(angle) / sum(gap.teeth)
    polar = float(involute(angle)) + per_shift * sum(gap.shift)
    bases = [module * teeth / 2 * math.cos(angle) for teeth in gap.teeth]
    tips = [module * (teeth / 2 + gap.addendum + shift) for teeth, shift in zip(gap.teeth, gap.shift, strict=True)]
    if polar <= 0 or tips[0] <= bases[0] or tips[1] <= bases[1]:
        message = "With so little shift these gears have no involutes that meet. Use [0, 0]."
        raise fault("no_mesh", message, "shift", remedies=(Remedy.of("shift", [0, 0]),))
    return InvoluteGears((bases[0], bases[1]), (tips[0], tips[1]), float(inverse_involute(polar)))


def _base_pitch(spec: DynamicsSpec) -> float:
    if not isinstance(spec.gap, InvoluteGap):
        assert spec.base_pitch is not None
        return spec.base_pitch * MILLIMETRE
    own = math.pi * spec.gap.module * math.cos(math.radians(spec.gap.pressure_angle))
    if spec.base_pitch is not None and not math.isclose(spec.base_pitch, own, rel_tol=_SAME_PITCH):
        message = f"The gears of `gap` have a base pitch of {own:.4f}. Use that, or none."
        raise beyond_limit("conflict", message, "base_pitch", spec.base_pitch, own, round(own, 4), None)
    return own * MILLIMETRE


def _check_deflection(spec: DynamicsSpec, pitch: float) -> None:
    deflection = spec.force / spec.stiffness
    least, most = (share * pitch / MICROMETRE for share in _DEFLECTIONS)
    if not least <= deflection <= most:
        usual = float(f"{spec.force * MICROMETRE / (1e-3 * pitch):.3g}")
        message = (
            f"One pair would give by {deflection:.3g} µm, which is out of all proportion to the base pitch. The force "
            f"is in N and the stiffness in N/µm; {usual:.3g} would be usual here."
        )
        limit = least if deflection < least else most
        raise beyond_limit("deflection_out_of_range", message, "stiffness", deflection, limit, usual)


def _pair(spec: DynamicsSpec, pitch: float, stiffness: float, approach: float) -> tuple[ToothPair, float]:
    """One pair, and its position at the pitch point."""
    gap = spec.gap
    if isinstance(gap, MaagGap):
        return maag_pair(pitch, stiffness, gap.entry_slope, gap.flank_slope, approach), pitch / 2
    if isinstance(gap, SineGap):
        return sine_pair(pitch, stiffness, gap.amplitude * MICROMETRE), pitch / 2
    if isinstance(gap, TableGap):
        positions, gaps = np.array(gap.points).T * [[MILLIMETRE], [MICROMETRE]]
        span = float(np.ptp(positions))
        if not 1 - ROUNDING <= span / pitch <= _MOST_PAIRS:
            message = (
                f"The table spans {span / MILLIMETRE:g} mm. For a pair always to be there it must span "
                f"one base pitch, {pitch / MILLIMETRE:g} mm, and it may span up to {_MOST_PAIRS}."
            )
            limit = pitch if span < pitch else pitch * _MOST_PAIRS
            raise beyond_limit("gap_table", message, "points", span / MILLIMETRE, limit / MILLIMETRE)
        return table_pair(positions, gaps, stiffness), (positions[0] + positions[-1]) / 2
    return _involute_pair(gap, pitch, stiffness)


def _involute_pair(gap: InvoluteGap, pitch: float, stiffness: float) -> tuple[ToothPair, float]:
    gears = involute_gears(gap)
    length = gears.path_length
    if gears.interferes:
        raise fault(
            "no_mesh",
            "A tip reaches inside the mate's base circle, where an ideal involute has no flank. Shift the smaller "
            "gear outwards or lower the addendum; `kind: pair` analyses the teeth as they are cut.",
            "teeth",
        )
    least = 0.5 if gap.corner else 1.0
    if length < least * pitch:
        mend = "Raise the addendum" if gap.corner else "Raise the addendum or set `corner: true`"
        message = f"A contact ratio of {length / pitch:.3f} cannot keep a pair in contact. {mend}."
        remedies = (Remedy.of("corner", True),) if length >= pitch / 2 else ()
        raise fault("no_mesh", message, value=length / pitch, limit=least, remedies=remedies)
    pair = gears.pair(stiffness, gap.stiffness_drop, pitch if gap.corner else 0.0)
    if gap.relief:
        with within("relief"):
            relief = settled_relief(gap.relief, length, pitch)
        pair = relieved(pair, 0.0, length, relief, relief)
    return pair, gears.pitch_point
