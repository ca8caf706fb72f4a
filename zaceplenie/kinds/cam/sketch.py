"""Where on a cam a finding lies."""

import math
from collections.abc import Iterator, Sequence

import numpy as np

from primitives.nearest import nearest
from zaceplenie.findings import Finding
from zaceplenie.kinds.cam.analysis import CamAnalysis
from zaceplenie.output.sketch import Spot

_ANGLES = {
    "high_pressure_angle": "pressure_angle.at",
    "sharp_cam": "geometry.convex_at",
    "undercut": "geometry.convex_at",
}
"""The result that gives the cam angle of each finding."""


def spots(analysis: CamAnalysis, findings: Sequence[Finding]) -> Iterator[Spot]:
    """The point of the outline that the follower touches at the cam angle of each finding."""
    cam = analysis.cam
    for finding in findings:
        if finding.code == "velocity_jump":
            angles = [jump.angle for jump in cam.jumps]
        else:
            degrees = analysis.get(_ANGLES[finding.code]) if finding.code in _ANGLES else None
            angles = [] if degrees is None else [math.radians(degrees)]
        for angle in angles:
            touched = cam.at(np.array([angle])).point * np.exp(-1j * cam.turning * angle)
            yield Spot("cam", nearest(cam.outline, touched).point, finding)
