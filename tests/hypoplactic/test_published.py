"""The values of [CM2017]_."""

from sage_monoids.reproduce.hypoplactic import results


def test_the_published_values_are_computed():
    found = list(results())
    assert found
    assert [result for result in found if not result.agrees()] == []
