"""Learning platforms, by LTI 1.3: registration, launches, class lists, and marks sent back."""
