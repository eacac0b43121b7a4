"""Compile every kernel. The rest of the build is declared in ``pyproject.toml``."""

import os
from pathlib import Path

from Cython.Build import cythonize
from setuptools import Extension, setup

kernels = [
    Extension(
        ".".join(source.with_suffix("").parts),
        [str(source)],
        language="c++",
        extra_compile_args=["-std=c++17", "-O3", "-g0"],
    )
    for source in sorted(Path("sage_monoids").rglob("*.pyx"))
]

setup(
    ext_modules=cythonize(kernels, build_dir="build", language_level=3),
    options={"build_ext": {"parallel": os.cpu_count()}},
)
