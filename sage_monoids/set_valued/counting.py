r"""
Counting set-valued and flagged increasing tableaux by determinants

With `m` letters, the set-valued tableaux of a shape `\lambda/\mu` with `\ell` rows have the
generating function

.. MATH::

    \sum_T \beta^{\operatorname{ex}(T)} = (1 + \beta)^{m \ell} \det \left( \sum_{s \geq 0}
    \binom{i - j - 1}{s} \beta^s h_{\lambda_i - \mu_j - i + j + s} \right)_{i, j},

where `h_k` counts the multisets of `k` letters. This is the Jacobi--Trudi formula for skew
Grothendieck polynomials, with every variable set to 1.
"""

from collections.abc import Callable
from typing import Any

from sage.rings.integer import Integer
from sage.rings.power_series_ring import PowerSeriesRing
from sage.rings.rational_field import QQ

from sage_monoids.core.arguments import Shape
from sage_monoids.core.progress import Progress


def _binomial(n: int, k: int) -> Integer:
    return Integer(n).binomial(k) if k >= 0 else Integer(0)


def _multisets(m: int, k: int) -> Integer:
    return _binomial(m + k - 1, k)


def _determinant(outer: Shape, inner: Shape, entry: Callable[[int, int, int], Any]) -> Any:
    r"""
    Return the determinant of ``entry(i, j, outer[i] - inner[j] - i + j)``, from ``i = j = 0``.

    Each leading minor counts the fillings of the first rows of the shape. So a pivot vanishes
    only if the determinant does, and the elimination never has to swap rows.
    """
    size = len(outer)
    inner += (0,) * (size - len(inner))
    determinant = QQ.one()
    reduced: list[list[Any]] = []
    with Progress("counting tableaux", size) as progress:
        for i in progress.over(range(size)):
            row = [entry(i, j, outer[i] - inner[j] - i + j) for j in range(size)]
            for tail in reduced:
                factor, *row = row
                if factor:
                    row = [x - factor * y for x, y in zip(row, tail)]
            if not row[0]:
                return QQ.zero()
            determinant *= row[0]
            inverse = ~row[0]
            reduced.append([x * inverse for x in row[1:]])
    return determinant


def _summed_entry(m: int, d: int, k: int) -> Any:
    r"""
    Return `\sum_s \binom{-d}{s} \beta^s h_{k+s}` at `\beta = 1`.

    For `d > 0` the series diverges there. As a function of `\beta` it is the sum of the residues
    of `u^{d-k-1} (u + \beta)^{-d} (1 - u)^{-m}` at 0 and at `-\beta`, which has a value at 1.
    """
    if d <= 0:
        return QQ(sum(_binomial(-d, s) * _multisets(m, k + s) for s in range(1 - d)))
    at_zero = sum(_binomial(-d, s) * _multisets(m, k - d - s) for s in range(k - d + 1))
    at_minus_one = sum(
        (-1) ** ((k + s) % 2) * _binomial(d - k - 1, d - 1 - s) * _multisets(m, s) / QQ(2) ** s
        for s in range(d)
    )
    return at_zero + at_minus_one / QQ(2) ** m


def count_set_fillings(outer: Shape, inner: Shape, m: int, excess: int | None) -> Integer:
    r"""
    Return the number of set-valued tableaux with entries at most ``m``.

    EXAMPLES::

        sage: from sage_monoids.set_valued.counting import count_set_fillings
        sage: [count_set_fillings((2, 1), (), 3, excess) for excess in (0, 1, 2, 3, None)]
        [8, 12, 6, 1, 27]
    """
    if excess is None:
        value = _determinant(outer, inner, lambda i, j, k: _summed_entry(m, j + 1 - i, k))
        return Integer(value * QQ(2) ** (m * len(outer)))
    semistandard = Integer(_determinant(outer, inner, lambda i, j, k: QQ(_multisets(m, k))))
    if not excess or not semistandard:
        return semistandard
    if excess > m * max(outer, default=0) - sum(outer) + sum(inner):
        return Integer(0)
    ring, precision = PowerSeriesRing(QQ, "beta"), excess + 1

    def entry(i: int, j: int, k: int) -> Any:
        terms = [_binomial(i - j - 1, s) * _multisets(m, k + s) for s in range(precision)]
        return ring(terms, precision)

    factor = ring([_binomial(m * len(outer), s) for s in range(precision)], precision)
    return Integer((factor * _determinant(outer, inner, entry))[excess])


def count_flagged_fillings(outer: Shape, inner: Shape) -> Integer:
    r"""
    Return the number of flagged increasing tableaux, by the determinant of [Len2000]_.

    EXAMPLES::

        sage: from sage_monoids.set_valued.counting import count_flagged_fillings
        sage: count_flagged_fillings((2, 1, 1), (2, 1))
        2
    """
    return Integer(_determinant(outer, inner, lambda i, j, k: QQ(_binomial(j, k))))
