"""What a tree means: its symbols, dimensions, derivatives and readings."""
