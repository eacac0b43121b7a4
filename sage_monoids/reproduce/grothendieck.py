r"""
The Schur expansion of Morse, Pan, Poh and Schilling
"""

from collections.abc import Iterator

from sage_monoids.grothendieck import grothendieck_function
from sage_monoids.reproduce.result import Result


def results() -> Iterator[Result]:
    r"""Iterate over the published values, each with its computed value."""
    function = grothendieck_function("12132", 2)
    for power, published in enumerate([{"221": 1}, {"222": 2, "2211": 3}, {"2221": 6, "22111": 6}]):
        yield Result(
            "[MPPS2020], Section 5.2",
            f"Schur coefficients of beta^{power} in G of 12132",
            published,
            {"".join(map(str, mu)): int(c[power]) for mu, c in sorted(function)[::-1] if c[power]},
        )
