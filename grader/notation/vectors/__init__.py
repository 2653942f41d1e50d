"""Vectors in the ordinary tree: each is a symbol, and their two products are calls."""
