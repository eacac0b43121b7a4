"""Start Sage, and make every random choice repeatable."""

import gc

import pytest
from hypothesis import HealthCheck, settings

import sage_monoids.core  # noqa: F401

# isort: split
from sage.misc.randstate import set_random_seed

settings.register_profile(
    "seeded",
    derandomize=True,
    deadline=None,
    max_examples=40,
    database=None,
    suppress_health_check=[HealthCheck.too_slow],
)
settings.load_profile("seeded")


@pytest.fixture(autouse=True)
def _seed_sage():
    set_random_seed(0)


@pytest.fixture(autouse=True)
def _no_collector_callbacks():
    """Hypothesis times the garbage collector by a callback, which would swallow an ``alarm``."""
    gc.callbacks.clear()
