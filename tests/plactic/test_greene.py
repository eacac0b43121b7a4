"""Greene's invariants, against their definition."""

from itertools import pairwise, permutations, product

import pytest
from hypothesis import given
from hypothesis import strategies as st

from sage_monoids import greene_invariant, greene_subsequences


def most_letters_covered(word, k):
    """Give each letter to one of k subsequences or to none, in every way."""
    best = {(0,) * k: 0}
    for letter in word:
        for ends, covered in list(best.items()):
            for i, end in enumerate(ends):
                if end <= letter:
                    key = tuple(sorted((*ends[:i], letter, *ends[i + 1 :])))
                    best[key] = max(best.get(key, 0), covered + 1)
    return max(best.values())


def check_witness(word, k):
    subsequences = greene_subsequences(word, k)
    positions = [i for subsequence in subsequences for i in subsequence]
    assert len(subsequences) <= k
    assert len(positions) == len(set(positions)) == greene_invariant(word, k)
    assert all(i < j and word[i] <= word[j] for s in subsequences for i, j in pairwise(s))


def test_all_short_words():
    for word in [(), *product(range(1, 4), repeat=5), *permutations(range(1, 7))]:
        for k in range(4):
            assert greene_invariant(word, k) == most_letters_covered(word, k)
            check_witness(word, k)


@given(word=st.lists(st.integers(1, 30), min_size=40, max_size=200), k=st.integers(0, 12))
def test_witnesses_in_longer_words(word, k):
    check_witness(word, k)


def test_bad_k():
    with pytest.raises(ValueError, match="k must be at least 0, not -1"):
        greene_subsequences("12", -1)
