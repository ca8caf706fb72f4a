"""`kind: pair`, and what it shares with a planetary set."""

import math
from collections.abc import Iterable, Iterator, Mapping
from typing import Any, Literal

from attrs import evolve, frozen

from zaceplenie.findings import Finding, Remedy, error, note, warning
from zaceplenie.kinds.common.material_spec import MaterialSpec
from zaceplenie.kinds.gear.limits_spec import GearLimits, PairLimits
from zaceplenie.kinds.gear.spec import AllowanceSpec, GearSpec
from zaceplenie.kinds.gear.stress_spec import StressOptions
from zaceplenie.kinds.gear.tool_spec import FlankAngles, ToolSpec, ToothSpec
from zaceplenie.kinds.pair.dynamics.spec import PairDynamicsSpec
from zaceplenie.kinds.pair.helix import HELIX_KEYS, SharedHelix
from zaceplenie.kinds.pair.rating.spec import PairRatingSpec, RatingSpec, Roughness, needs
from zaceplenie.spec.fields import Section, Spec, key, tag

Split = Literal["inverse", "direct", "equal", "pinion", "no_undercut", "equal_sliding", "equal_stress"]

SHARED_KEYS = (
    "module",
    "diametral_pitch",
    "face_width",
    "pressure_angle",
    "tool",
    "material",
    "stress",
    "limits",
    "backlash",
    "thickness_allowance",
    "quality",
    "roughness",
    *HELIX_KEYS,
)
"""What a gear takes from its pair, unless it has its own. Of the backlash it takes half."""

_THINNING = ("backlash", "thickness_allowance")
_JUDGED_WITH_THE_PAIR = frozenset({"load.force", "quality", "hand", "herringbone"})
"""Keys that need another one, which may come from the pair."""
_GEAR_LIMITS = frozenset({"tip_thickness", "tolerated_undercut"})
_INCH = 25.4
_CLEAR_OF_RING = 10
"""The difference in teeth from which unshifted gears are free of tip interference."""


@frozen(kw_only=True)
class MeshedGear(GearSpec):
    """A gear in mesh. It takes the keys of a gear, and gets those that it leaves out from the spec around it."""

    exactly_one = ()  # type: ignore[assignment]
    at_most_one = (*GearSpec.at_most_one, ("module", "diametral_pitch"))

    tooth: ToothSpec | Literal["conjugate"] | None = key(  # type: ignore[assignment]
        "The tooth itself, in place of a tool. For a pair's wheel, `conjugate` is the one that the pinion generates.",
        default=None,
    )
    roughness: Roughness = key("The roughness of its teeth, for a rating.", default=Roughness())

    @property
    def is_conjugate(self) -> bool:
        """Whether its mate generates it."""
        return self.tooth == "conjugate"

    def faults(self) -> Iterable[Finding]:
        allowed = _JUDGED_WITH_THE_PAIR | ({"tip_diameter", "addendum"} if self.is_conjugate else set())
        return (finding for finding in super().faults() if finding.path not in allowed)


@frozen(kw_only=True)
class PairLoad(Section):
    """What drives the pinion, or the sun of a planetary set: a torque, or a power at a speed."""

    exactly_one = (("torque", "power"),)

    torque: float | None = key("The torque.", unit="N·m", default=None, above=0)
    power: float | None = key("The power; it needs a speed.", unit="kW", default=None, above=0)
    speed: float | None = key("The speed.", unit="rpm", default=None, above=0)
    flank: Literal["right", "left"] = key("The flank that drives; the right one drives clockwise.", default="right")

    @property
    def newton_metres(self) -> float:
        """The torque, however it was given."""
        return self.torque or 30_000 * (self.power or 0.0) / (math.pi * (self.speed or 1.0))

    def faults(self) -> Iterable[Finding]:
        if self.power is not None and self.speed is None:
            yield error("missing_key", "a power needs a `speed` in rpm, such as 1450; or give a `torque`", "power")


