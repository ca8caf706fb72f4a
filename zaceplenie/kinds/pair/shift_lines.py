"""The lines and the shading of the profile-shift diagram."""

from __future__ import annotations

from typing import TYPE_CHECKING, Any

import numpy as np

from primitives.plane import Floats
from zaceplenie.gears.limits.margins import least
from zaceplenie.gears.pairs.mesh import GEARS, LimitName
from zaceplenie.gears.shift.field import ShiftField
from zaceplenie.kinds.gear.limits_page import LIMIT_TITLES
from zaceplenie.kinds.pair.shift import ShiftAnalysis
from zaceplenie.kinds.pair.shift_conditions import Requirements
from zaceplenie.output.blocks import COLOURS, FAINT, INK, RED
from zaceplenie.output.units import converted, shown_unit

if TYPE_CHECKING:
    from matplotlib.axes import Axes

QUANTITIES = {"stress": "Root stress factor", "form_factor": "Jelaska's form factor"}
_INKS = {
    "undercut": RED,
    "thin_tip": COLOURS[1],
    "pointed_tooth": "#e9b44c",
    "fillet_interference": COLOURS[0],
    "short_flank": "#17becf",
    "low_contact_ratio": COLOURS[2],
    "low_transverse_ratio": "#2e6b30",
    "high_contact_ratio": "#7fb800",
    "tip_undercut": COLOURS[3],
    "low_clearance": COLOURS[5],
    "cutter_tip_trimming": COLOURS[4],
    "cutter_radial_interference": "#f08cae",
    "tip_interference": COLOURS[6],
    "radial_assembly": COLOURS[7],
    "thin_rim": "#8c564b",
}
_REQUIRED = "#6a1b9a"
_DASHES = "-", "--", "-.", ":"
_HIGHEST_ISOLINE = 1.7
"""Times the least value. The stress may climb without bound towards a sharp root."""


def limit_title(name: LimitName) -> str:
    """A limit in words, with its gear."""
    title = "transverse contact ratio 1" if name.code == "low_transverse_ratio" else LIMIT_TITLES[name.code]
    return title + (f" ({name.gear})" if name.gear else "")


def paint_gear(analysis: ShiftAnalysis, gear: int, axes: Axes) -> None:
    """The isolines of the pinion (0) or of the wheel (1), within the edge of the field."""
    view, (pinion, wheel) = analysis.diagram.view, analysis.diagram.values
    _shade(analysis, axes, (gear,))
    _zero_line(axes, view, np.maximum(view.worst_margin, -1), "edge of the field", color=FAINT, linewidth=1.0)
    _zero_line(axes, view, pinion - wheel, "equal root stress", color=INK, linestyle="-.", linewidth=1.2)


def paint_field(analysis: ShiftAnalysis, required: Requirements, axes: Axes) -> None:
    """The isolines of the weaker gear, with the line of every limit and of every condition."""
    diagram = analysis.diagram
    view, (pinion, wheel) = diagram.view, diagram.values
    _shade(analysis, axes, (0, 1))
    _conditions(view, required, axes)
    _distances(analysis, axes)
    closing = diagram.closing_limits
    for name, margin in view.margins.items():
        style = "--" if name.gear == "wheel" else "-"
        title = limit_title(name) + " – closes the field" * (name in closing)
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


def _conditions(view: ShiftField, required: Requirements, axes: Axes) -> None:
    """A line for each condition of `require`, and hatching where the field fails one."""
    for place, (text, margin) in enumerate(required.margins.items()):
        look = {"color": _REQUIRED, "linewidth": 2.0, "linestyle": _DASHES[place % len(_DASHES)]}
        _zero_line(axes, view, margin, f"required: {text}", **look)
    worst = np.nan_to_num(least([np.ones(view.admissible.shape), *required.margins.values()]), nan=1.0)
    if (worst[view.admissible] < 0).any():
        grid = view.pinion_shift.ravel(), view.wheel_shift.ravel()
        levels = [worst.min() - 1, 0]
        hatched = axes.contourf(*grid, worst, levels=levels, colors="none", hatches=["//"], zorder=0.65)
        hatched.set(edgecolor=_REQUIRED, linewidth=0)


def _shade(analysis: ShiftAnalysis, axes: Axes, gears: tuple[int, ...]) -> None:
    """The larger value of these gears in pale bands between labelled isolines, cut off exactly at the limits."""
    from matplotlib import colormaps
    from matplotlib.colors import ListedColormap
    from matplotlib.ticker import MaxNLocator

    diagram, view = analysis.diagram, analysis.diagram.view
    inside = np.ma.masked_invalid(np.array(diagram.values)[list(gears)].max(axis=0))
    if not inside.count():
        return
    grid = view.pinion_shift.ravel(), view.wheel_shift.ravel()
    top = np.clip(inside.max(), 1.01 * inside.min(), _HIGHEST_ISOLINE * inside.min())
    levels = MaxNLocator(10, steps=[1, 2, 2.5, 5, 10]).tick_values(inside.min(), top)
    pale = ListedColormap(colormaps["RdYlGn_r"](np.linspace(0.2, 0.8, 64)) * 0.7 + 0.3)
    axes.set_facecolor("#c9ced4")
    larger = np.ma.masked_invalid(np.array(diagram.extended_values)[list(gears)].max(axis=0)).clip(levels[0], None)
    bands = axes.contourf(*grid, larger, levels=levels, cmap=pale, extend="max", zorder=0.6)
    axes.contourf(*grid, np.maximum(view.worst_margin, -1), levels=[-2, 0], colors="white", zorder=0.7)
    isolines = axes.contour(*grid, inside, levels=levels, colors=INK, linewidths=0.4, zorder=0.8)
    axes.clabel(isolines, fontsize=7.5, fmt="%g")
    whose = "weaker gear" if gears[1:] else GEARS[gears[0]]
    axes.figure.colorbar(bands, ax=axes, label=f"{QUANTITIES[analysis.measure]} of the {whose} [–]", aspect=35)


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
    module, label = converted(analysis.transverse_module, "mm"), f"centre distance [{shown_unit('mm')}]"
    distances = module * np.abs(view.mesh.distance[np.isfinite(view.mesh.distance)])
    if not distances.size:
        return
    values = np.asarray(MaxNLocator(9, steps=[1, 2, 2.5, 5, 10]).tick_values(distances.min(), distances.max()))
    for value in values[(values > distances.min()) & (values < distances.max())]:
        shifts = float(plan.shift_sum(np.sign(plan.counts[1]) * value / module))
        axes.plot(across, shifts - across, color=FAINT, linewidth=0.5, label=label, zorder=1.6)
        start = max(across[0], shifts - up[1]) + 0.03 * min(np.ptp(across), np.ptp(up))
        if start < across[1] and shifts - start > up[0]:
            box = {"facecolor": "white", "linewidth": 0, "pad": 0.6}
            axes.text(
                start, shifts - start, f"{value:.6g}", color=FAINT, fontsize=8, va="center", bbox=box, clip_on=True
            )
    if (fixed := analysis.diagram.shift_sum) is not None:
        label = f"given centre distance, {analysis.spec.center_distance:g} mm"
        axes.plot(across, fixed - across, color=INK, linewidth=1.2, label=label)
