"""The limits of one gear, for any tool and any number of cuts, and the values that their findings name."""

import math
import random

import pytest

import zaceplenie
from zaceplenie import SpecError
from zaceplenie.spec.editing import changed

HOB = "specs/profiles/protuberance-hob.yaml"
SIN_20 = math.sin(math.radians(20))
GROUND = {"stock": 0.12, "tool": {"type": "rack", "addendum": 1.1, "tip_radius": 0.15}}
ROUGH_UNDERCUT = {
    "module": 3,
    "teeth": 12,
    "tool": {"type": "rack", "addendum": 1.4, "tip_radius": 0.15},
    "finish": {"stock": 0.02, "tool": {"type": "rack", "addendum": 0.7, "tip_radius": 0.2}},
}


def gear(**keys):
    return zaceplenie.load({"version": 1, "kind": "gear", "module": 2} | keys)


def findings_of(spec):
    try:
        result = zaceplenie.analyze(spec)
        result.analysis.check()
    except SpecError as error:
        return error.findings
    return result.findings


def codes(spec, severity="warning"):
    return {each.code for each in findings_of(spec) if each.severity == severity}


def drawn_rack(angle=20, addendum=1.25, tip_radius=0.3, thinner=0.0, dedendum=1.25):
    """A straight-sided rack, `thinner` by so many modules on each side along the datum."""
    segments = [
        {"type": "line", "length": math.pi / 4 + thinner - dedendum * math.tan(math.radians(angle))},
        {"type": "line", "kink_before": angle - 90, "until": {"y": -addendum}},
        {"type": "fillet", "radius": tip_radius},
        {"type": "line", "kink_before": 90 - angle, "until": {"x": math.pi / 2}},
    ]
    profile = {"start": {"x": 0, "y": dedendum}, "body": "left", "segments": segments}
    return {"type": "rack", "mirror": True, "profile": profile}


def least_shift(teeth, angle, addendum, tip_radius):
    sine = math.sin(math.radians(angle))
    return addendum - tip_radius * (1 - sine) - teeth / 2 * sine**2


@pytest.mark.parametrize(("teeth", "angle"), [(12, 14.5), (8, 20), (150, 20)])
def test_a_drawn_rack_has_the_least_shift_of_the_closed_form(teeth, angle):
    spec, least = gear(teeth=teeth, tool=drawn_rack(angle)), least_shift(teeth, angle, 1.25, 0.3)
    assert zaceplenie.analyze(spec).get("margins.undercut") == pytest.approx(-least, abs=2e-5)
    assert ("undercut" in codes(spec)) == (least > 0)


def test_the_first_of_two_cuts_undercuts():
    spec = gear(**ROUGH_UNDERCUT)
    assert zaceplenie.analyze(spec).get("margins.undercut") == pytest.approx(-least_shift(12, 20, 1.4, 0.15))
    assert "undercut" in codes(spec)
    assert "undercut" not in codes(changed(spec, {"shift": "auto"}))


def test_a_first_cut_that_leaves_no_side_does_not_count():
    finish = {"stock": 0.15, "tool": {"type": "rack", "addendum": 1.25, "tip_radius": 0.38}}
    spec = gear(teeth=18, tool={"type": "rack", "addendum": 1.15, "tip_radius": 0.05}, finish=finish)
    assert least_shift(18, 20, 1.15, 0.05) > 0
    assert zaceplenie.analyze(spec).get("margins.undercut") == pytest.approx(-least_shift(18, 20, 1.25, 0.38))


@pytest.mark.parametrize("teeth", [32, 60])
def test_a_protuberance_and_a_ramp_are_no_undercut(teeth):
    spec = changed(zaceplenie.load(HOB), {"teeth": teeth, "shift": "auto"})
    result = zaceplenie.analyze(spec)
    assert result.get("shift") == 0
    assert result.get("margins.undercut") == pytest.approx(teeth / 2 * SIN_20**2 - 0.9, abs=2e-5)
    assert result.get("geometry.undercut")
    assert not codes(spec)
    assert "relieved_flank" in codes(spec, "note")


def test_a_finishing_shaper_is_judged_like_a_first_one():
    shaper = {"type": "shaper", "teeth": 12, "shift": 0, "addendum": 1.1, "tip_radius": 0.05}
    alone, second = gear(teeth=60, tool=shaper), gear(teeth=60, finish={"stock": 0.02, "tool": shaper})
    margins = [zaceplenie.analyze(each).get("margins.tip_undercut") for each in (alone, second)]
    assert margins[1] == pytest.approx(margins[0])
    assert "tip_undercut" in codes(second)


