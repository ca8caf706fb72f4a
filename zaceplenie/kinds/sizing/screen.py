"""The closed forms of the involute, for many numbers of teeth at once.

A margin here is never less than that of the full analysis, so what it turns away cannot be a design. Where a tool is
not plain enough to tell, there is no margin. Units and signs are those of `gears.involute.teeth`.
"""

import math
from collections.abc import Iterator
from typing import Any, NamedTuple

import numpy as np
from attrs import asdict, evolve

from primitives.plane import Floats
from zaceplenie.gears.design import SHARP_TIP, GearDesign
from zaceplenie.gears.involute.meshing import radial_gap, tip_gap
from zaceplenie.gears.involute.plain import involute_cutting
from zaceplenie.gears.involute.teeth import base_half_angle, roll_at, unwound
from zaceplenie.gears.pairs.plan import CLEARANCE
from zaceplenie.gears.pairs.splits import BY_RULE
from zaceplenie.gears.tools.design import Rack, Shaper
from zaceplenie.kinds.sizing.candidates import Candidates, MeasuredCandidates
from zaceplenie.kinds.sizing.draft import Draft
from zaceplenie.stress.support import THIN_RING_RIM

_RING_DEDENDUM = 1.25
_WIDEST_PLASTIC = 12
"""In modules: the end of the range of VDI 2736."""


class Bound(NamedTuple):
    """A figure of each candidate, and the least or the most that it may be. `code` is that of the warning."""

    code: str
    what: str
    values: Floats
    limit: float
    at_most: bool = False


