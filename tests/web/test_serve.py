"""The real commands, as processes."""

import re
import socket
import sys
from contextlib import ExitStack, closing
from http.client import HTTPConnection
from http.cookiejar import CookieJar
from urllib.parse import urlencode
from urllib.request import HTTPCookieProcessor, ProxyHandler, build_opener

import pytest
from click.testing import CliRunner

from grader.cli.main import main
from tests.support.processes import GRADER, Process, environment, free_port, is_listening


class Visitor:
    def __init__(self, url):
        self.url = url
        self.opener = build_opener(ProxyHandler({}), HTTPCookieProcessor(CookieJar()))

    def get(self, path, body=None):
        with self.opener.open(self.url + path, body, timeout=90) as response:
            return response.read().decode()

    def fill(self, path, **form):
        form["csrf_token"] = re.search(r'name="csrf-token" content="(.+?)"', self.get(path))[1]
        return self.get(path, urlencode(form).encode())


def test_the_demo_prints_a_way_in_that_works_and_stops_cleanly(tmp_path):
    command = [*GRADER, "serve", "--demo", "--port", "0", "--data", tmp_path / "data"]
    with Process(command, tmp_path / "log", env=environment()) as server:
        server.wait_until(lambda: "Ctrl+C" in server.output())
        greeting = server.output()
        url = re.search(r"http://127\.0\.0\.1:\d+", greeting)[0]
        told = dict(re.findall(r"^ +(personal code|login|password) +(\S+)", greeting, re.M))

        assert Visitor(url).get("/healthz") == "ok\n"
        assert "My work" in Visitor(url).fill("/sign-in", code=told["personal code"])
        home = Visitor(url).fill("/sign-in/teacher", login=told["login"], password=told["password"])
        assert "Demo class" in home

        assert server.stop() == 0
        assert server.output() == greeting


def test_under_gunicorn_the_first_teacher_gets_in_with_grader_setup(tmp_path):
    port = free_port()
    command = [sys.executable, "-m", "gunicorn", "--bind", f"127.0.0.1:{port}", "web.wsgi:app"]
    settings = environment(GRADER_DATA=tmp_path / "data", HOME=tmp_path)
    with Process(command, tmp_path / "log", env=settings) as server:
        server.wait_until(lambda: is_listening(port))
        visitor = Visitor(f"http://127.0.0.1:{port}")
        assert "First run" in visitor.get("/")

        setup = ["setup", "--data", str(tmp_path / "data")]
        code, password = CliRunner().invoke(main, setup).output.strip(), "four made up words"
        form = {"name": "A Teacher", "login": "first", "password": password, "again": password}
        assert "Your account is ready" in visitor.fill("/setup", code=code, **form)

        assert "already has a teacher" in CliRunner().invoke(main, setup).output
        assert code not in server.output()


def test_a_port_in_use_is_named_before_anything_is_created(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        port = str(taken.getsockname()[1])
        result = CliRunner().invoke(main, ["serve", "--port", port, "--data", str(tmp_path / "d")])
    assert (result.exit_code, f"port {port}" in result.output) == (1, True)
    assert not (tmp_path / "d").exists()


@pytest.mark.parametrize("most", [256, 4096])
def test_a_crowd_is_served_where_few_open_files_are_allowed(tmp_path, most):
    limited = (
        f"import resource; resource.setrlimit(resource.RLIMIT_NOFILE, (256, {most})); "
        "from grader.cli.main import main; main()"
    )
    port = free_port()
    command = [sys.executable, "-c", limited, "serve", "--port", port, "--data", tmp_path / "data"]
    with Process(command, tmp_path / "log", env=environment()) as server, ExitStack() as crowd:
        server.wait_until(lambda: "Ctrl+C" in server.output())
        browsers = [HTTPConnection("127.0.0.1", port, timeout=90) for _ in range(300)]
        for browser in browsers:
            crowd.enter_context(closing(browser)).connect()
        for browser in browsers:
            browser.request("GET", "/setup", headers={"Connection": "close"})
        assert {browser.getresponse().status for browser in browsers} == {200}
