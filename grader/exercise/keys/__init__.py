"""The reference of each kind of question, compiled once and then filled in for each variant."""
