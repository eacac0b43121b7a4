"""Section 5 of [MPPS2020]: the crystal on two letters, and the lack of a local one on three."""

import pickle
from collections import defaultdict
from itertools import product

import pytest
from hypothesis import given
from sage.combinat.crystals.tensor_product import CrystalOfTableaux
from sage.misc.sage_unittest import TestSuite as SageTestSuite

from sage_monoids import (
    DecreasingFactorizations,
    RankThreeHeckeCrystal,
    StarCrystal,
    locality_obstruction,
    stembridge_violation,
)
from tests.naive import star as naive
from tests.star.strategies import factorizations


def check_element(h):
    factors = h.factors()
    assert h.pair_counts() == naive.pair_counts(factors)[1:]
    for i in range(1, len(factors)):
        x = h.f(i)
        assert (x and x.factors()) == naive.rank_three_f(factors, i)
        assert x is None or (x.e(i), x.hecke_element()) == (h, h.hecke_element())
        if h.is_fully_commutative():
            assert (x and x.factors()) == naive.f(factors, i)


@pytest.mark.parametrize("m", [1, 2, 3, 4, pytest.param(7, marks=pytest.mark.long)])
def test_rank_three_crystal(m):
    B = RankThreeHeckeCrystal(m)
    assert sorted(h.factors() for h in B) == sorted(product([(), (1,), (2,), (2, 1)], repeat=m))
    assert B.cardinality() == 4**m
    assert stembridge_violation(B) is None
    for h in B:
        check_element(h)
    for w, excess in product([None, "", "2", "12", "21", "212"], [None, 0, 1, 3]):
        C = RankThreeHeckeCrystal(m, w, excess)
        assert sorted(C.highest_weight_vectors()) == sorted(h for h in C if h.is_highest_weight())
        assert C.cardinality() == len(C.list())


@given(factorizations(letters=2, factors=25))
def test_larger_rank_three_elements(factors):
    check_element(RankThreeHeckeCrystal(len(factors))(factors))


@pytest.mark.parametrize("arguments", [(3,), (4, "121", 1), (1,), (3, None, 2)])
def test_suite(arguments):
    SageTestSuite(RankThreeHeckeCrystal(*arguments)).run(raise_on_failure=True)


def test_many_factors():
    B = RankThreeHeckeCrystal(1000, "121", 2)
    assert len(B.highest_weight_vectors()) == len(
        RankThreeHeckeCrystal(5, "121", 2).module_generators
    )


def test_bad_rank_three_input():
    with pytest.raises(ValueError, match="only the letters 1 and 2, but it is 13"):
        RankThreeHeckeCrystal(3, "31")
    with pytest.raises(ValueError, match="its product is 3"):
        RankThreeHeckeCrystal(2)("(3)()")
    with pytest.raises(ValueError, match="index set"):
        RankThreeHeckeCrystal(2)("(1)()").f(2)


def fillings(top, keeps):
    """Every way to put factorizations on the component of ``top``, if each arrow ``keeps``."""
    of_weight = defaultdict(list)
    for h in DecreasingFactorizations("12132", 4, 1):
        of_weight[h.weight()].append(h.factors())
    tableaux = CrystalOfTableaux(["A", 3], shape=[2, 2, 2])
    first, *others = sorted(tableaux, key=lambda T: len(T.to_highest_weight()[1]))
    found = [{first: top}]
    for T in others:
        arrows = [i for i in (1, 2, 3) if T.epsilon(i)]
        found = [
            {**filling, T: h}
            for filling in found
            for h in of_weight[T.weight()]
            if all(keeps(filling[T.e(i)], i) == keeps(h, i) for i in arrows)
        ]
    return found


def other_factors(h, i):
    return [h[-k] for k in range(1, 5) if k not in (i, i + 1)]


def other_factors_and_product(h, i):
    return other_factors(h, i), naive.permutation(naive.letters(h[-i - 1 :]), 4)


def test_non_locality_by_exhaustive_search():
    bad, good = ((), (2, 1), (3, 2), (3, 2)), ((), (2, 1), (2, 1), (3, 2))
    assert fillings(bad, other_factors) and not fillings(bad, other_factors_and_product)
    obstruction = pickle.loads(pickle.dumps(locality_obstruction(bad)))
    assert list(obstruction.choices().values())[-1] == []
    assert not set.intersection(*map(set, obstruction.demands().values()))
    assert fillings(good, other_factors_and_product) and locality_obstruction(good) is None


@pytest.mark.parametrize(
    "B", [StarCrystal("2132", 4, 1), RankThreeHeckeCrystal(4, "121", 1), StarCrystal("1", 1)]
)
def test_local_crystals_have_no_obstruction(B):
    assert B.module_generators
    assert all(locality_obstruction(h) is None for h in B.module_generators)


def test_bad_locality_input():
    with pytest.raises(ValueError, match=r"weight .* is not a partition"):
        locality_obstruction("(21)(2)")
    with pytest.raises(ValueError, match=r"limit of 10\^5"):
        locality_obstruction("()" * 50 + "(21)(32)(32)")
