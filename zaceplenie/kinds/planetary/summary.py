"""What a planetary set is, and the figures that decide."""

from zaceplenie.kinds.gear.mates import overlap_ratio
from zaceplenie.kinds.gear.summary import root_strength
from zaceplenie.kinds.pair.rating.page import deciding_safeties
from zaceplenie.kinds.planetary.analysis import PlanetaryAnalysis
from zaceplenie.kinds.planetary.meshes import INNER, OUTER
from zaceplenie.output.blocks import Given, Keyed, Summary


def summary(analysis: PlanetaryAnalysis) -> Summary:
    """The first screen of its report."""
    spec, load = analysis.spec, analysis.spec.load
    names = {key: gear.name or key for key, gear in spec.gears.items()}
    roles = {"_".join(mesh): dict(zip(("pinion", "wheel"), mesh, strict=True)) for mesh in (INNER, OUTER)}
    deciding = [each for mesh in roles for each in deciding_safeties(getattr(analysis, mesh).rating, f"{mesh}.")]
    for mesh, keys in roles.items():
        both, least = " and ".join(names[key] for key in keys.values()), spec.limits.contact_ratio
        margin = f"{mesh}.margins.low_contact_ratio"
        overlaps = overlap_ratio(*map(spec.gear, keys.values()))
        ratio, title = (
            ("total_contact_ratio", "Total contact ratio") if overlaps else ("contact_ratio", "Contact ratio")
        )
        deciding.append(Keyed(f"{mesh}.mesh.{ratio}", f"{title}, {both}", at_least=least, margin=margin))
        deciding.append(Keyed(f"{mesh}.hertz.peak", f"Hertz pressure, {both}"))
        for role, key in keys.items():
            mate = next(names[other] for other in keys.values() if other != key)
            name = f"{names[key]} at the {mate}" if key == "planet" else names[key]
            deciding += root_strength(spec.gear(key), loaded=load is not None, prefix=f"{mesh}.{role}.", name=name)
    return Summary(
        facts=[
            *(Given(f"Teeth, {names[key]}", gear.teeth) for key, gear in spec.gears.items()),
            Given("Planets", spec.planets),
            Keyed("sun_planet.pinion.geometry.module", "Module"),
            Given("Helix angle", spec.gear("sun").helix_angle or None, "deg"),
            Keyed("ratios.ring_held", "Ratio, ring held"),
            Given("Face width", spec.face_width, "mm"),
            Given("Torque on the sun", load and load.newton_metres, "N·m"),
            Given("Speed of the sun", load and load.speed, "rpm"),
        ],
        deciding=[*deciding, Keyed("assembly.planet_clearance")],
        names={mesh: {role: names[key] for role, key in keys.items()} for mesh, keys in roles.items()},
    )
