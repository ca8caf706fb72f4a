"""`kind: envelope`."""

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np
from attrs import evolve, field, frozen

from primitives import Curve, Profile
from primitives.measures import area, radial_range
from primitives.nearest import nearest
from primitives.plane import Floats
from primitives.until import describe
from zaceplenie.findings import SpecError, note, warning, within
from zaceplenie.kinds.common.body import body_part
from zaceplenie.kinds.common.bore import bore_holes
from zaceplenie.kinds.common.outline_figures import OutlineFigures
from zaceplenie.kinds.common.recut import Recut, recut
from zaceplenie.kinds.envelope.cuts import Cut, as_part, blank_contours
from zaceplenie.kinds.envelope.indexing import cut_indexed
from zaceplenie.kinds.envelope.motion import families
from zaceplenie.kinds.envelope.motion_spec import MotionSpec
from zaceplenie.kinds.envelope.spec import EnvelopeSpec, KnownBody
from zaceplenie.kinds.envelope.undercut import undercut_edges
from zaceplenie.kinds.profile.layers import with_layer
from zaceplenie.meshing.action import line_of_action
from zaceplenie.meshing.branches import Pass
from zaceplenie.meshing.envelope import Envelope, Imprint
from zaceplenie.meshing.motion import Move
from zaceplenie.meshing.scallops import scallop_heights
from zaceplenie.meshing.solver import cut
from zaceplenie.results.analysis import Analysis, figure, result
from zaceplenie.results.cutting import Generated, Generation
from zaceplenie.results.parts import Part, Scene

_DRAWING = 2e-4
"""The chord tolerance of lines that are only drawn, as a share of the part's size."""
_LEAST_TRIM = 1e-6
"""An infeed that takes off less than this share of the part's size only touches it."""


@frozen
class FeedPoint:
    """A point of a feed line."""

    x: float = figure("x", "mm")
    y: float = figure("y", "mm")


@frozen(eq=False)
class Infeed:
    """What the infeed, the motion's second parameter, does to the part."""

    trims: bool = figure("Feeding trims what the motion at full depth leaves")
    length: float = figure("Length of outline cut while feeding", "mm")
    depth: float = figure("Most material taken while feeding", "mm")
    curves: tuple[Curve, ...] = field(kw_only=True)
    """The curves on which the meshing equation holds in both parameters, whether or not the part reaches them."""

    @result("Line along which feeding may trim", on_request=True)
    def line(self) -> tuple[FeedPoint, ...]:
        return tuple(FeedPoint(at.real, at.imag) for curve in self.curves for at in curve.sample()[1].point.tolist())


@frozen
class StockRemoved:
    """What the last cut takes off where it cuts."""

    least: float = figure("Least", "mm")
    most: float = figure("Most", "mm")


