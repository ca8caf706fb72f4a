"""`kind: noncircular`."""

from collections.abc import Iterable
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, Remedy, error
from zaceplenie.kinds.common.bore_spec import BoredSpec
from zaceplenie.kinds.gear.tool_spec import ToolSpec
from zaceplenie.spec.fields import Formula, key, tag

MOST_TEETH = 400


@frozen(kw_only=True)
class NoncircularSpec(BoredSpec):
    """A pair of gears whose ratio varies through the turn. At angle 0 they touch on the x axis."""

    kind: Literal["noncircular"] = tag("noncircular")
    exactly_one = (("eccentricity", "ratio"), ("module", "center_distance"))

    eccentricity: float | None = key(
        "Of an elliptical driver that turns about its focus.", default=None, minimum=0, maximum=0.9
    )
    ratio: Formula | None = key(
        "The driven gear's speed over the driver's, by the driver's angle t in degrees.", variables=("t",), default=None
    )
    lobes: tuple[int, int] = key(
        "How often the ratio repeats in a turn of the driver, and of the driven gear.",
        default=(1, 1),
        minimum=1,
        maximum=12,
    )
    teeth: int = key("The driver's number of teeth.", minimum=6, maximum=MOST_TEETH)
    module: float | None = key("The module.", unit="mm", default=None, minimum=1e-4, maximum=1e4)
    center_distance: float | None = key("The centre distance.", unit="mm", default=None, minimum=1e-3, maximum=1e6)
    pressure_angle: float = key("The tool's pressure angle.", unit="deg", default=20.0, minimum=10, maximum=35)
    backlash: float = key("Taken off the teeth of each gear, along its pitch curve.", unit="mm", default=0.0, minimum=0)
    tool: ToolSpec | None = key(
        "The tool; by default a rack, or a shaper where a pitch curve is concave.", default=None
    )
    face_width: float | None = key("The width of the teeth.", unit="mm", default=None, above=0)

    def faults(self) -> Iterable[Finding]:
        driver, driven = self.lobes
        if self.teeth * driven % driver:
            code, has, works = "conflict", f"{self.teeth * driven / driver:g}", max(1, round(self.teeth / driver))
        elif self.teeth * driven // driver > MOST_TEETH:
            code, has, works = "too_large", f"more than {MOST_TEETH}", MOST_TEETH // driven
        elif self.teeth * driven // driver < 6:
            code, has, works = "conflict", "fewer than 6", 6
        else:
            return
        message = f"the driven gear would have {has} teeth; use {works * driver}"
        remedies = (Remedy.of("teeth", works * driver),)
        yield error(code, message, "teeth", value=self.teeth * driven / driver, remedies=remedies)
