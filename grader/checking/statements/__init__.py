"""Decides which statement of an answer is judged, and what the others are to it."""
