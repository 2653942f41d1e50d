"""Reads ticks and handwritten numbers from the crops of a page.

A crop is the inside of one printed box, in grey, at about 200 dots an inch. Nothing here is given
a question or its reference, so a reading cannot be steered toward the right answer.
"""