@frozen(kw_only=True)
class GearingSpec(Spec):
    """What gears in mesh have in common."""

    at_most_one = (("module", "diametral_pitch"),)

    module: float | None = key("The normal module.", unit="mm", default=None, minimum=1e-4, maximum=1e4)
    diametral_pitch: float | None = key(
        "Teeth per inch of reference diameter.", unit="1/in", default=None, minimum=1e-2, maximum=1e5
    )
    face_width: float | None = key("The width of each gear that gives none.", unit="mm", default=None, above=0)
    pressure_angle: float | FlankAngles = key(
        "The pressure angle, or one for each flank of the pinion.", unit="deg", default=20.0, minimum=5, maximum=50
    )
    helix_angle: float = key(
        "On the reference cylinders. Module, pressure angle, shift, backlash and tool are those of the normal section.",
        unit="deg",
        default=0.0,
        minimum=0,
        maximum=45,
    )
    hand: Literal["right", "left"] = key(
        "The hand of the pinion or the sun. An external mate has the other, and a ring that of the gear in it.",
        default="right",
    )
    herringbone: bool = key("Whether each face has two helices of opposite hand, each half as wide.", default=False)
    tool: ToolSpec | None = key("The tool of each gear that names none.", default=None)
    center_distance: float | None = key(
        "The centre distance; by default that with no backlash beyond the gears' own.", unit="mm", default=None, above=0
    )
    split: Split | None = key(
        "How to share the shift that the centre distance needs, when neither gear gives one; by default `inverse` "
        "for a gain and `direct` for a loss. Without a centre distance the shifts add up to 0.",
        default=None,
    )
    backlash: float | None = key(
        "The play of a mesh on the reference circles. Half is taken off the teeth of each gear that gives none.",
        unit="mm",
        default=None,
        minimum=0,
    )
    thickness_allowance: float | AllowanceSpec | None = key(
        "On the normal tooth thickness of each gear that gives neither this nor a backlash.", unit="mm", default=None
    )
    center_distance_tolerance: float = key(
        "By how much the centre distance may be off, either way.", unit="mm", default=0.0, minimum=0
    )
    quality: int | None = key(
        "The class of ISO 1328-1:2013 of each gear that gives none.", default=None, minimum=1, maximum=11
    )
    tips: Literal["standard", "clearance"] = key(
        "`clearance` sets each tip that is not given 0.25 module off the mate's real root.", default="standard"
    )
    load: PairLoad | None = key("The load; without one, only stress factors are given.", default=None)
    limits: PairLimits = key("The thresholds of the limits.", default=PairLimits())
    stress: StressOptions = key("How root stress is worked out and judged.", default=StressOptions())
    roughness: Roughness = key("The roughness of each gear that gives none, for a rating.", default=Roughness())
    material: MaterialSpec = key("The material of each gear that names none; by default steel.", default=MaterialSpec())

    @property
    def gears(self) -> Mapping[str, MeshedGear]:
        """The gears as they are written, by their keys."""
        raise NotImplementedError

    def inherits(self, name: str, shared: str) -> bool:
        """Whether a gear gets a key from this spec."""
        gear = self.gears[name]
        if shared in ("module", "diametral_pitch"):
            return gear.module is None and gear.diametral_pitch is None
        needless = shared in ("tool", *_THINNING) and gear.tooth is not None
        if shared == "backlash":
            needless |= gear.thickness_allowance is not None
        elif shared == "thickness_allowance":
            needless |= gear.backlash > 0
        return self.gave(shared) and not gear.gave(shared) and not needless

    def gear(self, name: str) -> MeshedGear:
        """A gear with all that it gets from this spec. A conjugate one has no `tooth` here, as a blank has none."""
        gear = self.gears[name]
        shared: dict[str, Any] = {each: getattr(self, each) for each in SHARED_KEYS if self.inherits(name, each)}
        shared |= SharedHelix(self, self.gears).keys_of(name)
        if self.inherits(name, "module"):
            shared |= {"module": self._module, "diametral_pitch": None}
        if "backlash" in shared:
            shared["backlash"] /= 2
        if gear.internal and isinstance(angles := shared.get("pressure_angle"), FlankAngles):
            shared["pressure_angle"] = FlankAngles(right=angles.left, left=angles.right)
        sources = {each: gear.limits if gear.limits.gave(each) else self.limits for each in _GEAR_LIMITS}
        shared["limits"] = GearLimits(written=_GEAR_LIMITS, **{each: getattr(sources[each], each) for each in sources})
        tooth = None if gear.is_conjugate else gear.tooth
        return evolve(gear, **shared, tooth=tooth, written=gear.written | set(shared))

    def at_its_key(self, finding: Finding) -> Finding:
        """A finding about a key that a gear has from this spec, moved to where that key is written."""
        # A gear's backlash is half of the pair's, so a value for it belongs to the gear.
        remedies = finding.moved(lambda path: path if path.endswith(".backlash") else self.written_at(path)).remedies
        # Warnings stay with the gear that they are about.
        moves = finding.severity == "error" or finding.code.startswith("default")
        return evolve(finding, path=self.written_at(finding.path) if moves else finding.path, remedies=remedies)

    def faults(self) -> Iterable[Finding]:
        yield from self._module_faults()
        yield from SharedHelix(self, self.gears).faults()
        yield from dict.fromkeys(self._inherited_faults())
        for name in (name for name, gear in self.gears.items() if gear.is_conjugate and name != "wheel"):
            message = "only a pair's wheel can be `conjugate`, and it may be the smaller gear; give a tool or a profile"
            yield error("conflict", message, f"{name}.tooth")
        if self._module and self.center_distance_tolerance > self._module / 2:
            path, most = "center_distance_tolerance", self._module / 2
            message = f"a tolerance is in mm, and at most half the module; a usual one is {self._module / 100:g}"
            remedies = (Remedy.of(path, self._module / 100),)
            yield error(
                "out_of_range", message, path, value=self.center_distance_tolerance, limit=most, remedies=remedies
            )
        for name in self.gears:
            gear = self.gear(name)
            if gear.face_width is None and (self.load or (gear.load and gear.load.force)):
                message = f"a load needs a `face_width` to spread over, such as {10 * gear.module_mm:g}"
                remedies = (Remedy.of("face_width", 10 * gear.module_mm),)
                yield error("missing_key", message, "load" if self.load else f"{name}.load", remedies=remedies)
            if self.load and gear.load:
                message = "the mesh sets this gear's force and its place; of its own `load` only the friction counts"
                yield note("overridden", message, f"{name}.load")
        for shared in ("face_width", "tool", "material", "stress", "quality", *_THINNING):
            used = shared == "backlash" and any(gear.is_conjugate for gear in self.gears.values())
            if self.gave(shared) and not used and not any(self.inherits(name, shared) for name in self.gears):
                yield warning("no_effect", f"every gear has its own `{shared}`; leave this one out", shared)
        if self.tips == "clearance" and all(gear.tip_diameter or gear.gave("addendum") for gear in self.gears.values()):
            yield warning("no_effect", "every gear has its own `tip_diameter` or `addendum`; leave `tips` out", "tips")
        if self.split and (shifted := [name for name, gear in self.gears.items() if gear.gave("shift")]):
            message = f"the {shifted[0]} gives its shift, so there is nothing to split; leave out one or the other"
            yield warning("no_effect", message, "split")

    def rating_faults(self, rating: RatingSpec | None) -> Iterator[Finding]:
        """What a rating needs of the load and the gears, and lacks."""
        if rating:
            gears = {name: self.gear(name) for name in self.gears}
            facts = {name: (bool(gear.material.family), bool(gear.quality)) for name, gear in gears.items()}
            yield from needs(rating, self.load.speed if self.load else None, facts)

    def ring_faults(self, inner: str, ring: str) -> Iterator[Finding]:
        """What is wrong with the size of a ring round a gear."""
        teeth = self.gears[inner].teeth
        if self.gears[ring].teeth <= teeth:
            message = (
                f"a ring must have more teeth than its {inner}: use {teeth + 1} or more; from about "
                f"{teeth + _CLEAR_OF_RING} the tips clear each other without shift"
            )
            path, least = f"{ring}.teeth", teeth + 1
            yield error(
                "ring_too_small",
                message,
                path,
                value=self.gears[ring].teeth,
                limit=least,
                remedies=(Remedy.of(path, least),),
            )

    def written_at(self, path: str) -> str:
        """The path at which a gear's key is written: this spec's own, if the gear has it from here."""
        name, _, rest = path.partition(".")
        shared = rest.partition(".")[0]
        return rest if name in self.gears and shared in SHARED_KEYS and self.inherits(name, shared) else path

    @property
    def _module(self) -> float | None:
        if self.module or self.diametral_pitch:
            return self.module or _INCH / (self.diametral_pitch or _INCH)
        return next((gear.module_mm for name, gear in self.gears.items() if not self.inherits(name, "module")), None)

    def _inherited_faults(self) -> Iterator[Finding]:
        """What is wrong with the gears only once they have this spec's keys."""
        for name, written in self.gears.items():
            known = {(each.code, each.path) for each in written.faults()}
            for each in GearSpec.faults(self.gear(name)):
                if (each.code, each.path) not in known and each.path != "load.force":
                    yield each.under(name).moved(self._for_all_gears)

    def _for_all_gears(self, path: str) -> str:
        """As `written_at`; an allowance that replaces this spec's backlash goes in its place, for every gear."""
        name, _, rest = path.partition(".")
        return rest if rest == "thickness_allowance" and self.inherits(name, "backlash") else self.written_at(path)

    def _module_faults(self) -> Iterator[Finding]:
        if (module := self._module) is None:
            yield error("missing_key", "give the `module`, such as 2, or the `diametral_pitch`")
            return
        for name, gear in self.gears.items():
            if not self.inherits(name, "module") and not math.isclose(gear.module_mm, module, rel_tol=1e-9):
                message = f"gears in mesh have one module: this one has {gear.module_mm:g} mm; use {module:g}"
                yield error("conflict", message, f"{name}.{'module' if gear.module else 'diametral_pitch'}")


