"""What an operator does: health, backups and the made-up class."""
