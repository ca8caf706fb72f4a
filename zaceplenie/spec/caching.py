"""A cache for functions of classes."""

from collections.abc import Callable
from functools import cache
from typing import Any, TypeVar, cast

Function = TypeVar("Function", bound=Callable[..., Any])


def once_per_class(function: Function) -> Function:
    """`functools.cache`, but with the function's own signature: mypy does not see that a class is hashable."""
    return cast("Function", cache(function))
