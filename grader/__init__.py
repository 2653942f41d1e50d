"""Marks physics homework."""
