"""The student's pages, and the requests that their scripts make."""

from flask import Flask

from web.student import answers, guide, pages, photos, progress
from web.student.blueprint import bp

__all__ = ["answers", "guide", "pages", "photos", "progress", "register"]


def register(app: Flask) -> None:
    """Add the pages under /work."""
    app.register_blueprint(bp)
