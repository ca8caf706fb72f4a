"""The spec of a gear that was identified."""

from pathlib import Path
from typing import Any

import yaml

from zaceplenie.findings import SpecError, error
from zaceplenie.identify.result import Identification
from zaceplenie.results.analysis import analysis_of
from zaceplenie.spec.loading import load


def spec_text(gear: Identification, file: Path | None = None, layer: str | None = None, drawing: bool = True) -> str:
    """A gear spec in YAML, which has been checked. Raises `SpecError` with the cause if none runs.

    With a `file`, which is a `drawing` or else a point list, that is its tooth. The path is absolute, so that the spec
    runs from any folder. Without one it is the best candidate, cut by the default tool.
    """
    keys: dict[str, Any] = {"version": 1, "kind": "gear", "teeth": gear.teeth}
    best = gear.candidates[0] if gear.candidates else None
    if best is None:
        keys["module"] = float(f"{(gear.tip_diameter + (gear.root_diameter or 0)) / 2 / gear.teeth:.6g}")
    else:
        keys |= {"diametral_pitch": best.diametral_pitch} if best.diametral_pitch else {"module": best.module}
        keys["pressure_angle"] = best.pressure_angle
    if gear.internal:
        keys["internal"] = True
    if file is not None and gear.center is not None:
        profile = {"file": file.resolve().as_posix(), "unit": gear.unit, "layer": layer}
        place = {"contour": gear.contour if drawing else None, "origin": [gear.center.real, gear.center.imag]}
        if gear.unit not in ("mm", "cm", "m", "um", "in"):
            del profile["unit"]  # The file names it, and the key has no word for it.
        keys["tooth"] = {"profile": {name: value for name, value in (profile | place).items() if value is not None}}
    elif best is not None:
        keys |= {"shift": best.shift, "tip_diameter": gear.tip_diameter}
    try:
        analysis_of(load(keys)).check()
    except SpecError as cause:
        first = error("no_spec", "No spec is written, since that of this gear would not run. The cause follows.")
        raise SpecError(first, *cause.findings) from cause
    return yaml.safe_dump(keys, sort_keys=False, default_flow_style=None, allow_unicode=True, width=10_000)
