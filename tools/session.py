"""Sage's usual global names, on every Sage: the environment of the doctests and of `make shell`."""

from importlib import import_module

from sage_monoids.core.startup import start_sage

for _module in [*start_sage(), import_module("sage.repl.all")]:
    globals().update({name: value for name, value in vars(_module).items() if name[0] != "_"})
