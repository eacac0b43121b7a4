r"""
The 0-Hecke monoid: permutations under the Demazure product
"""

import sage_monoids.core  # noqa: F401
from sage_monoids.zero_hecke.monoid import ZeroHeckeMonoid

__all__ = ["ZeroHeckeMonoid"]