class EnvelopeAnalysis(Generated, Analysis[EnvelopeSpec]):
    """What a moving body leaves of a blank."""

    @cached_property
    def cuts(self) -> list[Cut]:
        """The cuts in order. To derive a tool, the part cuts it."""
        spec = self.spec
        if spec.part is not None:
            return [self._cut(spec.part, "part", spec.motion, "motion").swapped()]
        assert spec.tool is not None
        return [self._cut(spec.tool, "tool", spec.motion, "motion")] + [
            self._cut(each.tool, f"then[{index}].tool", each.motion or spec.motion, f"then[{index}].motion")
            for index, each in enumerate(spec.then)
        ]

    @cached_property
    def blank(self) -> list[Profile]:
        """The edges of the blank."""
        if self.spec.blank is None:
            return []
        with within("blank"):
            contours, findings = blank_contours(self.spec.blank)
        self.record(*(each.under("blank") for each in findings))
        return contours

    @cached_property
    def made(self) -> Part:
        """The body that the cuts leave."""
        slices = [one for each in self.cuts for one in each.slices]
        part = as_part(self._left_by(_passes(self.cuts), slices), self.spec.face_width)
        # The bore must fit within each contour.
        bores = [bore_holes(self.spec, contour) for contour in part.contours]
        return evolve(part, holes=part.holes + bores[0])

    @cached_property
    def undercut(self) -> bool:
        """Whether a cut takes away some of what it has generated. A derived tool is judged by `recut` instead."""
        found = False
        for index, each in enumerate(self.cuts if self.spec.part is None else ()):
            edges = (
                edge for one in each.at_depth for contour in self.made.contours for edge in undercut_edges(contour, one)
            )
            if edge := next(edges, None):
                message = (
                    f"the part is undercut: at t = {edge[1]:.4g} the tool leaves a sharp edge at {describe(edge[0])}, "
                    "and loses contact beyond it; use a tool that is less blunt there, or a gentler motion"
                )
                self.record(warning("undercut", message, f"then[{index - 1}]" if index else "motion"))
                found = True
        return found

    @cached_property
    def parts(self) -> Mapping[str, Part]:
        return dict(zip(self._names, (self.made, self.cuts[0].body), strict=True))

    @cached_property
    def scenes(self) -> tuple[Scene, ...]:
        outline, scenes = self.made.outline, []
        for index, each in enumerate(self.cuts):
            own = [curve for curve in outline.unit if _move_of(curve) in each.moves]
            lines = (("line of action", line_of_action(Profile(own), _DRAWING * outline.size)),) if own else ()
            scenes.append(
                each.scene(f"Cut {index + 1}" if self.spec.then else "The cut", self._names, self.made, lines)
            )
        return tuple(scenes)

    @property
    def lines(self) -> Mapping[str, tuple[Profile, ...]]:
        return {"feed": tuple(Profile([curve]) for curve in self.feed.curves)} if self.feed else {}

    @property
    def generation(self) -> Generation:
        tools = {move: each.drawn for each in self.cuts for one in each.passes for move in one.moves}
        return Generation(self.made.outline, "", tools)

    def check(self) -> None:
        _ = self.made, self.recut, self.undercut
        for index, each in enumerate(self.cuts[1:]):
            moves = {move for one in each.passes for move in one.moves}
            curves = (curve for contour in self.made.contours for curve in contour.unit)
            if not any(_move_of(curve, imprints=True) in moves for curve in curves):
                self.record(note("leaves_no_mark", "this cut leaves no mark on the part", f"then[{index}]"))

    @result("Outline")
    def geometry(self) -> OutlineFigures:
        return OutlineFigures(self.made, self.undercut)

    @result("Scallop height", "mm")
    def scallop_height(self) -> float | None:
        if self.spec.cuts is None:
            return None
        heights = [0.0]
        for each in self.cuts:
            interval = (each.moves[-1].end - each.moves[0].start) / self.spec.cuts
            for curve in (curve for curve in self.made.outline.unit if _move_of(curve) in each.moves):
                by_copy = [scallop_heights(curve, curve.polyline.parameter, tool, interval) for tool in each.tools]
                heights.append(float(np.min(by_copy, axis=0).max()))
        return max(heights)

    @result("Infeed")
    def feed(self) -> Infeed | None:
        first = self.cuts[0]
        if first.depth is None:
            return None
        outline = self.made.outline
        moves = {move for each in first.passes for move in each.moves} - set(first.moves)
        fed = [curve for curve in outline.unit if _move_of(curve, imprints=True) in moves]
        depth = self._taken(fed, first.at_depth + _passes(self.cuts[1:]))
        trims = bool(depth.size and depth.max() > _LEAST_TRIM * outline.size)
        valid = (branch for each in first.feeding for branch in each.valid_branches)
        curves = tuple(each for each in valid if _move_of(each) and each.length > _LEAST_TRIM * outline.size)
        return Infeed(
            trims, sum(curve.length for curve in fed) * trims, float(depth.max()) if trims else 0.0, curves=curves
        )

    @result("Stock for the last cut")
    def stock(self) -> StockRemoved | None:
        moves = {move for each in self.cuts[-1].passes for move in each.moves}
        last = [curve for curve in self.made.outline.unit if _move_of(curve, imprints=True) in moves]
        taken = self._taken(last, _passes(self.cuts[:-1])) if self.spec.then else np.zeros(0)
        return StockRemoved(max(0.0, float(taken.min())), float(taken.max())) if taken.size else None

    @result("The part, cut again with the derived tool")
    def recut(self) -> Recut | None:
        if self.spec.part is None:
            return None
        wanted = self.cuts[0].cutting_edge
        if not wanted.closed or self.cuts[0].copies > 1:
            self.record(note("not_recut", "only a part of one closed contour is cut again as a check", "part"))
            return None
        again = evolve(self.cuts[0].swapped(), body=self.made, copies=1, cutting_edge=self.made.outline)
        try:
            comparison = recut(wanted, cut(again.passes, *_stock_for(wanted))[0])
        except SpecError as error:
            self.record(warning("not_recut", f"cutting the part again failed: {error.findings[0].message}", "part"))
            return None
        self.record(*comparison.findings())
        return comparison

    @property
    def _names(self) -> tuple[str, str]:
        return ("part", "tool") if self.spec.part is None else ("tool", "part")

    def _cut(self, body: KnownBody, body_path: str, motion: MotionSpec, motion_path: str) -> Cut:
        with within(body_path):
            part, findings = body_part(body)
        self.record(*(each.under(body_path) for each in findings))
        edge = with_layer(part.outline, self.spec.clearance, "clearance")
        with within(motion_path):
            each = Cut(part, body.copies, families(motion), motion.s and motion.s[1], edge)
            _ = [one.intervals for one in each.passes]
        return each

    def _left_by(self, passes: Sequence[Pass], inside: Sequence[Pass] = ()) -> tuple[Profile, ...]:
        return cut_indexed(passes, self.blank, complex(*self.spec.keep), inside, self.spec.indexes)

    def _taken(self, curves: list[Curve], before: list[Pass]) -> Floats:
        """How deep some curves lie in what other passes alone would leave."""
        if not curves:
            return np.zeros(0)
        points = np.concatenate([curve.trace(np.linspace(0, 1, 65)).point for curve in curves])
        try:
            contours = self._left_by(before)
        except SpecError:
            contours = tuple(self.blank)
        return np.min([-nearest(contour, points).distance for contour in contours], axis=0) if contours else np.zeros(0)


def _passes(cuts: list[Cut]) -> list[Pass]:
    return [one for each in cuts for one in each.passes]


def _move_of(curve: Curve, imprints: bool = False) -> Move | None:
    source = curve.between(0.0, 1.0).curve
    return source.move if isinstance(source, Envelope) and (imprints or not isinstance(source, Imprint)) else None


def _stock_for(part: Profile) -> tuple[list[Profile], complex]:
    """A round blank that holds a part, and a point well inside the part."""
    least, most = radial_range(part)
    stations = part.at(np.linspace(0, part.length, 24, endpoint=False) + part.length / 97)
    trials = (stations.point - stations.normal * np.array([[0.02], [0.1], [0.4]]) * most).ravel()
    keep = complex(trials[nearest(part, trials).distance.argmin()])
    return [Profile.circle(1.001 * most) if area(part) > 0 else Profile.circle(0.999 * least).reversed()], keep
