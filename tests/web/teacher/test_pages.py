"""The teacher's pages as plain HTML and forms, which is all that they need."""

import io
import re
from datetime import UTC, datetime
from html import unescape
from pathlib import Path

import pytest
from sqlalchemy import event, select

from grader.course.db.tables import Assignment
from grader.course.student import review_requests
from grader.course.teaching import assignments, decisions, library, regrade, roster, uploads
from grader.course.teaching.assignments import AssignmentSettings
from grader.course.teaching.rulings import Ruling
from tests.support.papers import text_of
from tests.support.site import School
from tests.support.teaching import FAULTY, NOMINAL, Teaching
from web.teacher import marks
from web.teacher.terms import form_of

MARKUP = '<img src=x onerror="go()">'


@pytest.fixture
def dm(school):
    return Teaching(school.services, school.a)


@pytest.fixture
def client(school):
    return school.client(school.teacher)


def pages_of_a_busy_class(dm, text="?"):
    """Give every student something of each kind that a page lists, and return the pages."""
    due = datetime(2030, 1, 1, tzinfo=UTC)
    assignments.change(*dm.of, AssignmentSettings(text, due_at=due))
    rows = [dm.row(place, f"{place + 2}e/(λS)", text, "") for place in range(len(dm.ids))]
    upload_id = dm.upload(*rows, [text, "Stranger", *NOMINAL])
    for student_id in dm.ids:
        review_requests.ask(dm.sv, student_id, dm.item_id, "1", text)
        decisions.override(*dm.of, student_id, "plane-wall.3", Ruling(0.5, text))
        assignments.extend(*dm.of, student_id, due.replace(year=2031))
    jobs = [
        uploads.get(*dm.teacher, upload_id).job_id,
        regrade.dry_run(*dm.teacher, dm.item_id, regrade.KEEP, ["2"]),
    ]
    tabs = ["", "/review", "/review?pile=wrong", "/analysis", "/return", "/paper", "/exercises"]
    tabs += ["/settings", "/history?all=1", f"/students/{dm.ids[0]}"]
    return [
        "/teach/",
        f"/teach/students/{dm.ids[0]}",
        f"/teach/uploads/{upload_id}",
        *(f"/teach/jobs/{job_id}" for job_id in jobs),
        *(f"/teach/classes/{dm.made.class_id}{tab}" for tab in ("", "/students", "/settings")),
        *(f"/teach/assignments/{dm.made.assignment_id}{tab}" for tab in tabs),
    ]


def test_the_number_of_queries_on_a_page_does_not_grow_with_the_class(services):
    statements = []
    for engine in (services.engine, services.direct):
        event.listen(engine, "before_cursor_execute", lambda *call: statements.append(call[2]))

    def counts(students):
        school = School(services, students=students)
        client, found = school.client(school.teacher), []
        for url in pages_of_a_busy_class(Teaching(services, school.a)):
            statements.clear()
            assert client.get(url).status_code == 200, url
            found.append((re.sub(r"\d+", "N", url), len(statements)))
        return found

    assert counts(2) == counts(9)


def test_what_people_type_stays_text_on_every_page_in_french_too(dm, client):
    roster.correct(*dm.teacher, dm.ids[0], roster.Entry("Surname0", "Given0", "", MARKUP))
    roster.add(*dm.teacher, dm.made.class_id, roster.Entry(MARKUP, MARKUP))
    # Lint refuses a whole tag in Markdown, but a browser would run an unclosed one too.
    spec = re.sub(
        "A runner|Why is", MARKUP.removesuffix(">"), FAULTY.replace("A runner", MARKUP, 1)
    )
    own = f"/teach/exercises/own/{library.save(*dm.teacher, None, spec, 'en')}"
    client.post("/language", data={"lang": "fr"})
    for url in [*pages_of_a_busy_class(dm, MARKUP), own, f"{own}/edit", "/teach/exercises"]:
        page = client.get(url)
        assert (page.status_code, '<html lang="fr">' in page.text) == (200, True), url
        assert "<img src=x" not in page.text, url


