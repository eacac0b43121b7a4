"""Schensted insertion, against Sage's."""

import random
from itertools import product

import pytest
from hypothesis import given
from hypothesis import strategies as st
from sage.combinat.partition import Partitions
from sage.combinat.rsk import RSK
from sage.combinat.tableau import SemistandardTableau, SemistandardTableaux, StandardTableau

from sage_monoids import PlacticMonoid, QuasiRibbonTableau, Tabloid

words = st.lists(st.integers(1, 6), max_size=25)


def check_against_sage(M, word):
    P, Q = M.insertion(word)
    assert RSK(list(word)) == [P, Q]
    assert isinstance(P, SemistandardTableau)
    assert isinstance(Q, StandardTableau)
    assert M(word).to_tableau() == P
    assert list(M.inverse_insertion(P, Q)) == list(word)


def test_all_short_words():
    for length in range(6):
        for word in product(range(1, 5), repeat=length):
            check_against_sage(PlacticMonoid(4), word)


@pytest.mark.parametrize("rank", [2, 63, 64, 65, 4096, 10**9])
def test_long_words_in_every_size_of_alphabet(rank):
    generator = random.Random(rank)
    word = [generator.randint(1, rank) for _ in range(1500)]
    nearly_decreasing = sorted(word[:300], reverse=True) + word[:20]
    for w in (word, nearly_decreasing, sorted(word)):
        check_against_sage(PlacticMonoid(rank), w)


@given(word=words, letter=st.integers(1, 6))
def test_bumping_routes_and_reverse_bumping(word, letter):
    M = PlacticMonoid(6)
    x = M(word)
    before, after = x.to_tableau(), x.to_tableau().bump(letter)
    changed = [c for c in after.cells() if c not in before.cells() or before(c) != after(c)]
    assert x.bumping_route(letter) == changed
    assert x.insert_letter(letter).reverse_bump(changed[-1]) == (x, letter)


@given(word=words)
def test_reading_words_and_tabloids(word):
    M = PlacticMonoid(6)
    x = M(word)
    assert x.to_word_by_row() == x.to_tableau().to_word_by_row()
    assert x.to_word_by_column() == x.to_tableau().to_word_by_column()
    tabloid = Tabloid.from_word(word)
    assert list(tabloid.to_word()) == word
    assert M(tabloid) == x
    assert tabloid.is_tableau() == (word == list(x.to_word_by_column()))


@given(word=words)
def test_schuetzenberger_involution_is_evacuation(word):
    x = PlacticMonoid(6)(word)
    assert x.schuetzenberger_involution().to_tableau() == x.to_tableau().evacuation(6)


@pytest.mark.parametrize("size", [1, 2, 3])
def test_factoring_by_a_row_or_a_column(size):
    M = PlacticMonoid(3)
    for shape in [*Partitions(0), *Partitions(3), *Partitions(4)]:
        for left in map(M, SemistandardTableaux(shape, max_entry=3)):
            for row in map(M, SemistandardTableaux([size], max_entry=3)):
                x = left * row
                assert x.shape() in shape.add_horizontal_border_strip(size)
                assert x.factor_by_row(shape) == (left, row)
            for column in map(M, SemistandardTableaux([1] * size, max_entry=3)):
                assert (left * column).factor_by_column(shape) == (left, column)


def test_the_hilbert_series():
    assert PlacticMonoid(3).subset(3).cardinality() == 19
    for rank, length in product(range(1, 7), range(9)):
        expected = SemistandardTableaux(length, max_entry=rank).cardinality()
        assert PlacticMonoid(rank).subset(length).cardinality() == expected


@pytest.mark.parametrize(
    ("P", "Q", "message"),
    [
        ([[2, 1]], [[1, 2]], r"cells \(0, 0\) and \(0, 1\) hold 2 and 1"),
        ([[1], [1]], [[1], [2]], "columns must increase"),
        ([[1], [2, 3]], [[1], [2, 3]], "do not form a shape"),
        ([[1, 4]], [[1, 2]], "at most 3"),
        ([[1, 2]], [[1, 3]], "lacks 2"),
        ([[1, 2], [2]], [[1, 2], [2]], "lacks 3"),
        ([[None, 1]], [[1]], "skew"),
        ([[1, 2]], [[1]], "shape"),
    ],
)
def test_pairs_outside_the_image(P, Q, message):
    with pytest.raises(ValueError, match=message):
        PlacticMonoid(3).inverse_insertion(P, Q)


def test_a_ribbon_is_no_young_tableau():
    ribbon = QuasiRibbonTableau([[1, 2], [3, 4]])
    with pytest.raises(TypeError, match="another kind"):
        PlacticMonoid(4).inverse_insertion(ribbon, [[1, 2], [3, 4]])
