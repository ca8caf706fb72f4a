"""The kind `profile`: a chain of segments, a shape from a drawing or a point list, or another spec's part."""

from collections.abc import Iterator
from typing import Literal

from attrs import field, frozen

from primitives import Profile
from zaceplenie.findings import Finding, error
from zaceplenie.kinds.profile.segments import Point, Segment, Waypoint
from zaceplenie.readers import limits
from zaceplenie.spec.fields import DataFile, Section, Spec, key, tag

_OF_FILES = ("layer", "contour", "closed", "origin", "smoothing", "corner_angle")


@frozen(kw_only=True)
class Mirror(Section):
    """The line in which a profile is mirrored."""

    exactly_one = (("x", "y", "polar_angle"),)
    x: float | None = key("The upright line at this x.", unit="module", default=None)
    y: float | None = key("The level line at this y.", unit="module", default=None)
    polar_angle: float | None = key("The line through the origin at this angle from +x.", unit="deg", default=None)


@frozen(kw_only=True)
class Repeat(Section):
    """How a profile is repeated: round the origin until it closes, or along a line."""

    count: int = key("How many times it is laid.", minimum=1, maximum=limits.TEETH)
    step: Point | None = key(
        "The move from each to the next. Default: an equal share of a turn about the origin.",
        unit="module",
        default=None,
    )


@frozen(kw_only=True)
class ProfileSpec(Spec):
    """A plane profile, composed of segments, read from a drawing or a point list, or made by another spec."""

    exactly_one = (("segments", "file", "spec"),)
    passes_parameters_to = "spec"
    kind: Literal["profile"] = tag("profile")
    module: float = key(
        "The unit of the segments' lengths. Inside a gear, the gear's.", unit="mm", default=1.0, above=0
    )
    start: Waypoint = key("Where the walk begins.", default=Waypoint())
    body: Literal["right", "left", "inside", "outside"] = key(
        "The side of the material, walking along. A closed contour from a file is `inside` unless this is given.",
        default="right",
    )
    segments: tuple[Segment, ...] | None = key(
        "Each starts where the last ended, with its tangent.", default=None, min_items=1, max_items=limits.SEGMENTS
    )
    file: DataFile | None = key("A DXF or SVG drawing, or a list of points.", default=None)
    spec: Spec | None = key("A spec of any kind, whose part is the profile.", default=None)
    part: str | None = key("Which of that spec's parts. Default: the main one.", default=None)
    curves: Profile | None = field(default=None, repr=False)
    """A `primitives.Profile` in mm, in place of `segments`."""
    unit: Literal["mm", "cm", "m", "um", "in", "module"] | None = key(
        "The unit of the lengths. Default: the module for segments; for a file, what it says, or else mm.", default=None
    )
    mirror: Mirror | None = key("Go on from the end, which lies on this line, with the mirror image.", default=None)
    repeat: Repeat | None = key("Then repeat all of it.", default=None)
    offset: float = key("Then add a layer of material this thick, or take one off if negative.", unit="mm", default=0.0)
    layer: str | None = key(
        "The DXF layer or SVG group to read. Default: `outline` if there is one, or else all that are shown.",
        default=None,
    )
    contour: int | None = key(
        "Which contour of a drawing to take, from the longest down. Default: 1.", default=None, minimum=1
    )
    closed: bool | None = key("Whether the file's contour closes. Default: judged from its ends.", default=None)
    origin: Point | None = key("The point that becomes the origin, in the file's own numbers.", default=None)
    smoothing: float | None = key(
        "How far the profile may pass from the file's points. Default: their rounding or scatter.",
        unit="mm",
        default=None,
        minimum=0,
    )
    corner_angle: float | None = key(
        "Points that turn by more than this make a corner; 0 keeps a polygon. Default: 31.",
        unit="deg",
        default=None,
        minimum=0,
        maximum=180,
    )
    nominal: Spec | None = key("A spec whose main part this profile is compared with.", default=None)
    align: bool = key("Whether to turn the profile about the origin to fit the nominal part best.", default=False)

    @property
    def innermost(self) -> "ProfileSpec":
        """The profile that gives the curves: this one, or that to which its `spec` leads."""
        return self.spec.innermost if isinstance(self.spec, ProfileSpec) and self.part in (None, "profile") else self

    @property
    def is_imported(self) -> bool:
        """Whether the curves come from a file, and so are only as exact as that is."""
        return self.innermost.file is not None

    @property
    def is_part(self) -> bool:
        """Whether the curves are ready-made, in mm: by a spec of another kind, or in Python."""
        return self.innermost.file is None and not self.innermost.segments

    def faults(self) -> Iterator[Finding]:
        if self.part is not None and self.spec is None:
            yield error("conflict", "`part` picks among the parts of a `spec`. Give one, or remove `part`.", "part")
        if self.align and self.nominal is None:
            yield error("conflict", "`align` needs a `nominal` part to fit to. Give one, or remove `align`.", "align")
        if self.file is None:
            for name in filter(self.gave, _OF_FILES):
                yield error("conflict", f"`{name}` is about a `file`, and this profile has none. Remove it.", name)
            yield from self._drawing_faults() if self.segments else self._part_faults()
            return
        if self.gave("start"):
            yield error("conflict", "A `file` has its own start. To move the profile, use `origin`.", "start")
        if self.module != 1 and self.unit != "module":
            message = "A file's lengths are not multiples of the module. Remove `module`, or add `unit: module`."
            yield error("conflict", message, "module")
        for name in filter(self.gave, ("layer", "contour")):
            if not self.file.is_drawing:
                yield error("conflict", f"A point list has no {name}s. Remove `{name}`.", name)

    def _drawing_faults(self) -> Iterator[Finding]:
        if self.body in ("inside", "outside"):
            yield error("conflict", "Segments need the body's side along the walk. Use `right` or `left`.", "body")
        if self.module != 1 and self.unit not in (None, "module"):
            yield error("conflict", f"The lengths are in {self.unit}. Remove `module`, or `unit`.", "module")

    def _part_faults(self) -> Iterator[Finding]:
        inner = self.spec
        scales = isinstance(inner, ProfileSpec) and not inner.gave("module") and inner.unit in (None, "module")
        for name in filter(self.gave, ("start", "unit") if scales else ("start", "unit", "module")):
            yield error("conflict", f"A part keeps its place and its size in mm. Remove `{name}`.", name)
