"""The keys of `rating`, and which standard uses which."""

from collections.abc import Iterable, Iterator, Mapping
from pkgutil import resolve_name
from typing import Literal

from attrs import frozen

from zaceplenie.findings import Finding, Remedy, error
from zaceplenie.kinds.pair.rating.factor_spec import GearFactorsSpec, MeshFactorsSpec
from zaceplenie.rating.conditions import FaceModification, FlankModification, Gearing, Lubrication, ShaftArrangement
from zaceplenie.spec.fields import Section, key

Standard = Literal["iso6336:2019", "iso6336:2006", "agma2101", "vdi2736"]

CALCULATIONS: dict[Standard, str] = {
    "iso6336:2019": "zaceplenie.rating.iso6336.mesh:Iso2019",
    "iso6336:2006": "zaceplenie.rating.iso6336.mesh:Iso2006",
    "agma2101": "zaceplenie.rating.agma2101:Agma2101",
    "vdi2736": "zaceplenie.rating.vdi2736:Vdi2736",
}
"""As import strings, so that a pair without a rating loads none of them."""

_ISO, _VDI = ("iso6336:2019", "iso6336:2006"), ("vdi2736",)
_USED_BY = {
    **dict.fromkeys(("viscosity", "tip_relief", "relief_fits_load", "limited_pitting", "life_floor", "spectrum"), _ISO),
    **dict.fromkeys(("face", "shaft"), (*_ISO, "agma2101")),
    **dict.fromkeys(("face.deflection", "face.misalignment"), _ISO),
    **dict.fromkeys(("shaft.diameter", "shaft.arrangement", "shaft.stiffened"), _ISO),
    **dict.fromkeys(("lubrication", "ambient_temperature", "duty", "housing", "wear_coefficient"), _VDI),
    "flank_modification": _ISO[:1],
    "gearing": ("agma2101",),
}
_MOST_BINS = 1000


@frozen(kw_only=True)
class Roughness(Section):
    """The mean peak-to-valley roughness Rz of the teeth."""

    flank: float = key("Of the flanks.", unit="µm", default=6.0, above=0)
    root: float = key("Of the fillets.", unit="µm", default=18.0, above=0)


@frozen(kw_only=True)
class MinimumSafety(Section):
    """The safeties below which a rating warns."""

    root: float | None = key("Against breakage; by default 1, and for VDI 2.", default=None, above=0)
    flank: float | None = key("Against pitting; by default 1, and for VDI 1.4.", default=None, above=0)


@frozen(kw_only=True)
class DeviationsSpec(Section):
    """The deviations of a gear's flanks, in place of the tolerances of its `quality`."""

    base_pitch: float | None = key("Of the transverse base pitch.", unit="µm", default=None, minimum=0)
    profile_form: float | None = key("Of the profile's form.", unit="µm", default=None, minimum=0)
    helix_slope: float | None = key("Of the helix's slope.", unit="µm", default=None, minimum=0)


@frozen(kw_only=True)
class GearRatingSpec(Section):
    """What a rating knows of one gear alone."""

    factors: GearFactorsSpec = key("Its factors that are given by hand.", default=GearFactorsSpec())
    contacts: int | None = key(
        "How often one flank is loaded in a turn; by default once, and on a sun or a ring once for each planet.",
        default=None,
        minimum=1,
    )
    deviations: DeviationsSpec = key("ISO: its deviations.", default=DeviationsSpec())


@frozen(kw_only=True)
class LoadBinSpec(Section):
    """One steady load of a spectrum, on the gear that `load` drives."""

    torque: float = key("The torque.", unit="N·m", above=0)
    speed: float | None = key("The speed; by default that of `load`.", unit="rpm", default=None, above=0)
    hours: float = key("How long it acts in the whole life.", unit="h", above=0)


@frozen(kw_only=True)
class FaceSpec(Section):
    """How the load spreads across the face."""

    modification: FaceModification = key("The modification along the teeth.", default="none")
    favourable_contact: bool = key("Whether the contact pattern is checked and adjusted.", default=False)
    deflection: float | None = key("ISO: f_sh, in place of its estimate.", unit="µm", default=None, minimum=0)
    misalignment: float | None = key("ISO: f_ma, in place of its estimate.", unit="µm", default=None, minimum=0)


@frozen(kw_only=True)
class ShaftSpec(Section):
    """The shaft of the smaller gear."""

    span: float = key("The distance between its bearings.", unit="mm", above=0)
    offset: float = key("From the middle of the span to the middle of the gear.", unit="mm", default=0.0, minimum=0)
    diameter: float | None = key("ISO: its diameter, which an offset needs.", unit="mm", default=None, above=0)
    arrangement: ShaftArrangement = key("ISO: the letter of figure 13 in part 1.", default="a")
    stiffened: bool | None = key(
        "ISO: whether the gear stiffens it; by default, if the gear is 1.15 times as thick.", default=None
    )


