import math

import numpy as np
import pytest

from zaceplenie.findings import SpecError
from zaceplenie.meshing.hertz import contact_modulus, hertz_half_width, hertz_pressure
from zaceplenie.meshing.law import Law
from zaceplenie.meshing.standard_laws import LAWS
from zaceplenie.meshing.table_law import table_law

PI = math.pi
# Peak velocity, acceleration and jerk inside a unit rise, from each law's closed form.
PEAKS = {
    "constant_velocity": (1, 0, 0),
    "parabolic": (2, 4, 0),
    "harmonic": (PI / 2, PI**2 / 2, PI**3 / 2),
    "cycloidal": (2, 2 * PI, 4 * PI**2),
    "polynomial_345": (15 / 8, 10 / math.sqrt(3), 60),
    "polynomial_4567": (35 / 16, 84 * math.sqrt(5) / 25, 52.5),
    "modified_sine": (4 * PI / (4 + PI), 4 * PI**2 / (4 + PI), 16 * PI**3 / (4 + PI)),
    "modified_trapezoid": (2, 8 * PI / (2 + PI), 32 * PI**2 / (2 + PI)),
}


@pytest.mark.parametrize("name", [name for name in LAWS if name != "dwell"])
def test_a_law_rises_by_one_with_its_known_peaks(name):
    state = LAWS[name].at(np.linspace(0, 1, 8001))
    assert state.value[[0, 4000, -1]] == pytest.approx([0, 0.5, 1], abs=1e-14)
    assert [np.abs(column).max() for column in state[1:]] == pytest.approx(PEAKS[name], rel=1e-6, abs=1e-12)


@pytest.mark.parametrize("name", LAWS)
def test_derivatives_match_differences(name):
    for piece in LAWS[name].mapped(3, 2, 5, -7).pieces:
        time = np.linspace(piece.start, piece.end, 9)
        slopes = (np.array(piece.at(time + 1e-5)) - np.array(piece.at(time - 1e-5))) / 2e-5
        assert slopes[:3] == pytest.approx(np.array(piece.at(time))[1:], abs=1e-6)


def test_a_chain_goes_on_from_where_each_law_ended():
    law = Law.chain([LAWS["parabolic"].scaled(2, 10), LAWS["dwell"].scaled(1, 0), LAWS["harmonic"].scaled(4, -6)], 1, 3)
    assert law.breaks.tolist() == [2, 3, 4]
    assert law.at([1, 2, 3.5, 6, 8]).value == pytest.approx([3, 8, 13, 10, 7])


def test_a_periodic_table_follows_the_function_it_samples():
    rows, time = np.linspace(0, 2 * PI, 73), np.linspace(0, 2 * PI, 500)
    state = table_law(rows, rows + np.sin(rows), periodic=True).at(time)
    assert state.value == pytest.approx(time + np.sin(time), abs=2e-7)
    assert state.acceleration == pytest.approx(-np.sin(time), abs=1e-3)


def test_a_table_names_the_row_that_runs_backwards():
    with pytest.raises(SpecError, match="row 3 has 1 after 2"):
        table_law([0, 2, 1], [0, 1, 2])


def test_hertz_pressure_matches_the_fzg_c_gears_and_carries_the_load():
    # GEARpie's report on the FZG type C pair: 5912.1 N on 14 mm gives 1347.3 MPa at the pitch point.
    action = math.sqrt(91.5**2 - (90 * math.cos(math.radians(20))) ** 2)
    contact = 5912.1 / 14, 1 / (0.4 * action) + 1 / (0.6 * action), contact_modulus()
    assert hertz_pressure(*contact) == pytest.approx(1347.3, abs=0.1)
    assert hertz_pressure(*contact) * hertz_half_width(*contact) * PI / 2 == pytest.approx(5912.1 / 14)
