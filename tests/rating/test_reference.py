"""The examples of ISO/TR 6336-30, reports of other programs, and AGMA's tables."""

from pathlib import Path

import pytest
import yaml

import zaceplenie

CASES = yaml.safe_load((Path(__file__).parents[1] / "reference" / "rating.yaml").read_text(encoding="utf-8"))["cases"]


def expected(case):
    for path, printed in case["expect"].items():
        if "GEAR" in path:
            yield from (
                (path.replace("GEAR", gear), each) for gear, each in zip(("pinion", "wheel"), printed, strict=True)
            )
        else:
            yield path, printed


@pytest.mark.parametrize("case", CASES, ids=lambda case: case["id"])
def test_the_printed_figures(case):
    result, missed = zaceplenie.analyze({"version": 1} | case["spec"]), []
    for path, printed in expected(case):
        if printed is not None:
            allowed = 10.0 ** -len(printed.partition(".")[2]) + case["relative"] * float(printed)
            if (found := result.get(path)) != pytest.approx(float(printed), abs=allowed):
                missed.append(f"{path}: {found}, not {printed}")
    assert not missed, "\n".join([*missed, *(str(each) for each in result.findings if each.severity != "note")])
