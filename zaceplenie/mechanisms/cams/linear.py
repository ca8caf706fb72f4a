"""A cam that slides. Its travel in mm stands wherever a disc cam has its angle."""

import math
from functools import cached_property
from typing import ClassVar

import numpy as np
from attrs import frozen

from primitives import Line, Profile
from primitives.plane import Floats
from zaceplenie.mechanisms.cams.designed import DesignedCam, sampled_angles
from zaceplenie.meshing.contact.guides import Slide
from zaceplenie.meshing.contact.link import Link
from zaceplenie.meshing.law import Law, State
from zaceplenie.meshing.motion import Pose
from zaceplenie.meshing.solver import cut
from zaceplenie.meshing.standard_laws import LAWS


@frozen(eq=False, slots=False)
class LinearCam(DesignedCam):
    """A plate from x = 0 to the end of the law, which slides along −x. Beyond both ends the follower dwells.

    Its back lies on y = 0; that of an `internal` plate, above a groove, on y = `outer_height`.
    """

    outer_height: float = 0.0
    unit: ClassVar[str] = " mm"

    @cached_property
    def outline(self) -> Profile:
        return self._plate(0.0)

    @cached_property
    def angles(self) -> Floats:
        return sampled_angles(self.law, self.law.end / math.tau)

    @property
    def ceiling(self) -> float:
        """The greatest y that the tip reaches."""
        return self.base_height + self.stroke + abs(self.follower.tip.start if self.follower.rolls else self._run_out)

    def pose(self, angles: Floats) -> Pose:
        return Pose.steady(angles, velocity=-1.0)

    def position(self, angle: float) -> float:
        return round(angle, 6)

    @property
    def _run_out(self) -> float:
        """A travel after which the tip is well clear of the plate."""
        return 4 * self.follower.tip.size

    @cached_property
    def _whole_law(self) -> Law:
        dwell = LAWS["dwell"].scaled(2 * self._run_out, 0.0)
        return Law.chain([dwell, self.law, dwell], -dwell.end, float(self.law.at(0.0).value))

    @cached_property
    def _obeyed(self) -> bool:
        # An edge that never doubles back is the graph of a function, and so cannot cross itself.
        return not self.undercut_by_jump and self._sharpest.value < 0

    @cached_property
    def _links(self) -> tuple[Link, Link]:
        return Link(self._plate(self._run_out), Slide(0j, -1 + 0j)), Link(self.follower.shape, self.follower.guide)

    def _height(self, angles: Floats) -> State:
        lift = self.law.at(np.clip(angles, 0.0, self.law.end))
        return lift._replace(value=lift.value + self.base_height)

    def _plate(self, beyond: float) -> Profile:
        """The plate, prolonged by so much at each end."""
        left, right = -beyond, self.law.end + beyond
        if self.internal:
            top, keep = self.outer_height, (self.ceiling + self.outer_height) / 2
        else:
            top, keep = 2 * self.ceiling, (self.base_height + self.follower.tip.sample().point.imag.min()) / 2
        corners = [complex(left), complex(left, top), complex(right, top), complex(right), complex(left)]
        return cut([self.cutting], Profile(map(Line, corners, corners[1:])), complex(self.law.end / 2, keep))[0]
