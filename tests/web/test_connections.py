"""The embedded server under more open connections than it has room for."""

from contextlib import ExitStack, closing
from http.client import HTTPConnection
from urllib.parse import urlsplit

from flask import Flask, request

from tests.support.processes import PATIENCE
from tests.support.site import serving
from web import server


def test_idle_connections_make_room_for_newcomers_and_a_slow_upload_goes_on(monkeypatch):
    monkeypatch.setattr(server, "CONNECTIONS", 12)
    monkeypatch.setattr(server, "IDLE_CONNECTIONS", 2)
    app = Flask(__name__)
    app.post("/")(lambda: request.get_data())

    with serving(app) as live, ExitStack() as kept_open:

        def connect():
            connection = HTTPConnection(urlsplit(live.url).netloc, timeout=PATIENCE)
            return kept_open.enter_context(closing(connection))

        slow = connect()
        slow.request("POST", "/", b"first ", {"Content-Length": "10"})
        for n in range(14):
            browser = connect()
            browser.request("POST", "/", str(n))
            assert browser.getresponse().read().decode() == str(n)
        slow.send(b"half")
        assert slow.getresponse().read() == b"first half"
