"""An expression with free variables: evaluated on arrays, differentiated exactly."""

from __future__ import annotations

from collections.abc import Callable, Mapping
from functools import cached_property
from typing import Any

import numpy as np
from attrs import field, frozen
from numpy.typing import ArrayLike, NDArray

from zaceplenie.findings import fault
from zaceplenie.findings.wording import quoted
from zaceplenie.spec.expressions import Tree, names_in, parse
from zaceplenie.spec.functions import WHITELIST


@frozen(slots=False)
class Formula:
    """A law such as `2*cos(t)`, with the spec's parameters already put in. Angles are in degrees.

    >>> law = Formula.of("t^3 + s*t")
    >>> law(t=[1, 2], s=1).tolist(), law.derivative("t", "t")(t=2).tolist()
    ([2.0, 10.0], 12.0)
    """

    tree: Tree
    text: str = field(eq=False)

    @staticmethod
    def of(law: str | float) -> Formula:
        """The formula for a number, or for an expression whose names are all free."""
        return Formula(substitute(parse(law), {}) if isinstance(law, str) else float(law), str(law))

    @cached_property
    def variables(self) -> frozenset[str]:
        """The free variables that it really depends on."""
        return names_in(self.tree)

    @property
    def expression(self) -> str:
        """Text that reads as this formula, and needs no parameters."""
        return str(_fold(self.tree, str, _spelled, {}))

    def __call__(self, **variables: ArrayLike) -> NDArray[np.float64]:
        """Its values, in the shape to which all the variables broadcast. Where it has none, that is a fault."""
        arrays = {name: np.asarray(value, dtype=float) for name, value in variables.items()}
        values = np.empty(np.broadcast_shapes(*(array.shape for array in arrays.values())))
        with np.errstate(all="ignore"):
            values[...] = _fold(self.tree, arrays.__getitem__, lambda name, *given: WHITELIST[name].apply(*given), {})
        if not np.isfinite(values).all():
            first = int(np.argmin(np.isfinite(values)))
            place = ", ".join(
                f"{name} = {np.broadcast_to(array, values.shape).flat[first]:.6g}" for name, array in arrays.items()
            )
            raise fault("expression", f"{quoted(self.text)} has no finite value at {place}. Change it or its range.")
        return values

    def derivative(self, *variables: str) -> Formula:
        """The derivative by each of the variables in turn, per unit of the variable as it is written."""
        if variables not in self._derivatives:
            tree = self.tree
            for variable in variables:
                tree = _differentiate(tree, variable, {})
            label = "".join(f"d/d{variable} " for variable in variables)
            self._derivatives[variables] = Formula(tree, f"{label}({self.text})")
        return self._derivatives[variables]

    @cached_property
    def _derivatives(self) -> dict[tuple[str, ...], Formula]:
        return {}


def substitute(tree: Tree, values: Mapping[str, Tree]) -> Tree:
    """The tree with values in place of names, and its constant parts worked out. These may be NaN or infinite."""
    with np.errstate(all="ignore"):
        result: Tree = _fold(tree, lambda name: values.get(name, name), _simplified, {})
    return result


def _fold(tree: Tree, leaf: Callable[[str], Any], join: Callable[..., Any], done: dict[int, Any]) -> Any:
    # Derivatives share their branches; without `done`, the work would multiply with each order.
    if not isinstance(tree, tuple):
        return leaf(tree) if isinstance(tree, str) else tree
    if id(tree) not in done:
        first = _fold(tree[1], leaf, join, done)
        done[id(tree)] = join(tree[0], first, _fold(tree[2], leaf, join, done)) if tree[2:] else join(tree[0], first)
    return done[id(tree)]


def _spelled(name: str, *arguments: Tree) -> str:
    texts = list(map(str, arguments))
    return f"{name}({', '.join(texts)})" if name[0].isalpha() else f"({texts[0]}){name}({texts[1]})"


def _simplified(name: str, *arguments: Tree) -> Tree:
    if all(isinstance(argument, float) for argument in arguments):
        value = float(WHITELIST[name].apply(*arguments))
        return value if np.isfinite(value) else np.nan
    match (name, *arguments):
        case ("*", 0.0, _) | ("*", _, 0.0):
            return 0.0
        case ("^", _, 0.0):
            return 1.0
        case ("+", 0.0, other) | ("+" | "-", other, 0.0) | ("*", 1.0, other) | ("*" | "/" | "^", other, 1.0):
            return other
    return (name, *arguments)


def _differentiate(tree: Tree, variable: str, done: dict[int, Tree]) -> Tree:
    if not isinstance(tree, tuple):
        return float(tree == variable)
    if id(tree) not in done:
        total: Tree = 0.0
        for partial, argument in zip(WHITELIST[tree[0]].partials, tree[1:], strict=True):
            inner = _differentiate(argument, variable, done)
            if inner != 0.0:
                outer = substitute(parse(partial), dict(zip("uv", tree[1:], strict=False)))
                total = _simplified("+", total, _simplified("*", outer, inner))
        done[id(tree)] = total
    return done[id(tree)]
