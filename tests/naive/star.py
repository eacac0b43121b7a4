"""The definitions of [MPPS2020], word for word and slowly. A factorization is a tuple of tuples."""

from collections import defaultdict
from functools import cache
from itertools import combinations, product


def permutation(word, n):
    """The product of a word in the 0-Hecke monoid, as a list of 1..n."""
    line = list(range(1, n + 1))
    for a in word:
        if line[a - 1] < line[a]:
            line[a - 1], line[a] = line[a], line[a - 1]
    return tuple(line)


def reduced_word(line):
    for a in range(1, len(line)):
        if line[a - 1] > line[a]:
            return (*reduced_word((*line[: a - 1], line[a], line[a - 1], *line[a + 1 :])), a)
    return ()


def avoids_321(line):
    return not any(a > b > c for a, b, c in combinations(line, 3))


def is_fully_commutative(word):
    return avoids_321(permutation(word, max(word, default=0) + 1))


def letters(h):
    return tuple(a for factor in h for a in factor)


@cache
def factorizations(n, m):
    """All of H^m(n), as a dictionary from reduced words to lists (Definition 3)."""
    factors = [c for k in range(n) for c in combinations(range(n - 1, 0, -1), k)]
    found = defaultdict(list)
    for h in product(factors, repeat=m):
        found[reduced_word(permutation(letters(h), n))].append(h)
    return dict(found)


def fully_commutative_factorizations(n, m):
    return {w: hs for w, hs in factorizations(n, m).items() if is_fully_commutative(w)}


def pairing(h, i):
    """Definition 4: the pairs, and the unpaired letters of factors i + 1 and i."""
    pairs, left, right = [], [], list(h[-i])
    for b in h[-i - 1]:
        partners = [a for a in right if a >= b]
        if partners:
            pairs.append((b, min(partners)))
            right.remove(min(partners))
        else:
            left.append(b)
    return tuple(pairs), tuple(left), tuple(right)


def _replace(h, i, left, right):
    new = list(h)
    new[-i - 1], new[-i] = tuple(sorted(left, reverse=True)), tuple(sorted(right, reverse=True))
    return tuple(new)


def f(h, i):
    unpaired = pairing(h, i)[2]
    if not unpaired:
        return None
    x, left, right = max(unpaired), set(h[-i - 1]), set(h[-i])
    return _replace(h, i, left | {x}, right - {x + 1 if x + 1 in left & right else x})


def e(h, i):
    unpaired = pairing(h, i)[1]
    if not unpaired:
        return None
    y, left, right = min(unpaired), set(h[-i - 1]), set(h[-i])
    return _replace(h, i, left - {y - 1 if y - 1 in left & right else y}, right | {y})


def residue(rows, m):
    """Definition 12, for rows of tuples with ``None`` in the inner cells."""
    cells = [(len(rows) + j - i, c) for i, row in enumerate(rows) for j, c in enumerate(row) if c]
    return tuple(
        tuple(sorted((content for content, c in cells if k in c), reverse=True))
        for k in range(m, 0, -1)
    )


def insert(P, x):
    """Definition 27: the new tableau and the insertion path."""
    P, path = [list(row) for row in P] + [[]], []
    for r, R in enumerate(P):
        if not R or x > max(R):
            R.append(x)
            return [row for row in P if row], [*path, (r, len(R) - 1)]
        if x not in R:
            y = min(z for z in R if z > x)
            R[R.index(y)] = x
        else:
            y = min(z for z in R if z <= x and set(range(z, x + 1)) <= set(R))
        path.append((r, R.index(x)))
        x = y
    raise AssertionError("the empty last row takes any letter")


def star_insertion(h):
    P, Q = [], {}
    for k, factor in enumerate(reversed(h), 1):
        for x in reversed(factor):
            P, path = insert(P, x)
            Q[path[-1]] = k
    return P, [[Q[r, c] for c in range(len(row))] for r, row in enumerate(P)]


def _is_increasing(P):
    cells = {(r, c): x for r, row in enumerate(P) for c, x in enumerate(row)}
    return all(
        (not r or cells.get((r - 1, c), x) < x) and (not c or cells[r, c - 1] < x)
        for (r, c), x in cells.items()
    )


def hecke_insertion(h):
    """Definition 21; the cells of the recording tableau are tuples."""
    P, Q = [], defaultdict(tuple)
    for k, factor in enumerate(reversed(h), 1):
        for x in reversed(factor):
            for r, R in enumerate([*P, []]):
                c = sum(z <= x for z in R)
                changed = [*P[:r], [*R[:c], x, *R[c + 1 :]], *P[r + 1 :]]
                if _is_increasing(changed):
                    P = changed
                elif c == len(R):
                    Q[sum(len(row) >= c for row in P) - 1, c - 1] += (k,)
                    break
                if c == len(R):
                    Q[r, c] += (k,)
                    break
                x = R[c]
    return P, [[Q[r, c] for c in range(len(row))] for r, row in enumerate(P)]


@cache
def micro_relations(n):
    """Definition 36 on the letters 1..n, in both directions."""
    pairs = []
    for x, y in combinations(range(1, n + 1), 2):
        for z in range(x + 1, y):
            pairs += [((x, y, z), (y, x, z)), ((z, x, y), (z, y, x))]
        if y > x + 1:
            pairs += [((x, y, y), (y, x, y)), ((x, x, y), (x, y, x))]
        else:
            pairs.append(((x, x, y), (x, y, y)))
    return pairs + [(v, u) for u, v in pairs]


def micro_moves(word):
    return {
        word[:k] + v + word[k + 3 :]
        for u, v in micro_relations(max(word, default=0))
        for k in range(len(word))
        if word[k : k + 3] == u
    }


def micro_move_class(word):
    found, stack = {word}, [word]
    while stack:
        new = micro_moves(stack.pop()) - found
        found |= new
        stack += new
    return found


def pair_counts(h):
    """Definition 65: the list of p([1, k]) for k = 0, ..., m."""
    factor = dict(enumerate(reversed(h), 1))
    p, paired = [0], set()
    for k in range(1, len(h) + 1):
        unpaired = [j for j in range(1, k) if len(factor[j]) == 1 and j not in paired]
        new = factor[k] == (2, 1)
        if unpaired and (factor[k], p[k - 1] % 2) in [((2,), 0), ((1,), 1)]:
            j = max(unpaired)
            between = p[k - 1] - p[j]
            if between % 2 == (1 if factor[j] == factor[k] else 0):
                paired |= {j, k}
                new = True
        p.append(p[k - 1] + new)
    return p


def rank_three_f(h, i):
    """Definition 67."""
    middle = ((1,), (2,)) if pair_counts(h)[i - 1] % 2 else ((2,), (1,))
    image = {
        ((1,), (2, 1)): ((2, 1), (2,)),
        ((2,), (2, 1)): ((2, 1), (1,)),
        ((), (1,)): ((1,), ()),
        ((), (2,)): ((2,), ()),
        ((), (2, 1)): middle,
        middle: ((2, 1), ()),
    }.get((h[-i - 1], h[-i]))
    return image and _replace(h, i, *image)
