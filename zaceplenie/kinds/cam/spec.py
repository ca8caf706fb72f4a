"""`kind: cam`."""

from collections.abc import Iterable
from typing import TYPE_CHECKING, Literal

from attrs import frozen

from zaceplenie.findings import Finding, error
from zaceplenie.kinds.cam.closure_spec import ConjugateSpec, GrooveSpec, closure_faults
from zaceplenie.kinds.cam.follower_spec import FollowerSpec
from zaceplenie.kinds.cam.load_spec import FollowerLoad
from zaceplenie.kinds.common.bore_spec import Flat, Keyway
from zaceplenie.kinds.common.load_spec import load_faults
from zaceplenie.kinds.profile.spec import ProfileSpec
from zaceplenie.meshing.standard_laws import LAWS
from zaceplenie.spec.fields import DataFile, Section, Spec, key, tag

MOST_STEPS = 200

if TYPE_CHECKING:
    RiseName = str
else:
    RiseName = Literal[tuple(name for name in LAWS if name != "dwell")]


@frozen(kw_only=True)
class Dwell(Section):
    """The follower stands still."""

    law: Literal["dwell"] = tag("dwell")
    angle: float = key("How far the cam turns meanwhile.", unit="deg", minimum=0.01, maximum=360)


@frozen(kw_only=True)
class Rise(Section):
    """The follower rises or returns by a named law."""

    exactly_one = (("lift", "swing"),)

    law: RiseName = tag("cycloidal")
    lift: float | None = key("How far a sliding follower rises; negative on a return.", unit="mm", default=None)
    swing: float | None = key(
        "How far a lever turns away from the cam; negative on a return.", unit="deg", default=None
    )
    angle: float = key("How far the cam turns meanwhile.", unit="deg", minimum=0.01, maximum=360)


@frozen(kw_only=True)
class LiftTableSpec(Section):
    """The follower moves along a cubic spline through rows of cam angle and lift, or swing."""

    exactly_one = (("file", "rows"),)

    law: Literal["table"] = tag("table")
    file: DataFile | None = key("A text file with the two columns.", default=None)
    rows: tuple[tuple[float, float], ...] | None = key("The rows themselves.", default=None, min_items=2)
    unit: Literal["mm", "cm", "m", "um", "in", "deg", "rad"] | None = key(
        "The unit of the lifts. Default: what the file's heading says, or else mm; for a lever, deg.", default=None
    )
    angle: float | None = key(
        "The cam angle to which the table's angles are scaled, as those of a crank must be. Default: as written.",
        unit="deg",
        default=None,
        above=0,
        maximum=360,
    )
    tolerance: float = key(
        "How far the motion may pass from a row, in mm (for a lever, degrees), to smooth rounded or measured lifts.",
        default=0.0,
        minimum=0,
    )


@frozen(kw_only=True)
class CamLimits(Section):
    """What a cam should keep within, on every wall."""

    pressure_angle: float = key("The greatest pressure angle.", unit="deg", default=30.0, above=0, below=90)
    curvature_radius: float = key("The least convex radius of the cam.", unit="mm", default=0.0, minimum=0)


@frozen(kw_only=True)
class CamSpec(Spec):
    """A disc cam on the origin: its outline from the follower's motion, or the motion from its outline."""

    kind: Literal["cam"] = tag("cam")
    exactly_one = (("motion", "outline"), ("base_radius", "outline"))
    at_most_one = (("groove", "conjugate"),)

    base_radius: float | Literal["auto"] | None = key(
        "The cam's own radius where the lift is lowest; `auto` takes the least that keeps within `limits`.",
        unit="mm",
        default=None,
        minimum=1e-3,
        maximum=1e6,
    )
    follower: FollowerSpec = key("What bears on the cam, and how it is guided.")
    motion: tuple[Rise | Dwell | LiftTableSpec, ...] | None = key(
        "The follower's motion over one turn, step by step.", default=None, min_items=1, max_items=MOST_STEPS
    )
    outline: ProfileSpec | None = key("The closed outline of a cam whose motion is wanted.", default=None)
    clockwise: bool = key("Whether the cam turns clockwise.", default=False)
    limits: CamLimits = key("The thresholds of the limits.", default=CamLimits())
    bore_diameter: float | None = key("The bore.", unit="mm", default=None, above=0)
    keyway: Keyway | None = key("A keyway in the bore.", default=None)
    flat: Flat | None = key("A flat in the bore.", default=None)
    face_width: float | None = key("The thickness of the cam.", unit="mm", default=None, above=0)
    groove: GrooveSpec | None = key("An outer wall, so that the roller runs in a groove.", default=None)
    conjugate: ConjugateSpec | None = key("A second cam on the same shaft, which returns the follower.", default=None)
    load: FollowerLoad | None = key("What holds the follower against the cam, and the cam's speed.", default=None)

    def faults(self) -> Iterable[Finding]:
        swings = self.follower.pivot is not None
        yield from load_faults(self, swings)
        yield from self.load.guide_faults(swings) if self.load else ()
        yield from closure_faults(self.groove, self.conjugate, self.follower, self.outline is not None)
        for index, step in enumerate(self.motion or ()):
            if isinstance(step, Rise) and swings and step.lift is not None:
                message = "a follower with a pivot moves by an angle; give `swing` in degrees in place of `lift`"
                yield error("conflict", message, f"motion[{index}].lift")
            if isinstance(step, Rise) and not swings and step.swing is not None:
                message = "a sliding follower does not swing; give `lift`, or give the follower a `pivot` and an `arm`"
                yield error("conflict", message, f"motion[{index}].swing")
