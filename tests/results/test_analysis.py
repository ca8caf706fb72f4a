"""Lazy results, on a small analysis made for the purpose."""

import math

import numpy as np
import pytest
from attrs import frozen

from zaceplenie.findings import SpecError, fault, warning
from zaceplenie.results.analysis import Analysis, figure, result


@frozen
class Row:
    speed: float = figure("Speed", "m/s")
    hidden: str = "not a figure"


class Inner(Analysis[None]):
    @result("Size", "mm")
    def size(self) -> float:
        self.record(warning("thin_tip", "thin", "teeth"), warning("thin_tip", "thin", "teeth"))
        self.progress("sizing", 1, 2)
        return np.float64(2)

    @result("Impossible", on_request=True)
    def impossible(self) -> float:
        raise fault("geometry", "cannot be", "teeth")


class Outer(Analysis[None]):
    @result("Pinion", under="pinion")
    def pinion(self) -> Inner:
        return Inner(None)

    @result("Absent")
    def absent(self) -> Row | None:
        return None

    @result("Rows")
    def rows(self) -> tuple[Row, ...]:
        return Row(1), Row(math.inf)


def test_paths_are_listed_without_an_instance():
    assert " ".join(Outer.paths()) == "pinion pinion.size pinion.impossible absent absent.speed rows rows[].speed"


def test_only_what_is_asked_for_is_worked_out():
    analysis = Outer(None)
    assert (analysis.get("rows[0].speed"), analysis.get("absent.speed"), analysis.findings) == (1, None, ())
    assert analysis.get("pinion.size") == 2
    assert [finding.path for finding in analysis.findings] == ["pinion.teeth"]


def test_no_infinity_reaches_json():
    analysis = Outer(None)
    assert analysis.to_dict() == {"pinion": {"size": 2}, "absent": None, "rows": [{"speed": 1}, {"speed": None}]}
    assert "no_value" in [finding.code for finding in analysis.findings]
    assert analysis.get("rows.speed") == [1, None]


@pytest.mark.parametrize(
    ("path", "words"),
    [
        ("pinion.impossible", "pinion.teeth: cannot"),
        ("pinion.sise", "`pinion.size`"),
        ("rows[2]", "end"),
        ("", "no key"),
    ],
)
def test_faults(path, words):
    with pytest.raises(SpecError, match=words):
        Outer(None).get(path)


def test_progress_rises_to_the_top():
    analysis, heard = Outer(None), []
    analysis.on_progress = lambda *told: heard.append(told)
    analysis.get("pinion")
    assert heard == [("sizing", 1, 2)]
