r"""
Elements of the K-Knuth monoid, and their invariants
"""

from functools import cached_property
from typing import Any

from sage_monoids.core.element import WordMonoidElement
from sage_monoids.core.tableaux import Rows, row_word
from sage_monoids.core.words import Letters
from sage_monoids.k_knuth._invariants_kernel import fingerprint
from sage_monoids.k_knuth.budget import read_budget
from sage_monoids.k_knuth.equivalence import are_equivalent, class_rows
from sage_monoids.k_knuth.tableaux import increasing_tableau


class KKnuthElement(WordMonoidElement):
    r"""An element of the K-Knuth monoid."""

    @cached_property
    def _normal_rows(self) -> Rows:
        return class_rows(self._state, read_budget(None))[0]

    def _normal_form(self) -> Letters:
        return row_word(self._normal_rows)

    def __hash__(self) -> int:
        return fingerprint(self._letters(), 16)

    def _equals(self, other: WordMonoidElement) -> bool:
        return are_equivalent(self._state, other._state, read_budget(None))

    def to_tableau(self) -> Any:
        r"""
        Return the tableau of this class with the fewest cells, and then the least row word.

        EXAMPLES::

            sage: from sage_monoids import KKnuthMonoid
            sage: KKnuthMonoid(4)("13422").to_tableau()
            [[1, 2, 4], [3]]
        """
        return increasing_tableau(self._normal_rows)
