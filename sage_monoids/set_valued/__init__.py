r"""
Set-valued tableaux: their crystal, and uncrowding to flagged increasing tableaux
"""

import sage_monoids.core  # noqa: F401
from sage_monoids.set_valued.flagged import FlaggedIncreasingTableaux
from sage_monoids.set_valued.tableau import SetValuedTableau, SetValuedTableaux
from sage_monoids.set_valued.uncrowding import crowd, uncrowd, uncrowding_steps

__all__ = [
    "FlaggedIncreasingTableaux",
    "SetValuedTableau",
    "SetValuedTableaux",
    "crowd",
    "uncrowd",
    "uncrowding_steps",
]
