"""Who a launch lets in, and which launches are refused."""

import subprocess
import sys
import time

import jwt
from sqlalchemy import select

from grader.course.admin.sweep import sweep
from grader.course.db.tables import Classroom, Launch, Teacher
from grader.course.platforms import registry
from grader.course.teaching import classes, roster
from tests.support.drawn_forms import DrawnForm
from tests.support.platform import CLAIM, CLIENT, ROLE, SPEC, key_pair
from tests.support.site import is_signed_in
from tests.support.tied_school import ANOTHER_SITE, OUR_PAGE, refusal


def test_a_student_lands_on_the_assignment_with_one_line_of_their_own(tied):
    for _ in range(2):
        _, page = tied.launch("s9")
        assert page.request.path == f"/work/assignments/{tied.a.assignment_id}"
        assert "New Comer" in page.text
    assert len(roster.students(*tied.of_class)) == 4
    tied.set_terms(published=False)
    assert tied.launch("s9")[1].request.path == "/work"
    classes.set_archived(*tied.of_class, archived=True)
    assert refusal(tied.launch("s0")[1]) == "archived"


def signed(tied, asked, whose="platform", algorithm="RS256", kid=None, **changes):
    """Return a launch that is sound but for these changes. None takes a claim out."""
    fields = tied.platform.authorize(asked)
    claims = jwt.decode(fields["id_token"], options={"verify_signature": False}) | changes
    claims = {name: value for name, value in claims.items() if value is not None}
    headers = {"kid": kid or tied.platform.registration.get_kid()}
    key = {"RS256": key_pair(whose)[0], "HS256": "k" * 32, "none": None}[algorithm]
    return fields | {"id_token": jwt.encode(claims, key, algorithm, headers)}


def test_unsound_launches_are_refused_with_their_reason(tied):
    now = int(time.time())
    faculty = "http://purl.imsglobal.org/vocab/lis/v2/institution/person#Instructor"
    for changes, reason in [
        ({"exp": now - 90}, "expired"),
        ({"iat": now + 600}, "clock"),
        ({"exp": None}, "malformed"),
        ({"iss": "https://other.example.org"}, "foreign"),
        ({"aud": "another-tool"}, "foreign"),
        ({"azp": "another-tool"}, "foreign"),
        ({"aud": [CLIENT, "another-tool"], "azp": None}, "foreign"),
        ({"nonce": "of another launch"}, "replayed"),
        ({"whose": "tool"}, "signature"),
        ({"kid": "unknown"}, "signature"),
        ({"algorithm": "HS256"}, "signature"),
        ({"algorithm": "none"}, "signature"),
        ({f"{CLAIM}deployment_id": "2"}, "deployment"),
        ({f"{CLAIM}version": "1.1"}, "malformed"),
        ({f"{CLAIM}resource_link": None}, "malformed"),
        ({f"{CLAIM}context": "a text"}, "malformed"),
        ({"sub": None}, "malformed"),
        ({f"{CLAIM}roles": [faculty, f"{ROLE}Mentor"]}, "role"),
    ]:
        client = tied.client()
        page = tied.post(client, signed(tied, tied.ask(client, "s0"), **changes))
        assert (refusal(page), is_signed_in(client)) == (reason, False), changes
    for token in ("a.b.c", "W10.W10.", "é"):
        state = tied.ask(client, "s0")["state"]
        assert refusal(tied.post(client, {"state": state, "id_token": token})) == "malformed"
    assert refusal(tied.post(client, {"error": "login_required"})) == "declined"
    unknown = tied.platform.login_fields("s0", "link0") | {"client_id": "\0"}
    assert refusal(client.get("/lti/login", query_string=unknown)) == "unknown_platform"
    assert len(roster.students(*tied.of_class)) == 3
    tied.post(client, signed(tied, tied.ask(client, "s0"), iat=now + 30, aud=[CLIENT]))
    assert is_signed_in(client)


def test_a_launch_serves_once_in_its_own_browser_and_not_for_long(tied, clock):
    client, other = tied.client(), tied.client()
    fields = tied.platform.authorize(tied.ask(client, "s0"))
    page = tied.post(other, fields)
    arrival = f"/lti/arrive?state={fields['state']}"
    guess = other.post(arrival, data={"proof": ""}, csrf=False, headers=OUR_PAGE)
    assert (refusal(guess), is_signed_in(other)) == ("other_browser", False)
    assert "Surname0" not in page.text
    proof = {"proof": client.get_cookie(f"launch-{fields['state'][:12]}").value}
    planted = other.post(arrival, data=proof, csrf=False, headers=ANOTHER_SITE)
    assert (refusal(planted), is_signed_in(other)) == ("other_browser", False)

    assert client.get(arrival).status_code == 303
    assert refusal(tied.post(client, fields)) == "replayed"
    assert refusal(other.post(arrival, data=proof, csrf=False, headers=OUR_PAGE)) == "replayed"
    assert is_signed_in(client)

    slow = tied.platform.authorize(tied.ask(other, "s1"))
    clock.advance(minutes=31)
    assert refusal(tied.post(other, slow)) == "expired"
    sweep(tied.services)
    assert tied.services.fetch(select(Launch.state)) == []


