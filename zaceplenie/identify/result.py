"""What is found out about a gear. Lengths are in mm and angles in degrees."""

from typing import Any

from attrs import asdict, frozen

from zaceplenie.findings import Finding


@frozen
class Candidate:
    """An involute gear that the drawing or the readings may be of."""

    module: float
    diametral_pitch: float | None
    """None unless the size is an inch one."""
    pressure_angle: float
    shift: float
    deviation: float
    """The greatest distance of the drawn flanks from this gear's, or the greatest miss of a reading."""


@frozen
class NextReading:
    """The measurement in which the best two candidates differ most."""

    option: str
    """`--span`, `--over-pins` or `--root-diameter`."""
    over: float | None
    """The teeth of a span, or the diameter of the pins."""
    expected: tuple[float, float]
    """What it reads on the first candidate and on the second."""


@frozen(kw_only=True)
class Identification:
    """One gear. What only a drawing shows is None for readings."""

    teeth: int
    center: complex | None = None
    """In the file's own numbers, as `origin` takes it."""
    unit: str | None = None
    """What the file's numbers are read in; None for an SVG that is read at its own scale."""
    contour: int | None = None
    internal: bool = False
    teeth_drawn: int | None = None
    tip_diameter: float
    root_diameter: float | None = None
    bore_diameter: float | None = None
    outer_diameter: float | None = None
    candidates: tuple[Candidate, ...] = ()
    """From the best down. Teeth that are not involute have none."""
    next_reading: NextReading | None = None
    findings: tuple[Finding, ...] = ()

    def to_dict(self) -> dict[str, Any]:
        """All of it as JSON values."""
        center = None if self.center is None else {"x": self.center.real, "y": self.center.imag}
        return asdict(self) | {"center": center, "findings": [each.to_dict(each.file) for each in self.findings]}
