"""What a gear is, and the figures that decide."""

from zaceplenie.kinds.gear.analysis import GearAnalysis
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: GearAnalysis) -> Summary:
    """The first screen of its report."""
    spec = analysis.spec
    force = spec.load.force if spec.load else None
    return Summary(
        facts=[
            Keyed("geometry.teeth", "Internal teeth" if spec.internal else "Teeth"),
            Keyed("geometry.module", "Module"),
            Keyed("geometry.pressure_angle", "Pressure angle"),
            Keyed("shift", "Shift coefficient", unit=""),
            Given("Face width", spec.face_width, "mm"),
            Given("Normal force", force, "N"),
        ],
        deciding=[
            Keyed("geometry.tip_diameter"),
            Keyed("geometry.root_diameter"),
            Keyed("geometry.undercut"),
            Keyed("geometry.tip_thickness", margin="margins.thin_tip"),
            *root_strength(spec, loaded=force is not None),
        ],
    )


def root_strength(spec: GearSpec, *, loaded: bool, prefix: str = "", name: str = "") -> list[Keyed]:
    """The root stress and its safety, or without a load the stress factor, of the gear whose keys have `prefix`."""
    whose, root = f", {name}" if name else "", f"{prefix}root_stress"
    if not loaded:
        return [Keyed(f"{root}.boundary.factor", f"Root stress factor{whose}")]
    # On a rim that bends, the permissible stress is that of the greatest tension, which may be far from the load.
    permissible, bends = spec.stress.permissible, spec.support != "fixed"
    return [
        Keyed(f"{root}.boundary.stress", f"Nominal root stress{whose}", at_most=None if bends else permissible),
        Keyed(f"{root}.boundary.greatest_stress", f"Greatest root tension in a turn{whose}", at_most=permissible),
        Keyed(f"{root}.safety_factor", f"Safety of the root{whose}", at_least=1),
    ]
