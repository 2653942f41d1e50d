"""Proves an exercise sound before any student meets it."""
