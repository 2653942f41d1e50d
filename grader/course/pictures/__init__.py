"""Photos and scanned pages: what they show of each question, and the answers they stand for."""
