"""The quasi-crystal of words beside Sage's tensor power of letters, and the cost of counting."""

from collections.abc import Iterator
from typing import Any

from sage_monoids import HypoplacticMonoid, QuasiCrystalOfWords

# isort: split
from sage.combinat.crystals.letters import CrystalOfLetters
from sage.combinat.crystals.tensor_product import TensorProductOfCrystals

from benchmarks.harness import Measurement, seconds, speedup

RANK, LENGTH = 4, 8
PEER = "Sage's tensor power of letters"


def _lower_all(elements: list[Any]) -> None:
    for i in range(1, RANK):
        for x in elements:
            x.f(i)


def _list_all(crystal: Any) -> tuple[list[Any], tuple[Any, ...]]:
    """List through an iterator and past Sage's cache, so that every run does the work."""
    highest = crystal.highest_weight_vectors
    getattr(highest, "clear_cache", lambda: None)()
    return list(iter(crystal)), highest()


def _class_size(rows: int) -> float:
    x = HypoplacticMonoid(rows)([[row] * 3 for row in range(1, rows + 1)])
    return seconds(lambda: x.equivalence_class().cardinality())


def measurements() -> Iterator[Measurement]:
    ours = QuasiCrystalOfWords(RANK, LENGTH)
    peer = TensorProductOfCrystals(*[CrystalOfLetters(["A", RANK - 1])] * LENGTH)
    words, tensors = list(iter(ours)), list(iter(peer))
    name = f"QuasiCrystalOfWords({RANK}, {LENGTH})"
    yield speedup(
        f"every f_i over {name}", lambda: _lower_all(words), PEER, lambda: _lower_all(tensors), 1.5
    )
    del words, tensors
    yield speedup(
        f"listing {name} and its highest weight words",
        lambda: _list_all(ours),
        PEER,
        lambda: _list_all(peer),
        5,
    )
    # Doubling the rows multiplies a cost of degree d by 2^d, and the paper's formula by 2^100.
    yield Measurement(
        "the size of a hypoplactic class with 200 rows",
        _class_size(200),
        "with 100 rows",
        _class_size(100),
        at_most=16,
    )
    small, large = (QuasiCrystalOfWords(n, 20)([2, 1] * 10) for n in (3, 100))
    yield Measurement(
        "1000 times the size of a quasi-crystal component of 2·10^22 words",
        seconds(lambda: [large.component().cardinality() for _ in range(1000)]),
        "of 21 words",
        seconds(lambda: [small.component().cardinality() for _ in range(1000)]),
        at_most=2,
    )
