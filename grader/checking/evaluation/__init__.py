"""The value of a tree: in floats, to many digits, or modulo a prime."""
