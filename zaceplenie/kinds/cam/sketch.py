"""Where on a cam a finding lies."""

from collections.abc import Iterator, Sequence

import numpy as np

from primitives.nearest import nearest
from zaceplenie.findings import Finding
from zaceplenie.kinds.cam.analysis import CamAnalysis
from zaceplenie.kinds.cam.figures import sharpest
from zaceplenie.kinds.cam.loads import LoadedCam
from zaceplenie.mechanisms.cams.diagram import Cam
from zaceplenie.output.sketch import Spot

_RETURN_PARTS = {"groove": "outer", "conjugate": "conjugate"}
"""The part that a finding is about, by the key at which it stands. Any other is about the cam."""


def spots(analysis: CamAnalysis, findings: Sequence[Finding]) -> Iterator[Spot]:
    """The places of the findings on a disc cam."""
    return wall_spots(analysis.cam, analysis.return_wall, analysis.loaded, findings)


def wall_spots(cam: Cam, other: Cam | None, loaded: LoadedCam | None, findings: Sequence[Finding]) -> Iterator[Spot]:
    """For each finding, the point that the follower then touches on the cam, or on the `other` wall."""
    for finding in findings:
        part = _RETURN_PARTS.get(finding.path.rpartition(".")[2], "cam")
        wall = other if other and part != "cam" else cam
        for angle in _angles(finding.code, wall, loaded):
            at = np.array([angle])
            pose = wall.pose(at)
            touched = (wall.at(at).point - pose.position) * np.exp(-1j * pose.angle)
            yield Spot(part, nearest(wall.outline, touched).point, finding)


def _angles(code: str, wall: Cam, loaded: LoadedCam | None) -> list[float]:
    """The cam's angles in radians, or a linear cam's travels, that a finding names."""
    if code == "velocity_jump":
        return [jump.angle for jump in wall.jumps]
    if code == "high_pressure_angle":
        return [wall.peak(lambda at: np.abs(wall.pressure_angle(at))).angle]
    if code in ("sharp_cam", "undercut"):
        return [sharpest(wall).angle]
    if code == "follower_jumps" and loaded:
        drops = [jump.angle for jump in wall.jumps if jump.change < 0]
        return drops or [loaded.forces.least_holding.angle]
    return []
