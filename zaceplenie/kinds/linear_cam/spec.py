"""`kind: linear_cam`."""

from collections.abc import Iterable
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, error
from zaceplenie.kinds.cam.load_spec import SpringSpec, unloaded_faults
from zaceplenie.kinds.cam.spec import MOST_STEPS, CamLimits, RiseName
from zaceplenie.kinds.common.material_spec import Elastic
from zaceplenie.spec.fields import Section, Spec, key, tag

_LONGEST = 1e4


@frozen(kw_only=True)
class LinearDwell(Section):
    """The follower stands still."""

    law: Literal["dwell"] = tag("dwell")
    length: float = key("How far the plate slides meanwhile.", unit="mm", minimum=0.01, maximum=_LONGEST)


@frozen(kw_only=True)
class LinearRise(Section):
    """The follower rises or returns by a named law."""

    law: RiseName = tag("cycloidal")
    lift: float = key("How far it rises; negative on a return.", unit="mm", minimum=-_LONGEST, maximum=_LONGEST)
    length: float = key("How far the plate slides meanwhile.", unit="mm", minimum=0.01, maximum=_LONGEST)


@frozen(kw_only=True)
class LinearTable(Section):
    """The follower moves along a cubic spline through rows of travel and lift."""

    law: Literal["table"] = tag("table")
    rows: tuple[tuple[float, float], ...] = key(
        "The travel and the lift.", unit="mm", min_items=2, minimum=-_LONGEST, maximum=_LONGEST
    )
    length: float | None = key(
        "The travel to which the rows are scaled. Default: as written.",
        unit="mm",
        default=None,
        minimum=0.01,
        maximum=_LONGEST,
    )
    tolerance: float = key("How far the motion may pass from a row.", unit="mm", default=0.0, minimum=0)


@frozen(kw_only=True)
class SlidingRoller(Section):
    """A roller."""

    type: Literal["roller"] = tag("roller")
    radius: float = key("The roller's radius.", unit="mm", minimum=1e-3, maximum=_LONGEST)


@frozen(kw_only=True)
class SlidingKnife(Section):
    """A knife edge."""

    type: Literal["knife"] = tag("knife")


@frozen(kw_only=True)
class LinearGrooveSpec(Section):
    """A second plate above the roller."""

    clearance: float = key("How much wider the groove is than the roller.", unit="mm", default=0.0, minimum=0)
    outer_height: float | None = key(
        "The y of the upper plate's back. Default: one roller diameter above the top of the groove.",
        unit="mm",
        default=None,
        above=0,
    )


@frozen(kw_only=True)
class LinearLoad(Section):
    """What holds the follower against the plate, at a steady speed."""

    force: float | None = key("Towards the plate, with the follower's weight.", unit="N", default=None, above=0)
    speed: float | None = key("The plate's speed.", unit="m/s", default=None, minimum=0, maximum=1e3)
    mass: float | None = key("The mass of all that slides with the follower.", unit="kg", default=None, above=0)
    spring: SpringSpec = key("The return spring.", default=SpringSpec())
    driver_material: Elastic = key("The material of the plate. Default: steel.", default=Elastic())
    driven_material: Elastic = key("The material of the follower. Default: steel.", default=Elastic())

    def faults(self) -> Iterable[Finding]:
        yield from unloaded_faults(self.force, self.mass, self.speed, self.spring)


@frozen(kw_only=True)
class LinearCamSpec(Spec):
    """A plate that slides along −x under a follower that slides along +y."""

    kind: Literal["linear_cam"] = tag("linear_cam")

    height: float = key(
        "From the plate's back, on y = 0, to its edge where the lift is lowest.",
        unit="mm",
        minimum=0.01,
        maximum=_LONGEST,
    )
    follower: SlidingRoller | SlidingKnife = key("What bears on the plate.")
    motion: tuple[LinearRise | LinearDwell | LinearTable, ...] = key(
        "The follower's motion, step by step. Beyond both ends it dwells.", min_items=1, max_items=MOST_STEPS
    )
    limits: CamLimits = key("The thresholds of the limits.", default=CamLimits())
    face_width: float | None = key("The thickness of the plate.", unit="mm", default=None, above=0)
    groove: LinearGrooveSpec | None = key("An outer wall, so that the roller runs in a groove.", default=None)
    load: LinearLoad | None = key("What holds the follower against the plate, and the plate's speed.", default=None)

    def faults(self) -> Iterable[Finding]:
        if self.load and self.face_width is None:
            yield error("missing_key", "a load needs the width of the contact; add `face_width`", "load")
        if self.groove and not isinstance(self.follower, SlidingRoller):
            yield error("conflict", "a groove needs a roller; use `follower: {type: roller, radius: 8}`", "groove")
