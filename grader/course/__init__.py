"""Use cases and storage: classes, assignments, submissions and their marks."""
