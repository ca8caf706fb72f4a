"""The sections of a report on a rating: the safeties, then every factor, so that the calculation can be checked."""

from collections.abc import Iterator
from functools import partial

from zaceplenie.kinds.pair.rating.analysis import MeshRating
from zaceplenie.kinds.pair.rating.records import Capacity, GearFactors, MeshFactors
from zaceplenie.output.blocks import Keyed, ReportSection, Table, Text
from zaceplenie.rating.calculation import MODES
from zaceplenie.results.declarations import figures_of

_BY_HAND = "given by hand"


def deciding_safeties(rating: MeshRating | None, prefix: str = "") -> Iterator[Keyed]:
    """The four safeties, for the report's first screen. `prefix` is the path of the mesh."""
    for mode in MODES if rating else ():
        assert rating
        for key, gear in zip(("pinion", "wheel"), rating.subject.gears, strict=True):
            mate = f" ({prefix.rstrip('.').replace('_', ' and ')})" if prefix and gear.name == "planet" else ""
            title = f"{mode.capitalize()} safety, {gear.name}{mate}"
            yield Keyed(f"{prefix}rating.{key}.{mode}.safety", title, at_least=rating.calculations.minimum(mode))


def rating_sections(rating: MeshRating | None, which: str = "") -> Iterator[ReportSection]:
    """Nothing, unless the spec asks for a rating. `which` follows the title."""
    if rating is None:
        return
    title = rating.calculations.heaviest.title
    about = "The formulas were taken at second hand, and this calculation is not certified."
    if any(gear.solved_root for gear in (rating.pinion, rating.wheel)):
        about += (
            " The solved root is ours, not the standard's: the stress of the real fillet by boundary elements,"
            " under the same load factors."
        )
    tables = [_safeties(rating), *_spectrum(rating), _mesh_factors(rating), _gear_factors(rating)]
    yield ReportSection(f"Rating by {title}{which}", [Text(about), *tables])


def _safeties(rating: MeshRating) -> Table:
    def row(label: str, capacity: Capacity, least: float) -> list[object]:
        # Damage goes with up to the 50th power of the stress, so two digits are all that it has.
        damage = capacity.damage and float(f"{capacity.damage:.2g}")
        stresses = capacity.nominal_stress, capacity.stress, capacity.limit, capacity.strength
        return [label, *stresses, capacity.safety, least, damage]

    rows, minimum = [], rating.calculations.minimum
    for gear in (rating.pinion, rating.wheel):
        name = gear.rated.name.capitalize()
        rows += [row(f"{name}, root", gear.root, minimum("root"))] * gear.is_rated
        rows += [row(f"{name}, solved root (ours)", gear.solved_root, minimum("root"))] if gear.solved_root else []
        rows += [row(f"{name}, flank", gear.flank, minimum("flank"))] * gear.is_rated
    stresses = [f"{each}, MPa" for each in ("Nominal stress", "Stress", "Limit", "Strength")]
    return Table(["Place", *stresses, "Safety", "Minimum", "Damage"], rows, "Safeties")


def _spectrum(rating: MeshRating) -> list[Table]:
    calculations = rating.calculations
    if not rating.spec.spectrum:
        return []
    places = [(gear.rated, mode) for gear in (rating.pinion, rating.wheel) for mode in MODES]
    rows = [
        [*each.duty, *(calculations.attempt(partial(each.of(gear).stress, mode)) for gear, mode in places)]
        for each in calculations.bins
    ]
    stresses = [f"{gear.name.capitalize()}'s {mode}, MPa" for gear, mode in places]
    title = f"Spectrum on the {calculations.mesh.pinion.name}; the factors below are those of its greatest torque"
    return [Table(["Torque, N·m", "Speed, rpm", "Hours", *stresses], rows, title)]


def _mesh_factors(rating: MeshRating) -> Table:
    calculation, titles = rating.calculations.heaviest, figures_of(MeshFactors)
    rows = [
        [
            titles[name].title,
            calculation.factors()[name].symbol,
            getattr(rating.factors, name),
            _BY_HAND if name in calculation.given else calculation.title,
        ]
        for name in titles
        if name in calculation.factors()
    ]
    return Table(["Factor", "Symbol", "Value", "Source"], rows, "Factors of the mesh")


def _gear_factors(rating: MeshRating) -> Table:
    gears, titles, edition = (rating.pinion, rating.wheel), figures_of(GearFactors), rating.calculations.heaviest.title
    factors = rating.pinion.heaviest.factors()
    rows: list[list[object]] = [["Load cycles", "N", *(f"{gear.cycles:.3g}" for gear in gears), "from the life"]]
    for name in (each for each in titles if each in factors):
        by_hand = [gear.rated.name for gear in gears if name in gear.rated.given]
        source = (edition, f"{edition}; the {''.join(by_hand)}'s {_BY_HAND}", _BY_HAND)[len(by_hand)]
        rows.append(
            [titles[name].title, factors[name].symbol, *(getattr(gear.factors, name) for gear in gears), source]
        )
    names = [gear.rated.name.capitalize() for gear in gears]
    return Table(["Factor", "Symbol", *names, "Source"], rows, "Factors of the gears")
