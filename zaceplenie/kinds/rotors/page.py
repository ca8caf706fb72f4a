"""The page of the kinds that are built on a ring of pins."""

from collections.abc import Iterator

import numpy as np
from attrs import evolve

from primitives import Profile
from primitives.plane import Floats
from zaceplenie.kinds.common.outline_page import close_up, curvature_chart, outline_drawing, positions
from zaceplenie.kinds.rotors.drive.analysis import CycloidDriveAnalysis
from zaceplenie.kinds.rotors.drive.page import drive_sections
from zaceplenie.kinds.rotors.gerotor import GerotorAnalysis
from zaceplenie.kinds.rotors.limits import largest_pin_diameter
from zaceplenie.kinds.rotors.screw_motor import ScrewMotorAnalysis
from zaceplenie.kinds.rotors.wankel import WankelAnalysis
from zaceplenie.output.blocks import COLOURS, RED, Axis, Body, Chart, Drawing, Marker, ReportSection, Series, Stroke

Rotors = CycloidDriveAnalysis | GerotorAnalysis | ScrewMotorAnalysis | WankelAnalysis

_PASSES_A_LOBE = 16
_PATH_POINTS_A_LOBE = 120
_LIMIT_POINTS = 60


def sections(analysis: Rotors) -> Iterator[ReportSection]:
    """The report's sections: the lobed part and its curvature, how it is generated, and how it works."""
    first, figures = next(iter(analysis.parts)), analysis.geometry
    name = "inner rotor" if isinstance(analysis, GerotorAnalysis) else first
    yield ReportSection("Outline", [outline_drawing(figures, name), curvature_chart(figures.bending, "one lobe")])
    if isinstance(analysis, CycloidDriveAnalysis):
        passes = _pin_passes(analysis, name, "pin")
        yield ReportSection("Generation", [passes, _undercut(analysis, "pin", analysis.spec.pin_diameter)])
        yield from drive_sections(analysis)
    elif isinstance(analysis, GerotorAnalysis):
        passes = _pin_passes(analysis, name, "outer lobe")
        yield ReportSection("Generation", [passes, _undercut(analysis, "lobe", analysis.spec.lobe_diameter)])
        outer = Drawing("outer", "The outer rotor", [Body("", analysis.parts["outer"])])
        yield ReportSection(
            "Pumping", [outer] if analysis.displacement is None else [outer, _gerotor_chamber(analysis)]
        )
    elif isinstance(analysis, ScrewMotorAnalysis):
        passes = _pin_passes(analysis, name, "stator lobe")
        yield ReportSection("Generation", [passes, _mate_passes(analysis, "stator", "rotor")])
    else:
        yield ReportSection(
            "The rotor at work", [_mate_passes(analysis, "rotor", "housing"), _wankel_chamber(analysis)]
        )


def _pin_passes(analysis: Rotors, name: str, pin: str) -> Drawing:
    """One pin on its way over the two lobes beside the valley on +x."""
    ring, part = analysis.ring, analysis.geometry.spec
    reach = np.pi * ring.count / (ring.count - 1) * 2
    path = ring.rolling.pose(np.linspace(-reach, reach, 2 * _PATH_POINTS_A_LOBE + 1)).place(complex(ring.radius))
    lobe = Profile(part.outline.unit).sample(part.outline.size / 1000).point
    focus = close_up(np.concatenate([path, lobe]))
    rows = positions(ring.pin, ring.rolling.pose(np.linspace(-reach, reach, 2 * _PASSES_A_LOBE + 1)), focus)
    items = Body(name, part), Stroke(pin, rows, "thin", COLOURS[1]), Stroke("path of its centre", path, colour=RED)
    caption = f"One {pin}, with any clearance added, as the {name} sees it. The outline is what it never reaches."
    return Drawing("passes", f"The {pin}'s passes", items, focus, caption=caption)


def _mate_passes(analysis: ScrewMotorAnalysis | WankelAnalysis, name: str, lobed: str) -> Drawing:
    """The lobed part through one cycle, in the frame of the part that it leaves."""
    ring, outline = analysis.ring, analysis.parts[lobed].outline
    pose = ring.orbit(np.linspace(0, 2 * np.pi, 2 * _PASSES_A_LOBE, endpoint=False))
    rows = positions(outline, pose, (0j, outline.size / 2))
    items = Body(name, analysis.parts[name]), Stroke(lobed, rows, "thin", COLOURS[1])
    caption = f"The {lobed} as the {name} sees it. The {name} is all that it never reaches."
    return Drawing(name, f"The {name}", items, caption=caption)


def _undercut(analysis: CycloidDriveAnalysis | GerotorAnalysis, pin: str, diameter: float) -> Chart:
    ring, clearance = analysis.ring, analysis.spec.clearance
    # Closer together near the end, where the limit falls steeply.
    throws = ring.radius / ring.count * np.sin(np.linspace(0, np.pi / 2, _LIMIT_POINTS))
    largest = [largest_pin_diameter(evolve(ring, eccentricity=each), clearance) for each in throws]
    design = Marker("this design", complex(ring.eccentricity, diameter), RED)
    items = Series(f"largest {pin}", throws, largest), design
    axes = Axis("Eccentricity", "mm", (0, None)), Axis(f"Diameter of a {pin}", "mm", (0, None))
    caption = f"Above the line the outline is undercut or, where the line is level, neighbouring {pin}s overlap."
    return Chart("undercut", "How far from undercut", *axes, items, caption=caption)


def _gerotor_chamber(analysis: GerotorAnalysis) -> Chart:
    spec = analysis.spec
    growth = evolve(analysis.ring, pin_radius=spec.lobe_diameter / 2).chamber_growth()
    volume = _cycles(growth, 1) * spec.face_width / 1000
    axes = Axis("Outer rotor's angle", "°", (0, 360)), Axis("Volume above the least", "cm³", (0, None))
    line = Series("", np.linspace(0, 360, volume.size), volume)
    return Chart("chamber", "One chamber", *axes, [line], caption="It draws in while it grows, and then delivers.")


def _wankel_chamber(analysis: WankelAnalysis) -> Chart:
    least = analysis.displacement / (analysis.compression_ratio - 1)
    volume = least + _cycles(analysis.ring.chamber_growth(outside=True), 2) * analysis.spec.face_width / 1000
    axes = Axis("Shaft's angle", "°", (0, 1080)), Axis("Volume", "cm³", (0, None))
    caption = "Intake, compression, expansion and exhaust, in one turn of a rotor without a recess."
    line = Series("", np.linspace(0, 1080, volume.size), volume)
    return Chart("chamber", "One chamber", *axes, [line], caption=caption)


def _cycles(growth: Floats, count: int) -> Floats:
    """A chamber's growth over `count` cycles, starting and ending where it is smallest."""
    return np.resize(np.roll(growth, -int(growth.argmin())), count * growth.size + 1)