def test_every_kind_of_question_can_be_tried_reviewed_and_analysed(services):
    spec = (Path(__file__).parents[1] / "every-kind.yaml").read_text(encoding="utf-8")
    school = School(services, exercises=(("every-kind", spec),), secret="fixed")
    dm, client = Teaching(services, school.a), school.client(school.teacher)
    dm.answer(0, dm.key(0))
    for place, text in [(1, "A"), (2, "B")]:
        dm.answer(place, dict.fromkeys(dm.key(place), text))
    url = f"/teach/assignments/{school.a.assignment_id}"
    tabs = ["/review", "/review?pile=wrong", "/analysis", *(f"/students/{one}" for one in dm.ids)]
    assert [client.get(url + tab).status_code for tab in tabs] == [200] * len(tabs)

    variant = library.as_set(*dm.teacher, dm.item_id).draw("7")
    marked = [part.id for part in variant.exercise.parts if part.kind != "text"]
    form = {f"answer.{question}": variant.question(question)["expected"] for question in marked}
    tried = client.post(f"/teach/items/{dm.item_id}/preview?seed=7", data=form)
    assert tried.text.count('data-state="correct"') == len(marked)


def terms_form(school, **fields):
    with school.app.test_request_context():
        return form_of(AssignmentSettings("Autumn"), "Europe/Paris") | fields


def test_a_deadline_in_a_repeated_hour_is_asked_about_and_then_kept(school, client):
    url = f"/teach/assignments/{school.a.assignment_id}/settings"
    form = terms_form(school, due_at="2026-10-25T02:30")
    asked = client.post(url, data=form)
    assert (asked.status_code, 'name="due_at_occurrence"' in asked.text) == (400, True)
    assert 'value="Autumn"' in asked.text

    assert client.post(url, data=form | {"due_at_occurrence": "second"}).status_code == 303
    [(due_at,)] = school.services.fetch(select(Assignment.due_at))
    assert due_at == datetime(2026, 10, 25, 1, 30, tzinfo=UTC)
    assert '<option value="second" selected>' in client.get(url).text


@pytest.mark.parametrize(
    ("field", "typed", "words"),
    [
        ("due_at", "2027-03-28T02:30", "There is no 02:30 that day"),
        ("scale", "twenty", "Give a number."),
        ("scale", "1e999", "Give a number."),
        ("attempts", "2,5", "Give a whole number."),
        ("figures", "150", "Give a number from 0 to 100."),
        ("mode", "quiz", "Choose from the list."),
    ],
)
def test_a_bad_field_is_named_and_the_rest_of_the_form_kept(school, client, field, typed, words):
    url = f"/teach/classes/{school.a.class_id}/assignments/new"
    page = client.post(url, data=terms_form(school, **{field: typed}))
    assert (page.status_code, 'value="Autumn"' in page.text) == (400, True)
    assert words in page.text.partition(f'id="{field}-notes"')[2][:400]


def test_nothing_is_erased_without_its_box_ticked(dm, client):
    upload_id = dm.upload(dm.row(0, *NOMINAL))
    own_id = library.save(*dm.teacher, None, FAULTY, "en")
    for path, action in [
        (f"uploads/{upload_id}", "withdraw"),
        (f"exercises/own/{own_id}", "erase"),
        (f"students/{dm.ids[0]}", "erase"),
        (f"assignments/{dm.made.assignment_id}", "erase"),
        (f"classes/{dm.made.class_id}", "erase"),
    ]:
        refusal = client.post(f"/teach/{path}/{action}", follow_redirects=True)
        assert "Tick the box" in refusal.text, path
        assert client.get(f"/teach/{path}").status_code == 200
        client.post(f"/teach/{path}/{action}", data={"confirm": "1"})
        after = client.get(f"/teach/{path}")
        assert "Withdrawn on" in after.text if action == "withdraw" else after.status_code == 404


@pytest.mark.parametrize(
    ("path", "name", "content", "words"),
    [
        ("assignments/{assignment_id}/paper", "dm.xlsx", b"PK\x03\x04 torn", "dm.xlsx"),
        ("assignments/{assignment_id}/paper", "", b"", "Choose a file."),
        ("classes/{class_id}/roster", "list.csv", b"", "list.csv"),
        ("exercises/upload", "photo.yaml", b"\x89PNG\r\n\x1a\n\x00\x00", "to mend"),
        ("assignments/{assignment_id}/canvas", "canvas.csv", b"a,b\n1,2\n", "Canvas"),
    ],
)
def test_a_wrong_file_gets_a_message_on_the_page(dm, client, path, name, content, words):
    dm.upload(dm.row(0, *NOMINAL))
    url = "/teach/" + path.format(**vars(dm.made))
    page = client.post(url, data={"file": (io.BytesIO(content), name)}, follow_redirects=True)
    assert re.search(rf"(field-error|tone-bad).{{0,500}}{words}", unescape(page.text), re.S)


