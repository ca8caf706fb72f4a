"""How the time to read a file grows with its size, and how it compares with loading a DXF file by ezdxf."""

import io
import time

import numpy as np
from ezdxf import recover

from tests.benchmarks.harness import Row
from tests.support.reader_samples import dxf, svg, tags
from zaceplenie.readers.data_file import DataFile
from zaceplenie.readers.drawing import read_drawing

FEW, MANY = 1000, 99_000


def files(count):
    """A wavy disc of so many loose lines in random order, as DXF and SVG, and its points as a list."""
    angles = np.linspace(0, 2 * np.pi, count + 1)
    points = ((50 + 2 * np.cos(20 * angles)) * np.exp(1j * angles)).round(8).tolist()
    lines = [(points[at], points[at + 1]) for at in np.random.default_rng(0).permutation(count)]
    entities = "".join(tags(0, "LINE", 8, 0, 10, a.real, 20, a.imag, 11, b.real, 21, b.imag) for a, b in lines)
    shapes = "\n".join(f'<line x1="{a.real}" y1="{a.imag}" x2="{b.real}" y2="{b.imag}"/>' for a, b in lines)
    rows = "".join(f"{point.real:.8f},{point.imag:.8f}\n" for point in points)
    texts = {"DXF": dxf(entities), "SVG": svg(f'<g stroke="black">{shapes}</g>'), "CSV": rows}
    return {name: DataFile(f"disc.{name}", text.encode()) for name, text in texts.items()}


def seconds(job, *arguments):
    start = time.process_time()
    job(*arguments)
    return time.process_time() - start


def run():
    few, many = files(FEW), files(MANY)
    for name in few:
        short, long = min(seconds(read_drawing, few[name], []) for _ in range(3)), seconds(read_drawing, many[name], [])
        job, detail = f"Time for each of {MANY:,} entities, {name} to contours", f"{long:.3g} s against {short:.3g} s"
        yield Row(job, f"each of {FEW:,}", long / MANY / (short / FEW), 2, detail, at_most=True)
    file = files(10_000)["DXF"]
    ours, theirs = seconds(read_drawing, file, []), seconds(recover.read, io.BytesIO(file.content))
    yield Row(
        "10,000 lines, DXF to contours",
        "ezdxf, loading alone",
        theirs / ours,
        1,
        f"{ours:.3g} s against {theirs:.3g} s",
    )
