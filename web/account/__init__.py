"""Getting in and out: codes for students, passwords for teachers, and the language."""

from flask import Flask

from web.account import settings, students, teachers
from web.account.blueprint import bp

__all__ = ["register", "settings", "students", "teachers"]


def register(app: Flask) -> None:
    """Add the account pages, and send visitors there from the pages that need an account."""
    app.register_blueprint(bp)
    app.register_error_handler(401, students.ask_to_sign_in)
