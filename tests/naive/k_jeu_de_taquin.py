"""Skew increasing tableaux, K-jeu de taquin and reading words, as Gaetz et al. define them."""

from functools import cache
from itertools import chain, combinations, product

BULLET = "*"


def cells_of(rows):
    return {(i, j): x for i, row in enumerate(rows) for j, x in enumerate(row)}


def rows_of(cells):
    rows = {}
    for (i, _), x in sorted(cells.items()):
        rows.setdefault(i, []).append(x)
    return tuple(map(tuple, rows.values()))


def row_word(rows):
    return tuple(x for row in reversed(rows) for x in row if x is not None)


def nonempty_subsets(items):
    return chain.from_iterable(combinations(items, k) for k in range(1, len(items) + 1))


def tableaux(outer, inner, max_entry):
    """Try every filling."""
    inner = [*inner, *[0] * len(outer)]
    shape = {(i, j): None for i, length in enumerate(outer) for j in range(length)}
    skew = [(i, j) for i, j in shape if j >= inner[i]]
    pairs = [(a, b) for a, b in combinations(skew, 2) if a[0] <= b[0] and a[1] <= b[1]]
    for labels in product(range(1, max_entry + 1), repeat=len(skew)):
        cells = shape | dict(zip(skew, labels))
        if all(cells[a] < cells[b] for a, b in pairs):
            yield rows_of(cells)


def inner_corners(rows):
    inner = {cell for cell, x in cells_of(rows).items() if x is None}
    return sorted((i, j) for i, j in inner if not {(i + 1, j), (i, j + 1)} & inner)


def outer_corners(rows):
    cells = cells_of(rows)
    return [
        (i, j)
        for i, j in product(range(len(cells) + 1), repeat=2)
        if (i, j) not in cells and (i == 0 or (i - 1, j) in cells)
        if j == 0 or (i, j - 1) in cells
    ]


def swap(cells, s, t):
    """Definition 2.15."""

    def new(i, j):
        around = [cells.get(cell) for cell in ((i - 1, j), (i + 1, j), (i, j - 1), (i, j + 1))]
        if cells[i, j] == s and t in around:
            return t
        if cells[i, j] == t and s in around:
            return s
        return cells[i, j]

    return {cell: new(*cell) for cell in cells}


def slide(rows, corners):
    cells = cells_of(rows) | dict.fromkeys(corners, BULLET)
    for letter in sorted(set(row_word(rows))):
        cells = swap(cells, letter, BULLET)
    return rows_of({cell: x for cell, x in cells.items() if x != BULLET})


def reverse_slide(rows, corners):
    cells = cells_of(rows) | dict.fromkeys(corners, BULLET)
    for letter in sorted(set(row_word(rows)), reverse=True):
        cells = swap(cells, letter, BULLET)
    return rows_of({cell: None if x == BULLET else x for cell, x in cells.items()})


@cache
def rectifications(rows):
    choices = nonempty_subsets(inner_corners(rows))
    return frozenset().union(*(rectifications(slide(rows, c)) for c in choices)) or {rows}


def reading_words(rows, length):
    """Definition 5.9. The words with one letter for each cell are the reading words."""

    def read(cells, length):
        if not cells or not length:
            return set() if cells or length else {()}
        words = set()
        for (i, j), t in cells.items():
            if not any(k >= i and m <= j for k, m in cells if (k, m) != (i, j)):
                rest = {cell: x for cell, x in cells.items() if cell != (i, j)}
                words |= {(t, *w) for w in read(cells, length - 1) | read(rest, length - 1)}
        return words

    return read({cell: x for cell, x in cells_of(rows).items() if x is not None}, length)
