"""Undercut of an envelope, against the cam of the same motion and the closed form for a rack."""

import pytest

import zaceplenie


def circle(radius):
    return {
        "start": {"x": radius, "y": 0, "heading": -90},
        "segments": [{"type": "arc", "radius": radius, "turn": 360}],
    }


def envelope(profile, motion, **keys):
    return zaceplenie.analyze({"version": 1, "kind": "envelope", "tool": {"profile": profile}, "motion": motion} | keys)


def is_undercut(result):
    return "undercut" in {each.code for each in result.findings}


@pytest.mark.parametrize(
    ("law", "span", "dwell", "undercut"),
    [
        ("cycloidal", 50, 0, True),
        ("cycloidal", 120, 0, False),
        ("harmonic", 35, 40, True),
        ("harmonic", 120, 40, False),
    ],
)
def test_a_cam_as_an_envelope_gets_the_cams_verdict(law, span, dwell, undercut):
    steps = [(law, span, 16), ("dwell", dwell, 0), (law, span, -16), ("dwell", 360 - 2 * span - dwell, 0)]

    def written(key):
        return [{"law": name, key: angle} | ({"lift": lift} if lift else {}) for name, angle, lift in steps if angle]

    motion = {"t": [0, 360], "tool": {"y": {"start": 35, "steps": written("span")}}, "part": {"angle": "t"}}
    result = envelope(circle(20), motion, blank={"diameter": 80})
    cam = {"kind": "cam", "base_radius": 15, "follower": {"type": "roller", "radius": 20}, "motion": written("angle")}
    assert is_undercut(result) == zaceplenie.analyze({"version": 1} | cam).get("geometry.undercut") == undercut
    assert (result.get("geometry.convex_radius") == 0) == undercut


@pytest.mark.parametrize(("radius", "undercut"), [(2.4, False), (2.6, True)])
def test_a_cutter_larger_than_the_bend_of_its_path_undercuts(radius, undercut):
    # The ellipse's least radius of curvature is 5² / 10.
    motion = {"t": [0, 360], "tool": {"x": "10*cos(t)", "y": "5*sin(t)"}}
    assert is_undercut(envelope(circle(radius), motion)) == undercut


def test_a_corner_of_the_path_is_no_undercut():
    result = envelope(circle(1), {"t": [-8, 8], "tool": {"x": "t", "y": "abs(t) - 4"}}, blank={"diameter": 30})
    assert result.get("geometry.corners") == 1 and not is_undercut(result)
