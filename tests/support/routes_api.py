"""What the walk through every route needs to know of the API."""

PUBLIC = {"api.openapi"}


def route_values(school):
    return {}
