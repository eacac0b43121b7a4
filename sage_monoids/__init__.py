r"""
The plactic monoid, its relatives and their crystals

Importing this package costs almost nothing: each name is imported, and Sage started, on first use.

EXAMPLES::

    sage: from sage_monoids import *
    sage: [M(3)("31232") for M in (PlacticMonoid, HypoplacticMonoid, ChineseMonoid, KKnuthMonoid)]
    [33122, 12323, 23132, 3123]
    sage: StarCrystal("12", factors=3, excess=0).character()
    A2(1,1,0)
"""

from importlib import import_module
from typing import Any

__version__ = "0.1.0"

_NAMES_IN = {
    "core.drawing.graphs": "crystal_figure",
    "categories": """
        QuasiCrystals StembridgeCrystals crystal_skeleton quasi_crystal quasi_crystal_violation
        stembridge_violation
    """,
    "plactic": "CrystalOfWords PlacticMonoid Tabloid greene_invariant greene_subsequences",
    "hypoplactic": """
        HypoplacticMonoid QuasiCrystalOfRibbons QuasiCrystalOfWords QuasiRibbonTableau
        QuasiRibbonTableaux QuasiRibbonTabloid RecordingRibbon RecordingRibbons
        interval_reversing_permutation is_interval_reversing is_quasi_ribbon_word
    """,
    "chinese": """
        ChineseMonoid ChineseStaircase ChineseStaircases DyckWordWithHistory LinkDiagram
        MotzkinWordWithHistory dyck_weight great_class_order standardize_from_right
    """,
    "zero_hecke": "ZeroHeckeMonoid",
    "set_valued": """
        FlaggedIncreasingTableaux SetValuedTableau SetValuedTableaux crowd uncrowd uncrowding_steps
    """,
    "k_knuth": """
        ConjectureCheck KKnuthCensus KKnuthMonoid ReadingWords RepetitiveReadingWords
        SearchBudgetError SkewIncreasingTableau SkewIncreasingTableaux
        check_k_knuth_length_conjecture check_k_knuth_shape_conjecture equivalent_standard_tableaux
        fat_hook_tableau hecke_insert hecke_insertion hecke_insertion_steps hook_equivalents
        hook_tableau inverse_hecke_insertion is_fat_hook_tableau is_hook_tableau is_minimal_tableau
        is_right_alignable is_superstandard_tableau is_urt k_knuth_class k_knuth_connecting_length
        k_knuth_difference k_knuth_equivalent k_knuth_length_bound k_rectifications k_rectify
        k_reverse_slide k_slide k_slide_steps k_swap large_class_hook minimal_tableau
        non_urt_tableau restrict_to_interval right_alignable_tableau right_alignment
        standardize_alphabet superstandard_tableau urt_ratios
    """,
    "star": """
        DecreasingFactorization DecreasingFactorizations MicroMoveClass MultisetValuedTableau
        RankThreeHeckeCrystal StarCrystal inverse_residue inverse_star_insertion
        locality_obstruction micro_moves residue residue_morphism skew_star_insertion star_insert
        star_insertion star_insertion_path star_insertion_steps star_reverse_bump
    """,
    "grothendieck": """
        grothendieck_expansion grothendieck_function grothendieck_polynomial grothendieck_product
        to_grothendieck_basis
    """,
}
_MODULE_OF = {name: module for module, names in _NAMES_IN.items() for name in names.split()}

__all__ = sorted(_MODULE_OF)


def __getattr__(name: str) -> Any:
    if name not in _MODULE_OF:
        raise AttributeError(f"module {__name__!r} has no attribute {name!r}")
    value = globals()[name] = getattr(import_module(f"{__name__}.{_MODULE_OF[name]}"), name)
    return value


def __dir__() -> list[str]:
    return [*__all__, "__version__"]
