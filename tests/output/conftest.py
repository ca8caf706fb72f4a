import functools

import pytest

import zaceplenie
from zaceplenie.spec.starter import starter

GEAR = {"version": 1, "kind": "gear", "module": 2, "teeth": 30, "bore_diameter": 20, "face_width": 8}


@pytest.fixture(scope="session")
def gear():
    return zaceplenie.analyze({**GEAR, "keyway": {"width": 6, "depth": 2.8}})


@pytest.fixture(scope="session")
def gear_with():
    """The result of the usual gear with some keys changed; None takes a key away."""
    return lambda **keys: zaceplenie.analyze({k: v for k, v in {**GEAR, **keys}.items() if v is not None})


@pytest.fixture(scope="session")
def example(tmp_path_factory):
    """The result of the spec that `zaceplenie new` gives for a kind."""

    @functools.cache
    def result_of(kind):
        path = tmp_path_factory.mktemp(kind) / f"{kind}.yaml"
        path.write_text(starter(kind), encoding="utf-8")
        return zaceplenie.analyze(path)

    return result_of
