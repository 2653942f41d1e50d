"""A variant as it is shown: texts, data and plots."""
