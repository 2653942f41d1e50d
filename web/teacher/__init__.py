"""The teacher's pages, under /teach."""

from pathlib import Path

from flask import Flask

from web.i18n import add_catalogue
from web.teacher import (  # noqa: F401 (each adds its views to the blueprint)
    assignments,
    choosing,
    classes,
    editor,
    exchange,
    exercises,
    exports,
    hand_marks,
    items,
    jobs,
    marking,
    marks,
    orders,
    paper,
    pictures,
    platform_courses,
    platforms,
    readings,
    review,
    scans,
    students,
    term,
    tokens,
    year,
)
from web.teacher.blueprint import bp


def register(app: Flask) -> None:
    """Add the teacher's pages and their French."""
    app.register_blueprint(bp)
    add_catalogue(app, Path(__file__).with_name("fr.po"))
