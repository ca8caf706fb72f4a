"""The profile-shift diagram."""

from __future__ import annotations

from collections.abc import Iterator
from functools import partial
from typing import TYPE_CHECKING, Any

import numpy as np

from primitives.plane import Floats
from zaceplenie.gears.pairs.mesh import GEARS, LimitName
from zaceplenie.gears.shift.field import ShiftField
from zaceplenie.kinds.gear.limits_page import LIMIT_TITLES
from zaceplenie.kinds.pair.shift import ShiftAnalysis
from zaceplenie.output.blocks import COLOURS, FAINT, INK, RED, Axis, Layer, Map, Marker, ReportSection, Text

if TYPE_CHECKING:
    from matplotlib.axes import Axes

_INKS = {
    "undercut": RED,
    "thin_tip": COLOURS[1],
    "pointed_tooth": "#e9b44c",
    "fillet_interference": COLOURS[0],
    "short_flank": "#17becf",
    "low_contact_ratio": COLOURS[2],
    "high_contact_ratio": "#7fb800",
    "tip_undercut": COLOURS[3],
    "low_clearance": COLOURS[5],
    "cutter_tip_trimming": COLOURS[4],
    "cutter_radial_interference": "#f08cae",
    "tip_interference": COLOURS[6],
    "radial_assembly": COLOURS[7],
    "thin_rim": "#8c564b",
}
_QUANTITIES = {"stress": "Root stress factor", "form_factor": "Jelaska's form factor"}
_MEANINGS = {
    "stress": "root stress · face width · module / tangential force, by boundary elements",
    "form_factor": "Jelaska's form factor: an index for ranking designs, which is well below the true stress",
}
_HIGHEST_ISOLINE = 1.7
"""Times the least value. The stress may climb without bound towards a sharp root."""


def sections(analysis: ShiftAnalysis) -> Iterator[ReportSection]:
    """The diagram, with what it comes to."""
    yield ReportSection("Profile shift", [Text(summary(analysis)), shift_map(analysis)])


def summary(analysis: ShiftAnalysis) -> str:
    """The optimum in a sentence or two."""
    best, present, distance = analysis.optimum, analysis.design, analysis.spec.center_distance
    where = f" at the centre distance of {distance:g} mm" if distance else ""
    if best is None:
        closing = " and ".join(_title(name) for name in analysis.diagram.closing_limits)
        return f"No shifts are admissible{where}" + (f": the field is closed by {closing}." if closing else ".")
    text = f"The strongest design{where} has shifts of {best.pinion_shift:.4f} and {best.wheel_shift:.4f}"
    held = " and ".join(name.replace("_", " ") for name in best.binding)
    text += f", held by {held}." if held else ", and no limit holds it."
    if best.value and present and present.value:
        change = 100 * (best.value / present.value - 1)
        way = "above" if change > 0 else "below"
        text += f" Its value of {best.value:.3f} is {abs(change):.1f} % {way} the present one"
        text += ", which breaks a limit." if present.broken else "."
    return text


def shift_map(analysis: ShiftAnalysis) -> Map:
    """The plane of the two shifts."""
    view, (pinion, wheel) = analysis.diagram.view, analysis.diagram.values
    quantity, larger = _QUANTITIES[analysis.measure], np.maximum(pinion, wheel)
    marks = (analysis.design, "present design", INK, "o"), (analysis.optimum, "optimum", RED, "*")
    grey = ", and is grey where the root is too sharp to have one" * bool(np.isinf(larger).any())
    across, up = view.pinion_shift.ravel(), view.wheel_shift.ravel()
    return Map(
        "shift",
        "Admissible shifts",
        Axis("Pinion's shift x₁", "", (across[0], across[-1])),
        Axis("Wheel's shift x₂", "", (up[0], up[-1])),
        across,
        up,
        readouts=[
            Layer(Axis(quantity, ""), larger),
            Layer(Axis("Pinion", ""), pinion),
            Layer(Axis("Wheel", ""), wheel),
            Layer(
                Axis("Centre distance", "mm"),
                analysis.transverse_module * np.abs(view.mesh.distance) + view.mesh.exists,
            ),
            Layer(Axis("Contact ratio", ""), np.maximum(view.mesh.contact.ratio, 0) + view.mesh.exists),
            Layer(Axis("Limits broken", ""), _broken(view)),
        ],
        markers=[
            Marker(
                f"{label} ({at.pinion_shift:.3f}, {at.wheel_shift:.3f})",
                complex(at.pinion_shift, at.wheel_shift),
                *look,
            )
            for at, label, *look in marks
            if at
        ],
        paint=partial(_paint, analysis),
        caption=f"The coloured field is admissible. It shows {_MEANINGS[analysis.measure]}{grey}. "
        "A limit of the pinion is drawn solid, and one of the wheel dashed.",
        wide=True,
        height=8.2,
    )


def _title(name: LimitName) -> str:
    return LIMIT_TITLES[name.code] + (f" ({name.gear})" if name.gear else "")


def _broken(view: ShiftField) -> np.ndarray[Any, Any]:
    """In words, for each place. Few combinations occur, so each is spelt out once."""
    titles = [_title(name) for name in view.margins]
    codes = sum((margin < 0) * (1 << bit) for bit, margin in enumerate(view.margins.values()))
    kinds, which = np.unique(np.where(np.isnan(view.mesh.exists), -1, codes), return_inverse=True)
    words = [
        "no mesh" if kind < 0 else ", ".join(title for bit, title in enumerate(titles) if kind >> bit & 1) or "none"
        for kind in kinds.tolist()
    ]
    return np.array(words, object)[which].reshape(view.admissible.shape)


