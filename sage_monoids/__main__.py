r"""
``python -m sage_monoids``: recompute the published results, or show a word in every monoid
"""

import sys

from sage_monoids.reproduce.command import main

if __name__ == "__main__":
    sys.exit(main())
