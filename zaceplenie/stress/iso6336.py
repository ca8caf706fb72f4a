"""The nominal root stress of ISO 6336-3, method B, with the critical section found on the real outline."""

import math
from typing import Unpack

import numpy as np
from attrs import frozen

from primitives import Trace
from primitives.plane import Floats, cross
from primitives.roots import sign_changes
from zaceplenie.findings import Finding, note
from zaceplenie.findings.finding import Particulars
from zaceplenie.stress.fillets import fillet, has_notch
from zaceplenie.stress.result import Load
from zaceplenie.stress.support import THIN_RIM, THIN_RING_RIM
from zaceplenie.stress.tooth import Tooth

_SAME_SECTION = 0.02
"""Tooth depths. Tangent points that lie closer together are one critical section."""
_NOTCH_RANGE = 1, 8
_AT_ANGLE = 1e-6
"""A point that misses the sine of the angle by more is a corner, at which the tangent jumps past it."""


@frozen
class CriticalSection:
    """The chord between the points where the fillets make 30° with the tooth's axis (a ring's, 60°), and its load."""

    point: complex
    """Its right end."""
    fillet_radius: float
    bending_arm: float
    load_angle: float
    """The angle between the load's line and the chord, in radians."""

    @property
    def thickness(self) -> float:
        """The chord's length."""
        return 2 * self.point.real

    @property
    def notch_parameter(self) -> float:
        """The notch parameter q_s: half the chord over the fillet's radius."""
        return self.thickness / (2 * self.fillet_radius)

    @property
    def bending_stress(self) -> float:
        """The bending stress of a beam with this section, in 1/mm, under a unit normal force on a unit face width."""
        return 6 * self.bending_arm * math.cos(self.load_angle) / self.thickness**2

    @property
    def stress_correction(self) -> float:
        """The stress correction factor Y_S."""
        slenderness = self.thickness / self.bending_arm
        return float((1.2 + 0.13 * slenderness) * self.notch_parameter ** (1 / (1.21 + 2.3 / slenderness)))


def critical_section(tooth: Tooth, load: Load) -> CriticalSection | Finding:
    """The section under a load, or the note that says why the standard does not apply."""
    if load.friction:
        return _out_of_range("it knows no friction")
    if not tooth.symmetric:
        return _out_of_range("it is for teeth with equal flanks")
    if has_notch(tooth, load.flank):
        return _out_of_range("the fillet has a notch, which Y_S does not cover")
    angle = 60 if tooth.ring.internal else 30
    found = _tangent_points(tooth, math.radians(angle))
    if not found.point.size:
        return _out_of_range(f"the fillet nowhere makes {angle}° with the tooth's axis")
    if np.abs(found.point - found.point[0]).max() > _SAME_SECTION * tooth.depth:
        return _out_of_range(f"the root makes {angle}° with the tooth's axis more than once")
    point = complex(found.point[0])
    meeting = float(cross(load.point, load.normal) / cross(1j, load.normal))
    arm = (meeting - point.imag) * (-1 if tooth.ring.internal else 1)
    if arm <= 0:
        return _out_of_range("the load's line passes below the critical section")
    radius = 1 / max(-float(found.curvature[0]), 1e-9 / tooth.depth)
    section = CriticalSection(point, radius, arm, math.acos(min(abs(load.normal.real), 1.0)))
    notch, (least, most) = section.notch_parameter, _NOTCH_RANGE
    if not least <= notch < most:
        cause = f"the notch parameter is {notch:.3g}, and Y_S holds from {least} to {most}"
        return _out_of_range(cause, value=notch, limit=least if notch < least else most)
    return section


def rim_factor(rim: float, depth: float, normal_module: float, internal: bool) -> float | Finding:
    """Y_B for a rim of some thickness under teeth of some depth, or the note that the rim is too thin for it.

    >>> round(rim_factor(rim=2.0, depth=2.25, normal_module=1, internal=False), 2)
    1.48
    """
    if internal:
        ratio, unit, (least, thick, slope, scale) = rim / normal_module, "modules", (1.75, THIN_RING_RIM, 1.15, 8.324)
    else:
        ratio, unit, (least, thick, slope, scale) = rim / depth, "tooth depths", (0.5, THIN_RIM, 1.6, 2.242)
    if ratio <= least:
        cause = f"the rim is {ratio:.3g} {unit} thick, and its rim factor holds above {least:g}"
        return _out_of_range(cause, value=ratio, limit=least)
    return 1.0 if ratio >= thick else slope * math.log(scale / ratio)


def _out_of_range(cause: str, **particulars: Unpack[Particulars]) -> Finding:
    return note("iso6336_out_of_range", f"ISO 6336-3 gives no root stress here: {cause}", **particulars)


def _tangent_points(tooth: Tooth, angle: float) -> Trace:
    """Where the right fillet, climbing, steepens through `angle` to the tooth's axis."""
    path = np.sort(fillet(tooth, "right"))
    upwards = -1 if tooth.ring.internal else 1

    def beyond(trace: Trace) -> Floats:
        return upwards * trace.normal.imag - math.sin(angle)

    places = sign_changes(
        lambda places: beyond(tooth.trace(places)), tooth.places[path], beyond(tooth.stations.take(path))
    )
    trace = tooth.trace(places)
    return trace.take((trace.turning > 0) & (np.abs(beyond(trace)) < _AT_ANGLE))
