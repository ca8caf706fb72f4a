"""What a rack and pinion is, and the figures that decide."""

from zaceplenie.kinds.common.load_summary import load_facts
from zaceplenie.kinds.gear.mates import overlap_ratio
from zaceplenie.kinds.gear.summary import root_strength
from zaceplenie.kinds.rack_and_pinion.analysis import RackAndPinionAnalysis
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: RackAndPinionAnalysis) -> Summary:
    """The first screen of its report."""
    spec = analysis.spec
    backlash = [Keyed("backlash.least", "Least backlash", unit="mm")]
    if analysis.tolerances:
        least, greatest = "tolerances.backlash.min", "tolerances.backlash.max"
        backlash = [Keyed(least, "Least backlash", at_least=0), Keyed(greatest, "Greatest backlash")]
    return Summary(
        facts=[
            Keyed("pinion.geometry.teeth", "Teeth, pinion"),
            Given("Teeth, rack", spec.rack.teeth),
            Keyed("pinion.geometry.module", "Module"),
            Given("Helix angle", spec.pinion.helix_angle or None, "deg"),
            Keyed("rack.travel_per_turn"),
            Given("Face width", spec.pinion.face_width, "mm"),
            *load_facts(spec.load),
        ],
        deciding=[
            Keyed(
                "mesh.total_contact_ratio" if overlap_ratio(spec.pinion) else "contact.contact_ratio",
                at_least=spec.least_contact_ratio,
            ),
            *backlash,
            Keyed("rack.mounting_distance"),
            Keyed("pinion.geometry.tip_thickness", margin="pinion.margins.thin_tip"),
            *root_strength(spec.pinion, loaded=bool(spec.pinion.load and spec.pinion.load.force), prefix="pinion."),
            Keyed("load.hertz_pressure"),
        ],
    )
