"""Registering a platform, and the bounds on what is called."""

import gzip
import html
import re
import time

import pytest
from flask import Response, redirect

from grader.course.platforms import calls, registry
from grader.course.platforms.addresses import origin_of
from grader.course.platforms.problems import CallFailed
from tests.support.drawn_forms import DrawnForm
from tests.support.platform import CLIENT, Platform
from tests.support.tied_school import give_key, refusal


@pytest.mark.parametrize(
    ("address", "origin"),
    [
        ("https://Moodle.Example.org:443/moodle/?a=b", "https://moodle.example.org"),
        ("https://example.org:8443", "https://example.org:8443"),
        ("http://localhost:8000/x", "http://localhost:8000"),
        ("http://example.org", None),
        ("https://example.org@other.example", None),
        ("https://example.org\\@other.example", None),
        ("https://example.org; script-src *", None),
        ("https://example.org\n", None),
        ("javascript:alert(1)", None),
    ],
)
def test_an_origin_is_https_and_beyond_doubt(address, origin):
    assert origin_of(address) == origin


@pytest.fixture
def added(school, platform):
    """The keeper's browser, and the page of a platform that they have just added, twice."""
    give_key(school.services)
    client = school.client(school.teacher)
    form = DrawnForm(client, "/teach/platforms", "/platforms", name="Ours", origins=platform.url)
    assert form.send().location == form.send().location
    return client, form.send().location


def stored(school):
    [one] = registry.listing(school.services, school.a.teacher_id).platforms
    return one


def test_by_hand(school, platform, added, clock):
    client, url = added
    older = DrawnForm(client, url, url, name="From another tab")
    assert older.fields["token_url"] == f"{platform.url}/mod/lti/token.php"
    details = platform.details()
    refused = DrawnForm(client, url, url, **details | {"keys_url": "http://example.org/k"}).send()
    assert (refused.status_code, 'value="http://example.org/k"' in refused.text) == (400, True)
    DrawnForm(client, url, url, **details).send()
    assert (stored(school).client_id, stored(school).invitation) == (CLIENT, None)
    stale = older.send()
    assert (stale.status_code, "From another tab" in stale.text) == (409, True)
    assert stored(school).name == "Ours"
    DrawnForm(client, stale, url).send()
    assert registry.form_of(stored(school)).items() >= details.items()
    assert stored(school).name == "From another tab"
    blanked = DrawnForm(client, url, url, client_id="").send()
    assert (blanked.status_code, stored(school).client_id) == (400, CLIENT)
    [key] = school.client().get("/lti/keys").json["keys"]
    assert set(key) == {"kty", "kid", "n", "e", "alg", "use"}

    late = DrawnForm(client, url, url, name="Typed late")
    clock.advance(hours=13)
    assert "Typed late" in late.send().text
    assert stored(school).name == "From another tab"


def test_a_platform_is_added_twice_only_on_purpose(school, platform, added):
    client, url = added[0], "/teach/platforms"
    warned = DrawnForm(client, url, url, name="Again", origins=f"{platform.url}/my/").send()
    assert ("“Ours” has this address already" in warned.text, stored(school).name) == (True, "Ours")
    assert DrawnForm(client, warned, url, again="1").send().status_code == 303
    assert len(registry.listing(school.services, school.a.teacher_id).platforms) == 2


def test_only_the_first_teacher_registers(school, added):
    colleague = school.client(school.other_teacher)
    typed = {"name": "Theirs", "origins": "https://example.org"}
    assert colleague.post("/teach/platforms", data=typed).status_code == 403
    assert colleague.get(added[1]).status_code == 403
    assert stored(school).invitation not in colleague.get("/teach/platforms").text


def test_by_itself_once_and_only_from_its_own_address(school, platform, added, clock):
    client, url = added

    def address():
        return html.unescape(re.search(r"/lti/register/[\w-]+", client.get(url).text)[0])

    def register(path, at=platform, token="once"):
        asked = {"openid_configuration": f"{at.url}/configuration", "registration_token": token}
        return school.client().get(path, query_string=asked)

    first = address()
    assert refusal(school.client().get(first)) == "missing"
    with Platform() as stranger:
        assert refusal(register(first, stranger)) == "origin"
        assert stranger.calls == []
    assert refusal(register(first, token="wrong")) == "no_token"
    clock.advance(days=8)
    assert refusal(register(first)) == "wrong_code"
    client = school.client(school.teacher)
    DrawnForm(client, url, "/invitation").send()
    second = address()
    assert "data-registered" in register(second).text
    assert refusal(register(second)) == "wrong_code"
    assert registry.form_of(stored(school)).items() >= platform.details().items()
    assert platform.tool["launch"] == "http://localhost/lti/launch"


def trickle():
    for _ in range(50):
        time.sleep(0.02)
        yield b" "


def test_calls_stay_on_the_platform_and_within_bounds(platform, monkeypatch):
    monkeypatch.setattr(calls, "REPLY_SECONDS", 0.3)
    packed = gzip.compress(b" " * 2 * calls.MAX_REPLY, 1)
    with Platform() as stranger, calls.client([platform.url]) as client:
        for reply, method, reason in [
            (lambda: redirect(f"{stranger.url}/keys", 307), "GET", "origin"),
            (lambda: redirect(f"{platform.url}/login"), "POST", "refused"),
            (lambda: Response(trickle()), "GET", "unreachable"),
            (lambda: time.sleep(0.5), "GET", "unreachable"),
        ]:
            platform.before = reply
            with pytest.raises(CallFailed) as failure:
                client.request(method, f"{platform.url}/keys")
            assert failure.value.code == reason
        monkeypatch.undo()
        platform.before = lambda: Response(packed, headers={"Content-Encoding": "gzip"})
        with pytest.raises(CallFailed, match="too large"):
            client.get(f"{platform.url}/keys")
        assert stranger.calls == []


def test_registering_in_french(school, platform, added):
    client, url = added
    client.post("/language", data={"lang": "fr"})
    details = platform.details()
    refused = DrawnForm(client, url, url, **details | {"keys_url": "http://example.org/k"}).send()
    assert (refused.status_code, '<html lang="fr"' in refused.text) == (400, True)
    saved = DrawnForm(client, refused, url, keys_url=details["keys_url"]).send()
    assert '<html lang="fr"' in client.get(saved.location).text
    assert stored(school).client_id == CLIENT
