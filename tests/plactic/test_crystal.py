"""The crystal of words, against Sage's tensor powers of letters."""

from itertools import product

import pytest
from sage.combinat.crystals import catalog as crystals
from sage.combinat.rsk import RSK
from sage.misc.persist import dumps, loads
from sage.misc.sage_unittest import TestSuite as Suite

from sage_monoids import CrystalOfWords, PlacticMonoid, StembridgeCrystals


@pytest.mark.parametrize(("n", "length"), [(1, 3), (2, 0), (2, 1), (3, 4)])
def test_suite(n, length):
    B = CrystalOfWords(n, length)
    assert B in StembridgeCrystals()
    Suite(B).run(raise_on_failure=True)
    Suite(B.connected_components()[-1]).run(raise_on_failure=True)


@pytest.mark.parametrize(("n", "length"), [(2, 7), (3, 5), (4, 4)])
def test_against_the_tensor_power(n, length):
    B = CrystalOfWords(n, length)
    T = crystals.TensorProduct(*[crystals.Letters(["A", n - 1])] * length)
    assert sorted(map(B, T)) == list(B)
    for t in T:
        x = B(t)
        assert x.weight() == t.weight()
        assert x.is_yamanouchi() == t.is_highest_weight()
        for i in B.index_set():
            assert (x.epsilon(i), x.phi(i)) == (t.epsilon(i), t.phi(i))
            assert [x.e(i), x.f(i)] == [None if y is None else B(y) for y in (t.e(i), t.f(i))]
    assert sorted(B.highest_weight_vectors()) == sorted(map(B, T.highest_weight_vectors()))
    assert B.character() == T.character()


def test_components_are_indexed_by_recording_tableaux():
    B = CrystalOfWords(3, 5)
    expected = set(map(frozenset, B.digraph().connected_components(sort=False)))
    components = B.connected_components()
    assert {frozenset(map(B, C)) for C in components} == expected
    assert B.number_of_connected_components() == len(expected)
    for C in components:
        assert {RSK(list(x))[1] for x in C} == {C.recording_tableau()}
        assert B.component(C.recording_tableau()) is C
        assert C.cardinality() == len(list(C))
        assert C.highest_weight_vector().is_yamanouchi()


def test_isomorphisms_define_the_plactic_congruence():
    B, M = CrystalOfWords(3, 4), PlacticMonoid(3)
    for x, y in product(B[::4], B):
        if M(x.to_word()) == M(y.to_word()):
            theta = x.isomorphism_to(y)
            assert theta(x) == y
            assert theta.is_isomorphism()
        else:
            with pytest.raises(ValueError, match="no isomorphism"):
                x.isomorphism_to(y)
    theta = B("1321").isomorphism_to("3211")
    assert loads(dumps(theta)) == theta


def test_the_rest_of_sages_crystal_methods():
    B = CrystalOfWords(3, 3)
    x = B("132")
    assert x.s(1).weight() == x.weight().simple_reflection(1)
    assert x.lusztig_involution().to_tableau() == x.to_tableau().evacuation(3)
    assert B.subcrystal(generators=[x]).cardinality() == 8
    letters = crystals.Letters(["A", 2])
    assert B.tensor(letters).character() == CrystalOfWords(3, 4).character()
    tableaux = crystals.Tableaux(["A", 2], shape=[2, 1])
    assert tableaux.crystal_morphism([B("121")], codomain=B).is_strict()


def test_bad_input():
    B = CrystalOfWords(3, 3)
    for index in (0, 3, 10**30):
        with pytest.raises(ValueError, match=r"index set 1\.\.2"):
            B("121").f(index)
    with pytest.raises(TypeError, match="index"):
        B("121").e(True)
    with pytest.raises(ValueError, match="length 2, not 3"):
        B("12")
    with pytest.raises(ValueError, match="3 rows"):
        CrystalOfWords(2, 3).component([[1], [2], [3]])
    with pytest.raises(ValueError, match="recording tableau"):
        B("121").component()("111")
