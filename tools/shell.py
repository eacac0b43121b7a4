"""A Sage prompt, with Sage's usual names and those of the package loaded."""

import sys

import tools.session  # noqa: F401

# isort: split
from sage.repl.interpreter import SageTerminalApp

if __name__ == "__main__":
    app = SageTerminalApp.instance()
    app.initialize(sys.argv[1:])
    app.shell.ex("from tools.session import *\nfrom sage_monoids import *")
    app.start()
