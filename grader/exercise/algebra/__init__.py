"""An author's formulas: their names, their models and their values."""
