"""Making elements: against Sage's RSK, and as words grow."""

import random
from collections.abc import Iterator

from sage.combinat.rsk import RSK

import sage_monoids
from benchmarks.harness import REPEATS, Cost, Measurement, in_new_process, seconds

MONOIDS = ("PlacticMonoid", "HypoplacticMonoid", "ChineseMonoid", "KKnuthMonoid", "ZeroHeckeMonoid")

_GROWTH_SETUP = """
import numpy, sage_monoids
M = sage_monoids.{name}({n})
M("1")
word = numpy.random.default_rng(0).integers(1, 51, {length}).tolist()
"""


def parameter(name: str, rank: int) -> int:
    return rank + (name == "ZeroHeckeMonoid")


def short_words() -> Iterator[Measurement]:
    generator = random.Random(0)
    words = [generator.choices(range(1, 9), k=20) for _ in range(5000)]
    peer = seconds(lambda: [RSK(word) for word in words])
    for name in MONOIDS:
        if name != "KKnuthMonoid":
            M = getattr(sage_monoids, name)(parameter(name, 8))
            ours = seconds(lambda M=M: [hash(M(word)) for word in words])
            task = f"{name}: make and hash 5,000 elements of 20 letters in rank 8"
            yield Measurement(task, ours, "RSK", peer, at_least=25)


def costs(name: str, *lengths: int) -> Iterator[Cost]:
    """Yield the least cost for each length. They run in turn, so that a slow spell hits all."""
    setups = [_GROWTH_SETUP.format(name=name, n=parameter(name, 50), length=k) for k in lengths]
    rounds = [[in_new_process(setup, "hash(M(word))") for setup in setups] for _ in range(REPEATS)]
    for runs in zip(*rounds):
        yield Cost(min(run.seconds for run in runs), min(run.megabytes for run in runs), None)


def growth() -> Iterator[Measurement]:
    for name in MONOIDS:
        small, large = costs(name, 10**6, 10**7)
        task, peer = f"{name}: 10^7 letters in rank 50", "10^6 letters"
        yield Measurement(f"{task}, time", large.seconds, peer, small.seconds, at_most=12)
        yield Measurement(
            f"{task}, memory", large.megabytes, peer, small.megabytes, "MB", at_most=12
        )


def importing() -> Iterator[Measurement]:
    ours = in_new_process("", "__import__('sage_monoids').__version__")
    sage = in_new_process("import sage_monoids", "__import__('sage_monoids.core').__version__")
    yield Measurement(
        "import sage_monoids", ours.seconds, "Sage's start", sage.seconds, at_most=0.05
    )
    names = in_new_process("import sage_monoids.core", "exec('from sage_monoids import *', {})")
    yield Measurement("from sage_monoids import *", names.seconds, "Sage's start", sage.seconds)


def measurements() -> Iterator[Measurement]:
    yield from short_words()
    yield from growth()
    yield from importing()
