"""The `tolerances` of a gear's result: those of its class, and its sizes at both ends of its allowance."""

from collections.abc import Iterable

from attrs import evolve, frozen

from zaceplenie.findings import Finding, note
from zaceplenie.gears import gauges
from zaceplenie.gears.accuracy import flank_tolerances, outside_range
from zaceplenie.gears.design import GearDesign
from zaceplenie.kinds.gear.sizes import Geometry
from zaceplenie.kinds.gear.spec import GearSpec
from zaceplenie.results.analysis import figure


@frozen
class SizeLimits:
    """A size at the two ends of the thickness allowance."""

    min: float = figure("Least", "mm")
    max: float = figure("Greatest", "mm")


@frozen
class ShiftLimits:
    """A shift at the two ends of the thickness allowance."""

    min: float = figure("Least", "module")
    max: float = figure("Greatest", "module")


@frozen
class GearTolerances:
    """The flank tolerances of ISO 1328-1:2013, and the sizes that the thickness allowance admits."""

    single_pitch: float | None = figure("Single pitch", "µm", default=None)
    total_pitch: float | None = figure("Total cumulative pitch", "µm", default=None)
    profile_slope: float | None = figure("Profile slope, ±", "µm", default=None)
    profile_form: float | None = figure("Profile form", "µm", default=None)
    total_profile: float | None = figure("Total profile", "µm", default=None)
    helix_slope: float | None = figure("Helix slope, ±", "µm", default=None)
    helix_form: float | None = figure("Helix form", "µm", default=None)
    total_helix: float | None = figure("Total helix", "µm", default=None)
    runout: float | None = figure("Runout", "µm", default=None)
    generating_shift: ShiftLimits | None = figure("Generating shift", default=None)
    tooth_thickness: SizeLimits | None = figure("Tooth thickness", default=None)
    root_diameter: SizeLimits | None = figure("Root diameter", default=None)
    span: SizeLimits | None = figure("Span", default=None)
    over_pins: SizeLimits | None = figure("Size over pins (ring: between)", default=None)


def class_tolerances(spec: GearSpec, design: GearDesign) -> tuple[GearTolerances | None, list[Finding]]:
    """The tolerances of the spec's `quality`; or none, with a note if the standard does not cover the gear."""
    if spec.quality is None or spec.helix_width is None:
        return None, []
    if outside := outside_range(design, spec.helix_width):
        name, value, least, most = outside
        message = f"ISO 1328-1 holds for {name} from {least:g} to {most:g}, not {value:g}, so it gives no tolerances"
        limit = least if value < least else most
        return None, [note("tolerances_out_of_range", message, "quality", value=value, limit=limit)]
    return GearTolerances(**flank_tolerances(design, spec.helix_width, spec.quality)), []  # type: ignore[arg-type]


def with_size_limits(tolerances: GearTolerances | None, geometry: Geometry) -> GearTolerances | None:
    """The tolerances with the sizes at both allowances, if there are any, over the teeth and pins of `geometry`."""
    gears = geometry.spec.extremes
    if not gears:
        return tolerances
    count, diameter = geometry.span_teeth, geometry.pin_diameter
    pins = [gauges.pins(each, diameter) for each in gears] if diameter else [None]
    return evolve(
        tolerances or GearTolerances(),
        generating_shift=ShiftLimits(*sorted(each.design.generating_shift for each in gears)),
        tooth_thickness=_limits(map(gauges.reference_thickness, gears)),
        root_diameter=_limits(each.root_diameter for each in gears),
        span=_limits(gauges.span(each, count) for each in gears) if count else None,
        over_pins=_limits(each and each.size for each in pins),
    )


def _limits(sizes: Iterable[float | None]) -> SizeLimits | None:
    known = [size for size in sizes if size is not None]
    return SizeLimits(*sorted(known)) if len(known) == 2 else None
