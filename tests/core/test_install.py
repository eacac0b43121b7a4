"""Every way to install gives a package that runs outside the checkout."""

import os
import subprocess
import sys
from pathlib import Path

import pytest

pytestmark = pytest.mark.long

CHECKOUT = Path(__file__).parents[2]
PROGRAM = """
import sage_monoids
from sage_monoids import *
print(sage_monoids.__file__, PlacticMonoid(3)("31232"), KKnuthCensus(3).cardinality())
"""


def python(*arguments, **options):
    return subprocess.check_output([sys.executable, *map(str, arguments)], text=True, **options)


def check_installation(requirement, folder):
    target = folder / "installed"
    python("-m", "pip", "install", "--quiet", "--target", target, requirement)
    assert [path.name[:12] for path in target.iterdir()] == ["sage_monoids"] * 2  # nothing else
    output = python("-c", PROGRAM, cwd=folder, env=os.environ | {"PYTHONPATH": str(target)})
    assert output.split() == [str(target / "sage_monoids" / "__init__.py"), "33122", "26"]


def test_a_wheel_built_from_the_sdist(tmp_path):
    subprocess.run(["git", "clone", "--quiet", CHECKOUT, tmp_path / "clone"], check=True)
    python("-m", "build", "--outdir", tmp_path / "dist", tmp_path / "clone")
    (wheel,) = tmp_path.glob("dist/*.whl")
    check_installation(wheel, tmp_path)


def test_a_git_url(tmp_path):
    check_installation(f"git+{CHECKOUT.as_uri()}", tmp_path)
