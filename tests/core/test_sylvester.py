"""A sixth monoid, made of core/ alone, against Sage's sylvester classes."""

import inspect

from sage.combinat.combinat import catalan_number
from sage.combinat.permutation import Permutations
from sage.misc.sage_unittest import TestSuite as Suite

from tests.core import sylvester
from tests.core.sylvester import SylvesterMonoid


def test_it_is_short():
    assert len(inspect.getsourcelines(sylvester)[0]) < 60


def test_suite():
    S = SylvesterMonoid(3)
    for parent in (S, S.subset(3), S.relations(), S("3132").equivalence_class()):
        Suite(parent).run(raise_on_failure=True)


def test_classes_are_sages():
    S = SylvesterMonoid(5)
    assert len({S(p) for p in Permutations(5)}) == catalan_number(5)
    for p in Permutations(5):
        words = S(p).equivalence_class()
        assert sorted(map(list, words)) == sorted(map(list, p.sylvester_class()))
        assert list(S.rewriting_path(p, S(p))[-1]) == list(S(p))