@pytest.mark.parametrize(("built_in", "stock"), [(0.0, 0.12), (0.05, 0.12), (0.12, 0.12), (0.15, 0.15)])
def test_a_drawn_hob_is_thinned_only_by_the_stock_that_it_lacks(built_in, stock):
    hob = drawn_rack(addendum=1.4, thinner=built_in / 4 / math.cos(math.radians(20)))
    result = zaceplenie.analyze(gear(module=4, teeth=32, tool=hob, finish=GROUND))
    assert result.get("finish.most_stock") == pytest.approx(stock, abs=1e-6)


def test_the_flank_has_its_highest_scallops_at_the_tip():
    roll = math.sqrt(84**2 - (80 * math.cos(math.radians(20))) ** 2)
    result = zaceplenie.analyze(gear(module=4, teeth=40, cuts_per_pitch=10))
    assert result.get("scallops.flank") == pytest.approx(roll * (math.tau / 400) ** 2 / 8, rel=1e-3)


@pytest.mark.parametrize(
    ("tool", "addendum", "advice"),
    [
        ("ISO 53 A", 0.8, "give the first tool a protuberance"),
        ({"type": "rack", "addendum": 1.4, "protuberance": {"angle": 10, "height": 0.65}}, 0.5, "a higher addendum"),
        ({"type": "rack", "addendum": 1.4, "protuberance": {"angle": 10, "height": 0.65}}, 1.45, "into the fillet"),
    ],
)
def test_a_grinding_notch_names_its_cause(tool, addendum, advice):
    finish = {"stock": 0.1, "tool": {"type": "rack", "addendum": addendum, "tip_radius": 0.1}}
    findings = findings_of(gear(module=4, teeth=32, tool=tool, finish=finish))
    assert advice in next(each.message for each in findings if each.code == "grinding_notch")


SMALL_SHAPER = {"type": "shaper", "teeth": 12, "addendum": 1.17, "tip_radius": 0.05}
BROKEN = [
    ("undercut", {"teeth": 9}),
    ("undercut", {"teeth": 6}),
    ("undercut", {"teeth": 40, "shift": -0.84, "pressure_angle": 14.5, "tool": SMALL_SHAPER}),
    ("undercut", {"teeth": 12, "tool": drawn_rack(14.5)}),
    ("undercut", ROUGH_UNDERCUT),
    ("thin_tip", {"teeth": 14, "shift": 0.8}),
    ("thin_tip", {"teeth": 14, "shift": 0.8, "tool": drawn_rack()}),
    ("pointed_tooth", {"teeth": 12, "shift": 1.0}),
    ("pointed_tooth", {"teeth": 21, "backlash": 1.5}),
    ("tip_undercut", {"teeth": 60, "tool": SMALL_SHAPER | {"shift": 0}}),
    ("cutter_tip_trimming", {"teeth": 30, "internal": True, "tool": {"type": "shaper", "teeth": 25, "shift": 0}}),
    ("teeth_cut_off", {"teeth": 4, "shift": -0.8}),
    ("teeth_cut_off", {"teeth": 20, "backlash": 6}),
    ("never_cuts", {"teeth": 12, "tip_diameter": 15}),
    ("rim_too_thin", {"teeth": 60, "internal": True, "outer_diameter": 122}),
    ("tool_does_not_fit", {"teeth": 12, "tool": {"type": "rack", "tip_radius": 0.6}}),
    ("tool_does_not_fit", {"teeth": 30, "tool": {"type": "rack", "addendum": 2.4}}),
    ("tool_does_not_fit", {"teeth": 30, "tool": {"type": "rack", "protuberance": {"angle": 25, "height": 0.5}}}),
    ("tool_does_not_fit", {"teeth": 30, "tool": {"type": "rack", "protuberance": {"angle": 10, "height": 1.5}}}),
    ("tool_does_not_fit", {"teeth": 30, "tool": {"type": "shaper", "teeth": 10, "shift": 0.5, "addendum": 1.6}}),
    ("tool_does_not_fit", {"teeth": 30, "internal": True, "tool": {"type": "shaper", "teeth": 35}}),
    ("tool_does_not_fit", {"teeth": 50, "internal": True, "tool": {"type": "rack"}}),
    ("tool_does_not_fit", {"teeth": 20, "shift": -0.6, "tool": {"type": "shaper", "teeth": 20, "shift": -0.6}}),
]


