"""What a contact of two parts is, and the figures that decide."""

from zaceplenie.kinds.common.load_summary import load_facts
from zaceplenie.kinds.contact.analysis import ContactAnalysis
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: ContactAnalysis) -> Summary:
    """The first screen of its report."""
    spec = analysis.spec
    return Summary(
        facts=[Keyed("transmission.ratio"), Given("Face width", spec.face_width, "mm"), *load_facts(spec.load)],
        deciding=[
            Keyed("jam"),
            Keyed("transmission.error", "Transmission error"),
            Keyed("contact.contact_ratio"),
            Keyed("backlash.least", "Least backlash"),
            Keyed("contact.pressure_angle"),
            Keyed("load.hertz_pressure"),
        ],
    )
