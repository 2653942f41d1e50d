"""Answer sheets, rosters and edited results, read from bytes whatever program saved them."""
