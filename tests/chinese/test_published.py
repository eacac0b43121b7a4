"""The published results that ``python -m sage_monoids`` recomputes."""

from sage_monoids.reproduce.chinese import results


def test_published_results():
    found = list(results())
    assert [result for result in found if not result.agrees()] == []
    assert sum("and its order" in result.statement for result in found) == 25
