"""LaTeX problem sheets, read."""