def test_a_refused_decision_comes_back_in_its_own_form_as_typed(dm, client):
    dm.upload(dm.row(0, "L/(λS)"), dm.row(1, "what"))
    ref = dm.piles().queue[1].example.answer.ref
    form = {"form": f"group-{ref}", "slot": "plane-wall.1", "answer": ref, "comment": "Long words"}
    url = f"/teach/assignments/{dm.made.assignment_id}/review"
    page = client.post(url, data=form | {"points": "3"})
    assert page.status_code == 400
    assert (page.text.count('value="Long words"'), page.text.count("from 0 to 1")) == (1, 1)
    client.post(url, data=form | {"points": "0,75"})
    assert dm.scores(1)["1"] == 0.75


def test_a_download_is_named_after_any_title(school, dm, client):
    school.set_terms(title='DM n°1 "été"/..\\x')
    dm.upload(dm.row(0, *NOMINAL))
    url = f"/teach/assignments/{dm.made.assignment_id}"
    for path, suffix, start in [
        ("sheets/key", "pdf", b"%PDF"),
        ("results/workbook", "xlsx", b"PK"),
        ("results/marks", "csv", b"\xef\xbb\xbf"),
    ]:
        file = client.get(f"{url}/{path}")
        assert re.fullmatch(rf"attachment; [^/\\]+\.{suffix}", file.headers["Content-Disposition"])
        assert file.data.startswith(start)
    assert client.get(f"{url}/results/secrets").status_code == 404


def test_the_grid_is_paged_and_can_put_the_lowest_marks_first(dm, client, monkeypatch):
    monkeypatch.setattr(marks, "STUDENTS_A_PAGE", 2)
    dm.upload(dm.row(1, *NOMINAL), dm.row(2, "e"))
    url = f"/teach/assignments/{dm.made.assignment_id}"
    for query, places in [("", "01"), ("?page=9", "2"), ("?order=mark", "21")]:
        assert "".join(re.findall(r"Surname(\d)", client.get(url + query).text)) == places


def test_namesakes_are_told_apart_wherever_one_must_be_chosen(dm, client):
    class_id = dm.made.class_id
    for email in ("jo1@example.org", "jo2@example.org"):
        roster.add(*dm.teacher, class_id, roster.Entry("Bel", "Jo", email))
    assignments.change(*dm.of, AssignmentSettings("DM", due_at=datetime(2030, 1, 1, tzinfo=UTC)))
    codes = client.post(f"/teach/classes/{class_id}/codes", data={"whom": "everyone"}).text
    given = re.findall(r'name="code" value="([^"]+)"', codes)
    slips = text_of(client.post(f"/teach/classes/{class_id}/slips", data={"code": given}).data)
    assert "JoBel(jo1@example.org)" in slips
    for page in [
        codes,
        client.get(f"/teach/assignments/{dm.made.assignment_id}/settings").text,
        client.get(f"/teach/uploads/{dm.receive(['Bel', 'Jo', *NOMINAL])}").text,
    ]:
        assert ">Jo Bel (jo1@example.org)<" in page
        assert ">Jo Bel (jo2@example.org)<" in page
        assert ">Given0 Surname0<" in page


def test_the_history_gives_the_points_that_a_dropped_question_had(dm, client):
    dm.upload(dm.row(0, *NOMINAL))
    regrade.apply(*dm.teacher, regrade.dry_run(*dm.teacher, dm.item_id, regrade.KEEP, ["2"]))
    page = client.get(f"/teach/assignments/{dm.made.assignment_id}/history").text
    text = re.sub(r"<[^>]+>", "", page)
    assert "1 → –" in text
    assert "Question dropped" in text


def test_french_notices_and_feedback_never_break_inside_their_punctuation(dm, client):
    upload_id = dm.upload(dm.row(0, "L/(λS)", *NOMINAL[1:]), ["Inconnu", "Un", *NOMINAL], lang="fr")
    french = {"Accept-Language": "fr"}
    matching = client.get(f"/teach/uploads/{upload_id}", headers=french).text
    assert "«\xa0Un Inconnu\xa0» n’est pas" in matching
    review = client.get(f"/teach/assignments/{dm.made.assignment_id}/review", headers=french).text
    assert "«\xa0L\xa0» n’est pas un symbole" in review


def test_the_preview_takes_the_code_on_a_sheet_and_says_when_it_is_mistyped(client):
    for seed, thickness, warned in [("K2TBJ9", 40, False), ("K2TJB9", 20, True), ("", 20, False)]:
        page = client.get(f"/teach/exercises/bank/plane-wall?seed={seed}").text
        assert f"e={thickness}cm" in re.sub(r"<[^>]+>|\s", "", page)
        assert ("nor the code of a sheet" in page) == warned
