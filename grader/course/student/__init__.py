"""What a student does and sees."""
