"""The whitelist: every operator and function that an expression may use. Angles are in degrees."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np


class Operation(NamedTuple):
    """What it computes, and its partial derivative by each argument, as expressions in `u` and `v`."""

    apply: Callable[..., Any]
    partials: tuple[str, ...]


def _tangent(angle: Any) -> Any:
    return np.where(np.mod(angle, 180) == 90, np.inf, np.tan(np.radians(angle)))


CONSTANTS = {"pi": math.pi, "π": math.pi}

OPERATORS = {
    "+": Operation(np.add, ("1", "1")),
    "-": Operation(np.subtract, ("1", "-1")),
    "*": Operation(np.multiply, ("v", "u")),
    "/": Operation(np.divide, ("1/v", "-u/v^2")),
    "^": Operation(np.power, ("v*u^(v - 1)", "u^v*log(u)")),
}

FUNCTIONS = {
    "sin": Operation(lambda u: np.sin(np.radians(u)), ("radians(cos(u))",)),
    "cos": Operation(lambda u: np.cos(np.radians(u)), ("-radians(sin(u))",)),
    "tan": Operation(_tangent, ("radians(1/cos(u)^2)",)),
    "cot": Operation(lambda u: _tangent(90 - u), ("-radians(1/sin(u)^2)",)),
    "asin": Operation(lambda u: np.degrees(np.arcsin(u)), ("degrees(1/sqrt(1 - u^2))",)),
    "acos": Operation(lambda u: np.degrees(np.arccos(u)), ("-degrees(1/sqrt(1 - u^2))",)),
    "atan": Operation(lambda u: np.degrees(np.arctan(u)), ("degrees(1/(1 + u^2))",)),
    "atan2": Operation(
        lambda u, v: np.degrees(np.arctan2(u, v)), ("degrees(v/(u^2 + v^2))", "-degrees(u/(u^2 + v^2))")
    ),
    "inv": Operation(lambda u: _tangent(u) - np.radians(u), ("radians(tan(u)^2)",)),
    "radians": Operation(np.radians, ("pi/180",)),
    "degrees": Operation(np.degrees, ("180/pi",)),
    "sinh": Operation(np.sinh, ("cosh(u)",)),
    "cosh": Operation(np.cosh, ("sinh(u)",)),
    "tanh": Operation(np.tanh, ("1 - tanh(u)^2",)),
    "sqrt": Operation(np.sqrt, ("0.5/sqrt(u)",)),
    "hypot": Operation(np.hypot, ("u/hypot(u, v)", "v/hypot(u, v)")),
    "exp": Operation(np.exp, ("exp(u)",)),
    "log": Operation(np.log, ("1/u",)),
    "ln": Operation(np.log, ("1/u",)),
    "log10": Operation(np.log10, ("1/(u*log(10))",)),
    "abs": Operation(np.abs, ("sign(u)",)),
    "sign": Operation(np.sign, ("0",)),
    "floor": Operation(np.floor, ("0",)),
    "ceil": Operation(np.ceil, ("0",)),
    "round": Operation(lambda u: np.sign(u) * np.floor(np.abs(u) + 0.5), ("0",)),
    "mod": Operation(np.mod, ("1", "-floor(u/v)")),
    "min": Operation(np.minimum, ("(1 + sign(v - u))/2", "(1 + sign(u - v))/2")),
    "max": Operation(np.maximum, ("(1 + sign(u - v))/2", "(1 + sign(v - u))/2")),
}

WHITELIST = OPERATORS | FUNCTIONS
