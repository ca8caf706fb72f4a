"""Remake the pictures of primitives.md, profiles.md and import.md: `python docs/pictures/profiles.py`."""

import io
import math
import tempfile
from pathlib import Path

from PIL import Image

import zaceplenie
from primitives import Arc, Cycloid, Epicycloid, Hypocycloid, Involute, LogSpiral, MultiInvolute, Pen, polytangent
from zaceplenie.output.blocks import Drawing, Marker, Stroke
from zaceplenie.output.pictures import render

HERE = Path(__file__).parent
SPECS = HERE.parents[1] / "specs"
WIDTH = 1400
FAMILIES = {
    "involute": Involute.of(1, [0.6]),
    "multi_involute": MultiInvolute.of(1, [0.6, -0.6, 0.3]),
    "log_spiral": LogSpiral.of(1, [0.6]),
    "cycloid": Cycloid.of(1, [0.6]),
    "epicycloid": Epicycloid.of(1, [0.6, -0.25]),
    "hypocycloid": Hypocycloid.of(1, [0.6, -2.25]),
}
FIGURES = {
    "own-rack": (("profiles/iso-rack", "segments"), ("profiles/protuberance-hob", "tooth")),
    "drawn-teeth": (("profiles/clock-wheel", "tooth"), ("profiles/ring-tooth", "tooth")),
    "deviation": (("import/worn-tooth", "deviation_map"), ("import/worn-tooth", "deviation")),
}


def families() -> Drawing:
    """Each family from one reference point, for half a turn or up to its cusp."""
    pens = {name: Pen().follow(form, turn=min(math.pi, form.reach[1])) for name, form in FAMILIES.items()}
    strokes = [Stroke(name, pen.profile()) for name, pen in pens.items()]
    circle = Stroke("arc", Pen().arc(1, turn=math.pi).profile(), "dashed", "grey")
    return Drawing("families", "", [circle, *strokes, Marker("reference point", 0j)], unit="module")


def compounds() -> Drawing:
    """The curves that are not given by a radius and rates."""
    arc = Arc(5, math.pi / 2, 1.5, math.pi)
    pens = {
        "polyarc": Pen(4j, math.pi / 2).polyarc([0.4, 0.8, 1.6, -1], [0.6, 0.9, 1.3, 1.2]),
        "polyline": Pen(5 + 3.5j, 1.3).polyarc([math.inf] * 5, [0.6, 0.7, 0.8, 0.9, 1], 0.6),
        "ellipse": Pen(0, math.pi / 2).ellipse((2, 1), turn=math.pi),
    }
    strokes = [Stroke(name, pen.profile()) for name, pen in pens.items()]
    facets = [Stroke("polytangent", polytangent(arc, 5)), Stroke("its curve", Pen().draw([arc]).profile(), "dashed")]
    return Drawing("compounds", "", [*strokes, *facets], unit="module")


def exported(spec: str, figure: str) -> bytes:
    """A figure of an example's report."""
    with tempfile.TemporaryDirectory() as folder:
        zaceplenie.analyze(SPECS / f"{spec}.yaml").export(path := Path(folder, "figure.png"), figure=figure)
        return path.read_bytes()


def save(name: str, files: list[bytes]) -> None:
    """Set the figures side by side, in few enough colours for a small file."""
    pictures = [Image.open(io.BytesIO(file)) for file in files]
    row = Image.new("RGB", (pictures[0].width * len(files), max(each.height for each in pictures)), "white")
    for place, picture in enumerate(pictures):
        row.paste(picture, (place * picture.width, 0))
    row.thumbnail((WIDTH, WIDTH))
    row.quantize(64, Image.Quantize.FASTOCTREE).save(HERE / f"{name}.png", optimize=True)


if __name__ == "__main__":
    save("families", [render(drawing, "png").content for drawing in (families(), compounds())])
    for name, figures in FIGURES.items():
        save(name, [exported(*figure) for figure in figures])
