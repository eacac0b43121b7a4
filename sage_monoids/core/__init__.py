r"""
What all the theories share: words, the base classes of a monoid, rewriting, progress, drawing

Importing this folder starts Sage.
"""

from sage_monoids.core.startup import check_kernels, start_sage

start_sage()
check_kernels()
