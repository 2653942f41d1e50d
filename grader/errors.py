"""The root of every error that is meant to be read by a user."""


class GraderError(Exception):
    """Bad input or a refused request. The message names the cause and needs no traceback."""
