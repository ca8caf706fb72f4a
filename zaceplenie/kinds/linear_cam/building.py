"""From a linear cam's spec to its plates, and the lengths with which it would keep its limits."""

import math
from collections.abc import Iterator

import numpy as np
from attrs import evolve

from primitives import Profile, tolerances
from primitives.plane import Floats
from zaceplenie.findings import Finding, fault, within
from zaceplenie.findings.rounding import rounded_up
from zaceplenie.kinds.cam.motion import joined_table, overshoot
from zaceplenie.kinds.cam.walls import Advice, smoother_laws
from zaceplenie.kinds.common.trials import Proposal, proposals, tried
from zaceplenie.kinds.linear_cam.spec import LinearCamSpec, LinearRise, LinearTable, SlidingRoller
from zaceplenie.mechanisms.cams.closure import Groove, roller_radius
from zaceplenie.mechanisms.cams.designed import sampled_angles
from zaceplenie.mechanisms.cams.follower import Follower, knife_edge
from zaceplenie.mechanisms.cams.linear import LinearCam
from zaceplenie.meshing.law import Law
from zaceplenie.meshing.standard_laws import LAWS
from zaceplenie.meshing.table_law import table_law


def build_linear_cam(spec: LinearCamSpec) -> tuple[LinearCam, list[Finding]]:
    """The lower plate, not yet cut, and the findings made on the way."""
    laws, findings = _step_laws(spec)
    law = Law.chain(laws)
    lowest = float(law.at([law.end, *(time for each in law.pieces for time in (each.start, *each.knots))]).value.min())
    law = law.mapped(0.0, 1.0, -lowest, 1.0)
    if float(law.at(_stations(law)).value.min()) <= -spec.height / 2:
        raise fault("bad_table", "the table's spline dips far below its lowest row; add rows there", "motion")
    if isinstance(spec.follower, SlidingRoller):
        radius = spec.follower.radius
        return LinearCam(Follower(Profile.circle(radius), rolls=True), law, spec.height + radius), findings
    return LinearCam(Follower(knife_edge(spec.height / 2)), law, spec.height), findings


def upper_plate(spec: LinearCamSpec, cam: LinearCam) -> LinearCam | None:
    """What lies beyond the groove, if there is one. Raises if the groove breaks out of it."""
    if spec.groove is None:
        return None
    wall = Groove(spec.groove.clearance).wall(cam)
    assert isinstance(wall, LinearCam)
    given, usual = spec.groove.outer_height, wall.ceiling + 2 * roller_radius(cam.follower)
    if given is None or given > wall.ceiling + tolerances.CHORD:
        return evolve(wall, outer_height=given or usual)
    higher = proposals("use {:.10g}", key := "groove.outer_height", [rounded_up(usual, 0)])
    advice, remedies = tried(spec, "groove_breaks_out", higher, otherwise="use a greater one")
    message = f"the groove reaches y = {wall.ceiling:.6g} mm, and breaks out of a back at {given:g} mm; {advice}"
    raise fault("groove_breaks_out", message, key, value=given, limit=wall.ceiling, remedies=remedies)


def advice_against(spec: LinearCamSpec, code: str) -> Advice:
    """Lengths or laws that end the finding `code`. Without any, advice in words."""
    smoother = smoother_laws([step.law for step in spec.motion] if code != "high_pressure_angle" else [])
    return tried(spec, code, _longer_steps(spec, code), smoother, otherwise="use longer steps, joined by a smooth law")


def _longer_steps(spec: LinearCamSpec, code: str) -> Iterator[Proposal]:
    """Each step that breaks the limit, stretched until it does not; then until it keeps both limits."""
    laws, slope = _step_laws(spec)[0], math.tan(math.radians(spec.limits.pressure_angle))
    inner = spec.limits.curvature_radius + (spec.follower.radius if isinstance(spec.follower, SlidingRoller) else 0.0)
    outer = inner + spec.groove.clearance if spec.groove else 0.0
    steep, sharp = [], []
    for law in laws:
        at = law.at(_stations(law))
        steep.append(float(np.abs(at.velocity).max()) / slope)
        # Stretched by f, the path's radius is (f² + v²)^1.5 / (f·a), which is at least f² / a.
        bend = np.maximum(-inner * at.acceleration, outer * at.acceleration)
        sharp.append(math.sqrt(bend.max()) if (bend > (1 + at.velocity**2) ** 1.5).any() else 0.0)
    for factors in (steep if code == "high_pressure_angle" else sharp, np.maximum(steep, sharp).tolist()):
        lengths = {
            f"motion[{index}].length": rounded_up((law.end - law.start) * factor * 1.001, 1)
            for index, (law, factor) in enumerate(zip(laws, factors, strict=True))
            if factor > 1
        }
        if lengths:
            yield Proposal("use " + " and ".join(f"`{key}: {value:.10g}`" for key, value in lengths.items()), lengths)


def _stations(law: Law) -> Floats:
    return sampled_angles(law, (law.end - law.start) / math.tau)


def _step_laws(spec: LinearCamSpec) -> tuple[list[Law], list[Finding]]:
    """The lift of each step against the travel, both in mm."""
    laws, tables, findings = [], {}, list[Finding]()
    for index, step in enumerate(spec.motion):
        if not isinstance(step, LinearTable):
            laws.append(LAWS[step.law].scaled(step.length, step.lift if isinstance(step, LinearRise) else 0.0))
            continue
        travel, lifts = np.array(step.rows, dtype=float).T
        with within(f"motion[{index}]"):
            if (np.diff(travel) <= 0).any():
                raise fault("bad_table", "the travel of a table must rise from row to row", "rows")
            travel = travel * ((step.length or np.ptp(travel)) / np.ptp(travel))
            laws.append(table_law(travel, lifts, tolerance=step.tolerance))
        tables[index] = travel, lifts, step.tolerance
    for index, (travel, lifts, tolerance) in tables.items():
        laws[index] = joined_table([*laws, LAWS["dwell"]], index, travel, lifts, tolerance)
        findings += [each.under(f"motion[{index}]") for each in overshoot(laws[index], travel, lifts, LinearCam.unit)]
    return laws, findings