class Screen:
    """The candidates of one module and helix angle."""

    def __init__(self, draft: Draft, designs: list[GearDesign], candidates: Candidates) -> None:
        self.draft, self.designs, self.candidates, spec = draft, designs, candidates, draft.spec
        self.design, self.gears = designs[0], [spec.gear(name) for name in draft.names]
        self.angle, self.cosine = min(self.design.transverse_pressure_angles), self.design.helix_cosine
        self.teeth, self.shifts = candidates.teeth.T, candidates.shifts.T
        self.bases: Any = self.teeth * math.cos(self.angle) / 2
        self.distance = candidates.center_distance / self.design.transverse_module
        self.racks = [involute_cutting(each) if isinstance(each.tool, Rack) else None for each in designs]
        self.knows_shifts = (bool(draft.shifted) or spec.split in (None, *BY_RULE)) and (
            len({angle for each in designs for angle in each.normal_pressure_angles}) == 1
        )
        self.knows_tips = self.knows_shifts and (spec.tips == "standard" or all(self.racks))
        self.is_plain = self.knows_tips and all(
            (rack or each.tool is None or isinstance(each.tool, Shaper))
            and not (each.finish or gear.limits.tolerated_undercut)
            and each.tip_shape == SHARP_TIP
            for rack, each, gear in zip(self.racks, designs, self.gears, strict=True)
        )
        """Whether the involutes of a design without warnings touch from tip circle to tip circle."""
        self.tips = [self._tip(place) for place in range(len(designs))]
        self.rolls = [
            np.maximum(roll_at(tip, base) / base, 0) * base for tip, base in zip(self.tips, self.bases, strict=True)
        ]
        self.meshes = range(len(designs) - 1)
        self.apart = [np.sign(self.teeth[mesh + 1]) * self.distance for mesh in self.meshes]
        self.lines = [roll_at(self.apart[mesh], self.bases[mesh] + self.bases[mesh + 1]) for mesh in self.meshes]
        self.widths = [np.full(len(candidates), gear.face_width or candidates.face_width) for gear in self.gears]

    def measured(self) -> MeasuredCandidates:
        """The candidates with their figures. Unless the gears are plain, the contact is that of the tip circles."""
        angles = [np.arctan(self.lines[mesh] / (self.bases[mesh] + self.bases[mesh + 1])) for mesh in self.meshes]
        return MeasuredCandidates(
            **asdict(self.candidates, recurse=False),
            volume=self._volume(),
            overlap_ratio=self._overlap(0),
            contact_ratio=np.column_stack([self._contact_ratio(mesh) for mesh in self.meshes]),
            working_angle=np.column_stack(angles),
            single_contact=np.column_stack([each for mesh in self.meshes for each in self._single_contact(mesh)]),
        )

    def bounds(self) -> Iterator[Bound]:
        """What a design without warnings keeps to."""
        for place in range(len(self.designs)):
            yield from self._gear_bounds(place)
        for mesh in self.meshes if self.knows_tips else ():
            yield from self._mesh_bounds(mesh)
        if (planets := self.draft.planets or 1) > 1 and self.is_plain:
            gap = 2 * (self.distance * math.sin(math.pi / planets) - self.tips[1]) * self.design.transverse_module
            yield Bound("planets_collide", "the gap between the planets in mm", gap, 0.0)

    def _gear_bounds(self, place: int) -> Iterator[Bound]:
        name, gear, design, shift = self.draft.names[place], self.gears[place], self.designs[place], self.shifts[place]
        if self.racks[place] and self.knows_shifts:
            spare = self._above_undercut(place) + gear.limits.tolerated_undercut
            yield Bound("undercut", f"the {name}'s shift above the least", spare, 0.0)
        if self.racks[place] and self.knows_shifts and gear.bore_diameter:
            rim = (self._root(place) + design.infeed * self.cosine) * design.transverse_module - gear.bore_diameter / 2
            yield Bound("bore_diameter", f"the {name}'s rim in mm", rim, 0.0)
        if self.is_plain:
            teeth, tip, offset = self.teeth[place], self.tips[place], (shift + design.infeed) * self.cosine
            half = base_half_angle(teeth, offset, self.angle, design.backlash / design.normal_module)
            land = 2 * tip * (half - unwound(tip, self.bases[place]))
            normal = land / np.hypot(1, 2 * tip / teeth * math.tan(design.helix_angle)) / self.cosine
            yield Bound("thin_tip", f"the {name}'s tip thickness in modules", normal, gear.limits.tip_thickness)

    def _mesh_bounds(self, mesh: int) -> Iterator[Bound]:
        spec, names, ratio = self.draft.spec, self.draft.names, self._contact_ratio(mesh)
        whose = f" of {names[mesh]} and {names[mesh + 1]}" if self.draft.planets else ""
        total = ratio + self._overlap(mesh)
        yield Bound("low_contact_ratio", f"the total contact ratio{whose}", total, spec.limits.contact_ratio)
        standard = spec.rating.standard if spec.rating else ""
        if standard.startswith(("iso", "vdi")):
            yield Bound("rating_out_of_range", f"the transverse contact ratio{whose}", ratio, 1.0)
        if standard.startswith("vdi"):
            width = np.minimum(*self.widths[mesh : mesh + 2]) / self.design.normal_module
            yield Bound("rating_out_of_range", "the face width in modules", width, _WIDEST_PLASTIC, at_most=True)
        if not self.is_plain:
            return
        for own, mate in (mesh, mesh + 1), (mesh + 1, mesh):
            if self.racks[own]:
                reach = self._above_undercut(own) * self.cosine / math.sin(self.angle)
                spare = self.lines[mesh] - self.rolls[mate] - reach
                what = f"the involute to spare at the {names[own]}'s root in modules"
                yield Bound("fillet_interference", what, np.where(reach >= 0, spare, np.nan), 0.0)
                clearance = (self.apart[mesh] - self.tips[mate] - self._root(own)) / self.cosine - self.designs[
                    own
                ].infeed
                what = f"the clearance at the {names[own]}'s root in modules"
                yield Bound("low_clearance", what, clearance, spec.limits.clearance)
        if self.designs[mesh + 1].internal:
            sizes = self.bases[mesh], self.tips[mesh], self.bases[mesh + 1], self.tips[mesh + 1], self.apart[mesh]
            for code, gap in ("tip_interference", tip_gap), ("radial_assembly", radial_gap):
                yield Bound(code, "the gap between the tips in modules", gap(*sizes), 0.0)

    def _above_undercut(self, place: int) -> Floats:
        rack = self.racks[place]
        assert rack
        counts, back = np.unique(self.teeth[place], return_inverse=True)
        spare: Floats = (
            self.shifts[place] - np.array([evolve(rack, count=int(each)).least_shift for each in counts])[back]
        )
        return spare

    def _root(self, place: int) -> Floats:
        """The root radius without an allowance. Where no rack cuts it, it is only that of a usual tool."""
        depth = rack.addendum if (rack := self.racks[place]) else _RING_DEDENDUM
        root: Floats = self.teeth[place] / 2 + (self.shifts[place] - depth) * self.cosine
        return root

    def _tip(self, place: int) -> Floats:
        design = self.designs[place]
        if design.tip_diameter:
            return np.full(len(self.distance), design.sign * design.tip_diameter / design.transverse_module / 2)
        if self.draft.spec.tips == "standard" or self.gears[place].gave("addendum"):
            return np.asarray(self.teeth[place] / 2 + (design.addendum + self.shifts[place]) * self.cosine)
        mates = [mate for mate in (place - 1, place + 1) if 0 <= mate < len(self.designs)]
        room = [design.sign * self.designs[mate].sign * self.distance - self._root(mate) for mate in mates]
        return np.asarray(np.min(room, axis=0) - CLEARANCE * self.cosine)

    def _contact_ratio(self, mesh: int) -> Floats:
        return np.asarray(
            (self.rolls[mesh] + self.rolls[mesh + 1] - self.lines[mesh]) / (math.pi * math.cos(self.angle))
        )

    def _overlap(self, mesh: int) -> Floats:
        width = np.minimum(*self.widths[mesh : mesh + 2]) / (1 + self.design.herringbone)
        return np.asarray(width * math.sin(self.design.helix_angle) / (math.pi * self.design.normal_module))

    def _single_contact(self, mesh: int) -> Iterator[Floats]:
        line, pitch = self.lines[mesh], math.pi * math.cos(self.angle)
        at_pitch_point = line * self.teeth[mesh] / (self.teeth[mesh] + self.teeth[mesh + 1])
        for roll in self.rolls[mesh] - pitch, line - self.rolls[mesh + 1] + pitch:
            yield 1 / np.clip(roll * (line - roll) / (at_pitch_point * (line - at_pitch_point)), 0.1, 10)

    def _volume(self) -> Floats:
        """In mm³: the working cylinder of each external gear, and a ring from that cylinder outwards."""
        volume = np.zeros(len(self.distance))
        for place, (gear, width) in enumerate(zip(self.gears, self.widths, strict=True)):
            mesh = max(place - 1, 0)
            radius = self.candidates.center_distance * abs(self.teeth[place] / self.teeth[mesh : mesh + 2].sum(axis=0))
            square = radius**2 * (self.draft.planets if self.draft.names[place] == "planet" else 1)
            if gear.internal:
                usual = radius + (_RING_DEDENDUM + THIN_RING_RIM) * self.design.normal_module
                square = np.maximum((gear.outer_diameter / 2 if gear.outer_diameter else usual) ** 2 - square, 0)
            volume += math.pi * square * width
        return volume
