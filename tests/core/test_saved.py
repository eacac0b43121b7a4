"""What a release saved opens whole in every later one.

To add the files of a release, run ``python -m tests.core.test_saved`` in each Sage. Change no file
that is already in ``saved``, and no specimen that one of them holds.
"""

import pickletools
import zlib
from pathlib import Path

import pytest

import sage_monoids as sm
import sage_monoids.core

# isort: split
from sage.misc.persist import dumps, load, save
from sage.version import version

from tests.core import gallery

FOLDER = Path(__file__).parent / "saved"


def specimens():
    found = gallery.drawn()
    for name in ("Plactic", "Hypoplactic", "Chinese", "KKnuth", "ZeroHecke"):
        M = getattr(sm, f"{name}Monoid")(12)
        x = M([3, 1, 11, 2, 3, 2])
        found[name] = M, x, M.one(), M.relations(), x.equivalence_class(length=6)
    crystals = {
        "words": sm.CrystalOfWords(3, 4),
        "words of one Q": sm.CrystalOfWords(3, 3).component([[1, 3], [2]]),
        "skew set-valued": sm.SetValuedTableaux([[3, 1], [1]], 3, excess=1),
        "star of a shape": sm.StarCrystal.from_shape([[2, 2], [1]], 3),
        "rank three": sm.RankThreeHeckeCrystal(3),
        "quasi words": sm.QuasiCrystalOfWords(3, 4),
        "quasi ribbons": sm.QuasiCrystalOfRibbons(3, [2, 1]),
        "quasi star": sm.quasi_crystal(sm.StarCrystal("132", 3)),
    }
    found |= {name: (B, max(B, key=repr)) for name, B in crystals.items()}
    return found | {
        "graded piece": sm.ChineseMonoid(3).subset(4),
        "Schur element": sm.PlacticMonoid(3).schur_element([2, 1]),
        "identity search": sm.PlacticMonoid(2).check_identity("xy", "yx"),
        "ribbon sets": (sm.QuasiRibbonTableaux([2, 1], 3), sm.RecordingRibbons(size=3)),
        "staircases": sm.ChineseStaircases(max_entry=3, size=2),
        "factorizations": (sm.DecreasingFactorizations("121", 3), sm.MicroMoveClass("13242")),
        "braid": sm.DecreasingFactorization("(1)(21)"),
        "skew tableaux": sm.SkewIncreasingTableaux([[2, 2], [1]], 3),
        "census": sm.KKnuthCensus(5),
    }


def content(thing):
    """Return the thing, or what it shows if it is compared by identity."""
    if isinstance(thing, tuple):
        return tuple(map(content, thing))
    if type(thing).__name__ in ("Steps", "Figure", "IdentitySearch", "LocalityObstruction"):
        return repr(thing), hasattr(thing, "plot") and len(thing.plot()) > 0
    return thing


@pytest.fixture(scope="module")
def fresh():
    return specimens()


@pytest.mark.parametrize("path", sorted(FOLDER.glob("*.sobj")), ids=lambda path: path.stem)
def test_saved_files_open(path, fresh):
    saved = load(str(path))
    assert len(saved) > 50
    for name, thing in saved.items():
        assert content(thing) == content(fresh[name]), name
    assert saved["census"].table_row() == (849, 620, 459)


def test_there_are_saved_files():
    assert any(FOLDER.glob("0.1.0-*.sobj"))


def test_no_pickle_names_a_kernel(fresh):
    names = [argument for _, argument, _ in pickletools.genops(zlib.decompress(dumps(fresh)))]
    assert any("sage_monoids" in str(name) for name in names)
    assert not [name for name in names if "_kernel" in str(name)]


if __name__ == "__main__":
    target = FOLDER / f"{sm.__version__}-sage-{version}.sobj"
    if target.exists():
        raise SystemExit(f"{target} is already there")
    save(specimens(), str(target))
