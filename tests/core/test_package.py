"""The package as a whole: its public names, their docstrings, and the direction of its imports."""

import ast
import inspect
import shutil
import subprocess
import sys
from graphlib import TopologicalSorter
from importlib import import_module
from pathlib import Path

import sage_monoids
from tools import api

ROOT = Path(sage_monoids.__file__).parent
FOLDERS = [
    "core",
    "categories",
    "plactic",
    "hypoplactic",
    "chinese",
    "zero_hecke",
    "set_valued",
    "k_knuth",
    "star",
    "grothendieck",
    "reproduce",
]


def test_importing_does_not_start_sage():
    program = "import sys, sage_monoids; print([m for m in sys.modules if m.startswith('sage')])"
    output = subprocess.check_output([sys.executable, "-c", program], text=True)
    assert output.strip() == "['sage_monoids']"


def test_the_uncompiled_source_says_what_to_do(tmp_path):
    shutil.copytree(ROOT, tmp_path / "sage_monoids", ignore=shutil.ignore_patterns("*.so"))
    command = [sys.executable, "-m", "sage_monoids"]
    run = subprocess.run(command, cwd=tmp_path, capture_output=True, text=True)
    assert "start Sage in another folder" in run.stderr.splitlines()[-1]


def test_the_top_level_has_the_names_of_every_folder():
    folders = [import_module(f"sage_monoids.{folder}") for folder in FOLDERS[1:-1]]
    names = [name for folder in folders for name in folder.__all__]
    assert sorted([*names, "crystal_figure"]) == sorted(sage_monoids.__all__)
    assert set(sage_monoids.__all__) <= set(dir(sage_monoids))


def test_every_public_name_has_examples():
    things = list(api.public_objects().values())
    classes = [thing for thing in things if inspect.isclass(thing)]
    classes += [other for cls in classes for other in api.companions(cls)]
    things += [method for cls in classes for method in api.methods(cls).values()]
    assert {x.__qualname__ for x in things if "sage: " not in (x.__doc__ or "")} == set()


def imports():
    """Return, for each module, the modules of the package that it imports."""
    graph = {}
    for path in ROOT.glob("*/**/*.py"):
        name = ".".join(path.relative_to(ROOT).with_suffix("").parts)
        nodes = ast.walk(ast.parse(path.read_text(encoding="utf-8")))
        modules = [node.module for node in nodes if isinstance(node, ast.ImportFrom)]
        graph[name] = {m.partition(".")[2] for m in modules if m.startswith("sage_monoids.")}
    return graph


def test_imports_run_backwards_and_without_cycles():
    graph = imports()
    for module, imported in graph.items():
        allowed = FOLDERS[: FOLDERS.index(module.split(".")[0]) + 1]
        assert {other.split(".")[0] for other in imported} <= set(allowed), module
    assert set(TopologicalSorter(graph).static_order()) >= set(graph)
