"""What a standard part is, and the figures that decide."""

from zaceplenie.kinds.form.analysis import FormAnalysis
from zaceplenie.output.blocks import Given, Keyed, Summary

_STANDARDS = {"iso4156": "ISO 4156", "din5480": "DIN 5480"}


def summary(analysis: FormAnalysis) -> Summary:
    """The first screen of its report."""
    spec = analysis.spec
    sizes = ("pitch_diameter", "tip_diameter", "root_diameter", "over_pins")
    return Summary(
        facts=[
            Given("Form", spec.form.replace("_", " ") + " hub" * spec.internal),
            Given("Chain", spec.chain),
            Given("Belt", spec.belt),
            Given("Standard", _STANDARDS.get(spec.standard or "")),
            Given("Module", spec.module, "mm"),
            Keyed("geometry.teeth", "Lobes" if spec.lobes else "Teeth"),
            Given("Teeth of the mate", spec.mate_teeth),
            Given("Centre distance", spec.center_distance, "mm"),
            Given("Face width", spec.face_width, "mm"),
        ],
        deciding=[*(Keyed(f"geometry.{name}") for name in sizes), Keyed("displacement")],
    )
