"""Units, row numbers and thousands in point lists and lift tables."""

import numpy as np
import pytest

from tests.support import fuzz_readers
from zaceplenie import SpecError
from zaceplenie.readers.data_file import DataFile
from zaceplenie.readers.lift_table import read_lift_table
from zaceplenie.readers.point_list import read_points


def lifts_of(text):
    return read_lift_table(DataFile("lift.csv", text.encode()))


def points_of(text):
    return read_points(DataFile("points.csv", text.encode()), [])


@pytest.mark.parametrize(
    ("header", "unit"),
    [
        *((f"angle,lift {written}", "in") for written in ("(in.)", '["]', "(in) measured", "in inches", "[″]")),
        *((f"angle,lift {written}", "mil") for written in ("(thou)", "[mils]", "(0.001 in)")),
        *((f"angle,{written}", "um") for written in ("lift (microns)", "lift_um", "lift/μm", "Lift in µm (intake)")),
        ("angle,lift\ndeg,cm", "cm"),
        ("# angle,lift\n# [°],[m]\n-----,----", "m"),
        ("# Units: inches\nangle,lift", "in"),
        ("angle,lift (intake)", None),
    ],
)
def test_a_unit_is_read_in_any_usual_spelling(header, unit):
    table = lifts_of(f"{header}\n0,0\n90,0.25\n")
    assert (table.unit, table.angles.tolist(), table.lifts.tolist()) == (unit, [0, 90], [0, 0.25])


@pytest.mark.parametrize(
    "text",
    [
        "0,0 mm\n90,702 mm\n180,1072.5 mm",
        "0° 0 mm\n90° 702 mm\n180° 1072.5 mm",
        "7,0,0\n8,90,702\n9,180,1072.5",
        "#1 0 0\n#2 90 702\n#3 180 1072.5",
        "0\t0\n90\t702\n180\t1,072.5",
        "0;0\n90;702\n180;1.072,5",
        "0\t0\n90\t702\n180\t1 072,5",
        "angle (rev),lift\n0,0\n0.25,702\n0.5,1072.5",
        "0,0\n#45,300\n90,702\n180,1072.5",
    ],
)
def test_every_spelling_is_the_same_lift_table(text):
    table = lifts_of(text)
    assert (table.angles.tolist(), table.lifts.tolist()) == ([0, 90, 180], [0, 702, 1072.5])


@pytest.mark.parametrize(
    ("text", "code", "line"),
    [
        ("0\t0\n90\t702\n180\t1,072", "ambiguous_number", 3),
        ("0;0\n90;702\n180;1.072", "ambiguous_number", 3),
        ("0\t0.5\n90\t1,500\n180\t3.25", "ambiguous_number", 2),
        ("0,0.5\n90,702\n180,1,072", "bad_file", 3),
        ("0,0 mm\n90,1 in\n180,2 mm", "bad_file", 2),
        ("Cam 7\nangle,lift (0.01 mm)\n0,0\n90,1", "bad_file", 2),
        ("angle,lift (mm)\n0,0 in\n90,1 in", "bad_file", 2),
    ],
)
def test_doubt_is_refused_with_its_line(text, code, line):
    with pytest.raises(SpecError) as caught:
        lifts_of(text)
    assert [(each.code, each.line) for each in caught.value.findings] == [(code, line)]


def test_angles_in_steps_of_one_are_no_row_numbers():
    angles = np.arange(361)
    table = lifts_of("".join(f"{at} {1 - np.cos(at / 57.3):.4f} {np.sin(at / 57.3):.4f}\n" for at in angles))
    assert table.angles.tolist() == angles.tolist()


def test_the_layout_is_judged_from_all_rows():
    text = "".join(f"{at}{'   ' if at == 1 else chr(9)}{at / 8}\n" for at in range(361))
    assert lifts_of(text).lifts.tolist() == [at / 8 for at in range(361)]


@pytest.mark.parametrize(
    "text",
    [
        "101,20,0\n102,0,10\n103,-20,0",
        "#1,20,0\n#2,0,10\n#3,-20,0",
        "angle,radius\ndeg,mm\n0,20\n90,10\n180,20",
        "x (mm)  y (cm)\n20 0\n0 1\n-20 0",
    ],
)
def test_every_spelling_is_the_same_point_list(text):
    assert points_of(text).points == pytest.approx([20, 10j, -20])


@pytest.mark.parametrize(
    "start", ["%PDF-1.4", "%!PS-Adobe", "ISO-10303-21;", "solid a\n facet normal", "<html><p>a</p>", "G21\nG1 X1 Y2"]
)
def test_another_format_is_not_taken_for_points(start):
    with pytest.raises(SpecError, match="its format is"):
        points_of(f"{start}\n1 2\n3 4\n5 7\n")


@pytest.mark.parametrize("reader", fuzz_readers.READERS)
def test_a_damaged_file_is_read_or_refused(reader):
    sample, read = fuzz_readers.READERS[reader]
    assert len(read(DataFile(f"sample.{reader}", sample.encode())))
    for seed in range(20):
        fuzz_readers.check(reader, fuzz_readers.mutant(reader, seed))
