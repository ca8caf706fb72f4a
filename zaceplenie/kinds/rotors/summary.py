"""What a machine on a ring of pins is, and the figures that decide."""

from zaceplenie.kinds.rotors.drive.analysis import CycloidDriveAnalysis
from zaceplenie.kinds.rotors.gerotor import GerotorAnalysis
from zaceplenie.kinds.rotors.page import Rotors
from zaceplenie.kinds.rotors.screw_motor import ScrewMotorAnalysis
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: Rotors) -> Summary:
    """The first screen of its report."""
    facts: list[Given | Keyed]
    first: list[Keyed] = []
    if isinstance(analysis, CycloidDriveAnalysis):
        facts = [
            Given("Pins", analysis.spec.pins),
            Given("Pin circle", analysis.spec.pin_circle_diameter, "mm"),
            Given("Pin diameter", analysis.spec.pin_diameter, "mm"),
            Given("Discs", analysis.spec.discs),
            Given("Output torque", analysis.spec.load and analysis.spec.load.torque, "N·m"),
        ]
        keys = ["limits.undercut", "limits.largest_eccentricity", "limits.largest_pin_diameter"]
        first = [Keyed("backlash.greatest", "Backlash"), Keyed("pressure_angle.least", "Least pressure angle")]
        first += [Keyed(f"load.{key}") for key in ("pin_force", "hertz_pressure", "bearing_force")]
    elif isinstance(analysis, GerotorAnalysis):
        facts = [
            Given("Outer lobes", analysis.spec.outer_lobes),
            Given("Lobe circle", analysis.spec.lobe_circle_diameter, "mm"),
            Given("Lobe diameter", analysis.spec.lobe_diameter, "mm"),
        ]
        keys = ["displacement", "limits.undercut", "limits.largest_eccentricity", "limits.largest_pin_diameter"]
    elif isinstance(analysis, ScrewMotorAnalysis):
        facts = [Given("Lobes", analysis.spec.lobes), Given("Major diameter", analysis.spec.major_diameter, "mm")]
        keys = ["displacement", "flow_area", "undercut", "largest_eccentricity"]
    else:
        facts = [Given("Generating radius", analysis.spec.generating_radius, "mm")]
        keys = ["displacement", "compression_ratio"]
    facts += [Given("Eccentricity", analysis.spec.eccentricity, "mm"), Keyed("ratio")]
    facts.append(Given("Face width", getattr(analysis.spec, "face_width", None), "mm"))
    return Summary(facts, first + [Keyed(key) for key in (*keys, "geometry.convex_radius", "geometry.concave_radius")])
