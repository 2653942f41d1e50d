"""Whether two formulas or relations are the same, and which slip parts them."""
