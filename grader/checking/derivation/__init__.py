"""Reads a derivation, and judges each of its statements in the model that the laws define."""
