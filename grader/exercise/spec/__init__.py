"""A spec's text: its shape, how it is read, and what may be wrong with it."""
