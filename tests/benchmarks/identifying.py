"""How the time to identify a gear grows with the entities of its drawing."""

import numpy as np

from tests.benchmarks.harness import Row
from tests.benchmarks.reading import seconds
from tests.support.gear_drawings import gear_points
from tests.support.reader_samples import dxf, tags
from zaceplenie.identify.drawings import from_drawing
from zaceplenie.readers.data_file import DataFile

FEW, MANY, TEETH = 1000, 99_000, 25


def drawing(count):
    """A gear of about so many loose lines, in random order."""
    points = gear_points(20, TEETH, facets=count // TEETH // 2 - 2).round(8).tolist()
    lines = [(points[at - 1], points[at]) for at in np.random.default_rng(0).permutation(len(points))]
    entities = "".join(tags(0, "LINE", 8, 0, 10, a.real, 20, a.imag, 11, b.real, 21, b.imag) for a, b in lines)
    return DataFile("gear.dxf", dxf(entities).encode())


def identified(file):
    (gear,) = from_drawing(file)
    assert (gear.teeth, gear.candidates[0].module) == (TEETH, 20)


def run(many=MANY):
    short, long = min(seconds(identified, drawing(FEW)) for _ in range(3)), seconds(identified, drawing(many))
    job, detail = f"Time for each of {many:,} entities, DXF to candidates", f"{long:.3g} s against {short:.3g} s"
    yield Row(job, f"each of {FEW:,}", long / many / (short / FEW), 2, detail, at_most=True)
