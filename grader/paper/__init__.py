"""Handwritten copies: from scanned pages to crops, and from crops to proposed answers."""
