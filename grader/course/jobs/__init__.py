"""Bulk work, cut into chunks that survive a crash."""
