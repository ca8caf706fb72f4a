"""From a loaded spec to a gear's whole outline at 1 µm, against one tooth of py_gearworks."""

from functools import partial

import numpy as np

import zaceplenie
from tests.benchmarks.harness import Row, in_turns
from tests.support.standard_tools import gear_touch_errors

TOLERANCE = 1e-3


def outline(spec):
    return zaceplenie.analyze(spec).outline(TOLERANCE)


def peer(teeth):
    import py_gearworks

    return py_gearworks.SpurGear(number_of_teeth=teeth, module=2).gearcore.curve_gen_at_z(0)


def run():
    rows = []
    for teeth in (10, 20, 50, 200):
        spec = zaceplenie.load({"version": 1, "kind": "gear", "module": 2, "teeth": teeth})
        points = outline(spec)
        ours, theirs = in_turns(partial(outline, spec), partial(peer, teeth))
        tooth = points[: len(points) // teeth] @ [1, 1j]
        miss = 2 * np.abs(
            gear_touch_errors(zaceplenie.analyze(spec).analysis.gear, tooth[np.abs(tooth) < teeth + 1.999])
        )
        detail = (
            f"{1000 * ours:.1f} ms for {len(points)} points, within {miss.max():.0e} mm of the tool's mark, "
            f"against {1000 * theirs:.0f} ms"
        )
        rows.append(Row(f"The outline of {teeth} teeth at 1 µm", "py_gearworks", theirs / ours, 10, detail))
    return rows
