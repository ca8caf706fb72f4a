"""`kind: contact`."""

from collections.abc import Iterable
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, Remedy, error
from zaceplenie.kinds.common.body_spec import BodySpec
from zaceplenie.kinds.common.load_spec import DrivenLoad, load_faults
from zaceplenie.spec.fields import Spec, key, tag

MOST_STEPS = 20_000


@frozen(kw_only=True)
class GuidedBody(BodySpec):
    """A part that turns about its own origin, or slides. Its position is counted from where these keys put it."""

    at: tuple[float, float] = key("The x and y of its origin.", unit="mm", default=(0.0, 0.0))
    angle: float = key("How far it is turned counter-clockwise.", unit="deg", default=0.0)
    slides: float | None = key(
        "The direction in which it slides, counter-clockwise from +x. Without it the part turns.",
        unit="deg",
        default=None,
    )


@frozen(kw_only=True)
class ContactSpec(Spec):
    """Two given parts, of which one drives the other. Positions are in degrees counter-clockwise, or in mm."""

    kind: Literal["contact"] = tag("contact")

    driver: GuidedBody = key("The part whose motion is given.")
    driven: GuidedBody = key("The part whose motion is wanted.")
    range: tuple[float, float] | None = key(
        "The driver's first and last position. Default: one turn, or one pitch if both parts repeat.", default=None
    )
    push: Literal["auto", "positive", "negative"] = key(
        "The way in which the driver pushes the driven part, against its load. `auto` takes the side that drives.",
        default="auto",
    )
    ratio: float | None = key(
        "The driven part's travel for a unit of the driver's, from which the error is counted. Default: the mean.",
        default=None,
    )
    steps: int | None = key(
        "The positions looked at, before more are added round each event. Default: 360, or 36 a pitch.",
        default=None,
        minimum=36,
        maximum=MOST_STEPS,
    )
    face_width: float | None = key(
        "The width of the contact, unless a part is narrower.", unit="mm", default=None, above=0
    )
    load: DrivenLoad | None = key("The load on the driven part, for the Hertz pressure.", default=None)

    def faults(self) -> Iterable[Finding]:
        yield from load_faults(self, turns=self.driven.slides is None)
        if self.range is None and self.driver.slides is not None:
            yield error("missing_key", "a driver that slides needs a `range` in mm, such as [0, 20]", "driver.slides")
        if self.range and abs(self.range[1] - self.range[0]) < 1e-6:
            first, last = self.range[0], self.range[0] + 10
            remedies = (Remedy.of("range", [first, last]),)
            yield error("empty_range", f"the range is empty; use [{first:g}, {last:g}]", "range", remedies=remedies)
