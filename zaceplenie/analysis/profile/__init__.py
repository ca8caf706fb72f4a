"""From a profile's spec to its curves, and the figures of the kind `profile`."""

from zaceplenie.analysis.profile.building import build_profile
from zaceplenie.analysis.profile.results import ProfileAnalysis

__all__ = ["ProfileAnalysis", "build_profile"]
