r"""
The plactic monoid, its relatives and their crystals
"""

import ast
from importlib import import_module
from pathlib import Path
from typing import Any

__version__ = "0.1.0"

_FOLDER_OF = {
    name: path.parent.name
    for path in sorted(Path(__file__).parent.glob("*/__init__.py"))
    for node in ast.parse(path.read_text()).body
    if isinstance(node, ast.Assign) and ast.unparse(node.targets[0]) == "__all__"
    for name in ast.literal_eval(node.value)
} | {"crystal_figure": "core.drawing.graphs"}

__all__ = sorted(_FOLDER_OF)  # noqa: PLE0605


def __getattr__(name: str) -> Any:
    if name not in _FOLDER_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    value = globals()[name] = getattr(import_module(f"{__name__}.{_FOLDER_OF[name]}"), name)
    return value


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