@frozen(kw_only=True)
class PairSpec(GearingSpec):
    """A pinion in mesh with a wheel, or with a ring."""

    kind: Literal["pair"] = tag("pair")
    heirs = ("pinion", "wheel")

    pinion: MeshedGear = key("The gear that drives.")
    wheel: MeshedGear = key("The gear that is driven; `internal: true` makes it a ring.")
    dynamics: PairDynamicsSpec | None = key(
        "Work out the loaded mesh and, with a speed, the vibration; `{}` takes the defaults.", default=None
    )
    rating: PairRatingSpec | None = key("Rate the load capacity by a standard.", default=None)

    @property
    def gears(self) -> Mapping[str, MeshedGear]:
        return {"pinion": self.pinion, "wheel": self.wheel}

    @property
    def reference_distance(self) -> float:
        """The centre distance at which the reference circles touch, in mm."""
        pinion, teeth = self.gear("pinion"), self.wheel.teeth + (-1 if self.wheel.internal else 1) * self.pinion.teeth
        return pinion.module_mm * teeth / 2 / math.cos(math.radians(pinion.helix_angle))

    def faults(self) -> Iterable[Finding]:
        yield from super().faults()
        yield from self.rating_faults(self.rating)
        if self.dynamics:
            yield from self.dynamics.load_faults(self.load is not None, bool(self.load and self.load.speed))
        if self.pinion.internal:
            yield error("conflict", "only the wheel can be a ring; swap the two gears", "pinion.internal")
        elif self.wheel.internal:
            yield from self.ring_faults("pinion", "wheel")
