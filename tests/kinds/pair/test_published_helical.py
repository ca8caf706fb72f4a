"""Helical pairs against ISO/TR 6336-30 and reports of KISSsoft."""

import pytest

import zaceplenie
from tests.support.pairs import reference

CASES = reference("helical-pairs")["cases"]


def expected(case):
    for path, printed in case["expect"].items():
        both = zip(("pinion", "wheel"), printed, strict=True) if "GEAR" in path else [("", printed)]
        yield from ((path.replace("GEAR", gear), each) for gear, each in both if each is not None)


@pytest.mark.parametrize(
    "case", [pytest.param(each, id=each["id"], marks=[pytest.mark.slow] * (each["id"] == "tr30_8")) for each in CASES]
)
def test_published_pairs(case):
    result, misses = zaceplenie.analyze({"version": 1, **case["spec"]}), {}
    for path, printed in expected(case):
        allowed = 10.0 ** -len(printed.partition(".")[2]) + case["relative"] * abs(float(printed))
        if result.get(path) != pytest.approx(float(printed), abs=allowed):
            misses[path] = result.get(path), printed
    assert not misses
