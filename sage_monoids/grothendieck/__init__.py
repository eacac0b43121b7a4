r"""
Stable Grothendieck polynomials, their Schur expansions, and their products
"""

import sage_monoids.core  # noqa: F401
from sage_monoids.grothendieck.expansion import grothendieck_expansion, grothendieck_product
from sage_monoids.grothendieck.polynomial import grothendieck_polynomial
from sage_monoids.grothendieck.schur import grothendieck_function, to_grothendieck_basis

__all__ = [
    "grothendieck_expansion",
    "grothendieck_function",
    "grothendieck_polynomial",
    "grothendieck_product",
    "to_grothendieck_basis",
]
