"""Orders of Chinese classes, against plain memoised backtracking over predecessors in Python."""

from collections.abc import Iterator, Sequence

from benchmarks.harness import Measurement, in_new_process, seconds
from sage_monoids import ChineseMonoid, great_class_order
from tests.naive import chinese as naive

BASELINE = "memoised backtracking"

_LISTING = """
from itertools import islice
from sage_monoids import ChineseMonoid
words = ChineseMonoid(20).great_class().equivalence_class()
"""


def class_order(task: str, word: Sequence[int]) -> Measurement:
    """Time the order of a class from its word, and check that both sides find the same."""
    monoid, orders = ChineseMonoid(max(word)), set()
    ours = seconds(lambda: orders.add(int(monoid(word).equivalence_class().cardinality())))
    peer = seconds(lambda: orders.add(naive.class_size(word)))
    if len(orders) != 1:
        raise ArithmeticError(f"the class of {word} was given the orders {sorted(orders)}")
    return Measurement(task, ours, BASELINE, peer, at_least=30)


def measurements() -> Iterator[Measurement]:
    great = class_order("Chinese class of the decreasing word on 14 letters", range(14, 0, -1))
    yield great
    # The great class is counted by Dyck words. The next three are counted over predecessors.
    standard = [7, 8, 9, 6, 10, 5, 11, 4, 12, 3, 13, 2, 14, 1]
    yield class_order("Chinese class of another permutation of 14 letters", standard)
    doubled = [letter for letter in range(9, 0, -1) for _ in range(2)]
    yield class_order("Chinese class of 99887...11", doubled)
    yield class_order("Chinese class of (654321)^4", [6, 5, 4, 3, 2, 1] * 4)
    yield Measurement(
        "great_class_order(26)",
        seconds(lambda: great_class_order(26)),
        f"{BASELINE} on 14 letters",
        great.peer,
        at_most=1,
    )
    yield Measurement(
        "memory for going through 10^6 words of the great class on 20 letters",
        in_new_process(_LISTING, "sum(1 for _ in islice(words, 10**6))").megabytes,
        "a list of them",
        in_new_process(_LISTING, "len(list(islice(words, 10**6)))").megabytes,
        unit="MB",
        at_most=0.01,
    )
