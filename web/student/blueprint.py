"""The blueprint that the student's views share."""

from flask import Blueprint

bp = Blueprint("student", __name__, url_prefix="/work")
