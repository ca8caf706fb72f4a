"""What a drawing holds, whatever its format."""

from collections import Counter
from collections.abc import Iterable
from typing import NamedTuple

from attrs import define, field

from primitives import Curve
from zaceplenie.findings import Finding, SpecError, fault, note
from zaceplenie.findings.wording import listed, quoted, suggestion
from zaceplenie.readers import limits


class Layer(NamedTuple):
    """Where curves lie: on a DXF layer, or in the groups of an SVG."""

    names: tuple[str, ...]
    """What it may be called by, the name by which it is listed first."""
    hidden_by: frozenset[str] = frozenset()
    """The layers or groups that keep it from being shown."""

    def is_called(self, *names: str) -> bool:
        """Whether it has one of these names, in any case."""
        return not {name.casefold() for name in names}.isdisjoint(map(str.casefold, self.names))


@define(eq=False)
class FileCurves:
    """The curves of a file in its own numbers, but with y upwards."""

    name: str
    unit: str | None = None
    """The unit that the file names, as a key of `MILLIMETRES`."""
    scale: float = 1.0
    """How many of that unit, or else how many millimetres, one of the file's numbers stands for."""
    y_factor: float = 1.0
    """What the file's y was multiplied by: -1 in an SVG, whose y runs down the screen."""
    layers: dict[Layer, list[Curve]] = field(factory=dict)
    skipped: Counter[str] = field(factory=Counter)
    """How many entities of each type are no curves."""
    _entities: int = field(default=0, init=False)
    _curves: int = field(default=0, init=False)

    def as_written(self, point: complex) -> complex:
        """A point of the curves in the numbers of the file, which are those that `origin` takes."""
        return complex(point.real, point.imag / self.y_factor + 0.0)

    def as_seen(self, point: complex) -> complex:
        """The inverse of `as_written`."""
        return complex(point.real, point.imag * self.y_factor)

    def count_entity(self) -> None:
        """Count one more entity against the limit."""
        self._entities += 1
        if self._entities > limits.ENTITIES:
            raise too_large(self.name, limits.ENTITIES, "entities")

    def count_curves(self, count: int) -> None:
        """Count curves, or points that are about to become curves, against the limit."""
        self._curves += count
        if self._curves > limits.CURVES:
            raise too_large(self.name, limits.CURVES, "points")

    def add(self, layer: Layer, curves: Iterable[Curve]) -> None:
        """Put curves on a layer."""
        if drawn := list(curves):
            self.layers.setdefault(layer, []).extend(drawn)

    def curves(self, layer: str | None, findings: list[Finding]) -> list[Curve]:
        """The curves on the given layer; else on the layers of an outline and its holes; else all that are shown."""
        if not self.layers:
            held = f" It holds only {listed(self.skipped, 'and')}." if self.skipped else ""
            raise fault("bad_file", f"The drawing has no lines, arcs, ellipses or splines to show.{held}", "file")
        chosen = [each for each in self.layers if layer is None or each.is_called(layer)]
        if layer is not None and not chosen:
            names = dict.fromkeys(name for each in self.layers for name in each.names)
            raise fault("unknown_layer", f"No curve lies on layer {quoted(layer)}. {suggestion(layer, names)}", "layer")
        hiding_all = frozenset.intersection(*(each.hidden_by for each in chosen))
        chosen = [each for each in chosen if each.hidden_by <= hiding_all] or chosen
        if layer is None:
            if chosen[0].hidden_by:
                findings.append(note("default", "The drawing shows no curve, so its hidden ones are read.", "file"))
            if any(each.is_called("outline") for each in chosen):
                chosen = [each for each in chosen if each.is_called("outline", "holes")]
            elif len(own := dict.fromkeys(each.names[0] for each in chosen if each.names)) > 1:
                message = f"The layers {listed(own, 'and')} are read together. To read one alone, give `layer`."
                findings.append(note("default", message, "file"))
        return [curve for each in chosen for curve in self.layers[each]]


def too_large(name: str, limit: int, things: str) -> SpecError:
    """The error for a drawing that passes a limit."""
    return fault("limit", f"{name} has over {limit} {things}. Save the profile alone.", limit=limit)
