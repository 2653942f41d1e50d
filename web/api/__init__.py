"""The JSON API under /api/v1. Importing a module of routes adds them to the blueprint."""

from flask import Flask

from web.api import bulk, checker, description, school, submissions
from web.api.operations import bp

__all__ = ["bulk", "checker", "description", "register", "school", "submissions"]


def register(app: Flask) -> None:
    app.register_blueprint(bp)
