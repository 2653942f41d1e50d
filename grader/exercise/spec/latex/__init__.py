"""An author's LaTeX: `passages` finds it in a text, `expansion` makes it standard, and `mathml`
turns that into the one tree that both the site and the PDFs draw. It is rewritten, never run.
"""
