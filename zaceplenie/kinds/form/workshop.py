"""A standard part on its workshop drawing: what it is made for, and the sizes that check it."""

import math
from collections.abc import Iterator

from zaceplenie.kinds.form.analysis import FormAnalysis
from zaceplenie.kinds.form.spec import FormSpec
from zaceplenie.output.units import in_inches
from zaceplenie.output.workshop.description import DataRow, PartDescription, ToothDetail, Toothing

_SUBJECTS = {
    "sprocket": "Sprocket",
    "pulley": "Timing pulley",
    "clock": "Clock gear",
    "spline": "Splined shaft",
    "novikov": "Novikov gear",
    "pin_rack": "Pinion for a pin rack",
}
_STANDARDS = {"iso4156": "ISO 4156", "din5480": "DIN 5480"}


def describe(analysis: FormAnalysis, name: str) -> PartDescription | None:
    """The part with its teeth. A Roots rotor has none, and is a plain part."""
    spec, sizes = analysis.spec, analysis.geometry
    if spec.form not in _SUBJECTS:
        return None
    tip, pitch, root = sizes.tip_diameter, sizes.pitch_diameter, sizes.root_diameter
    circles = {"d_a": tip, "d": pitch, "d_Ff": sizes.form_diameter, "d_f": root}
    shown = [(symbol, each) for symbol, each in circles.items() if each]
    notes = ["Cut the teeth to the part's DXF. The sizes have no limits."]
    if any(finding.code == "approximate_form" for finding in analysis.findings):
        notes.append("The tooth form is approximate. Try a sample with its mate.")
    return PartDescription(
        "Splined hub" if spec.internal else _SUBJECTS[spec.form],
        {"Form": list(_form(spec)), "Sizes": list(_sizes(analysis))},
        toothing=Toothing(tip, pitch, root),
        detail=ToothDetail(0.25j * (tip + root), math.pi * sizes.module, abs(tip - root) / 2, shown),
        notes=notes,
    )


def _form(spec: FormSpec) -> Iterator[DataRow]:
    yield DataRow("Chain", "", spec.chain)
    yield DataRow("Belt", "", spec.belt)
    yield DataRow("Standard", "", spec.standard and _STANDARDS[spec.standard])
    yield DataRow("Nominal diameter", "d_B", spec.nominal_diameter, "mm")
    yield DataRow("Module", "m", spec.module, "mm")
    yield DataRow("Pressure angle", "α", spec.pressure_angle if spec.form == "spline" else None, "deg")
    yield DataRow("Number of teeth", "z", spec.teeth)
    yield DataRow("The mate's teeth", "", spec.mate_teeth)
    yield DataRow("Clearance in the grooves", "", spec.clearance or None, "mm")


def _sizes(analysis: FormAnalysis) -> Iterator[DataRow]:
    sizes, spec = analysis.geometry, analysis.spec
    yield DataRow("Pitch diameter", "d", sizes.pitch_diameter, "mm")
    yield DataRow("Tip diameter", "d_a", sizes.tip_diameter, "mm")
    yield DataRow("Root diameter", "d_f", sizes.root_diameter, "mm")
    yield DataRow("Root form diameter", "d_Ff", sizes.form_diameter, "mm")
    yield DataRow("Tooth thickness on the pitch circle", "s", sizes.tooth_thickness, "mm")
    yield DataRow("Face width", "b", spec.face_width, "mm")
    if sizes.over_pins:
        # A rounded diameter would move the size over them by several times as much.
        exact = f" ({sizes.pin_diameter:g} mm)" * in_inches()
        yield DataRow(f"Diameter of the pins{exact}", "D_M", sizes.pin_diameter, "mm")
        yield DataRow(f"Size {'between' if spec.internal else 'over'} two pins", "M_d", sizes.over_pins, "mm")
