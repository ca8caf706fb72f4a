"""One cut of `kind: envelope`, as passes for the solver and as a scene."""

from __future__ import annotations

from functools import cached_property

import numpy as np
from attrs import evolve, frozen

from primitives import Line, Placement, Profile
from primitives.measures import area
from primitives.plane import Floats, Points
from zaceplenie.findings import Finding, fault, within
from zaceplenie.kinds.envelope.spec import Blank
from zaceplenie.kinds.profile.building import build_part
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.copies import distinct_copies, spread
from zaceplenie.meshing.envelope import origin_of
from zaceplenie.meshing.family import Family
from zaceplenie.meshing.infeed import infeed_passes
from zaceplenie.meshing.motion import Linkage, Pose
from zaceplenie.results.parts import Actor, Part, Scene

_SLICES = 9
_FRAMES = 120, 720
_FRAME_TURN = 0.15
_CONTACTS_A_CURVE = 9


@frozen(eq=False, slots=False)
class Cut:
    """A body and its motion. With an infeed, `depth` is the value of s at which it ends."""

    body: Part
    copies: int
    families: list[Family]
    depth: float | None
    cutting_edge: Profile
    """The body's outline, enlarged by the clearance."""

    def swapped(self) -> Cut:
        """The cut with the two links exchanged."""
        return evolve(self, families=[evolve(each, tool=each.part, part=each.tool) for each in self.families])

    @cached_property
    def moves(self) -> tuple[Linkage, ...]:
        """The motion in t, at full depth."""
        return self._at_level(self.families[0].first.imag if self.depth is None else self.depth)

    @cached_property
    def tools(self) -> list[Profile]:
        """The copies of the body whose envelopes differ from each other."""
        outline = self.cutting_edge
        levels = (self.families[0].first.imag, self.families[0].last.imag)
        count = max(distinct_copies(self._at_level(level), self.copies, outline.size) for level in set(levels))
        return spread(outline, self.copies)[:count]

    @cached_property
    def drawn(self) -> list[Profile]:
        """All copies of the body as the user walks it, without the clearance."""
        outline = self.body.outline
        return spread(outline.reversed() if self.body.walked_backwards else outline, self.copies)

    @cached_property
    def feeding(self) -> list[Pass]:
        """The passes inside a two-parameter family."""
        families = self.families if self.depth is not None else []
        return [each for tool in self.tools for family in families for each in infeed_passes(tool, family)]

    @cached_property
    def at_depth(self) -> list[Pass]:
        """The passes at full depth."""
        return [Pass(tool, self.moves) for tool in self.tools]

    @cached_property
    def passes(self) -> list[Pass]:
        """All passes that can shape the part: at full depth, along the borders of the infeed, and inside it."""
        if self.depth is None:
            return self.at_depth
        first, last = self.families[0].first, self.families[-1].last
        borders = [self._at_level(first.imag + last.imag - self.depth), (self.families[-1].at_time(last.real),)]
        borders += [(family.at_time(family.first.real),) for family in self.families]
        return self.at_depth + [Pass(tool, moves) for tool in self.tools for moves in borders] + self.feeding

    @cached_property
    def slices(self) -> list[Pass]:
        """Passes across the inside of a two-parameter family, which show whether a point is swept."""
        first, last = self.families[0].first, self.families[0].last
        levels = [] if self.depth is None else np.linspace(first.imag, last.imag, _SLICES)[1:-1].tolist()
        return [Pass(tool, self._at_level(level)) for tool in self.tools for level in levels]

    def scene(self, title: str, names: tuple[str, str], result: Part, lines: tuple[tuple[str, Points], ...]) -> Scene:
        """The result and the body, under these `names`, moving in the fixed frame."""
        ends = [(move.start, move.end) for move in self.moves]
        rough = self.poses(np.linspace(ends[0][0], ends[-1][1], _FRAMES[0]))
        turn = max(float(np.abs(np.diff(pose.angle)).sum()) for pose in rough)
        times = np.linspace(ends[0][0], ends[-1][1], int(np.clip(turn / _FRAME_TURN, *_FRAMES)))
        tool, part = self.poses(times)
        # At rest the two must touch, for that frame is the assembly.
        touching = self.contact_times(result.outline)
        rest = np.abs(times - np.median(touching)).argmin() if touching.size and touching[0] > times[1] else 0
        action = np.concatenate([np.zeros(0, complex), *(line[np.isfinite(line)] for _, line in lines)])
        reach = max(np.ptp(action.real), np.ptp(action.imag), result.outline.size / 20) if action.size else 0.0
        focus = (complex(action.mean()), float(reach)) if action.size else None
        copies = (
            Actor(names[1], self.body, tool.position, tool.angle + 2 * np.pi * index / self.copies)
            for index in range(self.copies)
        )
        return Scene(title, (Actor(names[0], result, part.position, part.angle), *copies), lines, focus, int(rest))

    def contact_times(self, outline: Profile) -> Floats:
        """Rising values of t at which the body, at full depth, touches an outline that it has helped to cut."""
        origins = (origin_of(curve, np.linspace(0, 1, _CONTACTS_A_CURVE)) for curve in outline.unit)
        times = [origin[1].time for origin in origins if origin and origin[0].move in self.moves]
        return np.sort(np.concatenate([np.zeros(0), *times]))

    def poses(self, times: Floats) -> tuple[Pose, Pose]:
        """The body and the result in the fixed frame, at rising times and at full depth."""
        during = np.split(times, np.searchsorted(times, [move.start for move in self.moves[1:]]))
        tools, parts = zip(
            *((move.tool(own), move.part(own)) for move, own in zip(self.moves, during, strict=True)), strict=True
        )
        return Pose.joined(tools), Pose.joined(parts)

    def _at_level(self, level: float) -> tuple[Linkage, ...]:
        return tuple(family.at_level(level) for family in self.families)


def blank_contours(blank: Blank) -> tuple[list[Profile], tuple[Finding, ...]]:
    """The edges of a blank, and what was found in building them."""
    findings: tuple[Finding, ...] = ()
    others: list[Profile] = []
    if blank.profile is not None:
        with within("profile"):
            part, findings = build_part(blank.profile)
            edge, *others = part.contours
            if not edge.closed:
                gap = abs(edge.end - edge.start)
                raise fault("open_profile", f"a blank is closed, but this one ends {gap:.4g} mm from its start")
    elif blank.size is not None:
        corners = [complex(x * blank.size[0], y * blank.size[1]) / 2 for x, y in ((-1, 1), (1, 1), (1, -1), (-1, -1))]
        edge = Profile(map(Line, corners, corners[1:] + corners[:1]))
    else:
        edge = Profile.circle((blank.diameter or 0.0) / 2)
    contours = [edge, *others, *([Profile.circle(blank.inner_diameter / 2).reversed()] if blank.inner_diameter else [])]
    return [each.placed(Placement.shift(complex(*blank.center))) for each in contours], tuple(
        each.under("profile") for each in findings
    )


def as_part(contours: tuple[Profile, ...], face_width: float | None) -> Part:
    """The part with these contours, the working one first."""
    outline, *others = contours
    rim = next((each for each in others if area(each) > 0), None)
    return Part(outline, tuple(each for each in others if each is not rim), rim, face_width=face_width)