@pytest.mark.parametrize(("code", "keys"), BROKEN)
def test_each_remedy_mends_its_finding_and_tells_what_it_brings(code, keys):
    spec = gear(**keys)
    finding = next(each for each in findings_of(spec) if each.code == code)
    assert finding.remedies
    for remedy in finding.remedies:
        mended = changed(spec, dict(remedy.changes))
        assert not codes(mended, "error")
        assert code not in codes(mended)
        assert codes(mended) - codes(spec) == set(remedy.brings)
        assert all(each in finding.message for each in remedy.brings)


def test_a_shift_that_would_thin_the_tips_comes_with_its_tip_diameter():
    (remedy,) = next(each for each in findings_of(gear(teeth=9)) if each.code == "undercut").remedies
    assert dict(remedy.changes).keys() == {"shift", "tip_diameter"}
    assert (dict(remedy.changes)["shift"], remedy.brings) == (0.474, ())


def test_the_part_of_a_mate_is_judged():
    part = {"module": 2, "teeth": "count"}
    spec = zaceplenie.load(
        {"version": 1, "kind": "mate", "parameters": {"count": 14}, "part": part, "tool": {"type": "rack"}}
    )
    (remedy,) = next(each for each in findings_of(spec) if each.code == "undercut").remedies
    assert "undercut" not in codes(changed(spec, dict(remedy.changes)))


# What must not matter

LENGTHS = (
    *(f"geometry.{name}" for name in ("root_diameter", "tip_diameter", "form_diameter", "tip_form_diameter")),
    *(f"geometry.{name}" for name in ("tip_thickness", "span")),
    *(f"margins.{name}" for name in ("pointed_tooth", "thin_tip", "sharp_root")),
)
SEEDS = [*range(6), *(pytest.param(seed, marks=pytest.mark.slow) for seed in range(6, 60))]


def random_gear(seed):
    """The keys of a gear, and those of its rack."""
    draw = random.Random(seed)
    keys = {"teeth": draw.choice([9, 11, 14, 17, 23, 40, 90]), "shift": round(draw.uniform(-0.3, 0.9), 2)}
    keys |= {"pressure_angle": draw.choice([14.5, 17.5, 20, 22.5]), "backlash": draw.choice([0, 0.1])}
    return keys, {"addendum": draw.choice([1.1, 1.25, 1.35]), "tip_radius": draw.choice([0.1, 0.2, 0.3])}


def assert_alike(one, other, scale=1.0):
    first, second = zaceplenie.analyze(one), zaceplenie.analyze(other)
    for path in LENGTHS:
        length = first.get(path)
        assert second.get(path) == (length and pytest.approx(scale * length, abs=1e-5 * scale)), path
    assert second.get("margins.undercut") == pytest.approx(first.get("margins.undercut"), abs=2e-5)
    assert first.get("geometry.undercut") == second.get("geometry.undercut") == ("undercut" in codes(one))
    assert codes(one) == codes(other)


def remedies_of(spec):
    return [each.remedies for each in findings_of(spec) if each.severity == "warning"]


@pytest.mark.parametrize("seed", SEEDS)
def test_a_drawn_copy_of_a_rack_gives_the_same_gear(seed):
    keys, rack = random_gear(seed)
    built_in, drawn = (
        gear(**keys, tool={"type": "rack"} | rack),
        gear(**keys, tool=drawn_rack(keys["pressure_angle"], **rack)),
    )
    assert_alike(built_in, drawn)
    assert remedies_of(built_in) == remedies_of(drawn)


@pytest.mark.parametrize("seed", SEEDS)
def test_the_mirror_image_gives_the_same_gear(seed):
    keys, rack = random_gear(seed)
    angles = keys.pop("pressure_angle"), 24
    tool = {"type": "shaper", "teeth": 30, "shift": 0} if seed % 3 == 0 else {"type": "rack"} | rack
    assert_alike(*(gear(**keys, tool=tool, pressure_angle={"right": a, "left": b}) for a, b in (angles, angles[::-1])))


@pytest.mark.parametrize("seed", SEEDS)
def test_a_change_of_scale_gives_the_same_gear(seed):
    keys, rack = random_gear(seed)
    tools = drawn_rack(keys["pressure_angle"], **rack), {"type": "rack"} | rack, {"type": "shaper"}
    keys["tool"], scale = tools[seed % 3], (0.02, 25.0)[seed % 2]
    assert_alike(gear(**keys), gear(**keys | {"module": 2 * scale, "backlash": keys["backlash"] * scale}), scale)
