"""Reads ticks and handwritten numbers from the crops of a page.

A crop is the inside of one printed box, in grey, at about 200 dots an inch. No reader is given
a question or its reference, so a reading cannot be steered toward the right answer. `confusions`
comes afterwards, and only says which readings to look at twice.
"""
