"""Gears for the tests of root stress."""

from pathlib import Path

import yaml

import zaceplenie

REFERENCE = Path(__file__).parents[1] / "reference"
FEM_CASES = yaml.safe_load((REFERENCE / "root-stress-fem.yaml").read_text())["cases"]


def gear(**keys):
    """The result for a gear, of module 1 and 30 teeth unless the keys say otherwise."""
    return zaceplenie.analyze(zaceplenie.load({"version": 1, "kind": "gear", "module": 1, "teeth": 30} | keys))


def rack(tip_radius, **keys):
    return {"type": "rack", "tip_radius": tip_radius} | keys


def codes(result):
    return {finding.code for finding in result.findings}


def case_name(case):
    return f"{case['group']}-z{case['z']}-x{case['x']}-rho{case['rho']}"


def fem_case(case, **keys):
    """The gear of an entry of the finite-element reference."""
    tool = rack(case["rho"], addendum=case["ha0"])
    if case["tool"] == "pinion":
        tool |= {"type": "shaper", "teeth": case["z0"], "shift": case["x0"]}
    held = {"outer_diameter": case["d_outer"]} if case["internal"] else {"bore_diameter": case["d_bore"]}
    return gear(
        teeth=case["z"],
        shift=case["x"],
        internal=case["internal"],
        pressure_angle={"right": case["alpha"], "left": case["alpha_back"]},
        tool=tool,
        load={"diameter": case["d_load"]},
        **held | keys,
    )


def stress_spec(name):
    """The keys of a spec in tests/kinds/gear/stress_specs."""
    return yaml.safe_load((REFERENCE.parent / "kinds/gear/stress_specs" / f"{name}.yaml").read_text())


def faceted_tip(count):
    """The keys of a gear cut by a rack whose tip has so many facets."""
    keys = stress_spec("faceted-tip")
    keys["tool"]["profile"]["segments"][3]["count"] = count
    return keys
