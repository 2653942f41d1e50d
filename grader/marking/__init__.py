"""Whole copies and whole classes: points, carried errors, groups of like answers, statistics.

Nothing here prints or stores, so the command line and the site mark through the same functions.
"""
