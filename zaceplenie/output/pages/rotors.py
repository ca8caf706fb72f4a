"""The page of the kinds that are built on a ring of pins."""

from collections.abc import Iterator

from zaceplenie.analysis.rotors.cycloid_drive import CycloidDriveAnalysis
from zaceplenie.analysis.rotors.gerotor import GerotorAnalysis
from zaceplenie.analysis.rotors.screw_motor import ScrewMotorAnalysis
from zaceplenie.analysis.rotors.wankel import WankelAnalysis
from zaceplenie.output.blocks import Section
from zaceplenie.output.pages.outlines import curvature_section


def sections(
    analysis: CycloidDriveAnalysis | GerotorAnalysis | ScrewMotorAnalysis | WankelAnalysis,
) -> Iterator[Section]:
    """The lobed part, and the curvature along one lobe."""
    yield curvature_section(analysis.geometry, next(iter(analysis.parts)))
