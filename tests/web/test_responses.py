"""Headers, error pages, the log, and how dates and numbers are written."""

import re
from datetime import UTC, datetime, timedelta

import pytest
from flask import g
from sqlalchemy import exc

from grader.errors import GraderError
from tests.support.site import JSON
from web import formats
from web.access import public
from web.config import WebConfig


def test_pages_run_nothing_inline_and_are_never_cached(school):
    for path in ("/work", f"/work/exercises/{school.a.item_ids[0]}", "/nowhere"):
        headers = school.client(school.student).get(path).headers
        policy = dict(rule.split(" ", 1) for rule in headers["Content-Security-Policy"].split("; "))
        assert (policy["default-src"], policy["frame-ancestors"]) == ("'none'", "'none'")
        assert policy["script-src"] == policy["style-src"] == "'self'"
        assert headers["Cache-Control"] == "no-store"


def test_static_files_are_fingerprinted_and_kept(school):
    client = school.client()
    link = re.search(r'href="(/static/css/base.css\?v=\w+)"', client.get("/sign-in").text)[1]
    with client.get(link) as response:
        assert "immutable" in response.headers["Cache-Control"]


@pytest.mark.parametrize("path", ["/nowhere", "/work/exercises/" + "9" * 5000, "/static/none.css"])
def test_a_missing_page_is_html_for_people_and_json_for_programs(school, path):
    client = school.client(school.student)
    page = client.get(path)
    assert (page.status_code, "Nothing here" in page.text) == (404, True)
    assert client.get(path, headers=JSON).json["error"] == "not_found"


def test_a_body_over_the_limit_is_refused(school):
    response = school.client().post("/sign-in", data={"code": "x" * 300_000})
    assert (response.status_code, "over the size limit" in response.text) == (413, True)


@pytest.mark.parametrize(
    ("fault", "status"),
    [(ZeroDivisionError(), 500), (exc.OperationalError("SELECT ?", ["hush"], OSError()), 503)],
)
def test_a_fault_is_owned_up_to_and_logged_without_secrets(school, caplog, fault, status):
    def fail(token):
        raise fault

    school.app.add_url_rule("/fail/<token>", view_func=public(fail), methods=["POST"])
    response = school.client().post("/fail/hush?code=hush", data={"answer.1": "my work"})
    assert response.status_code == status
    assert "my work" in response.text
    assert "/fail/<token>" in caplog.text
    assert "hush" not in caplog.text


def test_a_bad_proxy_setting_names_itself(monkeypatch):
    monkeypatch.setenv("GRADER_PROXY_HOPS", "yes")
    with pytest.raises(GraderError, match="GRADER_PROXY_HOPS"):
        WebConfig.from_env()


def test_numbers_and_dates_follow_the_language(school, clock):
    winter = datetime(2026, 10, 25, 1, 30, tzinfo=UTC)
    with school.app.test_request_context():
        g.lang = "fr"
        assert [formats.number(x) for x in (12.5, 20, 100, -0.001)] == ["12,5", "20", "100", "0"]
        assert formats.when(winter, "Europe/Paris") == "dim. 25 oct. 2026 à 02:30"
        g.lang = "en"
        gaps = [timedelta(days=2, hours=23), timedelta(hours=47), timedelta(seconds=5990)]
        assert [formats.from_now(clock.now + gap) for gap in gaps] == [
            "in 2 days",
            "in 47 hours",
            "in 99 minutes",
        ]
