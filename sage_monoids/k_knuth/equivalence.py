r"""
Deciding K-Knuth equivalence
"""

from typing import Any

from sage_monoids.core.tableaux import Rows, row_word
from sage_monoids.k_knuth._invariants_kernel import fingerprint
from sage_monoids.k_knuth.budget import read_budget
from sage_monoids.k_knuth.moves import Proof
from sage_monoids.k_knuth.search import searching
from sage_monoids.k_knuth.tableaux import (
    increasing_tableau,
    insertion_rows,
    normal_order,
    read_word_or_tableau,
    size,
)


def class_rows(rows: Rows, budget: int) -> list[Rows]:
    r"""Return the tableaux of a class, the normal one first."""
    with searching(rows, budget) as search:
        return sorted(search.members(), key=normal_order)


def find_proof(first: Rows, second: Rows, budget: int) -> Proof | None:
    r"""Return a proof that leads from one row word to the other, if there is one."""
    if first == second:
        return []
    if fingerprint(row_word(first), size(first)) != fingerprint(row_word(second), size(second)):
        return None
    with searching(first, budget) as search:
        return search.proof(second)


def are_equivalent(first: Rows, second: Rows, budget: int) -> bool:
    r"""Return whether two tableaux lie in one class."""
    return find_proof(first, second, budget) is not None


def k_knuth_equivalent(u: Any, v: Any, *, budget: Any = None) -> bool:
    r"""
    Return whether two words or increasing tableaux are K-Knuth equivalent.

    EXAMPLES::

        sage: from sage_monoids import k_knuth_equivalent
        sage: k_knuth_equivalent("4235124", "4523124")
        True
    """
    first, second = (insertion_rows(read_word_or_tableau(data)) for data in (u, v))
    return are_equivalent(first, second, read_budget(budget))


def k_knuth_class(tableau: Any, *, budget: Any = None) -> list[Any]:
    r"""
    Return the straight increasing tableaux that are K-Knuth equivalent to ``tableau``.

    EXAMPLES::

        sage: from sage_monoids import k_knuth_class
        sage: k_knuth_class([[1, 2, 4], [3]])
        [[[1, 2, 4], [3]], [[1, 2, 4], [3, 4]]]
    """
    rows = insertion_rows(read_word_or_tableau(tableau))
    return list(map(increasing_tableau, class_rows(rows, read_budget(budget))))
