"""Schensted insertion against Sage's RSK, and the crystal of words against its tensor power."""

import random
from collections.abc import Iterator

from sage.combinat.crystals import catalog as crystals
from sage.combinat.rsk import RSK

from benchmarks.harness import Measurement, seconds, speedup
from sage_monoids import CrystalOfWords, PlacticMonoid


def insertion() -> Iterator[Measurement]:
    word = random.Random(0).choices(range(1, 51), k=10**5)
    M = PlacticMonoid(50)
    peer = seconds(lambda: RSK(word))
    for call, function, target in (("M(w)", M, 25), ("M.insertion(w)", M.insertion, 10)):
        ours = seconds(lambda function=function: function(word))
        task = f"PlacticMonoid(50): {call} for 10^5 letters"
        yield Measurement(task, ours, "RSK", peer, at_least=target)


def every_arrow(elements: list) -> list:
    return [x.f(i) for x in elements for i in (1, 2, 3)]


def listing(crystal) -> tuple[list, list]:
    if hasattr(crystal.highest_weight_vectors, "clear_cache"):
        crystal.highest_weight_vectors.clear_cache()
    return [x for x in crystal], list(crystal.highest_weight_vectors())  # noqa: C416


def against_the_tensor_power(crystal, name: str) -> Iterator[Measurement]:
    """Compare a crystal or quasi-crystal of the words of 8 letters in rank 4 with Sage's."""
    power = crystals.TensorProduct(*[crystals.Letters(["A", 3])] * 8)
    peer = "Sage's tensor power"
    task = f"{name}: list the elements and the highest weight words"
    yield speedup(task, lambda: listing(crystal), peer, lambda: listing(power), 5)
    ours, theirs = list(crystal), list(power)
    task = f"{name}: every f_i on every element"
    yield speedup(task, lambda: every_arrow(ours), peer, lambda: every_arrow(theirs), 1.5)


def measurements() -> Iterator[Measurement]:
    yield from insertion()
    yield from against_the_tensor_power(CrystalOfWords(4, 8), "CrystalOfWords(4, 8)")
