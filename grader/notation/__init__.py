"""Text to tree and back: numbers, units and formulas, in plain text, Unicode and LaTeX."""
