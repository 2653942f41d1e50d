"""The API over real HTTP. Every reply is held against the description that the app publishes."""

import json
import re
from http.client import HTTPConnection

import pytest
from jsonschema import Draft202012Validator
from openapi_spec_validator import validate
from prometheus_client.parser import text_string_to_metric_families

from grader.checking.requests import reply_to
from grader.course.teaching import tokens
from tests.support.routes_teacher import route_values
from tests.support.site import build_app
from web.api import checker, operations
from web.config import WebConfig

REQUEST = {
    "id": 1,
    "lang": "fr",
    "answer": "0,02",
    "question": {"kind": "number", "expected": "0.02 K/W"},
}


class Api:
    def __init__(self, live, token):
        self.address, self.token, self.called = live.url.removeprefix("http://"), token, set()
        self.description = self.send("GET", "/openapi.json", token=None)[1]

    def send(self, method, path, body=None, token="", headers=None):
        token = self.token if token == "" else token
        headers = (headers or {}) | ({"Authorization": f"Bearer {token}"} if token else {})
        content = json.dumps(body).encode() if isinstance(body, dict | list) else body
        connection = HTTPConnection(self.address, timeout=60)
        try:
            connection.request(method, f"/api/v1{path}", content, headers)
            self.reply = connection.getresponse()
            return self.reply.status, json.load(self.reply)
        finally:
            connection.close()

    def __call__(self, method, path, body=None, expect=200, **options):
        status, content = self.send(method, path, body, **options)
        assert status == expect, content
        [described] = [
            methods[method.lower()]
            for template, methods in self.description["paths"].items()
            if re.fullmatch(re.sub(r"\{\w+\}", "[^/]+", template), path.partition("?")[0])
        ]
        response = described["responses"][str(status)]
        if "$ref" in response:
            response = self.description["components"]["responses"][str(status)]
        else:
            self.called.add(described["operationId"])
        schema = response["content"]["application/json"]["schema"]
        Draft202012Validator(schema | {"components": self.description["components"]}).validate(
            content
        )
        return content


@pytest.fixture
def api(school, live):
    return Api(live, tokens.create(school.services, school.a.teacher_id, "A script"))


def test_the_description_is_valid_and_lists_every_route(api, school):
    validate(api.description)
    described = {
        op["operationId"] for path in api.description["paths"].values() for op in path.values()
    }
    served = {
        rule.endpoint[4:]
        for rule in school.app.url_map.iter_rules()
        if rule.rule.startswith("/api/")
    }
    assert served == described | {"openapi"}


def test_a_program_goes_through_every_operation(api):
    assert api("POST", "/check", REQUEST) == reply_to(REQUEST)
    assert [r["status"] for r in api("POST", "/check", [REQUEST, 3, REQUEST])] == [
        "partial",
        "error",
        "partial",
    ]
    assert "plane-wall" in [found["id"] for found in api("GET", "/exercises?q=mur+plan&lang=fr")]
    short = api("GET", "/exercises?subject=conduction&level=school&skill=balances&minutes=15")
    assert [(one["id"], one["level"], one["skills"]) for one in short] == [
        ("plane-wall", "school", ["balances"])
    ]
    assert api("GET", "/exercises/plane-wall/variant")["data"]["e"] == "20 cm"

    [classroom] = api("GET", "/classes")
    first, second, absent = (s["id"] for s in api("GET", f"/classes/{classroom['id']}/students"))
    [line] = api("GET", f"/classes/{classroom['id']}/assignments")
    assignment = f"/assignments/{line['id']}"
    item = api("GET", assignment)["questions"][0]["item_id"]
    variant = api("GET", f"/students/{first}/items/{item}/variant")
    answers = {asked["id"]: asked["question"]["expected"] for asked in variant["questions"]}
    body, key = {"variant_id": variant["variant_id"], "answers": answers}, {"Idempotency-Key": "k"}
    receipts = api("POST", f"/students/{first}/submissions", body, 202, headers=key)
    receipt = api("GET", f"/students/{first}/submissions/{receipts[0]['id']}?wait=1")
    assert (receipt["outcome"], receipt["verdict"]["code"]) == ("counted", "ok")

    sheet = b"Surname,First name,Q1,Q2,Last one\nSurname1,Given1,e/(lambda*S),0.02 K/W,5 W\n"
    upload = api("POST", f"{assignment}/uploads?filename=dm.csv&data=file", sheet, 201)
    assert (upload["complete"], upload["rows"][0]["student_id"]) == (False, second)
    mends = {"columns": {upload["columns"][-1]["key"]: "Q3"}}
    assert api("PATCH", f"/uploads/{upload['id']}", mends) == api("GET", f"/uploads/{upload['id']}")
    job = api("POST", f"/uploads/{upload['id']}/jobs", expect=202)
    api("POST", f"/jobs/{job['id']}/retry", expect=202)
    assert api("GET", f"/jobs/{job['id']}")["state"] == "done"

    page = api("GET", f"{assignment}/marks?limit=2")
    last = api("GET", f"{assignment}/marks?limit=2&after={page['next']}")
    scores = {
        c["student_id"]: [a["score"] for a in c["answers"]] for c in page["copies"] + last["copies"]
    }
    assert scores == {first: [1, 1, 1], second: [1, 1, 0], absent: []}
    assert (page["copies"][0]["mark"], last["copies"][0]["mark"], last["next"]) == (20, None, None)
    assert api.called == {declared.name for declared in operations.OPERATIONS}


