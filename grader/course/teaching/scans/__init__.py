"""Scanned pages: the files that a teacher gives, the job that places them, and what is left."""
