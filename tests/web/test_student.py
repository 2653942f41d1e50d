"""The student's pages over plain HTTP: what a browser without scripts gets, and what none gets."""

import re
from datetime import timedelta

import pytest
from sqlalchemy import delete, event, select

from grader import check
from grader.checking import compile_question
from grader.course.db.tables import Assignment, Relook, Submission, Variant
from grader.course.grading import live
from grader.course.runtime.services import NoQueue
from grader.course.student.drafts import PREVIEWS
from grader.course.teaching import decisions, roster, second_looks
from grader.course.teaching.rulings import Ruling
from grader.exercise import load_from_bank
from grader.exercise.listing import bank_paths
from tests.support.site import JSON, School
from web.student.guide import TOPICS


class Desk:
    """A student at their first exercise."""

    def __init__(self, school):
        self.school = school
        self.client = school.client(school.student)
        self.variant_id, self.key = school.key()
        self.path = f"/work/exercises/{school.a.item_ids[0]}"

    def post(self, action, fields=None, **options):
        form = {"next": self.path, "variant": self.variant_id, **(fields or {})}
        return self.client.post(f"/work/variants/{self.variant_id}/{action}", data=form, **options)

    def hand_in(self, question, text):
        fields = {"question": question, f"answer.{question}": text}
        return self.post("answers", fields, follow_redirects=True).text

    def page(self):
        return self.client.get(self.path).text

    def stored(self):
        rows = self.school.services.fetch(select(Submission.answer).order_by(Submission.id))
        return [row.answer for row in rows]


@pytest.fixture
def desk(services):
    return Desk(School(services, attempts=2))


def states(html):
    return re.findall(r'data-state="(\w+)"', html)


def test_a_wrong_answer_is_told_why_with_a_dated_receipt_that_stays(desk):
    page = desk.hand_in("1", "lambda S/e")
    assert states(page) == ["incorrect"]
    assert "upside down" in page
    assert "1 attempt left" in page
    for html in (page, desk.client.get("/work/history").text):
        assert re.search(r"Receipt no\. 1 · <time .*>Mon 5 Oct 2026, 10:00:00<", html)


def test_unreadable_answers_and_repeats_cost_no_attempt(desk):
    assert states(desk.hand_in("1", "e/(lambda")) == ["invalid"]
    desk.hand_in("1", "e/S")
    desk.hand_in("1", "e/S")
    desk.hand_in("1", "e/(")
    page = desk.hand_in("1", "e/S")
    assert "1 attempt left" in page
    assert "already given this answer" in page
    assert "No attempts left" in desk.hand_in("1", "e/λS")


def test_a_button_hands_in_its_own_question_and_keeps_the_others_as_drafts(desk):
    desk.post("answers", {"question": "1", "answer.1": "e/λS", "answer.2": "12 K/W"})
    assert desk.stored() == ["e/λS"]
    assert 'value="12 K/W"' in desk.page()
    desk.post("answers", {"question": "*", "answer.1": "e/λS", "answer.2": "12 K/W"})
    assert desk.stored() == ["e/λS", "12 K/W"]


def test_without_a_button_drafts_are_saved_and_read_but_not_handed_in(desk):
    page = desk.post("answers", {"answer.1": "e/λS"}, follow_redirects=True).text
    assert re.search(r"Read as.*<mfrac>", page)
    assert desk.stored() == []


def test_a_preview_differs_only_by_what_was_typed(desk):
    right, wrong = (
        desk.post("preview", {"question": "1", "answer.1": text}, headers=JSON).text
        for text in ("e/(lambda S)", "S/(lambda e)")
    )
    assert sorted(right) == sorted(wrong)
    assert "mfrac" in right


def test_a_number_is_read_in_the_language_of_the_page_it_was_typed_on(desk):
    def reading(lang):
        fields = {"question": "3", "answer.3": "1,200 W", "lang": lang}
        return desk.post("preview", fields, headers=JSON).json["latex"]

    assert ("{,}" in reading("fr"), "{,}" in reading("en")) == (True, False)


def test_previews_are_limited_for_each_student_alone(desk):
    school, fields = desk.school, {"question": "1", "answer.1": "e"}
    school.services.throttle.spend(f"previews:{school.student.id}", PREVIEWS, PREVIEWS.allowed)
    refused = desk.post("preview", fields, headers=JSON)
    assert (refused.status_code, int(refused.headers["Retry-After"]) > 0) == (429, True)
    school.student = school.classmate
    assert Desk(school).post("preview", fields, headers=JSON).status_code == 200


