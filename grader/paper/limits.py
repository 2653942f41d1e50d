"""The largest scans that are taken. docs/paper.md states them."""

MAX_FILE_BYTES = 500 * 2**20
MAX_PHOTO_BYTES = 50 * 2**20
MAX_PAGES = 2000
MAX_PHOTO_PIXELS = 110_000_000
"""Of a JPEG, which can be decoded at a fraction of its size."""
MAX_DECODED_PIXELS = 52_000_000
"""Of a picture that must be decoded whole: a PNG, a HEIC, or one inside a PDF."""
