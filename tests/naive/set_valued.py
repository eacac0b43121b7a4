"""Set-valued tableaux straight from [MPPS2020], Definitions 9, 10 and 59.

A filling is a dictionary from cells ``(row, column)`` to frozen sets, or to integers.
"""

from itertools import combinations, product


def partitions_inside(outer):
    """Return the partitions whose diagrams lie in that of ``outer``."""
    found = [()]
    for p in found:
        if len(p) < len(outer):
            found += [(*p, part) for part in range(1, min([outer[len(p)], *p]) + 1)]
    return sorted(found)


def skew_shapes(box):
    return [
        (outer, inner) for outer in partitions_inside(box) for inner in partitions_inside(outer)
    ]


def cells(outer, inner=()):
    margins = [*inner, *[0] * len(outer)]
    return [(r, c) for r, part in enumerate(outer) for c in range(margins[r], part)]


def rows(filling, outer):
    """Return the rows in the form that the package uses."""

    def entry(cell):
        value = filling.get(cell)
        return tuple(sorted(value)) if isinstance(value, frozenset) else value

    return tuple(tuple(entry((r, c)) for c in range(part)) for r, part in enumerate(outer))


def tableaux(outer, inner, m):
    """Return the semistandard set-valued tableaux with entries at most ``m``."""
    sets = [frozenset(s) for k in range(1, m + 1) for s in combinations(range(1, m + 1), k)]
    fillings = [{}]
    for r, c in cells(outer, inner):
        fillings = [
            {**T, (r, c): S}
            for T in fillings
            for S in sets
            if max(T.get((r, c - 1), [0])) <= min(S) and max(T.get((r - 1, c), [0])) < min(S)
        ]
    return fillings


def excess(T):
    return sum(len(S) - 1 for S in T.values())


def weight(T, m):
    return tuple(sum(letter in S for S in T.values()) for letter in range(1, m + 1))


def unpaired_columns(T, i):
    """Return the columns with an unpaired minus, and those with an unpaired plus."""
    signs = []
    for column in sorted({c for _, c in T}):
        letters = {x for (_, c), S in T.items() if c == column for x in S}
        if (i in letters) != (i + 1 in letters):
            signs.append(("-" if i in letters else "+", column))
    while (k := "".join(sign for sign, _ in signs).find("+-")) >= 0:
        del signs[k : k + 2]
    return [c for sign, c in signs if sign == "-"], [c for sign, c in signs if sign == "+"]


def _move(T, column, old, new, step):
    (b,) = (cell for cell, S in T.items() if cell[1] == column and old in S)
    neighbour = b[0], b[1] + step
    if {old, new} <= T.get(neighbour, set()):
        return {**T, b: T[b] | {new}, neighbour: T[neighbour] - {old}}
    return {**T, b: T[b] - {old} | {new}}


def f(T, i):
    minus, _ = unpaired_columns(T, i)
    return _move(T, minus[-1], i, i + 1, 1) if minus else None


def e(T, i):
    _, plus = unpaired_columns(T, i)
    return _move(T, plus[0], i + 1, i, -1) if plus else None


def uncrowd(T, outer):
    """Return the fillings P and F, and their outer shape."""
    T, F, lengths = dict(T), {}, [*outer, *[0] * excess(T)]
    while multicells := [cell for cell, S in T.items() if len(S) > 1]:
        source, x, cell = max((cell[0], max(T[cell]), cell) for cell in multicells)
        T[cell] -= {x}
        r = source + 1
        while larger := [cell for cell, S in T.items() if cell[0] == r and min(S) > x]:
            cell = min(larger)
            (x,), T[cell] = T[cell], frozenset([x])
            r += 1
        T[r, lengths[r]], F[r, lengths[r]] = frozenset([x]), r - source
        lengths[r] += 1
    return {cell: min(S) for cell, S in T.items()}, F, tuple(filter(None, lengths))


def flagged_tableaux(outer, inner, strict_rows=True):
    """Return the column-strict fillings whose entries in row ``r``, from 0, are at most ``r``."""
    places = cells(outer, inner)
    fillings = (dict(zip(places, xs)) for xs in product(*(range(1, r + 1) for r, _ in places)))
    return [
        F
        for F in fillings
        if all(
            F.get((r, c - 1), 0) + strict_rows <= x and F.get((r - 1, c), 0) < x
            for (r, c), x in F.items()
        )
    ]
