"""Walks every route of every blueprint as the people who must be kept out of it."""

import importlib
import pkgutil

import pytest
from flask import url_for

import tests.support
from tests.support.site import JSON
from web.access import is_static, rule_of

# Opening a route to visitors is a decision: it is taken here as well as on the view.
PUBLIC = {
    "healthz",
    "account.home",
    "account.sign_in",
    "account.join",
    "account.teacher_sign_in",
    "account.setup",
    "account.invitation",
    "account.language",
    "account.sign_out",
}
# A classmate has an assignment of the same number, and sees their own work there.
SAME_FOR_A_CLASS = {"assignment_id", "item_id", "question_id"}
AREAS = [
    importlib.import_module(f"tests.support.{module.name}")
    for module in pkgutil.iter_modules(tests.support.__path__)
    if module.name.startswith("routes_")
]
SHARED = set().union(*(getattr(area, "SHARED", ()) for area in AREAS))
PUBLIC |= set().union(*(getattr(area, "PUBLIC", ()) for area in AREAS))
FORMS = {key: form for area in AREAS for key, form in getattr(area, "FORMS", {}).items()}


def routes(app):
    return [route for route in app.url_map.iter_rules() if not is_static(route.endpoint)]


def without_a_rule(app):
    views = app.view_functions
    return [route.endpoint for route in routes(app) if rule_of(views[route.endpoint]) is None]


@pytest.fixture
def calls(school):
    """Every route that is not public, with each method, aimed at what belongs to class A."""
    values = dict(school.route_values)
    for area in AREAS:
        values |= area.route_values(school)
    found = []
    with school.app.test_request_context():
        for route in routes(school.app):
            if route.endpoint not in PUBLIC:
                needed = route.arguments - set(route.defaults or ())
                url = url_for(route.endpoint, **{name: values[name] for name in needed})
                who = rule_of(school.app.view_functions[route.endpoint]).who
                methods = sorted(route.methods - {"HEAD", "OPTIONS"})
                found += [(route, who, method, url) for method in methods]
    assert len(found) > 10
    return found


def walk(client, calls, allowed, **options):
    """Return the calls that get another status than those `allowed`."""
    wrong = []
    for route, _, method, url in calls:
        form = {} if method == "GET" else FORMS.get(route.endpoint, {})
        status = client.open(url, method=method, data=dict(form), **options).status_code
        if status not in allowed:
            wrong.append(f"{method} {url} ({route.endpoint}): {status}")
    return wrong


def test_every_route_has_a_rule_and_only_the_listed_ones_are_public(school):
    assert without_a_rule(school.app) == []
    views = school.app.view_functions
    opened = {r.endpoint for r in routes(school.app) if rule_of(views[r.endpoint]).who == "anyone"}
    assert opened == PUBLIC


def test_a_route_without_a_rule_is_noticed_and_refused_to_everybody(school):
    school.app.add_url_rule("/forgotten", "forgotten", lambda: "secret")
    assert without_a_rule(school.app) == ["forgotten"]
    for account in (None, school.student, school.teacher):
        assert school.client(account).get("/forgotten").status_code == 403


def test_a_visitor_gets_nothing(school, calls):
    visitor = school.client()
    assert walk(visitor, calls, {401, 403, 404}, headers=JSON) == []
    for _, who, method, url in calls:
        if who != "guarded":
            response = visitor.open(url, method=method)
            assert (response.status_code, response.location[:8]) == (303, "/sign-in"), url


def test_a_cookie_opens_only_the_routes_of_its_role(school, calls):
    for account in (school.student, school.teacher):
        closed = [call for call in calls if call[1] not in (account.role, "signed_in", "guarded")]
        assert walk(school.client(account), closed, {403}, headers=JSON) == []
        guarded = [call for call in calls if call[1] == "guarded"]
        assert walk(school.client(account), guarded, {401, 403, 404}, headers=JSON) == []


def test_nobody_reaches_what_belongs_to_somebody_else(school, calls):
    aimed = [
        call
        for call in calls
        if call[0].arguments and call[1] != "guarded" and call[0].endpoint not in SHARED
    ]
    personal = [call for call in aimed if call[0].arguments - SAME_FOR_A_CLASS]
    for intruder, targets in [
        (school.other_teacher, aimed),
        (school.other_student, aimed),
        (school.classmate, personal),
    ]:
        assert walk(school.client(intruder), targets, {403, 404}, headers=JSON) == []


def test_the_walk_aims_at_pages_that_their_owners_can_open(school, calls):
    for owner in (school.student, school.teacher):
        own = [call for call in calls if call[1] in (owner.role, "signed_in") and call[2] == "GET"]
        assert walk(school.client(owner), own, {200, 302, 303}) == []


def test_no_form_is_taken_without_its_csrf_token(school, calls):
    clients = {"student": school.client(school.student), "teacher": school.client(school.teacher)}
    posts = [(clients.get(who), url) for _, who, method, url in calls if method == "POST"]
    posts += [(school.client(), url) for url in ("/sign-in", "/join", "/setup", "/sign-out")]
    for client, url in posts:
        if client:
            assert client.post(url, csrf=False, headers=JSON).json["error"] == "csrf", url
