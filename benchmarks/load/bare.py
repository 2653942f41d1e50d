"""The yardstick: a Flask route that does one committed insert, in one round trip, and no more.

It reaches the database by the same path as a hand-in, the quickest that the site has.
"""

import sys

from flask import Flask, request
from sqlalchemy import Column, Integer, MetaData, Table, Text, bindparam, insert

from grader.course.db.prepared import Prepared
from grader.course.runtime.services import Services
from grader.course.settings import Settings

NOTES = Table("note", MetaData(), Column("id", Integer, primary_key=True), Column("text", Text))


def create_app() -> Flask:
    app, sv = Flask(__name__), Services(Settings.from_env())
    statement = Prepared(insert(NOTES).values(text=bindparam("text")).returning(NOTES.c.id))

    @app.post("/")
    def note() -> dict[str, int]:
        return {"id": sv.write(statement, {"text": request.form["text"]})[0].id}

    return app


if __name__ == "__main__":
    from web.config import WebConfig
    from web.server import build_server, listen

    build_server(create_app(), listen("127.0.0.1", int(sys.argv[1])), WebConfig()).run()
