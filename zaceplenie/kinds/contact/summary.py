"""What a contact of two parts is, and the figures that decide."""

from zaceplenie.kinds.common.load_summary import load_facts
from zaceplenie.kinds.contact.analysis import ContactAnalysis
from zaceplenie.kinds.contact.figures import unit_of
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: ContactAnalysis) -> Summary:
    """The first screen of its report."""
    spec, driver, driven = analysis.spec, unit_of(analysis.motion.driver)[1], unit_of(analysis.motion.driven)[1]
    ratio = Keyed("transmission.ratio", unit="" if driver == driven else f"{driven}/{driver}")
    return Summary(
        facts=[ratio, Given("Face width", spec.face_width, "mm"), *load_facts(spec.load)],
        deciding=[
            Keyed("jam"),
            Keyed("transmission.error", "Transmission error", unit=driven),
            Keyed("contact.contact_ratio"),
            Keyed("backlash.least", "Least backlash", unit=driven),
            Keyed("contact.pressure_angle"),
            Keyed("load.hertz_pressure"),
        ],
    )
