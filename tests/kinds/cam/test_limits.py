import math

import numpy as np
import pytest

import zaceplenie
from tests.support.cams import MOTION, ROLLER, SWINGS, TURN, analyze, codes, law, named_radius

OPEN = {"start": {"x": 1, "y": 0, "heading": 180}, "segments": [{"type": "line", "length": 2}]}


@pytest.mark.parametrize(
    ("keys", "code", "words"),
    [
        (
            {"motion": [*MOTION[:3], {"law": "dwell", "angle": 50}]},
            "angles_do_not_close",
            "350°, not 360°; make this one 60",
        ),
        (
            {"motion": [{**MOTION[0], "lift": 25}, *MOTION[1:]]},
            "lifts_do_not_close",
            "5 mm, not zero.*make this one -25",
        ),
        ({"motion": [{"law": "table", "rows": [[0, 0], [180, 5], [360, 1]]}]}, "lifts_do_not_close", "end the table"),
        ({"motion": [{"law": "table", "rows": [[0, 0], [200, 5], [100, 1], [360, 0]]}]}, "bad_table", "row 3"),
        ({"motion": SWINGS}, "conflict", "does not swing"),
        ({"follower": ROLLER | {"offset": 60}}, "out_of_reach", "passes the base circle by; use 51"),
        ({"follower": ROLLER | {"pivot": [-200, 0], "arm": 50}, "motion": SWINGS}, "out_of_reach", "use from 14"),
        ({"follower": ROLLER | {"arm": 50}}, "missing_key", "needs a `pivot`"),
        ({"follower": {"type": "profile", "profile": OPEN}}, "follower_too_short", "runs off"),
        ({"follower": {"type": "profile", "profile": OPEN | {"body": "left"}}}, "conflict", "towards the cam"),
        ({"outline": OPEN}, "open_outline", "2 mm from its start"),
        ({"load": {"force": 1}}, "missing_key", "face_width"),
    ],
)
def test_an_impossible_cam_says_why(keys, code, words):
    with pytest.raises(zaceplenie.SpecError, match=words) as caught:
        analyze(**keys)
    assert caught.value.findings[0].code == code


def test_a_shoe_bears_on_its_corner_as_a_knife_would():
    # The contact leaves this narrow face at once, and the back of the shoe is nearer to the axis than its corner is.
    start = {"x": 10 * math.sin(0.3), "y": 10 - 10 * math.cos(0.3), "heading": math.degrees(0.3) - 180}
    segments = [
        {"type": "arc", "radius": 10, "turn": "0.6 rad"},
        {"type": "kink", "angle": 180 - math.degrees(0.3)},
        {"type": "line", "length": 2 * start["x"]},
    ]
    result = analyze({"type": "profile", "profile": {"start": start, "segments": segments}}, base_radius=15)
    lift, velocity, _ = law(TURN)
    steepest = np.degrees(np.arctan((np.abs(velocity) - start["x"]) / (15 + lift + start["y"]))).max()
    assert result.get("pressure_angle.greatest") == pytest.approx(steepest, abs=1e-4)
    assert not result.get("geometry.undercut")


def test_a_flat_lever_that_outruns_its_cam_is_told_how_far_it_may_swing():
    lever = {"type": "flat", "pivot": [-90, 0]}

    def swinging(swing):
        steps = [("cycloidal", swing, 40), ("cycloidal", -swing, 320)]
        return analyze(
            lever, base_radius=30, motion=[dict(zip(("law", "swing", "angle"), each, strict=True)) for each in steps]
        )

    with pytest.raises(zaceplenie.SpecError, match="slower than the cam") as caught:
        swinging(25)
    assert swinging(25 / float(caught.value.findings[0].message.split()[-1])).get("geometry.undercut")


def test_an_open_shoe_is_told_a_base_radius_that_keeps_the_contact_on_it():
    start = {"x": "20*sin(15)", "y": "20 - 20*cos(15)", "heading": -165}
    shoe = {"type": "profile", "profile": {"start": start, "segments": [{"type": "arc", "radius": 20, "turn": 30}]}}
    with pytest.raises(zaceplenie.SpecError) as caught:
        analyze(shoe, base_radius=20)
    lift, velocity, _ = law(TURN)
    least = (np.abs(velocity) / math.tan(math.radians(15)) - lift).max() - 20
    assert named_radius(str(caught.value)) == pytest.approx(least, abs=0.01)


def test_a_sparse_table_warns_that_its_spline_overshoots():
    rows = [[0, 0], [60, 10], [120, 0], [180, 0], [240, 0], [360, 0]]
    result = analyze({"type": "knife"}, motion=[{"law": "table", "rows": rows}])
    assert "table_overshoot" in codes(result)
    assert result.get("geometry.base_radius") < 39.5


def test_a_pivot_within_the_cam_is_a_warning():
    result = analyze({"type": "knife", "pivot": [-45, 0], "arm": 50}, motion=SWINGS)
    assert "pivot_interference" in codes(result)


def test_a_square_cam_jolts_a_flat_follower_at_each_side():
    sides = [{"type": "line", "length": 40}, {"type": "kink", "angle": 90}] * 4
    result = analyze({"type": "flat"}, outline={"start": {"x": -20, "y": 20, "heading": 0}, "segments": sides})
    (finding,) = result.findings
    assert finding.code == "velocity_jump" and "at 0°, 90°, 180°, 270°," in finding.message
    assert result.get("lift.acceleration") == pytest.approx(20 * math.sqrt(2))
    assert result.get("geometry.concave_radius") is None


def test_a_snail_drops_its_roller_round_the_edge():
    steps = [{"law": "constant_velocity", "lift": lift, "angle": angle} for lift, angle in ((20, 359.9), (-20, 0.1))]
    result = analyze({"type": "roller", "radius": 10}, motion=steps)
    assert result.get("lift.height") == pytest.approx(result.get("geometry.outer_radius") - 40, abs=0.1)
    assert "undercut" in codes(result) and "no_value" not in codes(result)
