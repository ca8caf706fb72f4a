"""Remake the README's picture from figures of the reports: `python docs/pictures/readme.py`."""

import tempfile
from pathlib import Path

from PIL import Image

import zaceplenie

HERE = Path(__file__).parent
GEAR = {
    "version": 1,
    "kind": "gear",
    "module": 2,
    "teeth": 14,
    "shift": 0.25,
    "face_width": 20,
    "load": {"force": 1000},
}
FIGURES = (GEAR, "passes"), (GEAR, "stress_field")
WIDTH = 1660


def main() -> None:
    """Set the figures side by side, in few enough colours for a small file."""
    pictures = []
    with tempfile.TemporaryDirectory() as folder:
        for spec, figure in FIGURES:
            zaceplenie.analyze(spec).export(path := Path(folder, f"{figure}.png"), figure=figure)
            with Image.open(path) as picture:
                pictures.append(picture.convert("RGB"))
    width, height = pictures[0].size
    row = Image.new("RGB", (width * len(pictures), height), "white")
    for place, panel in enumerate(pictures):
        row.paste(panel, (place * width, 0))
    row.thumbnail((WIDTH, height), Image.Resampling.LANCZOS)
    row.quantize(256, Image.Quantize.MAXCOVERAGE, dither=Image.Dither.NONE).save(HERE / "readme.png", optimize=True)


if __name__ == "__main__":
    main()
