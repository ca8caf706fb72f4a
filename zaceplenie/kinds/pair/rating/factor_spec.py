"""The factors of all standards, by the names under which they are given by hand and reported."""

from typing import Any

from attrs import frozen

from zaceplenie.spec.fields import Section, key
from zaceplenie.spec.shapes import keys_of

_FACTOR: dict[str, Any] = {"default": None, "minimum": 1e-6, "maximum": 1e6}


@frozen(kw_only=True)
class FactorsSpec(Section):
    """Factors that take the place of the standard's formulas."""

    @property
    def given(self) -> dict[str, float]:
        """Those that have a value."""
        return {name: value for name in keys_of(type(self)) if (value := getattr(self, name)) is not None}


@frozen(kw_only=True)
class MeshFactorsSpec(FactorsSpec):
    """Factors of the mesh that take the place of the standard's formulas. Each standard has only some of them."""

    application: float | None = key("Application factor.", **_FACTOR)
    mesh_load: float | None = key("Mesh load factor.", **_FACTOR)
    dynamic: float | None = key("Dynamic factor.", **_FACTOR)
    gear_blank: float | None = key("Gear blank factor.", **_FACTOR)
    face_load_flank: float | None = key("Face load factor for the flank.", **_FACTOR)
    face_load_root: float | None = key("Face load factor for the root.", **_FACTOR)
    transverse_load_flank: float | None = key("Transverse load factor for the flank.", **_FACTOR)
    transverse_load_root: float | None = key("Transverse load factor for the root.", **_FACTOR)
    elasticity: float | None = key("Elasticity factor.", unit="√MPa", **_FACTOR)
    zone: float | None = key("Zone factor.", **_FACTOR)
    contact_ratio_flank: float | None = key("Contact ratio factor for the flank.", **_FACTOR)
    helix_flank: float | None = key("Helix angle factor for the flank.", **_FACTOR)
    helix_root: float | None = key("Helix angle factor for the root.", **_FACTOR)
    load_sharing: float | None = key("Load distribution influence factor.", **_FACTOR)
    deep_tooth: float | None = key("Deep tooth factor.", **_FACTOR)
    pitting_geometry: float | None = key("Geometry factor for pitting.", **_FACTOR)
    size: float | None = key("Size factor.", **_FACTOR)
    reliability: float | None = key("Reliability factor.", **_FACTOR)
    temperature: float | None = key("Temperature factor.", **_FACTOR)
    contact_ratio_root: float | None = key("Contact ratio factor for the root.", **_FACTOR)
    loss: float | None = key("Tooth loss factor.", **_FACTOR)
    friction: float | None = key("Coefficient of friction.", **_FACTOR)


@frozen(kw_only=True)
class GearFactorsSpec(FactorsSpec):
    """Factors of one gear that take the place of the standard's formulas, at any life."""

    form: float | None = key("Form factor.", **_FACTOR)
    stress_correction: float | None = key("Stress correction factor.", **_FACTOR)
    bending_geometry: float | None = key("Geometry factor for bending.", **_FACTOR)
    rim: float | None = key("Rim thickness factor.", **_FACTOR)
    mean_stress: float | None = key("Mean stress factor.", **_FACTOR)
    life_flank: float | None = key("Life factor for the flank.", **_FACTOR)
    life_root: float | None = key("Life factor for the root.", **_FACTOR)
    work_hardening: float | None = key("Work hardening factor.", **_FACTOR)
    single_contact: float | None = key("Single pair contact factor.", **_FACTOR)
    lubricant: float | None = key("Lubricant factor.", **_FACTOR)
    velocity: float | None = key("Velocity factor.", **_FACTOR)
    roughness_flank: float | None = key("Roughness factor for the flank.", **_FACTOR)
    size_flank: float | None = key("Size factor for the flank.", **_FACTOR)
    notch_sensitivity: float | None = key("Relative notch sensitivity factor.", **_FACTOR)
    roughness_root: float | None = key("Relative surface factor for the root.", **_FACTOR)
    size_root: float | None = key("Size factor for the root.", **_FACTOR)
