"""A planetary set as two pairs, each seen from the carrier."""

from attrs import evolve

from zaceplenie.findings import Remedy
from zaceplenie.gears.limits.limit import Advice
from zaceplenie.gears.pairs.request import DistanceOrigin
from zaceplenie.gears.pairs.trial import Trial, untried
from zaceplenie.kinds.pair.mesh_analysis import MeshAnalysis
from zaceplenie.kinds.pair.spec import MeshedGear, PairLoad, PairSpec
from zaceplenie.kinds.planetary.spec import PlanetarySpec

Names = tuple[str, str]
INNER, OUTER = ("sun", "planet"), ("planet", "ring")


def meshes_of(spec: PlanetarySpec, trial: Trial = untried) -> dict[Names, MeshAnalysis]:
    """Both meshes, laid out. One sets the planet's shift and the centre distance, and the other follows."""
    first, second = (OUTER, INNER) if spec.ring.gave("shift") and not spec.sun.gave("shift") else (INNER, OUTER)
    planet = spec.gear("planet")
    leader = _mesh(spec, trial, first, planet)
    settled, distance = leader.layout.designs[first.index("planet")], leader.layout.center_distance
    shifted = evolve(planet, shift=settled.shift, written=planet.written | {"shift"})
    follower = _mesh(spec, trial, second, shifted, distance)
    other = follower.layout.designs[second.index("planet")]
    if other.tip_diameter != settled.tip_diameter:
        # The planet's tip must clear both roots.
        tip = min(settled.blank_diameter, other.blank_diameter)
        leader = _mesh(spec, trial, first, evolve(planet, tip_diameter=tip))
        follower = _mesh(spec, trial, second, evolve(shifted, tip_diameter=tip), distance)
    for mesh, opposite in ((leader, follower), (follower, leader)):
        mesh.other_mesh, mesh.planets = opposite, spec.planets
    return {first: leader, second: follower}


def _mesh(
    spec: PlanetarySpec, trial: Trial, names: Names, planet: MeshedGear, set_distance: float | None = None
) -> MeshAnalysis:
    """One mesh, at the centre distance that the other has set, or else at the spec's."""
    pinion, wheel = (planet if name == "planet" else spec.gear(name) for name in names)
    split, distance = spec.split if names == INNER else None, set_distance or spec.center_distance
    pair = PairSpec(pinion=pinion, wheel=wheel, center_distance=distance, split=split, tips=spec.tips)
    origin = _other_mesh(spec, names) if set_distance else DistanceOrigin(opening=f"{' and '.join(names)}: ")
    pair = evolve(pair, limits=spec.limits, center_distance_tolerance=spec.center_distance_tolerance)
    return MeshAnalysis(_loaded(pair, spec, names), names, origin, trial)


def _other_mesh(spec: PlanetarySpec, names: Names) -> DistanceOrigin:
    """The origin of a centre distance that the mesh of `names` has from the other one."""
    opening = f"both meshes share a centre distance, but for {' and '.join(names)}: "
    path, teeth = "ring" if names == OUTER else "sun", spec.sun.teeth + 2 * spec.planet.teeth
    fitting = Advice(f"use a ring of {teeth} teeth", Remedy.of("ring.teeth", teeth))
    return DistanceOrigin(path, opening, () if teeth == spec.ring.teeth else (fitting,))


def _loaded(pair: PairSpec, spec: PlanetarySpec, names: Names) -> PairSpec:
    """The mesh with one planet's share. The sun pushes it on one flank, and it pushes the ring with the other."""
    if (load := spec.load) is None:
        return pair
    ratio = 1.0 if names == INNER else spec.planet.teeth / spec.sun.teeth
    torque_share, speed_share = ratio / spec.planets, 1 / (1 + spec.sun.teeth / spec.ring.teeth) / ratio
    share = PairLoad(
        torque=load.newton_metres * torque_share,
        speed=load.speed and load.speed * speed_share,
        flank=load.flank if names == INNER else "left" if load.flank == "right" else "right",
    )
    rating = spec.rating.of_mesh(names, spec.planets, torque_share, speed_share) if spec.rating else None
    return evolve(pair, load=share, rating=rating)
