"""The first of the random specs that `python -m tests.support.random_specs` tries by the thousand."""

from tests.support.random_specs import outcome, random_spec


def test_each_ends_in_a_true_result_or_a_clear_error():
    assert {outcome(*random_spec(seed)) for seed in range(24)} == {"result", "error"}
