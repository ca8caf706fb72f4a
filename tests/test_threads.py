"""Threads get the results and the bytes of a loop, and the process's settings stay as they were."""

import json
import logging
import os
import warnings
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path

import matplotlib
import numpy as np
import pytest
from threadpoolctl import threadpool_info, threadpool_limits

import zaceplenie
from tests.support.studies import arcs
from zaceplenie.spec.starter import starter

LOADED = {"version": 1, "kind": "gear", "module": 2, "face_width": 10, "name": "歯車", "load": {"force": 500}}


def settings():
    return {
        "matplotlib": dict(dict.items(matplotlib.rcParams)),
        "numpy": (np.geterr(), np.get_printoptions()),
        "warnings": list(warnings.filters),
        "blas": [pool["num_threads"] for pool in threadpool_info()],
        "process": (Path.cwd(), dict(os.environ)),
        "logging": (logging.getLogger("ezdxf").level, list(logging.getLogger("ezdxf").filters)),
    }


def assert_same_from_threads(work, cases, folder):
    (folder / "loop").mkdir(), (folder / "threads").mkdir()
    in_a_loop = [work(case, folder / "loop" / str(place)) for place, case in enumerate(cases)]
    with threadpool_limits(2), ThreadPoolExecutor(4) as pool:
        before = settings()
        from_threads = list(pool.map(work, cases, (folder / "threads" / str(place) for place in range(len(cases)))))
        assert settings() == before
    assert from_threads == in_a_loop
    for file in (folder / "loop").iterdir():
        assert file.read_bytes() == (folder / "threads" / file.name).read_bytes(), file.name


@pytest.mark.slow
def test_exports_and_stress(tmp_path):
    def work(teeth, stem):
        result = zaceplenie.analyze({**LOADED, "teeth": teeth})
        for ending in (".dxf", ".svg", ".csv", ".stl"):
            result.export(stem.with_suffix(ending), tolerance=0.05)
        result.export(stem.with_suffix(".r12.dxf"), tolerance=0.05, r12=True)
        return result.get("root_stress.boundary.stress")

    assert_same_from_threads(work, [18, 19, 20, 21], tmp_path)


def test_drawings_and_studies(tmp_path):
    def work(count, stem):
        drawing = zaceplenie.load({"version": 1, "kind": "profile", "file": str(tmp_path / "arc.dxf")})
        rows = zaceplenie.run_study(arcs(count), stem.with_suffix(".csv"), jobs=1).get("rows")
        return zaceplenie.analyze(drawing).to_dict(), rows

    zaceplenie.analyze({"version": 1, **arcs(20)["spec"]}).export(tmp_path / "arc.dxf")
    assert_same_from_threads(work, [20, 30, 40, 50], tmp_path)


@pytest.mark.slow
def test_reports_and_pictures(tmp_path):
    def work(spec, stem):
        result = zaceplenie.analyze(spec)
        result.report(stem.with_suffix(".html"))
        for ending in (".png", ".pdf"):
            result.export(stem.with_suffix(ending))
        return json.dumps(result.to_dict())

    for kind in ("cycloid_drive", "cam"):
        (tmp_path / f"{kind}.yaml").write_text(starter(kind), encoding="utf-8")
    assert_same_from_threads(work, sorted(tmp_path.glob("*.yaml")), tmp_path)


def test_threads_may_share_a_result():
    shared = zaceplenie.analyze({**LOADED, "teeth": 12})
    with ThreadPoolExecutor(4) as pool:
        results = list(pool.map(lambda _: shared.to_dict(), range(4)))
    assert results == [zaceplenie.analyze({**LOADED, "teeth": 12}).to_dict()] * 4
