r"""
Text art, LaTeX and plots, none of which needs Graphviz, dot2tex or TeX on screen
"""
