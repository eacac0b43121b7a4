r"""
A published result beside its computed value
"""

from typing import Any, NamedTuple


class Result(NamedTuple):
    r"""
    A value from a paper, and the value that this package computes for it.

    INPUT:

    - ``source`` -- where it stands, as ``"[CM2017], Theorem 8.2"``
    - ``statement`` -- what it is the value of
    - ``published``, ``computed`` -- plain data, which are compared by ``==``
    """

    source: str
    statement: str
    published: Any
    computed: Any

    def agrees(self) -> bool:
        r"""Return whether the computed value is the published one."""
        return bool(self.published == self.computed)
