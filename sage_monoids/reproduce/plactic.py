r"""
The examples of the lecture on the plactic monoid
"""

from collections.abc import Iterator

from sage_monoids.plactic import PlacticMonoid, greene_invariant
from sage_monoids.reproduce.result import Result


def results() -> Iterator[Result]:
    r"""Iterate over the published values, each with its computed value."""
    M = PlacticMonoid(6)
    T = M([[1, 2, 2, 3], [2, 3, 5, 5], [4, 4, 6], [5, 6]])
    yield Result("[Plactic], Section 1", "the word of T", "5644623551223", repr(T))
    bumped = T.insert_letter(2)
    yield Result("[Plactic], Section 2", "T with 2 inserted", "56644523351222", repr(bumped))
    yield Result(
        "[Plactic], Section 3",
        "slow bumping of that 2",
        "56446235512232 56446235512322 56446235513222 56446235531222 56446235351222 "
        "56446253351222 56446523351222 56464523351222 56644523351222",
        " ".join(map(str, M.rewriting_path([*T, 2], bumped))),
    )
    yield Result(
        "[Plactic], Section 5",
        "L(134234122332, k) for k = 1, 2, 3",
        [6, 9, 12],
        [greene_invariant("134234122332", k) for k in (1, 2, 3)],
    )
    yield Result(
        "[Plactic], Section 6.1",
        "T times the tableau 13/2",
        [[1, 1, 2, 2, 3], [2, 2, 3, 5], [3, 4, 5], [4, 6, 6], [5]],
        list(map(list, (T * M([[1, 3], [2]])).to_tableau())),
    )
    yield Result(
        "[Plactic], Section 6.2",
        "columns of the bumping route of that 2",
        [4, 3, 3, 3],
        [column + 1 for _, column in T.bumping_route(2)],
    )
    yield Result("[Plactic], Section 6.2", "its reverse bump", 2, bumped.reverse_bump((3, 2))[1])
