"""Random set-valued tableaux that are too large to list."""

from hypothesis import strategies as st

from sage_monoids import SetValuedTableau

partitions = st.lists(st.integers(1, 7), max_size=5).map(lambda parts: sorted(parts)[::-1])


@st.composite
def set_valued_tableaux(draw):
    """Fill a skew shape cell by cell, with letters close enough together to interact."""
    outer = draw(partitions)
    inner = [min(pair) for pair in zip(outer, draw(partitions))] + [0] * len(outer)
    cells = {}
    for r, part in enumerate(outer):
        for c in range(inner[r], part):
            low = max(max(cells.get((r, c - 1), [1])), max(cells.get((r - 1, c), [0])) + 1)
            cells[r, c] = draw(st.frozensets(st.integers(low, low + 2), min_size=1))
    rows = [[cells.get((r, c)) for c in range(part)] for r, part in enumerate(outer)]
    return SetValuedTableau(rows, max((max(S) for S in cells.values()), default=0) + 1)


def filling(T):
    """Return a tableau in the form of ``tests.naive.set_valued``."""
    return {(r, c): frozenset(S) for r, row in enumerate(T) for c, S in enumerate(row) if S}
