"""The whitelist: every operator and function that an expression may use. Angles are in degrees."""

import math
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np


class Function(NamedTuple):
    """What it computes, and its partial derivative by each argument, as expressions in `u` and `v`."""

    apply: Callable[..., Any]
    partials: tuple[str, ...]


def _tangent(angle: Any) -> Any:
    return np.where(np.mod(angle, 180) == 90, np.inf, np.tan(np.radians(angle)))


CONSTANTS = {"pi": math.pi, "π": math.pi}

OPERATORS = {
    "+": Function(np.add, ("1", "1")),
    "-": Function(np.subtract, ("1", "-1")),
    "*": Function(np.multiply, ("v", "u")),
    "/": Function(np.divide, ("1/v", "-u/v^2")),
    "^": Function(np.power, ("v*u^(v - 1)", "u^v*log(u)")),
}

FUNCTIONS = {
    "sin": Function(lambda u: np.sin(np.radians(u)), ("radians(cos(u))",)),
    "cos": Function(lambda u: np.cos(np.radians(u)), ("-radians(sin(u))",)),
    "tan": Function(_tangent, ("radians(1/cos(u)^2)",)),
    "cot": Function(lambda u: _tangent(90 - u), ("-radians(1/sin(u)^2)",)),
    "asin": Function(lambda u: np.degrees(np.arcsin(u)), ("degrees(1/sqrt(1 - u^2))",)),
    "acos": Function(lambda u: np.degrees(np.arccos(u)), ("-degrees(1/sqrt(1 - u^2))",)),
    "atan": Function(lambda u: np.degrees(np.arctan(u)), ("degrees(1/(1 + u^2))",)),
    "atan2": Function(lambda u, v: np.degrees(np.arctan2(u, v)), ("degrees(v/(u^2 + v^2))", "-degrees(u/(u^2 + v^2))")),
    "inv": Function(lambda u: _tangent(u) - np.radians(u), ("radians(tan(u)^2)",)),
    "radians": Function(np.radians, ("pi/180",)),
    "degrees": Function(np.degrees, ("180/pi",)),
    "sinh": Function(np.sinh, ("cosh(u)",)),
    "cosh": Function(np.cosh, ("sinh(u)",)),
    "tanh": Function(np.tanh, ("1 - tanh(u)^2",)),
    "sqrt": Function(np.sqrt, ("0.5/sqrt(u)",)),
    "hypot": Function(np.hypot, ("u/hypot(u, v)", "v/hypot(u, v)")),
    "exp": Function(np.exp, ("exp(u)",)),
    "log": Function(np.log, ("1/u",)),
    "ln": Function(np.log, ("1/u",)),
    "log10": Function(np.log10, ("1/(u*log(10))",)),
    "abs": Function(np.abs, ("sign(u)",)),
    "sign": Function(np.sign, ("0",)),
    "floor": Function(np.floor, ("0",)),
    "ceil": Function(np.ceil, ("0",)),
    "round": Function(lambda u: np.sign(u) * np.floor(np.abs(u) + 0.5), ("0",)),
    "mod": Function(np.mod, ("1", "-floor(u/v)")),
    "min": Function(np.minimum, ("(1 + sign(v - u))/2", "(1 + sign(u - v))/2")),
    "max": Function(np.maximum, ("(1 + sign(u - v))/2", "(1 + sign(v - u))/2")),
}

WHITELIST = OPERATORS | FUNCTIONS