def test_a_platform_may_change_its_key_and_its_first_deployment_is_kept(registered):
    of_platform = (registered.services, registered.a.teacher_id, registered.platform_id)
    form = registry.form_of(registry.get(*of_platform))
    registry.change(*of_platform, form | {"deployments": ""}, None)
    assert refusal(registered.launch("s0")[1]) == "not_ready"
    registered.platform.use_key("tool")
    assert refusal(registered.launch("s0")[1]) == "not_ready"
    other = {f"{CLAIM}deployment_id": "2"}
    assert refusal(registered.launch("s0", claims=other)[1]) == "deployment"


def test_a_new_teacher_gets_an_account_and_a_class_even_if_each_form_is_sent_twice(registered):
    french = {f"{CLAIM}launch_presentation": {"locale": "fr-FR"}}
    client, page = registered.launch("t2", claims=french)
    assert "Quel est votre compte" in page.text
    form = registered.form(client, page, "new_account")
    page = [form.send(headers=OUR_PAGE) for _ in range(2)][-1]
    refused = registered.answer(client, page, "new_class", name="Typed <b>", zone="Mars")
    assert (refused.status_code, "Typed &lt;b&gt;" in refused.text) == (400, True)
    form = registered.form(client, page, "new_class")
    page = [form.send(headers=OUR_PAGE) for _ in range(2)][-1]
    sv = registered.services
    assert sv.fetch(select(Teacher.name, Teacher.lang).order_by(Teacher.id))[1:] == [
        ("Second Instructor", "fr")
    ]
    assert sv.fetch(select(Classroom.name, Classroom.join_code).order_by(Classroom.id))[1:] == [
        ("Made-up course", None)
    ]
    assert "Made-up course" in registered.answer(client, page, "prepare").text
    assert is_signed_in(client)


def test_an_account_is_joined_by_its_password_and_can_be_parted_again(registered):
    client, page = registered.launch("t1")
    typed = {"login": registered.a.login, "password": "not the password"}
    wrong = registered.answer(client, page, "password", **typed)
    assert (wrong.status_code, registered.a.login in wrong.text) == (400, True)
    typed["password"] = registered.a.password
    page = registered.answer(client, wrong, "password", **typed)
    stolen = registered.answer(client, page, "class", class_id=registered.b.class_id)
    assert stolen.status_code == 404
    page = registered.answer(client, page, "class")
    stolen = registered.answer(client, page, "assignment", chosen=registered.b.assignment_id)
    assert stolen.status_code == 404
    page = registered.answer(client, page, "assignment")
    assert page.request.path == registered.marks_page
    assert "out of 100" in page.text
    assert "set its maximum to 20" in page.text
    DrawnForm(client, "/teach/platforms", "/leave").send()
    assert "Which account is yours?" in registered.launch("t1")[1].text


def test_a_colleague_of_the_course_shares_the_class(tied):
    client, page = tied.launch("t2")
    assert tied.answer(client, page, "new_account").request.path == tied.marks_page
    assert len(classes.teachers_of(*tied.of_class)) == 2


def test_a_link_opens_no_assignment_of_another_class(tied):
    tied.platform.links["copied"] = {"custom": {"assignment": str(tied.b.assignment_id)}}
    assert tied.launch("s0", "copied")[1].request.path == "/work"
    client, page = tied.launch("t1", "copied")
    assert "no column in the gradebook" in tied.answer(client, page, "assignment").text
    assert tied.launch("s0", "copied")[1].request.path.endswith(f"/{tied.a.assignment_id}")


def test_only_a_teacher_chooses_and_the_choice_goes_only_to_the_platform(tied):
    assert refusal(tied.launch("s0", "pick")[1]) == "teachers_only"
    client, page = tied.launch("t1", "pick")
    policy = page.headers["Content-Security-Policy"]
    assert policy.endswith(f"frame-ancestors {tied.platform.url}")
    assert tied.platform.links["link0"]["lineItem"]["scoreMaximum"] == 20
    tied.platform.registration.set_deeplink_launch_url(None)
    elsewhere = {
        f"{CLAIM}message_type": "LtiDeepLinkingRequest",
        f"{SPEC}lti-dl/claim/deep_linking_settings": {
            "deep_link_return_url": "https://other.example.org/",
            "accept_types": ["ltiResourceLink"],
            "accept_presentation_document_targets": ["window"],
        },
    }
    assert refusal(tied.launch("t1", claims=elsewhere)[1]) == "origin"

    asked = tied.ask(client, "s0")
    client.post("/lti/launch", data=tied.platform.authorize(asked), csrf=False)
    proof = client.get_cookie(f"launch-{asked['state'][:12]}").value
    posing = {"proof": proof, "answer": "new_account"}
    url = f"/lti/arrive?state={asked['state']}"
    assert refusal(client.post(url, data=posing, csrf=False, headers=OUR_PAGE)) == "teachers_only"


def test_the_site_starts_without_the_library():
    loaded = "{'pylti1p3', 'jwt', 'requests', 'jwcrypto'} & set(sys.modules)"
    program = f"import sys, web.app, worker.runtime; assert not {loaded}, {loaded}"
    subprocess.run([sys.executable, "-c", program], check=True)
