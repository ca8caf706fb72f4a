"""What a model of a mesh is, and the figures that decide."""

from zaceplenie.kinds.dynamics.analysis import DynamicsAnalysis
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: DynamicsAnalysis) -> Summary:
    """The first screen of its report."""
    spec = analysis.spec
    return Summary(
        facts=[
            Given("Force", spec.force, "N"),
            Given("Stiffness of one pair", spec.stiffness, "N/µm"),
            Keyed("model.base_pitch"),
            Keyed("model.contact_law"),
            Given("Speeds", spec.speeds or None, "m/s")
            if len(spec.speeds) < 3
            else Given("Speeds", f"{min(spec.speeds):g} to {max(spec.speeds):g}", "m/s"),
        ],
        deciding=[
            Keyed("static.contact_ratio", "Contact ratio under load"),
            Keyed("static.transmission_error", "Transmission error at rest"),
            Keyed("model.resonance_speed"),
            Keyed("response.dynamic_factor", "Dynamic factor at each speed"),
            Keyed("sweep.dynamic_factor", "Greatest dynamic factor of the sweep"),
        ],
    )
