"""Run Sage's doctester in this Python, whichever Sage it sees.

Usage: python -m tools.doctests [--long] [--jobs N] PATH...
"""

import argparse
import os
import sys
from collections.abc import Iterator
from pathlib import Path

from sage_monoids.core.startup import start_sage


def files_with_examples(paths: list[str]) -> Iterator[str]:
    for path in map(Path, paths):
        for file in sorted(path.rglob("*")) if path.is_dir() else [path]:
            is_source = file.suffix in (".py", ".pyx", ".rst") and "_build" not in file.parts
            if is_source and b"sage:" in file.read_bytes():
                yield str(file)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("paths", nargs="+")
    parser.add_argument("--long", action="store_true", help="include the `# long time` examples")
    parser.add_argument("--jobs", type=int, default=1, help="files to test at once")
    arguments = parser.parse_args()
    if missing := [path for path in arguments.paths if not os.path.exists(path)]:
        parser.error(f"no such file: {missing[0]}")

    start_sage()
    from sage.doctest.control import DocTestController, DocTestDefaults  # noqa: PLC0415

    options = DocTestDefaults(
        environment="tools.session",
        force_lib=True,
        long=arguments.long,
        nthreads=arguments.jobs,
        optional="sage",
        random_seed=0,
        warn_long=0,
    )
    return DocTestController(options, list(files_with_examples(arguments.paths))).run()


if __name__ == "__main__":
    sys.exit(main())