def _paint(analysis: ShiftAnalysis, axes: Axes) -> None:
    diagram = analysis.diagram
    view, (pinion, wheel) = diagram.view, diagram.values
    _shade(analysis, axes)
    _distances(analysis, axes)
    closing = diagram.closing_limits
    for name, margin in view.margins.items():
        style = "--" if name.gear == "wheel" else "-"
        title = _title(name) + " – closes the field" * (name in closing)
        _zero_line(
            axes,
            view,
            margin,
            title,
            color=_INKS[name.code],
            linestyle=style,
            linewidth=2.6 if name in closing else 1.4,
        )
    _zero_line(axes, view, pinion - wheel, "equal root stress", color=INK, linestyle="-.", linewidth=1.2)
    sliding = view.mesh.contact.sliding_excess + view.mesh.exists
    _zero_line(axes, view, sliding, "equal specific sliding", color=INK, linestyle=":", linewidth=1.3)
    for gear, shifts, sharpest in zip(
        GEARS, (view.pinion_shift, view.wheel_shift), diagram.sharpest_shifts, strict=True
    ):
        if sharpest is not None:
            dashes = (0, (1, 3)) if gear == "pinion" else (0, (5, 3, 1, 3, 1, 3))
            excess = shifts - sharpest + view.mesh.exists
            _zero_line(axes, view, excess, f"sharpest root ({gear})", color=COLOURS[7], linestyle=dashes, linewidth=1.1)


def _shade(analysis: ShiftAnalysis, axes: Axes) -> None:
    """The field in pale bands between labelled isolines, cut off exactly at the limits."""
    from matplotlib import colormaps
    from matplotlib.colors import ListedColormap
    from matplotlib.ticker import MaxNLocator

    diagram, view = analysis.diagram, analysis.diagram.view
    inside = np.ma.masked_invalid(np.maximum(*diagram.values))
    if not inside.count():
        return
    grid = view.pinion_shift.ravel(), view.wheel_shift.ravel()
    top = np.clip(inside.max(), 1.01 * inside.min(), _HIGHEST_ISOLINE * inside.min())
    levels = MaxNLocator(10, steps=[1, 2, 2.5, 5, 10]).tick_values(inside.min(), top)
    pale = ListedColormap(colormaps["RdYlGn_r"](np.linspace(0.2, 0.8, 64)) * 0.7 + 0.3)
    axes.set_facecolor("#c9ced4")
    larger = np.ma.masked_invalid(np.maximum(*diagram.extended_values)).clip(levels[0], None)
    bands = axes.contourf(*grid, larger, levels=levels, cmap=pale, extend="max", zorder=0.6)
    axes.contourf(*grid, np.maximum(view.worst_margin, -1), levels=[-2, 0], colors="white", zorder=0.7)
    isolines = axes.contour(*grid, inside, levels=levels, colors=INK, linewidths=0.4, zorder=0.8)
    axes.clabel(isolines, fontsize=7.5, fmt="%g")
    axes.figure.colorbar(bands, ax=axes, label=f"{_QUANTITIES[analysis.measure]} of the weaker gear [–]", aspect=35)


def _zero_line(axes: Axes, view: ShiftField, values: Floats, label: str, **look: Any) -> None:
    from contourpy import contour_generator

    grid = np.ma.masked_invalid(values)
    lines: Any = contour_generator(view.pinion_shift.ravel(), view.wheel_shift.ravel(), grid).lines(0.0)
    if lines := [line for line in lines if len(line) > 4]:
        axes.plot(*np.concatenate([np.vstack([line, [np.nan, np.nan]]) for line in lines]).T, label=label, **look)


def _distances(analysis: ShiftAnalysis, axes: Axes) -> None:
    """Lines of constant centre distance, each with its value where it enters the view."""
    from matplotlib.ticker import MaxNLocator

    view, plan = analysis.diagram.view, analysis.diagram.plan
    across, up = view.pinion_shift.ravel()[[0, -1]], view.wheel_shift.ravel()[[0, -1]]
    distances = analysis.transverse_module * np.abs(view.mesh.distance[np.isfinite(view.mesh.distance)])
    if not distances.size:
        return
    values = np.asarray(MaxNLocator(9, steps=[1, 2, 2.5, 5, 10]).tick_values(distances.min(), distances.max()))
    for value in values[(values > distances.min()) & (values < distances.max())]:
        shifts = float(plan.shift_sum(np.sign(plan.counts[1]) * value / analysis.transverse_module))
        axes.plot(across, shifts - across, color=FAINT, linewidth=0.5, label="centre distance [mm]", zorder=1.6)
        start = max(across[0], shifts - up[1]) + 0.03 * min(np.ptp(across), np.ptp(up))
        if start < across[1] and shifts - start > up[0]:
            box = {"facecolor": "white", "linewidth": 0, "pad": 0.6}
            axes.text(
                start, shifts - start, f"{value:.6g}", color=FAINT, fontsize=8, va="center", bbox=box, clip_on=True
            )
    if (fixed := analysis.diagram.shift_sum) is not None:
        label = f"given centre distance, {analysis.spec.center_distance:g} mm"
        axes.plot(across, fixed - across, color=INK, linewidth=1.2, label=label)
