"""What a pair is, and the figures that decide."""

from zaceplenie.kinds.gear.mates import overlap_ratio
from zaceplenie.kinds.gear.summary import root_strength
from zaceplenie.kinds.pair.analysis import PairAnalysis
from zaceplenie.kinds.pair.rating.page import deciding_safeties
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: PairAnalysis) -> Summary:
    """The first screen of its report."""
    spec = analysis.spec
    gears = {key: spec.gear(key) for key in ("pinion", "wheel")}
    names = {key: gear.name or key for key, gear in gears.items()}
    widths = dict.fromkeys(gear.face_width for gear in gears.values() if gear.face_width)
    helical = gears["pinion"].helix_angle > 0
    ratio = "total_contact_ratio" if overlap_ratio(*gears.values()) else "contact_ratio"
    deciding = [Keyed(f"mesh.{ratio}", at_least=spec.limits.contact_ratio, margin="margins.low_contact_ratio")]
    deciding += [Keyed("mesh.transmission_error", "Transmission error")] * bool(analysis.outlines)
    for key, gear in gears.items():
        deciding += root_strength(gear, loaded=spec.load is not None, prefix=f"{key}.", name=names[key])
    deciding.append(Keyed("hertz.peak", "Peak Hertz pressure"))
    deciding += [
        Keyed(f"{key}.geometry.tip_thickness", f"Tip thickness, {name}", margin=f"{key}.margins.thin_tip")
        for key, name in names.items()
    ]
    if spec.center_distance_tolerance or any(gear.allowances for gear in gears.values()):
        deciding.append(Keyed("tolerances.backlash.min", "Least backlash", at_least=0))
        deciding.append(Keyed("tolerances.backlash.max", "Greatest backlash"))
    else:
        deciding.append(Keyed("mesh.backlash"))
    deciding += [*[Keyed("load.axial_force")] * helical, Keyed("dynamics.response.dynamic_factor")]
    return Summary(
        facts=[
            *(Keyed(f"{key}.geometry.teeth", f"Teeth, {name}") for key, name in names.items()),
            Keyed("pinion.geometry.module", "Module"),
            *[Keyed("pinion.geometry.helix_angle"), Keyed("pinion.geometry.hand", f"Hand, {names['pinion']}")]
            * helical,
            Keyed("mesh.ratio", "Ratio"),
            Keyed("mesh.center_distance", "Centre distance"),
            Given("Face width", list(widths) or None, "mm"),
            Keyed("load.power", "Power"),
            Keyed("load.torque", "Torque"),
            Keyed("load.speed", "Speed"),
        ],
        deciding=[*deciding_safeties(analysis.rating), *deciding],
        names={"": {key: name for key, name in names.items() if name != key}},
    )
