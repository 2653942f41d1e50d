"""A class's year: averages and skills, worked out alike for teachers and for students."""
