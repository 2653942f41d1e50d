"""Handwritten copies: from scanned pages to crops, and from crops to proposed answers.

One page at a time: `scans.count_pages` and `scans.page_image`, then `placing.place`, whose image
`placing.to_jpeg` stores. For a question: `questions.areas_of`, `crops.crop`, `questions.propose`.
"""
