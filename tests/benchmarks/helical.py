"""From a loaded spec to a helical gear's whole outline at 1 µm, against the spur gear of as many teeth."""

from functools import partial

import zaceplenie
from tests.benchmarks.harness import Row, in_turns
from tests.benchmarks.outline import outline


def run():
    rows = []
    for teeth, angle in (15, 15), (20, 30), (200, 45):
        keys = {"version": 1, "kind": "gear", "module": 2, "teeth": teeth, "shift": 0.2}
        specs = zaceplenie.load(keys | {"helix_angle": angle}), zaceplenie.load(keys)
        helical, spur = in_turns(*(partial(outline, spec) for spec in specs))
        job, detail = (
            f"The outline of {teeth} teeth at a helix angle of {angle}°",
            f"{1000 * helical:.1f} ms against {1000 * spur:.1f} ms",
        )
        rows.append(Row(job, "the spur gear", helical / spur, 1.5, detail, at_most=True))
    return rows