def test_an_exam_tells_nothing_until_it_is_released(services):
    desk = Desk(School(services, mode="exam"))
    school = desk.school

    def all_that_is_sent():
        paths = ["/work", "/work/history", f"/work/assignments/{school.a.assignment_id}", desk.path]
        paths += [f"{desk.path}/results", f"{desk.path}/questions/1/relook"]
        return "".join(desk.client.get(path).text for path in paths)

    desk.hand_in("1", "lambda S/e")
    assert desk.post("solution").status_code == 403
    [(seed,)] = services.fetch(select(Variant.seed))
    [(secret,)] = services.fetch(select(Assignment.secret))
    sent = all_that_is_sent()
    assert set(states(sent)) == {"withheld"}
    for hidden in ("Incorrect", "upside down", "Fourier", "<mfrac>", "/20", secret, f'"{seed}"'):
        assert hidden not in sent
    assert desk.key["2"].split()[0] not in sent

    school.set_terms(released_at=services.now())
    sent = all_that_is_sent()
    for shown in ("Incorrect", "upside down", "Fourier", "<mfrac>", "/20"):
        assert shown in sent


def test_homework_keeps_its_solution_and_its_variant(desk):
    assert (desk.post("solution").status_code, desk.post("renewal").status_code) == (403, 403)
    assert "Fourier" not in desk.hand_in("1", "e/λS")


def test_nothing_of_an_exercise_shows_before_it_opens(desk, clock):
    desk.school.set_terms(opens_at=clock.now + timedelta(days=3))
    assert desk.client.get(desk.path).status_code == 404
    page = desk.client.get(f"/work/assignments/{desk.school.a.assignment_id}").text
    assert ("in 3 days" in page, "plane wall" in page) == (True, False)


def test_after_the_deadline_the_text_is_kept_and_not_marked(desk, clock):
    desk.school.set_terms(due_at=clock.now - timedelta(minutes=1))
    page = desk.hand_in("1", "e/λS")
    assert "is closed" in page
    assert re.search(r"Your draft, not handed in:.*e/λS", page)
    assert desk.stored() == []


def test_a_late_answer_says_so_before_and_after(desk, clock):
    desk.school.set_terms(due_at=clock.now - timedelta(hours=1), accept_late=True, late_penalty=0.2)
    assert "They lose 20% of their points" in desk.page()
    assert "<b>0.8</b> / 1" in desk.hand_in("1", "e/λS")


def test_with_no_worker_the_student_is_told_that_the_answer_is_saved(desk, monkeypatch):
    monkeypatch.setattr("web.student.answers.FORM_WAIT", 0)
    desk.school.services.queue = NoQueue()
    assert "Your answer is saved" in desk.hand_in("1", "e/λS")
    assert desk.client.get(f"{desk.path}/results").json["pending"]
    live.mark_next(desk.school.services)
    assert states(desk.page()) == ["correct"]


def test_a_form_sent_after_the_sign_in_expired_comes_back_as_drafts(desk, clock):
    clock.advance(hours=13)
    asked = desk.post("answers", {"question": "1", "answer.1": "e/λS", "answer.2": "2 K/W"})
    assert asked.status_code == 401
    carried = dict(re.findall(r'type="hidden" name="([\w.]+)" value="(.*?)"', asked.text))
    form = carried | {"code": desk.school.a.codes[0]}
    page = desk.client.post("/sign-in", data=form, follow_redirects=True).text
    assert ('value="e/λS"' in page, 'value="2 K/W"' in page) == (True, True)
    assert desk.stored() == []


def test_a_stale_form_can_be_sent_again_from_the_error_page(desk):
    stale = desk.post("answers", {"question": "1", "answer.1": "e/λS"}, csrf=False)
    carried = dict(re.findall(r'type="hidden" name="([\w.]+)" value="(.*?)"', stale.text))
    desk.post("answers", carried, csrf=False)
    assert desk.stored() == ["e/λS"]


def test_a_second_look_and_its_outcome_show_under_the_question(desk):
    services, school = desk.school.services, desk.school
    desk.hand_in("1", "<i>e")
    desk.hand_in("1", "e/S")
    asked = desk.client.post(f"{desk.path}/questions/1/relook", data={"message": "<i>Please"})
    assert asked.status_code == 303
    assert "has not replied yet" in desk.page()

    of, [[request]] = (
        (services, school.teacher.id, school.a.assignment_id),
        services.fetch(select(Relook.id)),
    )
    decisions.override(*of, school.student.id, "plane-wall.1", Ruling(comment="<i>Half"))
    second_looks.reply(*of, request, "<i>Fair enough", 0.5)
    page = desk.page()
    assert "<b>0.5</b> / 1" in page
    assert "<i>" not in page
    for text in ("e", "Please", "Fair enough", "Half"):
        assert f"i&gt;{text}" in re.sub("</?mark>", "", page)


def test_history_goes_back_page_by_page(desk, monkeypatch):
    monkeypatch.setattr("web.student.pages.HISTORY_PAGE", 2)
    for question in "123":
        desk.hand_in(question, desk.key[question])
    first = desk.client.get("/work/history").text
    older = desk.client.get(re.search(r'href="(/work/history\?before=\d+)"', first)[1]).text
    assert [re.findall(r"no\. (\d)", page) for page in (first, older)] == [["3", "2"], ["1"]]
    assert desk.client.get("/work/history?before=" + "9" * 30).status_code == 200


