"""The motion of two links, by expressions, by laws or by tables."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Literal

from attrs import frozen

from zaceplenie.findings import Finding, Remedy, error
from zaceplenie.meshing.standard_laws import LAWS
from zaceplenie.readers import limits
from zaceplenie.spec.fields import DataFile, Formula, Section, key

if TYPE_CHECKING:
    LawName = str
else:
    LawName = Literal[tuple(LAWS)]


@frozen(kw_only=True)
class LawStep(Section):
    """One step of a coordinate, by a standard law."""

    law: LawName = key("The law.")
    span: float = key("For how much of t it lasts.", above=0)
    lift: float = key("By how much the coordinate changes, in its own unit.", default=0.0)

    def faults(self) -> Iterable[Finding]:
        if self.law == "dwell" and self.lift:
            yield error("conflict", "a dwell has no lift; remove `lift`, or use `law: cycloidal`", "lift")


@frozen(kw_only=True)
class Steps(Section):
    """A coordinate that follows one law after another, from the start of t."""

    steps: tuple[LawStep, ...] = key("The steps; their spans fill the range of t.", min_items=1, max_items=500)
    start: float = key("Its first value.", default=0.0)


@frozen(kw_only=True)
class Tabulated(Section):
    """A coordinate that follows a cubic spline through the rows of a table."""

    table: tuple[tuple[float, float], ...] | DataFile = key(
        "Rows of t and the value, or a file of them.", max_items=limits.SEGMENTS
    )
    periodic: bool = key("Whether it ends with the velocity and acceleration that it began with.", default=False)


Coordinate = Formula | Steps | Tabulated
_STILL = Formula.of(0)


@frozen(kw_only=True)
class LinkMotion(Section):
    """A link's point p lies at (x, y) + p turned by angle."""

    x: Coordinate = key("Its origin's x.", unit="mm", variables=("t", "s"), default=_STILL)
    y: Coordinate = key("Its origin's y.", unit="mm", variables=("t", "s"), default=_STILL)
    angle: Coordinate = key("Its counter-clockwise turn.", unit="deg", variables=("t", "s"), default=_STILL)


@frozen(kw_only=True)
class MotionSpec(Section):
    """The motions of the tool and the part in a fixed frame."""

    t: tuple[float, float] = key("The range of the parameter t.")
    s: tuple[float, float] | None = key("The range of a second parameter, such as an infeed.", default=None)
    tool: LinkMotion = key("The tool's motion.", default=LinkMotion())
    part: LinkMotion = key("The part's motion.", default=LinkMotion())

    def coordinates(self) -> dict[str, Coordinate]:
        """The x, y and angle of both links, by their paths."""
        return {
            f"{link}.{name}": getattr(getattr(self, link), name)
            for link in ("tool", "part")
            for name in ("x", "y", "angle")
        }

    def faults(self) -> Iterable[Finding]:
        for name, bounds in (("t", self.t), ("s", self.s)):
            if bounds and bounds[0] == bounds[1]:
                message = f"the range of {name} is empty; use [{bounds[0]:g}, {bounds[0] + 1:g}]"
                yield error("empty_range", message, name, remedies=(Remedy.of(name, [bounds[0], bounds[0] + 1]),))
        fed = [path for path, each in self.coordinates().items() if isinstance(each, Formula) and "s" in each.variables]
        if fed and self.s is None:
            message = "this uses s, which has no range; add `s: [0, 1]` to the motion"
            yield error("missing_key", message, fed[0], remedies=(Remedy.of("s", [0, 1]),))
        if self.s is not None and not fed:
            yield error("conflict", "no coordinate uses s; use it, or remove its range", "s")
