"""The kind `profile`: a chain of segments, or a shape from a DXF file or a point list."""

from collections.abc import Iterator
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, error
from zaceplenie.kinds.profile.segments import Point, Segment, Waypoint
from zaceplenie.readers import limits
from zaceplenie.spec.fields import DataFile, Spec, key, tag

_OF_FILES = ("unit", "layer", "contour", "closed", "origin", "smoothing", "corner_angle")


@frozen(kw_only=True)
class ProfileSpec(Spec):
    """A plane profile, composed of segments or read from a DXF file or a point list."""

    exactly_one = (("segments", "file"),)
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
    file: DataFile | None = key("A DXF file or a list of points.", default=None)
    unit: Literal["mm", "cm", "m", "um", "in", "module"] | None = key(
        "The unit of the file's lengths. Default: what the file says, or else mm.", default=None
    )
    layer: str | None = key("The DXF layer to read. Default: `outline` if there is one, or else all.", default=None)
    contour: int | None = key(
        "Which contour of a DXF file to take, from the longest down. Default: 1.", default=None, minimum=1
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

    def faults(self) -> Iterator[Finding]:
        if self.align and self.nominal is None:
            yield error("conflict", "`align` needs a `nominal` part to fit to. Give one, or remove `align`.", "align")
        if self.file is None:
            for name in filter(self.gave, _OF_FILES):
                yield error("conflict", f"`{name}` is about a `file`, and this profile has segments. Remove it.", name)
            if self.body in ("inside", "outside"):
                yield error("conflict", "Segments need the body's side along the walk. Use `right` or `left`.", "body")
            return
        if self.gave("start"):
            yield error("conflict", "A `file` has its own start. To move the profile, use `origin`.", "start")
        if self.module != 1 and self.unit != "module":
            message = "A file's lengths are not multiples of the module. Remove `module`, or add `unit: module`."
            yield error("conflict", message, "module")
        for name in filter(self.gave, ("layer", "contour")):
            if self.file.suffix != ".dxf":
                yield error("conflict", f"A point list has no {name}s. Remove `{name}`.", name)
