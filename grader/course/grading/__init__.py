"""Feeds stored facts to `grader.marking`, and stores the marks that it returns."""
