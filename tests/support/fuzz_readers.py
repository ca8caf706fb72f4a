"""`python -m tests.support.fuzz_readers SECONDS [READER...]` feeds each reader damaged copies of a small file.

A reader must give finite numbers or a `SpecError`, and soon. A failure is printed with the seed that `mutant` takes.
"""

import random
import re
import sys
import time
import traceback
import warnings

import numpy as np

import zaceplenie
from tests.support import reader_samples
from zaceplenie.kinds.study.design_table import read_designs
from zaceplenie.readers.data_file import DataFile
from zaceplenie.readers.drawing import points_on, read_drawing
from zaceplenie.readers.lift_table import read_lift_table

SLOW = 5.0
"""Seconds of processor time, for a file of a thousand bytes."""
NUMBERS = re.findall(r"\S+", "0 -1 1 2 1e-9 1e-320 1e14 1e308 1e999 nan 1,072 1.072 99999 .5 5. 0.0000001 ٣ ²")
WORDS = [*"\n\t\r\0 ,;\"'#()[]<>&%-+.e°|zAM", "", "\n\n", "mm", "1 000", "\\U+D800", "(0.01 mm)", 'href="#a"']
GEAR = zaceplenie.load({"version": 1, "kind": "gear", "module": 2, "teeth": 20})


def contours(file):
    drawing = read_drawing(file, [])
    return [drawing.millimetres, *(each for contour in drawing.contours for each in points_on(contour.curves))]


READERS = {
    "dxf": (reader_samples.DRAWING, contours),
    "svg": (reader_samples.PICTURE, contours),
    "points": (reader_samples.POINTS, contours),
    "lifts": (reader_samples.LIFTS, lambda file: np.concatenate(read_lift_table(file)[:2])),
    "designs": (reader_samples.DESIGNS, lambda file: [len(read_designs(file, GEAR, []).rows)]),
}


def mutant(reader, seed):
    """The reader's sample with one to four changes."""
    chance, text = random.Random(seed), READERS[reader][0]
    for _ in range(chance.randint(1, 4)):
        pieces = re.split(chance.choice([r"([0-9.]+)", r"([0-9.]+)", r"(.*\n)", r"(.*\n.*\n)", r"(\W)"]), text)
        place = chance.randrange(1, len(pieces), 2) if len(pieces) > 1 else 0
        others = [chance.choice(NUMBERS)] * 3 + [chance.choice(WORDS), chance.choice(pieces), pieces[place] * 2, ""]
        pieces[place] = chance.choice(others)
        text = "".join(pieces)
    content = text.encode(chance.choice(["utf-8"] * 8 + ["utf-16", "cp1250"]), "replace")
    return content[: chance.randrange(len(content) + 1)] if chance.random() < 0.03 else content


def check(reader, content):
    """Raise unless the content is read or refused as it should be."""
    start = time.process_time()
    with warnings.catch_warnings():
        warnings.simplefilter("error", RuntimeWarning)
        try:
            assert np.isfinite(READERS[reader][1](DataFile(f"sample.{reader}", content))).all(), "not finite"
        except zaceplenie.SpecError as refusal:
            assert all(finding.message.encode() for finding in refusal.findings)
    assert time.process_time() - start < SLOW, "slow"


def main(seconds, *readers):
    failed = set()
    for reader in readers or READERS:
        seed, end = 0, time.process_time() + float(seconds)
        while time.process_time() < end:
            try:
                check(reader, mutant(reader, seed))
            except Exception as error:
                frames = [
                    each for each in traceback.extract_tb(error.__traceback__) if "site-packages" not in each.filename
                ]
                if (place := f"{frames[-1].filename}:{frames[-1].lineno}") not in failed:
                    failed.add(place)
                    print(f"{reader}, seed {seed}: {error!r} at {place}", flush=True)
            seed += 1
        print(f"{reader}: {seed} files", flush=True)
    return bool(failed)


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]) if sys.argv[1:] else __doc__)
