"""What is set: versions of exercises, variants, and the terms for each student."""
