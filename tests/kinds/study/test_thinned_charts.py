"""A map or a cloud of many designs draws some of them."""

import csv

import numpy as np
import pytest

from zaceplenie.kinds.study import charts
from zaceplenie.output.blocks import Axis
from zaceplenie.output.figure_data import figure_csv


@pytest.mark.parametrize("draw", [charts._map, charts._cloud])
@pytest.mark.parametrize(("across", "thinned"), [(250, True), (20, False)])
def test_it_says_so_and_its_csv_has_all(draw, across, thinned):
    x, y = (each.ravel() for each in np.mgrid[:across, :10].astype(float))
    columns = (charts.Column(Axis(name, ""), values) for name, values in (("x", x), ("y", y), ("sum", 10 * x + y)))
    figure = draw("sum", *columns, np.ones(x.size, bool), [])
    assert ("of 2,500 designs" in figure.full_caption) == thinned
    rows = [row for row in csv.DictReader(figure_csv(figure).decode().splitlines()) if row["series"] != "Status"]
    assert sorted(float(row["value"]) for row in rows) == list(range(x.size))
