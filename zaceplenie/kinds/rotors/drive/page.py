"""The sections of a cycloid drive's report on its play and its loads."""

from collections.abc import Iterator

import numpy as np
from attrs import evolve

from zaceplenie.kinds.rotors.drive.analysis import CycloidDriveAnalysis
from zaceplenie.kinds.rotors.drive.loads import DriveModel
from zaceplenie.output.blocks import RED, Axis, Body, Chart, Drawing, Marker, ReportSection, Series, Text

_SHAFT = Axis("Shaft's angle", "°", (0, 360))
_MODIFICATIONS = 25
_USUAL_GAP = 1e-3
"""The tip gap, as a share of the radius of the pins' circle, up to which a drive without one is charted."""
_LEFT_OUT = (
    "The disc is rigid, each contact is a linear spring, and the discs share the torque equally. Friction, errors of "
    "pitch, the bending of the pins and play in the eccentric's bearing are left out."
)


def drive_sections(analysis: CycloidDriveAnalysis) -> Iterator[ReportSection]:
    """The other parts, the pins through a turn, and what the modification does."""
    others = [name for name in analysis.parts if name not in ("disc", "pin", "output_pin")]
    if others:
        titles = ((name, name.replace("_", " ").capitalize()) for name in others)
        yield ReportSection("Parts", [Drawing(name, title, [Body("", analysis.parts[name])]) for name, title in titles])
    if analysis.model:
        about = [Text(_LEFT_OUT)] * bool(analysis.load)
        yield ReportSection("At the pins", [*about, *_through_a_turn(analysis, analysis.model)])
        yield ReportSection("Modification", _against_the_gap(analysis, analysis.model))


def _through_a_turn(analysis: CycloidDriveAnalysis, model: DriveModel) -> Iterator[Chart]:
    angle = np.linspace(0, 360, 1441)
    shaft, least = np.radians(angle), model.pressure_angle()
    line = Series("", angle, np.degrees(model.drive.pressure_angles(np.exp(-1j * shaft))))
    best = Marker(f"least, {least.least:.1f}°", complex(360 - least.at, least.least), RED)
    caption = "Of the pin on +x. It bears in the second half of the turn."
    axis = Axis("Pressure angle", "°", (0, 90))
    yield Chart("pressure_angle", "Pressure angle", _SHAFT, axis, [line, best], caption=caption)
    if load := analysis.spec.load:
        pins, output = model.drive.contacts(shaft), model.output_contacts(shaft)
        rigid = pins.rigid_forces(1000 * load.torque / analysis.spec.discs)
        lines = [
            Series("pin", angle, model.forces(load, pins)[:, 0]),
            Series("pin, without gaps", angle, rigid[:, 0], "dashed"),
        ]
        lines += [Series("output pin", angle, model.forces(load, output)[:, 0])] if output else []
        caption = "From the first disc, on the pins that start on +x."
        yield Chart("pin_force", "Force on one pin", _SHAFT, Axis("Force", "N", (0, None)), lines, caption=caption)


def _against_the_gap(analysis: CycloidDriveAnalysis, model: DriveModel) -> list[Chart]:
    """Three ways to a gap at the lobes' tips, each with its own backlash and greatest force."""
    spec, drive = analysis.spec, model.drive
    own = spec.clearance - spec.pin_circle_shift
    gaps = np.linspace(0, 2 * own or _USUAL_GAP * drive.radius, _MODIFICATIONS)
    flattest = 1 / (1 - np.sqrt(1 - drive.shortening**2))
    ways = {"by clearance": 1.0, "by shift": 0.0, "by both, for even gaps": flattest}
    models = {
        label: [DriveModel(evolve(spec, clearance=share * gap, pin_circle_shift=(share - 1) * gap)) for gap in gaps]
        for label, share in ways.items()
    }
    across = Axis("Gap at the lobes' tips: clearance less shift", "mm")
    caption = "A negative shift alone gives the least backlash; both together spread the load best."
    lines = [Series(label, gaps, [each.backlash().greatest for each in row]) for label, row in models.items()]
    here = Marker("this design", complex(own, model.backlash().greatest), RED)
    charts = [Chart("backlash", "Backlash", across, Axis("Greatest backlash", "°"), [*lines, here], caption=caption)]
    if (load := spec.load) and analysis.load:
        lines = [Series(label, gaps, [each.greatest_force(load) for each in row]) for label, row in models.items()]
        here = Marker("this design", complex(own, analysis.load.pin_force), RED)
        charts.append(
            Chart("peak_force", "Greatest force on a pin", across, Axis("Force", "N", (0, None)), [*lines, here])
        )
    return charts