@frozen(kw_only=True)
class HousingSpec(Section):
    """A housing that keeps the heat in."""

    resistance: float = key(
        "Its thermal resistance: 0.06 if closed, 0.015 to 0.045 if half open.", unit="K·m²/W", above=0
    )
    area: float = key("The surface that gives off heat.", unit="m²", above=0)


@frozen(kw_only=True)
class RatingSpec(Section):
    """The load capacity by a standard. A key that the standard does not use is an error."""

    exactly_one = (("life", "spectrum"),)

    standard: Standard = key("The standard and its edition.", default="iso6336:2019")
    life: float | None = key("The time under `load`.", unit="h", default=None, above=0)
    spectrum: tuple[LoadBinSpec, ...] | None = key(
        "ISO: loads that act in turn.", default=None, min_items=1, max_items=_MOST_BINS
    )
    minimum: MinimumSafety = key("The least safeties.", default=MinimumSafety())
    factors: MeshFactorsSpec = key("The mesh's factors that are given by hand.", default=MeshFactorsSpec())
    viscosity: float = key("ISO: of the oil at 40 °C.", unit="mm²/s", default=220.0, above=0)
    tip_relief: float | None = key(
        "ISO: the relief; by default what running-in gives. The outlines stay as cut.",
        unit="µm",
        default=None,
        minimum=0,
    )
    relief_fits_load: bool = key("ISO: whether the relief makes up for the deflection at this load.", default=False)
    flank_modification: FlankModification = key("ISO 2019: how the modifications were chosen.", default="none")
    limited_pitting: bool = key("ISO: whether some pitting is allowed.", default=False)
    life_floor: float = key("ISO: both life factors at 10¹⁰ cycles.", default=0.85, minimum=0.85, maximum=1)
    face: FaceSpec = key("ISO and AGMA: the load across the face.", default=FaceSpec())
    shaft: ShaftSpec | None = key("ISO and AGMA: the shaft; without it the gear is in the middle.", default=None)
    gearing: Gearing = key("AGMA: the kind of gear unit.", default="commercial")
    lubrication: Lubrication = key("VDI: the lubrication.", default="dry")
    ambient_temperature: float = key("VDI: that of the air.", unit="°C", default=20.0, minimum=-273, maximum=500)
    duty: float = key("VDI: the share of any ten minutes in which the gears run.", default=1.0, above=0, maximum=1)
    housing: HousingSpec | None = key("VDI: the housing; by default it is open.", default=None)
    wear_coefficient: float | None = key("VDI: k_W of the plastic gears.", unit="mm³/(N·m)", default=None, above=0)

    @property
    def gears(self) -> Mapping[str, GearRatingSpec]:
        """What is said of each gear, by its key."""
        raise NotImplementedError

    def faults(self) -> Iterable[Finding]:
        for path in self._unused():
            message = f"`{self.standard}` does not use this; leave it out, or choose another `standard`"
            yield error("no_effect", message, path, remedies=() if path == "spectrum" else (Remedy.of(path, None),))
        if self.standard in _ISO and self.shaft and self.shaft.offset and self.shaft.diameter is None:
            yield error("missing_key", "a shaft's bending needs its `diameter`", "shaft")

    def _unused(self) -> Iterator[str]:
        for path, standards in _USED_BY.items():
            section, _, name = path.rpartition(".")
            holder = getattr(self, section) if section else self
            counts = not section or self.standard in _USED_BY[section]
            if counts and holder and holder.gave(name) and self.standard not in standards:
                yield path
        calculation = resolve_name(CALCULATIONS[self.standard])
        yield from (f"factors.{name}" for name in self.factors.given if name not in calculation.factors())
        for name, gear in self.gears.items():
            known = calculation.gear_calculation.factors()
            yield from (f"{name}.factors.{each}" for each in gear.factors.given if each not in known)
            if gear.gave("deviations") and self.standard not in _ISO:
                yield f"{name}.deviations"


@frozen(kw_only=True)
class PairRatingSpec(RatingSpec):
    """The load capacity of a pair by a standard. A key that the standard does not use is an error."""

    pinion: GearRatingSpec = key("What concerns the pinion alone.", default=GearRatingSpec())
    wheel: GearRatingSpec = key("What concerns the wheel alone.", default=GearRatingSpec())

    @property
    def gears(self) -> Mapping[str, GearRatingSpec]:
        return {"pinion": self.pinion, "wheel": self.wheel}


def needs(rating: RatingSpec, speed: float | None, gears: Mapping[str, tuple[bool, bool]]) -> Iterator[Finding]:
    """What a rating lacks in the spec around it. Each gear tells whether it has a material's family, and a quality."""
    if speed is None:
        yield error(
            "missing_key", "a rating needs a load with a speed, as in `load: {torque: 100, speed: 1450}`", "rating"
        )
    for name, (has_family, has_quality) in gears.items():
        if not has_family:
            message = f"a rating needs the {name}'s `material` with a `family`, such as `case_hardened`"
            yield error("missing_key", message, "rating")
        if not has_quality and rating.standard not in _VDI:
            yield error("missing_key", f"`{rating.standard}` needs the {name}'s `quality`, such as 6", "rating")
