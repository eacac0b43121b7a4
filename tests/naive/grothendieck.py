"""Grothendieck polynomials by their definitions, and by Lascoux's transition.

A permutation is a tuple in one-line notation, and a partition is a tuple.
"""

from collections import Counter
from functools import cache
from itertools import combinations, product


def times(w, word):
    """Return the product of a permutation and a word in the 0-Hecke monoid."""
    w = list(w)
    for a in word:
        w[a - 1 : a + 1] = sorted(w[a - 1 : a + 1], reverse=True)
    return tuple(w)


def _subsets(n):
    return [s for k in range(n) for s in combinations(range(1, n), k)]


@cache
def factorization_weights(n, m):
    """Return the weights of the decreasing factorizations of each permutation of ``n``."""
    weights = {}
    for factors in product(_subsets(n), repeat=m):
        w = times(range(1, n + 1), [a for factor in factors for a in reversed(factor)])
        weights.setdefault(w, Counter())[tuple(map(len, reversed(factors)))] += 1
    return weights


@cache
def column_shapes(n, size, strict_rows):
    """Count the tableaux with at most ``size`` cells by column word and lengths of columns."""
    shapes = {}
    tableaux = [(tuple(range(1, n + 1)), (), None)]
    for w, shape, last in tableaux:
        shapes.setdefault(w, Counter())[shape] += 1
        for column in _subsets(n)[1:]:
            fits = last is None or (
                len(column) <= len(last) and all(a + strict_rows <= b for a, b in zip(last, column))
            )
            if fits and sum(shape) + len(column) <= size:
                tableaux.append((times(w, reversed(column)), (*shape, len(column)), column))
    return shapes


@cache
def transition(w):
    """Return the expansion of the function of ``w`` in those of partitions."""
    while w and w[0] == 1:
        w = tuple(x - 1 for x in w[1:])
    descents = [k for k in range(1, len(w)) if w[k - 1] > w[k]]
    if len(descents) <= 1:
        return {tuple(x - k for k, x in enumerate(w, 1) if x > k)[::-1]: 1}
    v, r = [1, *(x + 1 for x in w)], descents[-1]
    s = max(k for k in range(r + 1, len(v)) if v[k] < v[r])
    v[r], v[s] = v[s], v[r]
    covers = [v]
    for i in range(r):
        for u in covers.copy():
            if u[i] < u[r] and not any(u[i] < x < u[r] for x in u[i + 1 : r]):
                covers.append([*u[:i], u[r], *u[i + 1 : r], u[i], *u[r + 1 :]])
    return dict(sum((Counter(transition(tuple(u))) for u in covers[1:]), Counter()))
