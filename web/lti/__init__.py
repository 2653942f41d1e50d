"""The addresses that learning platforms call, under /lti."""

from flask import Flask

from web import sessions
from web.lti import arrival, handshake  # noqa: F401 (each adds its views to the blueprint)
from web.lti.blueprint import bp


def register(app: Flask) -> None:
    """Add the addresses."""
    app.register_blueprint(bp)
    app.add_template_global(sessions.platform_user)
