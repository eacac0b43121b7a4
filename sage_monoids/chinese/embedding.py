r"""
Embedding a standard class into the great class

Exchanging two consecutive letters, well chosen, maps the words of a standard class into a class
that is at least as large, and keeps every relation in its place. Repeating this ends in the class
of the decreasing word ([CEHKN2001]_, Algorithm 4.5 and Theorem 4.7).
"""

from bisect import bisect_left
from collections.abc import Iterator
from typing import Any

from sage.combinat.permutation import Permutation
from sage.structure.sage_object import SageObject

from sage_monoids.chinese.entries import Entries, check_standard, name, support
from sage_monoids.core.progress import Progress
from sage_monoids.core.words import MAX_LENGTH, brief_word, check_length, read_word, to_word


def _exchanges(entries: Entries) -> tuple[list[range], dict[int, int]]:
    r"""
    Run the algorithm on the ranks of the letters, from 0.

    The entry of the smallest letter is exposed only if its row is the last. So the algorithm moves
    that row to the end, one letter at a time, and then goes on between the two.

    OUTPUT: the runs of ranks that are exchanged with the next, and the last rank of each letter
    """
    partner = {row: column for row, column, _ in entries}
    partner |= {column: row for row, column in partner.items()}
    waiting = support(entries)[::-1]
    runs, image = [], {}
    low = 0
    while len(waiting) > 1:
        if partner[first := waiting[-1]] == first:
            runs.append(range(low, low + 1))
            small = waiting.pop(-2)
            great = first if partner[small] == small else partner[small]
        else:
            small = waiting.pop()
            great = partner[small]
        index = bisect_left(waiting, -great, key=lambda letter: -letter)
        high = low + len(waiting)
        runs.append(range(high - index, high))
        del waiting[index]
        image[small], image[great] = low, high
        low += 1
    return runs, image | dict.fromkeys(waiting, low)


class GreatClassEmbedding(SageObject):
    r"""
    A renaming of letters that maps a standard Chinese class into the great class on its letters.

    Calling it on a word of the class gives a word of the great class. Words that are one relation
    apart stay so, at the same position.

    EXAMPLES::

        sage: from sage_monoids import ChineseMonoid
        sage: M = ChineseMonoid(4)
        sage: f = M("2314").great_class_embedding(); f
        Embedding of the class of 2314 into the great class
        sage: sorted(f(w) for w in f.domain())
        [word: 3412, word: 4132, word: 4312]
        sage: all(f(w) in f.codomain() for w in f.domain())
        True
    """

    def __init__(self, element: Any) -> None:
        self._element = element
        self._letters = support(check_standard(element._state))
        self._runs, ranks = _exchanges(element._state)
        self._image = {letter: self._letters[rank] for letter, rank in ranks.items()}

    def _repr_(self) -> str:
        return f"Embedding of the class of {name(self._element._state)} into the great class"

    def __eq__(self, other: object) -> bool:
        return isinstance(other, GreatClassEmbedding) and self._element == other._element

    def __hash__(self) -> int:
        return hash(self._element)

    def __reduce__(self) -> tuple[Any, ...]:
        return type(self), (self._element,)

    def __call__(self, word: Any) -> Any:
        letters = read_word(word, self._element.parent()._rank)
        if letters not in self.domain():
            raise ValueError(
                f"{brief_word(letters)} is not in the class of {name(self._element._state)}"
            )
        return to_word(self._image[letter] for letter in letters)

    def domain(self) -> Any:
        r"""
        Return the set of the words that are embedded.

        EXAMPLES::

            sage: from sage_monoids import ChineseMonoid
            sage: ChineseMonoid(4)("2314").great_class_embedding().domain()
            Words equal to 2314 in Chinese monoid of rank 4
        """
        return self._element.equivalence_class()

    def codomain(self) -> Any:
        r"""
        Return the set of the words of the great class.

        EXAMPLES::

            sage: from sage_monoids import ChineseMonoid
            sage: ChineseMonoid(4)("2314").great_class_embedding().codomain()
            Words equal to 3241 in Chinese monoid of rank 4
        """
        return self._element.parent()(self._letters[::-1]).equivalence_class()

    def permutation(self) -> Any:
        r"""
        Return the permutation of the letters. It fixes those that are not in the class.

        EXAMPLES:

        [CEHKN2001]_, Examples 4.8, where ``abcdefghijk`` goes to ``kajbicdefgh``::

            sage: from sage_monoids import ChineseMonoid
            sage: ChineseMonoid(11)("abcdefijhkg").great_class_embedding().permutation()
            [11, 1, 10, 2, 9, 3, 4, 5, 6, 7, 8]
        """
        largest = max(self._letters, default=0)
        check_length(largest, "the permutation")
        return Permutation([self._image.get(x, x) for x in range(1, largest + 1)])

    def _transpositions(self, cost: int) -> Iterator[tuple[int, int]]:
        r"""Iterate over the transpositions, for a list that holds ``cost`` letters for each."""
        steps = sum(map(len, self._runs))
        if steps * cost > MAX_LENGTH // 10:
            raise ValueError(
                f"the {steps} steps of this embedding hold more than the limit of 10^7 letters"
            )
        return ((self._letters[i], self._letters[i + 1]) for run in self._runs for i in run)

    def transpositions(self) -> list[tuple[int, int]]:
        r"""
        Return the pairs of letters that are exchanged, in order.

        EXAMPLES::

            sage: from sage_monoids import ChineseMonoid
            sage: ChineseMonoid(4)("2314").great_class_embedding().transpositions()
            [(3, 4), (2, 3)]
        """
        return list(self._transpositions(2))

    def chain(self) -> list[Any]:
        r"""
        Return the elements that the :meth:`transpositions` lead through, both ends included.

        EXAMPLES::

            sage: from sage_monoids import ChineseMonoid
            sage: chain = ChineseMonoid(4)("2314").great_class_embedding().chain(); chain
            [2314, 2341, 3241]
            sage: [x.equivalence_class().cardinality() for x in chain]
            [3, 5, 7]
        """
        monoid, word = self._element.parent(), self._element._letters()
        chain = [self._element]
        with Progress("embedding", sum(map(len, self._runs))) as progress:
            for a, b in progress.over(self._transpositions(len(word))):
                word = tuple(b if x == a else a if x == b else x for x in word)
                chain.append(monoid._from_letters(word))
        return chain
