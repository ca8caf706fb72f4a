"""From a loaded spec to a gear's whole outline at 1 µm, against one tooth of py_gearworks."""

import numpy as np

import zaceplenie
from tests.benchmarks.harness import Row, best_time
from tests.support.standard_tools import gear_touch_errors

TOLERANCE = 1e-3


def run():
    import py_gearworks

    rows = []
    for teeth in (10, 20, 50, 200):
        spec = zaceplenie.load({"version": 1, "kind": "gear", "module": 2, "teeth": teeth})
        ours, points = best_time(lambda spec=spec: zaceplenie.analyze(spec).outline(TOLERANCE), repeats=30)
        theirs, _ = best_time(
            lambda teeth=teeth: py_gearworks.SpurGear(number_of_teeth=teeth, module=2).gearcore.curve_gen_at_z(0)
        )
        tooth = points[: len(points) // teeth] @ [1, 1j]
        miss = 2 * np.abs(
            gear_touch_errors(zaceplenie.analyze(spec).analysis.gear, tooth[np.abs(tooth) < teeth + 1.999])
        )
        detail = (
            f"{1000 * ours:.1f} ms for {len(points)} points, within {miss.max():.0e} mm of the tool's mark, "
            f"against {1000 * theirs:.0f} ms"
        )
        rows.append(Row(f"the outline of {teeth} teeth at 1 µm", "py_gearworks", theirs / ours, 10, detail))
    return rows
