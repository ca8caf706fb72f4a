"""A rack or its pinion on a workshop drawing."""

import numpy as np

from primitives import tolerances
from primitives.measures import bounds
from zaceplenie.kinds.gear.workshop import describe_gear, tooth_system
from zaceplenie.kinds.rack_and_pinion.analysis import RackAndPinionAnalysis
from zaceplenie.output.workshop.description import DataRow, PartDescription, ToothDetail


def describe(analysis: RackAndPinionAnalysis, name: str) -> PartDescription:
    """Either part, with the other as its mate."""
    rack, pinion = analysis.rack, analysis.pinion
    mounting = [
        DataRow("From the axis to the rack's datum line", "", rack.axis_height, "mm"),
        DataRow("From the axis to the rack's back", "", rack.mounting_distance, "mm"),
    ]
    if name == "pinion":
        return describe_gear(pinion, {"Mate: rack": mounting})
    (left, _, right, tip), depth = bounds(analysis.parts[name].outline), rack.tooth_depth
    rows = [
        *tooth_system(pinion, rack.hand),
        DataRow("Number of teeth", "z", analysis.spec.rack.teeth),
        DataRow("Pitch along the rack", "p_t", rack.pitch, "mm"),
        DataRow("Normal thickness on the datum line", "s_n", _thickness(analysis), "mm"),
        DataRow("Tooth depth", "h", depth, "mm"),
        DataRow("From the back to the datum line", "", rack.mounting_distance - rack.axis_height, "mm"),
        DataRow("Length", "", rack.length, "mm"),
        DataRow("Height", "", rack.height, "mm"),
        DataRow("Face width", "b", analysis.parts[name].face_width, "mm"),
    ]
    table = {"Rack data": rows, "Mate: pinion": [DataRow("Its number of teeth", "z", pinion.geometry.teeth), *mounting]}
    detail = ToothDetail(complex((left + right) / 2, tip - depth / 2), rack.pitch, depth)
    return PartDescription("Helical rack" if rack.hand else "Rack", table, detail=detail)


def _thickness(analysis: RackAndPinionAnalysis) -> float | None:
    """Of the rack's tooth; None if the datum line does not cross just two flanks of a pitch."""
    points = analysis.rack_pitch.sample(tolerances.CHORD / 10).point
    crossing = np.flatnonzero(np.diff(points.imag > 0))
    if crossing.size != 2:
        return None
    start, chord = points[crossing], np.diff(points)[crossing]
    between = float(np.ptp(start.real - start.imag * chord.real / chord.imag))
    return (analysis.rack.pitch - between if points[0].imag > 0 else between) * analysis.gear.design.helix_cosine
