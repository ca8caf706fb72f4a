"""The findings of a load rating."""

from zaceplenie.findings.codes import ERROR, NOTE, WARNING, Code, CodeFamily, Usage

FAMILY = CodeFamily(
    "Rating",
    Usage("missing_key", ERROR, "A rating lacks a speed, a material's family or hardness, or a quality"),
    Usage("no_effect", ERROR, "The chosen standard does not use the key"),
    Usage("conflict", ERROR, "The material's grade is one of another standard"),
    Code("low_safety", WARNING, "A safety is below `rating.minimum`"),
    Code("near_resonance", WARNING, "The mesh runs near its main resonance, where the dynamic factor is uncertain"),
    Code("too_hot", WARNING, "A plastic tooth passes 100 °C"),
    Code("high_wear", WARNING, "A plastic flank wears by over 0.1 module"),
    Code("high_deflection", WARNING, "Plastic teeth give by over 0.07 module"),
    Code("rating_out_of_range", WARNING, "The case lies outside the standard's range; the figures concerned are null"),
    Code("rating_extrapolated", NOTE, "A figure comes from outside the range in which the standard is proven"),
    Usage("not_applicable", NOTE, "A plastic flank has no strength, or a thin rim no rating of its solved stress"),
)
