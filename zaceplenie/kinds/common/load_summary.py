"""The load on a driven part, for the first screen of a report."""

from zaceplenie.kinds.common.load_spec import DrivenLoad
from zaceplenie.output.blocks import Given


def load_facts(load: DrivenLoad | None) -> list[Given]:
    """Its force or its torque."""
    return [Given("Force", load.force, "N"), Given("Torque", load.torque, "N·m")] if load else []
