"""The Stembridge check and the crystal of set-valued tableaux, against Sage's crystals."""

from sage.combinat.crystals import catalog as crystals

from benchmarks.harness import Measurement, in_new_process, seconds, side_by_side
from sage_monoids import SetValuedTableaux, stembridge_violation


def apply_operators(crystal):
    indices = crystal.index_set()
    for x in crystal:
        for i in indices:
            x.e(i)
            x.f(i)


def measurements():
    tableaux = crystals.Tableaux(["A", 5], shape=[5, 3, 2, 1])
    ours, theirs = side_by_side(
        lambda: stembridge_violation(tableaux), lambda: apply_operators(tableaux)
    )
    peer = "listing Sage's crystal of tableaux and applying every e_i and f_i", theirs
    yield Measurement(
        "stembridge_violation on the tableaux of shape (5,3,2,1) in type A5",
        ours,
        *peer,
        at_most=2,
    )
    yield Measurement(
        "list the same tableaux as set-valued ones, and apply every e_i and f_i",
        seconds(lambda: apply_operators(SetValuedTableaux([5, 3, 2, 1], 6, excess=0))),
        *peer,
    )
    cost = in_new_process(
        "from sage_monoids import SetValuedTableaux",
        "sum(1 for _ in SetValuedTableaux([4, 3, 2], 7, excess=3))",
    )
    yield Measurement(
        f"memory to iterate over {cost.value:,} set-valued tableaux",
        cost.megabytes,
        "the budget",
        200,
        unit="MB",
        at_most=1,
    )
