"""Teachers' and students' accounts, and the codes that let them in."""