def test_a_key_stores_a_request_once(api, school):
    path, key = f"/students/{school.student.id}/submissions", {"Idempotency-Key": "k"}
    body = {"variant_id": school.key()[0], "answers": {"3": "5 W"}}
    [first], [again] = (api("POST", path, body, 202, headers=key) for _ in range(2))
    assert (again["id"], first["fresh"], again["fresh"]) == (first["id"], True, False)
    api("POST", path, body | {"answers": {"3": "6 W"}}, 409, headers=key)
    assert "Idempotency-Key" in api("POST", path, body, 400)["message"]


def test_a_token_opens_only_its_teachers_things_until_it_is_revoked(api, school):
    sv, values = school.services, school.route_values | route_values(school)
    other = tokens.create(sv, school.b.teacher_id, "Another")
    bodies = {
        "submit": {"variant_id": values["variant_id"], "answers": {"3": "1 W"}},
        "correct_upload": {},
    }
    for declared in operations.OPERATIONS:
        if "<int:" in declared.path:
            path = re.sub(r"<int:(\w+)>", lambda found: str(values[found[1]]), declared.path)
            api(declared.method, path, bodies.get(declared.name), 404, token=other)
    for token in tokens.tokens_of(sv, school.a.teacher_id):
        tokens.revoke(sv, school.a.teacher_id, token.id)
    for token in ("", None, "grader_guess"):
        assert api("GET", "/classes", expect=401, token=token)["error"] == "unauthorized"
    assert api.reply.getheader("WWW-Authenticate").startswith("Bearer")


def test_bad_requests_get_json_that_names_the_cause(api, school):
    submissions = f"/students/{school.student.id}/submissions"
    for method, path, body, status, cause in [
        ("POST", "/check", b"{oops", 400, "not JSON"),
        ("POST", "/check", b"[" * 100_000, 400, "not JSON"),
        ("POST", "/check", [{}] * 201, 413, "at most 200"),
        ("POST", "/check", b" " * 1_000_001, 413, "size limit"),
        ("POST", "/check", iter([b" " * 600_000] * 2), 413, "size limit"),
        ("GET", "/exercises?lang=de", None, 400, "lang"),
        ("GET", "/exercises?skill=zebra", None, 400, "skill"),
        ("GET", "/exercises?query=wall", None, 400, "query"),
        ("GET", "/exercises/..%5Cplane-wall/variant", None, 404, "does not exist"),
        ("POST", submissions, {"variant_id": 1, "answers": {"3": 5}}, 400, "answers.3"),
        ("POST", f"/assignments/{school.a.assignment_id}/uploads", b"\0\1\2", 400, "answers"),
    ]:
        assert cause in api(method, path, body, status)["message"]
    assert api.send("GET", "/nothing")[1]["error"] == "not_found"
    assert api.send("DELETE", "/check")[1]["error"] == "method_not_allowed"
    assert api("POST", "/check", b'{"id": "\\ud800"}')["id"] == "\ud800"


def test_the_rate_counts_each_answer_of_a_batch(api, clock):
    for _ in range(checker.CHECKS.allowed // checker.MAX_BATCH):
        api.send("POST", "/check", [{}] * checker.MAX_BATCH)
    assert api("POST", "/check", REQUEST, 429)["error"] == "rate_limited"
    clock.advance(seconds=int(api.reply.getheader("Retry-After")))
    api("POST", "/check", REQUEST)


def test_monitoring_needs_its_own_token(school):
    token = {"Authorization": f"Bearer {'m' * 24}"}
    assert school.client().get("/metrics", headers=token).status_code == 404
    assert school.route_values["submission_id"]
    client = build_app(school.services, WebConfig(monitor_token="m" * 24)).test_client()
    for path in ("/metrics", "/readyz"):
        assert client.get(path, headers={"Authorization": "Bearer é"}).status_code == 401
    assert client.get("/readyz", headers=token).json == {"database": True, "schema": True}
    families = text_string_to_metric_families(client.get("/metrics", headers=token).text)
    samples = {sample.name: sample.value for family in families for sample in family.samples}
    assert samples["grader_answers_received_total"] == 1
    assert samples["grader_queue_age_seconds"] == samples["grader_answers_failed"] == 0
    assert "grader_marking_seconds" in samples
