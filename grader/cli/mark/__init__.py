"""The steps of `grader mark`, kept apart from the command so that `--help` stays instant."""
