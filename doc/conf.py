"""The configuration of the manual, which builds and reads offline."""

import sys
from pathlib import Path

import sage_package.sphinx

import sage_monoids

sys.path.insert(0, str(Path(__file__).parent.parent))

project = "sage_monoids"
version = release = sage_monoids.__version__

extensions = ["sphinx.ext.mathjax", "sphinx-mathjax-offline", "tools.manual"]
exclude_patterns = ["_build"]
default_role = "math"
highlight_language = "sage-session"
add_module_names = False
toc_object_entries_show_parents = "hide"

# Of sage-package, only the theme is used. Its scripts need jQuery and the network, so the
# templates here leave them out.
html_theme = "sage"
html_theme_path = [sage_package.sphinx.themes_path()]
templates_path = ["_templates"]
html_static_path = ["_static"]
html_css_files = ["manual.css"]
html_title = f"sage_monoids {release}"
html_copy_source = False
html_domain_indices = False
