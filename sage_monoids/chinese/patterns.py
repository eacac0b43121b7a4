r"""
Counting the standard classes that hold a pattern

These are the formulas of [CEHKN2001]_, Section 5.3. A *pattern* is a run of blocks of a standard
staircase, with its letters renamed to `1, 2, \ldots`. The rest of the staircase consists of blocks
of one entry, so the class has the order of the pattern.
"""

from itertools import takewhile

from sage.arith.misc import binomial

from sage_monoids.chinese.entries import Entries, length, support
from sage_monoids.core.progress import Progress


def left_height(entries: Entries) -> int:
    r"""Return how many small letters come before any other in the alphabet."""
    small = {column for row, column, _ in entries if column < row}
    return len(list(takewhile(small.__contains__, support(entries))))


def right_height(entries: Entries) -> int:
    r"""Return how many great letters come after all others in the alphabet."""
    great = {row for row, column, _ in entries if column < row}
    return len(list(takewhile(great.__contains__, reversed(support(entries)))))


def is_pyramidal(entries: Entries) -> bool:
    r"""Return whether no letter is neutral and all small letters precede all great ones."""
    return 2 * left_height(entries) == length(entries)


def continuations(height: int, letters: int) -> int:
    r"""Count the ways to add letters in single entries on one side of a pattern of some height."""
    return int(binomial(height + letters, letters // 2)) if letters >= 0 else 0


def classes_with_ends(left: Entries, right: Entries, n: int) -> int:
    r"""Count the classes on ``n`` letters with given end patterns (Propositions 5.20 and 5.21)."""
    spare = n - length(left) - length(right)
    if not (left and right) or spare % 2 or spare < 0:
        return continuations(right_height(left) + left_height(right), spare)
    opening, closing = right_height(left), left_height(right)
    return int(binomial(opening + closing + spare, closing + spare // 2))


def occurrences(entries: Entries, n: int) -> int:
    r"""Count the occurrences of a pattern in classes on ``n`` letters (Theorems 5.25 and 5.26)."""
    spare = n - length(entries)
    left, right = left_height(entries), right_height(entries)
    interferences = range(spare // 4 + 1 if is_pyramidal(entries) else 1)
    terms = (
        continuations(left + 2 * i, j) * continuations(right + 2 * i, spare - 4 * i - j)
        for i in interferences
        for j in range(spare - 4 * i + 1)
    )
    with Progress("counting occurrences") as progress:
        return sum(progress.over(terms))
