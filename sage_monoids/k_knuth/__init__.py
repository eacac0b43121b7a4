r"""
Hecke insertion, K-Knuth equivalence and K-jeu de taquin
"""

import sage_monoids.core  # noqa: F401
from sage_monoids.k_knuth.budget import SearchBudgetError
from sage_monoids.k_knuth.equivalence import k_knuth_class, k_knuth_equivalent
from sage_monoids.k_knuth.insertion import hecke_insert, hecke_insertion, inverse_hecke_insertion
from sage_monoids.k_knuth.monoid import KKnuthMonoid

__all__ = [
    "KKnuthMonoid",
    "SearchBudgetError",
    "hecke_insert",
    "hecke_insertion",
    "inverse_hecke_insertion",
    "k_knuth_class",
    "k_knuth_equivalent",
]
