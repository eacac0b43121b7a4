"""The K-theoretic Littlewood-Richardson rule against polynomials and against jeu de taquin."""

from functools import cache
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sage.combinat.partition import Partition
from sage.combinat.sf.sf import SymmetricFunctions
from sage.rings.integer_ring import ZZ

from sage_monoids import (
    SkewIncreasingTableaux,
    grothendieck_expansion,
    grothendieck_polynomial,
    grothendieck_product,
    k_rectify,
)
from tests.naive.set_valued import partitions_inside

partitions = st.lists(st.integers(1, 4), max_size=3).map(lambda p: Partition(sorted(p)[::-1]))


@pytest.mark.parametrize(
    ("box", "m"), [((2, 2), 4), pytest.param((3, 2, 1), 4, marks=pytest.mark.long)]
)
def test_against_the_product_of_polynomials(box, m):
    @cache
    def G(shape):
        return grothendieck_polynomial(shape=shape, variables=m, beta=2)

    for la, mu in product(partitions_inside(box), repeat=2):
        terms = grothendieck_product(la, mu).items()
        assert G(la) * G(mu) == sum(c * 2 ** (sum(nu) - sum(la + mu)) * G(nu) for nu, c in terms)


@pytest.mark.parametrize("box", [(2, 1), pytest.param((3, 2), marks=pytest.mark.long)])
def test_against_rectification_to_the_minimal_tableau(box):
    for la, mu in product(partitions_inside(box)[1:], repeat=2):
        target = [tuple(range(r + 1, r + part + 1)) for r, part in enumerate(mu)]
        largest = max(map(max, target))
        counts = {}
        # One row and one column more than any term needs, to see that nothing lies there.
        for nu in map(Partition, partitions_inside((la[0] + mu[0] + 1,) * (len(la + mu) + 1))):
            if nu.contains(la):
                tableaux = SkewIncreasingTableaux([nu, la], largest, initial=True)
                if count := sum(list(map(tuple, k_rectify(T))) == target for T in tableaux):
                    counts[nu] = count
        assert grothendieck_product(la, mu) == counts


@given(partitions, partitions)
def test_identities(la, mu):
    terms = grothendieck_product(la, mu)
    degree = la.size() + mu.size()
    s = SymmetricFunctions(ZZ).schur()
    assert {nu: c for nu, c in terms.items() if nu.size() == degree} == dict(s[la] * s[mu])
    assert sum((-1) ** (nu.size() - degree) * c for nu, c in terms.items()) == 1
    conjugate = grothendieck_product(mu.conjugate(), la.conjugate())
    assert conjugate == {nu.conjugate(): c for nu, c in terms.items()}
    # The words of the two shapes, on letters far apart, commute.
    words = [
        [start + c - r for r, c in reversed(shape.cells())] for start, shape in ((9, la), (99, mu))
    ]
    assert grothendieck_expansion(words[0] + words[1]) == terms


def test_a_long_row():
    n = 10**12
    assert grothendieck_product([1], [n]) == {
        Partition(nu): 1 for nu in ([n + 1], [n, 1], [n + 1, 1])
    }