def test_the_number_of_queries_does_not_grow_with_the_class(services):
    def queries(size):
        desk = Desk(School(services, students=size))
        desk.hand_in("1", "e/S")
        seen = []
        for engine in (services.engine, services.direct):
            event.listen(engine, "before_cursor_execute", lambda *call: seen.append(call[2]))
        for path in ("/work", f"/work/assignments/{desk.school.a.assignment_id}", desk.path):
            desk.client.get(path)
        return len(seen)

    assert 0 < queries(1) == queries(40)


@pytest.mark.parametrize("lang", ["en", "fr"])
def test_every_example_of_the_typing_guide_is_readable(lang):
    for _, _, examples in TOPICS:
        for question, english in examples:
            text = english.replace(".", ",") if lang == "fr" else english
            assert compile_question(question).preview(text, lang).problem == "", text


def test_no_example_on_the_site_answers_a_question_of_the_bank(school):
    examples = re.findall(r'<span class="typed">([^<]+)<', school.client().get("/sign-in").text)
    assert examples
    examples += [text for *_, rows in TOPICS for asked, text in rows if asked["kind"] != "number"]
    given_away = []
    for exercise_id in bank_paths():
        variant = load_from_bank(exercise_id).draw(None)
        for asked in variant.page("en").questions:
            question = variant.question(asked.id)
            if question["kind"] in ("formula", "equation"):
                right = [text for text in examples if check(question, text).status == "correct"]
                given_away += [(exercise_id, asked.id, text) for text in right]
    assert given_away == []


def test_a_script_gets_its_verdict_with_its_receipt_and_the_receipt_in_any_case(desk):
    item = desk.school.a.item_ids[0]
    told = desk.post(
        "answers", {"question": "1", "answer.1": "e/λS", "results": item}, headers=JSON
    )
    assert told.json["receipts"] == [{"id": 1, "fresh": True}]
    assert states(told.json["questions"]["1"]["result"]) == ["correct"]
    told = desk.post("answers", {"question": "2", "answer.2": "1 K/W", "results": 99}, headers=JSON)
    assert told.json == {"receipts": [{"id": 2, "fresh": True}]}


@pytest.mark.parametrize(("seconds_later", "preview"), [(0, 200), (61, 401)])
def test_a_reset_stops_writes_at_once_and_previews_soon(desk, clock, seconds_later, preview):
    def statuses():
        fields = {"question": "1", "answer.1": "e/S"}
        actions = ("preview", "drafts", "answers")
        return [desk.post(action, fields, headers=JSON).status_code for action in actions]

    assert statuses() == [200, 204, 200]
    roster.reset_access(desk.school.services, desk.school.a.teacher_id, desk.school.student.id)
    clock.now += timedelta(seconds=seconds_later)
    assert statuses() == [preview, 401, 401]
    assert statuses() == [401, 401, 401]


def test_a_draft_for_a_variant_that_has_just_been_deleted_is_not_found(desk):
    assert desk.post("drafts", {"answer.1": "e"}, headers=JSON).status_code == 204
    desk.school.services.write(delete(Variant), {})
    assert desk.post("drafts", {"answer.1": "e/S"}, headers=JSON).status_code == 404


def test_a_token_that_passed_for_one_session_does_not_pass_for_another(desk):
    headers = {"X-CSRF-Token": desk.client.csrf_token(), **JSON}
    for _ in range(2):
        assert desk.post("drafts", headers=headers).status_code == 204
    other = Desk(desk.school)
    other.client.csrf_token()
    assert other.post("drafts", headers=headers).json["error"] == "csrf"
    forged = {"X-CSRF-Token": "forged", **JSON}
    desk.post("drafts", {"csrf_token": headers["X-CSRF-Token"]}, headers=forged)
    assert desk.post("drafts", headers=forged).json["error"] == "csrf"


def test_a_receipt_brings_the_results_that_its_answer_can_change(desk):
    def changed_by(question):
        fields = {"question": question, f"answer.{question}": desk.key[question]}
        [receipt] = desk.post("answers", fields, headers=JSON).json["receipts"]
        return list(
            desk.client.get(f"{desk.path}/results?receipt={receipt['id']}").json["questions"]
        )

    assert [changed_by(question) for question in "131"] == [["1"], ["3"], ["1", "3"]]


@pytest.mark.parametrize("junk", ["", "\x00", "%(x)s {{7*7}}\r\n\u202e", "9" * 11_000])
def test_no_form_of_junk_brings_the_site_down(desk, junk):
    names = ["code", "surname", "given_name", "login", "password", "next", "lang", "message"]
    form = dict.fromkeys([*names, "variant", "answer.1", "option.2", "cell.3"], junk)
    actions = [
        f"/work/variants/{desk.variant_id}/{name}" for name in ("answers", "preview", "drafts")
    ]
    for path in [
        *actions,
        f"{desk.path}/questions/1/relook",
        "/sign-in",
        "/sign-in/teacher",
        "/join",
    ]:
        for question in ("1", "*", junk):
            assert desk.client.post(path, data={**form, "question": question}).status_code < 500
    assert desk.client.get(f"{desk.path}?read").status_code == 200
