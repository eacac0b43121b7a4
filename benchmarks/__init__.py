"""Speed and memory, as ratios against a peer in one run. ``python -m benchmarks`` runs them."""

import sage_monoids.core  # noqa: F401
