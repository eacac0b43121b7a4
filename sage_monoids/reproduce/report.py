r"""
The table of published and computed results
"""

import platform
from collections.abc import Callable, Iterable, Mapping

from sage.version import banner

from sage_monoids import __version__
from sage_monoids.reproduce import (
    chinese,
    grothendieck,
    hypoplactic,
    k_knuth,
    plactic,
    set_valued,
    star,
)
from sage_monoids.reproduce.result import Result

#: The results of each theory, by its title.
PAPERS = {
    "The plactic monoid": plactic.results,
    "The hypoplactic monoid and quasi-crystals": hypoplactic.results,
    "The Chinese monoid": chinese.results,
    "K-Knuth equivalence": k_knuth.results,
    "Set-valued tableaux": set_valued.results,
    "The star-crystal": star.results,
    "Stable Grothendieck polynomials": grothendieck.results,
}

_WIDTH = 100


def versions() -> str:
    r"""Return the versions of this package, of Sage and of Python."""
    sage = banner.partition(",")[0].replace(" version", "")
    return f"sage_monoids {__version__}, {sage}, Python {platform.python_version()}"


def _describe(result: Result) -> str:
    head = f"  {'ok' if result.agrees() else 'MISMATCH':2}  {result.source}: {result.statement}"
    published, computed = f"published {result.published}", f"computed  {result.computed}"
    if len(line := f"{head}: {published}, computed {result.computed}") <= _WIDTH:
        return line
    return f"{head}\n        {published}\n        {computed}"


def print_report(papers: Mapping[str, Callable[[], Iterable[Result]]]) -> bool:
    r"""Print each result as it is computed, and return whether they all agree."""
    print(versions())
    total = agreed = 0
    for title, results in papers.items():
        print(f"\n{title}")
        for result in results():
            print(_describe(result), flush=True)
            total, agreed = total + 1, agreed + result.agrees()
    print(f"\n{agreed} of {total} results agree.", flush=True)
    return agreed == total
