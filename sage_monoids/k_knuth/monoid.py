r"""
The K-Knuth monoid
"""

from typing import Any

from sage.categories.monoids import Monoids

from sage_monoids.core.monoid import WordMonoid
from sage_monoids.core.rewriting import Rewriter
from sage_monoids.core.tableaux import Rows, row_word
from sage_monoids.core.words import Letters
from sage_monoids.k_knuth import _kernel
from sage_monoids.k_knuth.budget import options, read_budget
from sage_monoids.k_knuth.element import KKnuthElement
from sage_monoids.k_knuth.equivalence import find_proof
from sage_monoids.k_knuth.moves import K_KNUTH, rewrite_by, rewrite_insertion
from sage_monoids.k_knuth.tableaux import read_word_or_tableau


class KKnuthMonoid(WordMonoid):
    r"""
    The K-Knuth monoid on the letters `1, \ldots, n`.

    EXAMPLES::

        sage: from sage_monoids import KKnuthMonoid
        sage: M = KKnuthMonoid(4)
        sage: M("1342") == M("13422")
        True
    """

    Element = KKnuthElement
    _name = "K-Knuth"
    _presentation = K_KNUTH
    options = options

    def __init__(self, rank: int) -> None:
        super().__init__(rank, Monoids().Finite().JTrivial())

    def _insert(self, word: Letters) -> Rows:
        return _kernel.insert(word)

    def _read(self, state: Rows) -> Letters:
        return row_word(state)

    def _read_tableau(self, tableau: Any) -> Letters:
        return read_word_or_tableau(tableau, self._rank)

    def _rewrite_insertion(self, rewriter: Rewriter, length: int) -> None:
        rewrite_insertion(rewriter, length)

    def _rewrite_between(self, rewriter: Rewriter, target: Letters) -> None:
        proof = find_proof(self._insert(tuple(rewriter.word)), self._insert(target), read_budget(None))
        rewrite_by(rewriter, proof or [])
