"""`kind: sizing`, and the pair or planetary set that it completes."""

import math
from collections.abc import Iterable
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, Remedy, error, note
from zaceplenie.kinds.pair.spec import MeshedGear, PairSpec
from zaceplenie.kinds.planetary.spec import PlanetarySpec
from zaceplenie.readers import limits
from zaceplenie.spec.fields import Section, Spec, key, tag

ISO_54_SERIES_I = (1.0, 1.25, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0, 10.0, 12.0, 16.0, 20.0, 25.0, 32.0, 40.0, 50.0)
VOLUME = "volume"
"""What is minimised by default. It is no key of a design's result."""

_TEETH = "The number of teeth; left out, it is found."
_LEAST_PLANETARY_RATIO = 2
_STEEPEST_HELIX = 45


@frozen(kw_only=True)
class GearToSize(MeshedGear):
    """A gear in mesh, which may leave out its teeth."""

    teeth: int | None = key(_TEETH, default=None, minimum=3, maximum=limits.TEETH)  # type: ignore[assignment]

    def faults(self) -> Iterable[Finding]:
        if self.tooth:
            yield error("conflict", "a drawn tooth has one size; give the `tool` that cuts it", "tooth")


@frozen(kw_only=True)
class RingToSize(GearToSize):
    """The ring of a planetary set, which may leave out its teeth."""

    internal: bool = key("Whether it is a ring, which it must be.", default=True)


@frozen(kw_only=True)
class PairToSize(PairSpec):
    """A pair that leaves out what is to be found. It is checked as a pair once that is filled in."""

    pinion: GearToSize = key("The gear that drives.", default=GearToSize())
    wheel: GearToSize = key("The gear that is driven; `internal: true` makes it a ring.", default=GearToSize())

    def faults(self) -> Iterable[Finding]:
        return ()


@frozen(kw_only=True)
class PlanetaryToSize(PlanetarySpec):
    """A planetary set that leaves out what is to be found. It is checked as a set once that is filled in."""

    sun: GearToSize = key("The sun.", default=GearToSize())
    planet: GearToSize = key("Each planet.", default=GearToSize())
    ring: RingToSize = key("The ring.", default=RingToSize())  # type: ignore[assignment]

    def faults(self) -> Iterable[Finding]:
        return ()


@frozen(kw_only=True)
class LengthRange(Section):
    """The lengths between two ends."""

    from_: float = key("The least.", unit="mm", above=0, maximum=1e6)
    to: float = key("The greatest.", unit="mm", above=0, maximum=1e6)

    def faults(self) -> Iterable[Finding]:
        return _crossed(self.from_, self.to)


@frozen(kw_only=True)
class HelixRange(Section):
    """The helix angles between two ends."""

    from_: float = key("The least.", unit="deg", minimum=0, maximum=_STEEPEST_HELIX)
    to: float = key("The greatest.", unit="deg", minimum=0, maximum=_STEEPEST_HELIX)

    def faults(self) -> Iterable[Finding]:
        return _crossed(self.from_, self.to)


@frozen(kw_only=True)
class SizingSpec(Spec):
    """A search for the best pairs or planetary sets. Its `require` is tested on each design."""

    defers_conditions = True

    kind: Literal["sizing"] = tag("sizing")

    spec: PairToSize | PlanetaryToSize = key("The design, without what is to be found. What it gives stays as it is.")
    ratio: float = key("`mesh.ratio`; of a planetary set, `ratios.ring_held`.", minimum=0.01, maximum=100)
    ratio_tolerance: float = key("By how many per cent the ratio may be off.", default=2.0, minimum=0, maximum=50)
    center_distance: float | LengthRange | None = key(
        "The room; by default any.", unit="mm", default=None, above=0, maximum=1e6
    )
    modules: tuple[float, ...] = key(
        "The normal modules to try; by default series I of ISO 54.",
        unit="mm",
        default=ISO_54_SERIES_I,
        minimum=1e-4,
        maximum=1e4,
        min_items=1,
        max_items=100,
    )
    face_width: float | LengthRange | None = key(
        "The widths to try; by default that of `spec`, or else 6 to 16 modules.", unit="mm", default=None, above=0
    )
    helix_angle: float | HelixRange | None = key(
        "The helix angles to try; by default that of `spec`.",
        unit="deg",
        default=None,
        minimum=0,
        maximum=_STEEPEST_HELIX,
    )
    minimize: str = key("A key of a design's result, an expression of keys, or the gears' `volume`.", default=VOLUME)
    collect: tuple[str, ...] = key("Further keys to give of each design.", default=(), max_items=200)
    count: int = key("The most designs to give.", default=10, minimum=1, maximum=100)

    def fixed(self, name: str) -> float | None:
        """The `module`, `helix_angle`, `face_width` or `center_distance` that `spec` gives for all its gears."""
        spec, gears = self.spec, self.spec.gears.values()
        if name == "module":
            return next(
                (each.module_mm for each in map(spec.gear, spec.gears) if each.module or each.diametral_pitch), None
            )
        if spec.gave(name):
            return float(getattr(spec, name))
        own = [getattr(gear, name) for gear in gears if name != "center_distance" and gear.gave(name)]
        return min(own) if own and (name == "helix_angle" or len(own) == len(gears)) else None

    def ends(self, name: str) -> tuple[float, float] | None:
        """The least and the greatest `helix_angle`, `face_width` or `center_distance`; None if nothing sets them."""
        fixed = self.fixed(name)
        return _ends(getattr(self, name) if fixed is None else fixed)

    def faults(self) -> Iterable[Finding]:
        if self.spec.kind == "planetary" and self.ratio * (1 + self.ratio_tolerance / 100) <= _LEAST_PLANETARY_RATIO:
            message = f"with the ring held, a planetary set has a ratio above {_LEAST_PLANETARY_RATIO}, such as 4"
            yield error("out_of_range", message, "ratio", value=self.ratio, limit=_LEAST_PLANETARY_RATIO)
        for name in filter(self.gave, ("modules", "center_distance", "face_width", "helix_angle")):
            if (fixed := self.fixed(name.removesuffix("s"))) is None:
                continue
            ends = _ends(None if name == "modules" else getattr(self, name))
            if ends[0] <= fixed <= ends[1] if ends else any(math.isclose(fixed, each) for each in self.modules):
                yield note("overridden", f"`spec` gives {fixed:g}, which stays as it is", name)
            else:
                message = f"`spec` gives {fixed:g}, which this excludes; leave out one of the two"
                yield error("conflict", message, name, value=fixed, remedies=(Remedy.of(name, None),))


def _ends(given: float | LengthRange | HelixRange | None) -> tuple[float, float] | None:
    if isinstance(given, LengthRange | HelixRange):
        return given.from_, given.to
    return None if given is None else (given, given)


def _crossed(least: float, greatest: float) -> Iterable[Finding]:
    if least > greatest:
        message = f"the range holds no value; write {{from: {greatest:g}, to: {least:g}}}"
        yield error("out_of_range", message, "to", value=greatest, limit=least)
