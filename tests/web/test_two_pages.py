"""A student's form over plain HTTP, when its page is out of date or in the other language."""

from html.parser import HTMLParser

import pytest
from sqlalchemy import select

from grader.course.accounts import teachers
from grader.course.db.tables import Submission
from grader.course.student import submissions
from tests.support.site import JSON, School


class Fields(HTMLParser):
    """The values that a page's answer form would send, and its buttons."""

    def __init__(self, html):
        super().__init__()
        self.values, self.buttons = {}, {}
        self.feed(html[html.index("<main") :])

    def handle_starttag(self, tag, attributes):
        found = dict(attributes)
        if tag == "input" and (found["type"] in ("text", "hidden") or "checked" in found):
            self.values.setdefault(found["name"], []).append(found["value"])
        elif tag == "button" and "name" in found:
            self.buttons[found["name"]] = found["value"]


class Tab:
    """A page without scripts, which stays as it was drawn until its form is sent."""

    def __init__(self, school):
        self.client = school.client(school.student)
        self.action = f"/work/variants/{school.key()[0]}/answers"
        self.show(self.client.get(f"/work/exercises/{school.a.item_ids[0]}"))

    def show(self, response):
        self.status, self.html, self.form = (
            response.status_code,
            response.text,
            Fields(response.text),
        )
        return self

    def box(self, question):
        return self.form.values[f"answer.{question}"][0]

    def send(self, question="", typed=None, **more):
        data = self.form.values | {f"answer.{key}": text for key, text in (typed or {}).items()}
        data |= {"question": question, **more}
        return self.show(self.client.post(self.action, data=data, follow_redirects=True))


def stored(school):
    columns = select(Submission.question, Submission.answer, Submission.lang)
    return [tuple(row) for row in school.services.fetch(columns.order_by(Submission.id))]


def speak(school, lang):
    teachers.set_language(school.services, school.student, lang)


def test_an_old_tab_hands_in_only_what_was_typed_on_it(any_services):
    school = School(any_services, attempts=3)
    phone = Tab(school).send("1", {"1": "e/S"})
    Tab(school).send("1", {"1": "e/λS", "3": "12 W"})
    phone.send("*", {"2": "1 K/W"})
    assert [answer for _, answer, _ in stored(school)] == ["e/S", "e/λS", "1 K/W"]
    assert (phone.box(1), phone.box(3)) == ("e/λS", "12 W")
    assert "Handed in now: Question 2." in phone.html
    assert "Handed in earlier, and not sent again: Question 1." in phone.html
    assert "Not handed in, and still a draft: Question 3." in phone.html


@pytest.mark.parametrize("pressed_here", ["1", "*", ""])
@pytest.mark.parametrize(("pressed_there", "label"), [("1", "Handed in"), ("", "Draft saved")])
def test_both_versions_show_before_one_is_replaced(school, pressed_here, pressed_there, label):
    here = Tab(school)
    Tab(school).send(pressed_there, {"1": "e/λS"})
    before = stored(school)
    for _ in range(2):  # Sending it again is not choosing.
        here.send(pressed_here, {"1": "S/e"})
        assert (here.status, here.box(1), stored(school)) == (409, "S/e", before)
        assert f'{label} there</dt><dd><span class="typed">e/λS' in here.html
        assert Tab(school).box(1) == "e/λS"
    here.send(**{"keep.1": here.form.buttons["keep.1"]})
    assert (Tab(school).box(1), stored(school)) == ("S/e", before)
    here.send("1")
    assert stored(school) == [*before, ("1", "S/e", "en")]


def test_the_other_version_can_be_chosen_and_other_boxes_are_saved_meanwhile(school):
    here = Tab(school)
    Tab(school).send("", {"1": "e/λS"})
    here.send("", {"1": "S/e", "2": "1 K/W"}).send(discard="1")
    assert (here.status, here.box(1), here.box(2)) == (200, "e/λS", "1 K/W")


