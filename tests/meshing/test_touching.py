"""Cuts that touch the bore, the rim or each other, against closed forms and a sweep of the tool's polygon."""

from math import pi
from pathlib import Path

import pytest

import zaceplenie
from primitives import Profile, area, nearest
from primitives.arrangement import Arrangement
from tests.support.envelopes import disc, enveloped, polygon
from tests.support.swept_parts import failure

SPECS = Path(__file__).parent / "touching"
# The ranges are from a sweep with the tool 0.01 mm too large and too small.
AREAS = {
    "wrong-piece": pytest.approx(1590.5, abs=2.5),
    "bore-lost": pytest.approx(pi * (33**2 - 9**2 - 3.5**2) - 49),
    "rim-lost": pytest.approx(pi * (33**2 - 3.5**2) - 49),
    "pocket-lost": pytest.approx(84 * 72 - pi * (14**2 + 6**2)),
    "slots-meet": pytest.approx(64**2 - 22 * 7 - 17 * 5 - pi * (3.5**2 + 2.5**2)),
    "cuts-meet": pytest.approx(3039, abs=4),
    "bore-refused": pytest.approx(pi * (33**2 - 9**2 - 5**2)),
    "rim-refused": pytest.approx(2041.5, abs=3.5),
}


def material(result):
    return sum(area(contour) for contour in result.analysis.made.contours)


@pytest.mark.parametrize("name", AREAS)
def test_the_part_is_the_limit_of_its_neighbours(name):
    result = zaceplenie.analyze(SPECS / f"{name}.yaml")
    assert material(result) == AREAS[name]
    assert all(nearest(edge, complex(*result.spec.keep)).distance < 0 for edge in result.analysis.made.contours)


def test_a_pocket_that_touches_the_bore_is_a_contour_of_its_own():
    contours = zaceplenie.analyze(SPECS / "bore-refused.yaml").analysis.made.contours
    assert sorted(area(contour) / pi for contour in contours) == pytest.approx([-81, -25, 33**2])


@pytest.mark.filterwarnings("error")
def test_an_edge_that_rolls_on_the_rim_takes_nothing_off():
    with pytest.raises(zaceplenie.SpecError) as refusal:
        zaceplenie.analyze(SPECS / "rolling-nan.yaml")
    assert refusal.value.findings[0].code == "never_cuts"


def test_a_wall_of_no_thickness_is_no_wall():
    first, second = ({"t": [-5, 5], "tool": {"x": "t", "y": y}} for y in (10, 14))
    then = [{"tool": {"profile": polygon(4, 4)}, "motion": second}]
    result = enveloped(polygon(4, 4), first, then=then, blank={"size": [40, 40]})
    assert (result.get("geometry.area"), result.analysis.made.outline.length) == pytest.approx((14 * 8, 44))


@pytest.mark.parametrize(
    "spoil",
    [lambda edge: edge[1:], lambda _: list(Profile.circle(2, 12).reversed().unit)],
    ids=["loses its start", "runs round another contour"],
)
def test_an_edge_that_fails_the_checks_is_an_error(monkeypatch, spoil):
    walk = Arrangement.walk
    monkeypatch.setattr(Arrangement, "walk", lambda *given, **named: spoil(walk(*given, **named)))
    with pytest.raises(zaceplenie.SpecError) as refusal:
        enveloped(disc(2, 12), {"t": [0, 1]}, blank={"size": [40, 40]})
    assert refusal.value.findings[0].code == "not_trimmed"


@pytest.mark.parametrize("seed", [*range(12), 528, 1042, 10019])
def test_a_part_in_round_numbers_is_what_a_sweep_leaves(seed, tmp_path):
    assert failure(seed, tmp_path) is None


@pytest.mark.slow
@pytest.mark.parametrize("seed", [*range(12, 100), 1023])
def test_more_parts_in_round_numbers(seed, tmp_path):
    assert failure(seed, tmp_path) is None
