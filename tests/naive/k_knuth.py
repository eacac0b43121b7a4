"""K-Knuth equivalence straight from the definitions in Gaetz et al."""

from functools import cache
from itertools import combinations, pairwise, product


def is_increasing(rows):
    cells = {(i, j): x for i, row in enumerate(rows) for j, x in enumerate(row)}
    return all(
        (j == 0 or cells[i, j - 1] < x) and (i == 0 or cells.get((i - 1, j), x) < x)
        for (i, j), x in cells.items()
    )


@cache
def hecke_insert(rows, x):
    """Rules (1) to (4) of Section 2.2: try the change, and keep it if the result increases."""
    for i, row in enumerate((*rows, ())):
        y = min((y for y in row if y > x), default=None)
        changed = (*row, x) if y is None else tuple(x if z == y else z for z in row)
        attempt = (*rows[:i], changed, *rows[i + 1 :])
        if is_increasing(attempt):
            rows = attempt
        if y is None:
            return rows
        x = y
    raise AssertionError("an empty row bumps nothing")


def insertion_tableau(word, rows=()):
    for x in word:
        rows = hecke_insert(rows, x)
    return rows


def row_word(rows):
    return tuple(x for row in reversed(rows) for x in row)


@cache
def increasing_tableaux(n):
    """All increasing tableaux with entries at most n: add n to any set of outer corners."""
    if n == 0:
        return ((),)
    found = []
    for rows in increasing_tableaux(n - 1):
        for chosen in product((0, 1), repeat=len(rows) + 1):
            longer = [row + (n,) * extra for row, extra in zip((*rows, ()), chosen, strict=True)]
            if is_increasing(longer):
                found.append(tuple(row for row in longer if row))
    return tuple(found)


def relations(n):
    letters = range(1, n + 1)
    pairs = [((p,), (p, p)) for p in letters]
    pairs += [((p, q, p), (q, p, q)) for p, q in combinations(letters, 2)]
    for x, y, z in combinations(letters, 3):
        pairs += [((x, z, y), (z, x, y)), ((y, x, z), (y, z, x))]
    return pairs


@cache
def classes(n):
    """Algorithm 1 as printed: a dictionary from each tableau on [n] to its class."""
    block = {T: frozenset([T]) for T in increasing_tableaux(n)}
    queue = []

    def merge(S, T):
        if T not in block[S]:
            union = block[S] | block[T]
            block.update(dict.fromkeys(union, union))
            queue.append((S, T))

    for T, (a, b) in product(increasing_tableaux(n), relations(n)):
        merge(insertion_tableau(a, T), insertion_tableau(b, T))
    while queue:
        S, T = queue.pop()
        for y in range(1, n + 1):
            merge(hecke_insert(S, y), hecke_insert(T, y))
    return block


@cache
def _replacements(letters):
    table = {}
    for a, b in relations(len(letters)):
        a, b = (tuple(letters[x - 1] for x in side) for side in (a, b))
        table.setdefault(a, []).append(b)
        table.setdefault(b, []).append(a)
    return table


def neighbours(word):
    """The words one K-Knuth move away."""
    for i, size in product(range(len(word)), (1, 2, 3)):
        factor = word[i : i + size]
        for other in _replacements(tuple(sorted(set(factor)))).get(factor, ()):
            yield word[:i] + other + word[i + len(factor) :]


def reachable(word, max_length):
    """The words equivalent to this one through words of length at most max_length."""
    seen, pending = {word}, [word]
    while pending:
        for other in neighbours(pending.pop()):
            if len(other) <= max_length and other not in seen:
                seen.add(other)
                pending.append(other)
    return seen


def longest_increasing(word):
    return max(
        size
        for size in range(len(word) + 1)
        if any(list(part) == sorted(set(part)) for part in combinations(word, size))
    )


def transpose(rows):
    return tuple(
        tuple(row[j] for row in rows if j < len(row)) for j in range(len(rows and rows[0]))
    )


def is_path(words):
    """Whether each word is one K-Knuth move from the one before."""

    def is_move(u, v):
        start = next((i for i, (x, y) in enumerate(zip(u, v)) if x != y), min(len(u), len(v)))
        left, right = max(start - 1, 0), start + 3
        window, end = u[left:right], right + len(v) - len(u)
        return u[right:] == v[end:] and v[left:end] in set(neighbours(window))

    return all(is_move(tuple(u), tuple(v)) for u, v in pairwise(words))


def fat_hook_splits(rows):
    """Definition 2.31: the ways to read a tableau as a nonempty minimal fat hook and a corner."""
    cells = {(i, j): x for i, row in enumerate(rows) for j, x in enumerate(row)}
    for a, b, c, d in product(range(max(len(rows), len(rows and rows[0])) + 1), repeat=4):
        shape = [a] * b + [c] * d
        hook = {(i, j): i + j + 1 for i, part in enumerate(shape) for j in range(part)}
        rest = {cell: x for cell, x in cells.items() if cell not in hook}
        fits = all(b <= i < b + d and c <= j < a for i, j in rest)
        is_minimal = a >= c and hook and hook.items() <= cells.items()
        if is_minimal and fits and all(x > max(hook.values()) for x in rest.values()):
            yield a, b, c, d