def test_the_button_of_an_untouched_old_answer_does_not_bring_it_back(school):
    here = Tab(school).send("1", {"1": "e/S"})
    Tab(school).send("1", {"1": "e/λS"})
    assert here.send("1").status == 409
    assert len(stored(school)) == 2


def test_a_text_typed_for_a_question_that_has_since_run_out_of_attempts_is_shown(services):
    school = School(services, attempts=1)
    here = Tab(school)
    Tab(school).send("1", {"1": "e/λS"})
    assert 'On this page</dt><dd><span class="typed">S/e' in here.send("1", {"1": "S/e"}).html


def test_a_form_sent_twice_is_no_conflict(school):
    tab = Tab(school)
    form = tab.form
    for _ in range(2):
        tab.form = form
        assert tab.send("*", {"1": "e/S", "2": "1 K/W"}).status == 200
    assert len(stored(school)) == 2


def test_a_page_whose_save_got_no_reply_can_save_again_and_another_page_cannot(school):
    tab = Tab(school)

    def save(page, text):
        data = {"answer.1": text, "seen.1": tab.form.values["seen.1"], "page.1": page}
        address = tab.action.replace("answers", "drafts")
        return tab.client.post(address, data=data, headers=JSON).status_code

    assert [save("a", "e"), save("a", "e/S"), save("b", "S"), save("c a", "λ")] == [
        200,
        200,
        409,
        200,
    ]
    assert Tab(school).box(1) == "λ"


@pytest.mark.parametrize("with_seen", [True, False])
@pytest.mark.parametrize("pressed", ["2", "*"])
def test_a_change_of_language_neither_sends_again_nor_reads_anew(school, with_seen, pressed):
    speak(school, "fr")
    Tab(school).send("2", {"2": "4,167 mK/W", "3": "1,200 kW"})
    speak(school, "en")
    tab = Tab(school)
    assert tab.html.count("data-language-note>Typed in French") == 2
    if not with_seen:
        kept = ("answer.", "next", "lang")
        tab.form.values = {key: one for key, one in tab.form.values.items() if key.startswith(kept)}
    tab.send(pressed).send("3").send("3", {"3": "1,300 kW"})
    assert stored(school) == [
        ("2", "4,167 mK/W", "fr"),
        ("3", "1,200 kW", "fr"),
        ("3", "1,300 kW", "en"),
    ]


def test_an_answer_that_the_fields_respell_is_not_sent_again(services, every_kind):
    school = School(services, exercises=[every_kind])
    answers = {"choice": "a,c", "formula": "L^2\n/D"}
    submissions.submit(services, school.student.id, school.key()[0], answers, lang="fr", key="k")
    tab = Tab(school)
    tab.send("*", {"formula": "L^2/D"})  # A one-line field drops line breaks.
    assert len(stored(school)) == 2


def test_an_exam_asks_first_and_sums_up_after(services):
    school = School(services, mode="exam")
    tab = Tab(school).send("*", {"1": "e/λS", "2": "1 K/("})
    assert "Hand in these answers?" in tab.html
    assert "No answer handed in: Question 3" in tab.html
    assert stored(school) == []
    tab.send("*")
    assert "Handed in now: Question 1." in tab.html
    assert "Handed in, but not understood: Question 2." in tab.html
    assert "Nothing to hand in" in tab.send("*").html
    assert len(stored(school)) == 2


def test_a_draft_changed_while_the_exam_asks_is_not_handed_in(services):
    school = School(services, mode="exam")
    asking = Tab(school).send("*", {"1": "e/S"})
    Tab(school).send("", {"1": "e/λS"})
    assert "still a draft: Question 1." in asking.send("*").html
    assert (stored(school), asking.box(1)) == ([], "e/λS")


def test_the_summary_names_a_question_with_no_attempt_left(services):
    school = School(services, attempts=1)
    tab = Tab(school)
    tab.form.values = {"next": tab.form.values["next"]}
    Tab(school).send("1", {"1": "e/S"})
    tab.send("*", {"1": "e/λS", "2": "1 K/W"})
    assert "Handed in now: Question 2." in tab.html
    assert "Not counted, as no attempt is left: Question 1." in tab.html
