"""Paths into specs and results, such as `segments[2].radius`."""

import re
from collections.abc import Iterable

Steps = tuple[str | int, ...]


def split_path(path: str) -> Steps:
    """The keys and list places of a path. Places count from 0, and `a.2` is `a[2]`.

    >>> split_path("segments[2].radius")
    ('segments', 2, 'radius')
    """
    steps = re.findall(r"[^.\[\]]+", path)
    return tuple(int(step) if re.fullmatch(r"-?[0-9]{1,9}", step) else step for step in steps)


def join_path(steps: Iterable[str | int]) -> str:
    """The path of some keys and list places."""
    return "".join(f"[{step}]" if isinstance(step, int) else f".{step}" for step in steps).removeprefix(".")
