r"""
Listing the fillings of a skew shape, lazily and without recursion
"""

from collections.abc import Callable, Iterator, Sequence
from itertools import accumulate, chain, combinations, pairwise
from typing import Any

from sage_monoids.core.arguments import Shape
from sage_monoids.core.enumeration import leaves
from sage_monoids.core.words import Letters
from sage_monoids.set_valued.rows import SetRows


class Diagram:
    r"""
    The cells of a skew shape, numbered row by row, with the numbers of their neighbours.

    A missing neighbour has the number -1, so a list of values that is indexed by cells can
    keep in one extra last place the value that stands for no cell.
    """

    def __init__(self, outer: Shape, inner: Shape) -> None:
        self.margins = inner + (0,) * (len(outer) - len(inner))
        widths = [end - start for start, end in zip(self.margins, outer)]
        self.spans = list(pairwise(accumulate(widths, initial=0)))
        self.cells = [(r, c) for r, end in enumerate(outer) for c in range(self.margins[r], end)]
        number = {cell: k for k, cell in enumerate(self.cells)}
        self.left, self.right, self.above, self.below = (
            [number.get((r + dr, c + dc), -1) for r, c in self.cells]
            for dr, dc in ((0, -1), (0, 1), (-1, 0), (1, 0))
        )

    def rows(self, entries: Sequence[Any]) -> SetRows:
        r"""Return the rows that hold ``entries``, with ``None`` in the inner cells."""
        spans = zip(self.margins, self.spans)
        return tuple([(None,) * margin + tuple(entries[a:b]) for margin, (a, b) in spans])

    def ceilings(self, flag: Callable[[int], int], strict_rows: bool) -> list[int]:
        r"""Return the largest entry that each cell can have, if row `r` stops at ``flag(r)``."""
        ceilings = [0] * len(self.cells)
        for k in reversed(range(len(self.cells))):
            ceilings[k] = flag(self.cells[k][0])
            for neighbour, gap in ((self.right[k], strict_rows), (self.below[k], 1)):
                if neighbour >= 0:
                    ceilings[k] = min(ceilings[k], ceilings[neighbour] - gap)
        return ceilings

    def fillings(self, flag: Callable[[int], int], strict_rows: bool) -> Iterator[list[int]]:
        r"""Yield, in lexicographic order, the column-strict fillings that obey ``flag``."""
        ceilings = self.ceilings(flag, strict_rows)
        if min(ceilings, default=1) < 1:
            return
        size = len(self.cells)
        entries = [0] * (size + 1)
        start = 0
        while True:
            for k in range(start, size):
                entries[k] = max(entries[self.left[k]] + strict_rows, entries[self.above[k]] + 1)
            yield entries[:size]
            start = size
            while start and entries[start - 1] == ceilings[start - 1]:
                start -= 1
            if not start:
                return
            entries[start - 1] += 1


def set_fillings(diagram: Diagram, max_entry: int, excess: int | None) -> Iterator[SetRows]:
    r"""
    Yield the set-valued tableaux.

    The least entries of the cells form a semistandard tableau. Once that is chosen, each cell
    takes or leaves, independently, each letter that fits between its own and its neighbours'.
    """
    for minima in diagram.fillings(lambda r: max_entry, strict_rows=False):
        singletons: list[Letters] = [(x,) for x in minima]
        if excess == 0:
            yield diagram.rows(singletons)
            continue
        minima.append(max_entry + 1)
        optional = [
            (k, letter)
            for k, (right, below) in enumerate(zip(diagram.right, diagram.below))
            for letter in range(minima[k] + 1, min(minima[right] + 1, minima[below]))
        ]
        sizes = range(len(optional) + 1) if excess is None else [excess]
        for taken in chain.from_iterable(combinations(optional, size) for size in sizes):
            cells = singletons.copy()
            for k, letter in taken:
                cells[k] += (letter,)
            yield diagram.rows(cells)


def highest_weight_fillings(
    diagram: Diagram, max_entry: int, excess: int | None
) -> Iterator[SetRows]:
    r"""
    Yield the set-valued tableaux of highest weight.

    They are filled in reverse reading order, so that the weight is a partition throughout.
    """
    size = len(diagram.cells)
    # A column has no letter twice.
    room = max_entry * diagram.above.count(-1) - size
    ceilings = diagram.ceilings(lambda r: max_entry, strict_rows=False)
    if min(ceilings, default=1) < 1 or (excess or 0) > room:
        return
    order = [k for a, b in diagram.spans for k in reversed(range(a, b))]
    cells: list[Letters] = [()] * size

    def extensions(node: tuple[int, Shape, int]) -> Iterator[tuple[int, Shape, int]]:
        """Fill one more cell. A node has the cells filled, their weight and the excess left."""
        filled, weight, spare = node
        k = order[filled]
        above, right = diagram.above[k], diagram.right[k]
        low = cells[above][-1] + 1 if above >= 0 else 1
        high = min(cells[right][0], ceilings[k]) if right >= 0 else ceilings[k]
        for cells[k], larger in _lattice_sets(weight, low, high, spare + 1):
            yield filled + 1, larger, spare + 1 - len(cells[k])

    root: tuple[int, Shape, int] = (0, (), room if excess is None else excess)
    for _, _, spare in leaves([root], extensions, size):
        if excess is None or not spare:
            yield diagram.rows(cells)


def _lattice_sets(weight: Shape, low: int, high: int, most: int) -> Iterator[tuple[Letters, Shape]]:
    """Yield the sets of at most ``most`` letters in an interval that keep ``weight`` dominant."""
    stack: list[tuple[Letters, Shape]] = [((), weight)]
    while stack:
        cell, weight = stack.pop()
        if cell:
            yield cell, weight
        if len(cell) == most:
            continue
        counts = (*weight, 0)
        for x in reversed(range(cell[-1] + 1 if cell else low, min(high, len(counts)) + 1)):
            if x == 1 or counts[x - 2] > counts[x - 1]:
                stack.append(((*cell, x), (*weight[: x - 1], counts[x - 1] + 1, *weight[x:])))
