"""Schur expansions and products, against the module generators of Sage's star crystal."""

from sage.combinat.crystals.fully_commutative_stable_grothendieck import (
    FullyCommutativeStableGrothendieckCrystal,
)

from benchmarks.harness import Measurement, seconds
from sage_monoids import grothendieck_function, grothendieck_product


def measurements():
    crystal = FullyCommutativeStableGrothendieckCrystal([4, 3, 2], 4, 2, shape=True)
    peer = (
        "the module generators of Sage's star crystal of shape (4,3,2), 4 factors, excess 2",
        # Sage keeps the generators on the crystal: forget them before each try.
        seconds(
            lambda: crystal.module_generators, lambda: vars(crystal).pop("module_generators", None)
        ),
    )
    yield Measurement(
        "the Schur expansion for shape (4,3,2) up to excess 2",
        seconds(lambda: grothendieck_function(shape=[4, 3, 2], max_excess=2)),
        *peer,
        at_least=20,
    )
    yield Measurement(
        "the product of the Grothendieck functions of (3,2,1) and (3,2,1)",
        seconds(lambda: grothendieck_product([3, 2, 1], [3, 2, 1])),
        *peer,
        at_least=1,
    )
