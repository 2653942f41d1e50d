"""In Chromium: every page and document tells what happened, and why."""

from datetime import timedelta

from grader.course.teaching import assignments, documents, items, library, regrade
from tests.support.browser import PHONE, assert_accessible
from tests.support.marking_room import words
from tests.support.teaching import MENDED, NOMINAL

RUNNER = (("runner", MENDED),)


def scaled(answer, factor):
    value, unit = answer.split()
    return f"{float(value) * factor:.4g} {unit}"


def test_a_dropped_question_keeps_its_answers_and_history_tells_the_true_marks(room):
    dm = room()
    dm.upload(dm.row(0, NOMINAL[0], "", "777 W"))
    dm.answer(1, {"3": "888 W"})
    dm.drop("3")
    assert dm.marks() == [10, 0, None]
    for text in (words(dm.copy(0, "3")), words(dm.result(0, "3")), dm.printed(0), dm.workbook()):
        assert ("777" in text, "Not counted" in text) == (True, True)
    assert words(dm.visit("/work/history", 1).locator(".ledger .badge")) == "Not counted"
    assert "Dropped: not counted" in words(dm.visit(f"/teach/items/{dm.item_id}/preview"))

    dm.drop()
    items.set_points(*dm.teacher, dm.item_id, 6)
    dm.decide(0, "3", 0.5)
    lines = [words(line) for line in dm.changes().filter(has_text="Given0").all()]
    assert len(lines) == 3
    assert "0 → 1 / 2 Whole mark 6.67 → 10 Decision" in lines[0]
    assert "– → 0 / 1 Whole mark 10 → 6.67 Question counting again · Q3" in lines[1]
    assert "0 → – Whole mark 6.67 → 10 Question dropped · Q3" in lines[2]


def test_lateness_is_named_everywhere_and_work_done_on_time_is_not_overdue(room, clock):
    dm = room(due_at=clock.now + timedelta(hours=1), accept_late=True, late_penalty=0.25)
    dm.answer(1, dm.key(1))
    clock.advance(hours=2)
    dm.answer(0, {"1": NOMINAL[0]})
    penalty = "Handed in late: 25% is taken off."
    assert penalty in words(dm.visit(dm.teach).locator("tbody .score.late"))
    export = documents.hand_back(*dm.of, "marks").data.decode()
    pages = [words(dm.copy(0, "1")), words(dm.result(0, "1"))]
    assert [t for t in (*pages, export, dm.printed(0), dm.workbook()) if penalty not in t] == []
    assert "Overdue" in words(dm.visit("/work", 0))
    done = words(dm.visit("/work", 1))
    assert ("Done" in done, "Overdue" in done) == (True, False)


def test_a_comment_on_an_unanswered_question_reaches_the_student(room):
    dm = room()
    dm.answer(0, {"1": NOMINAL[0]})
    dm.send(dm.copy(0, "2"), comment="Use your formula.")
    dm.decide(1, "2", comment="Where is your work?", decides=False)
    assert dm.marks() == [6.67, None, None]
    assert "Use your formula." in words(dm.result(0, "2"))
    assert "Use your formula." in dm.printed(0)
    assert "Where is your work?" in words(dm.result(1, "2"))


def test_the_teachers_verdict_is_the_only_one_that_a_student_sees(room):
    dm = room(exercises=RUNNER)
    dm.answer(0, {"2": "d/t", "3": "It varies."})
    dm.decide(0, "2", 1)
    dm.decide(0, "3", 0.5)
    verdicts = dm.result(0, "2").locator(".verdict")
    assert [("tone-good" in box.get_attribute("class")) for box in verdicts.all()] == [True]
    lines = dm.visit("/work/history", 0).locator(".ledger .badge")
    assert sorted(words(one) for one in lines.all()) == ["Correct", "Partly right"]


def test_the_page_says_which_answer_counts_and_why(room):
    dm = room()
    key = dm.key(0)
    dm.answer(0, {"3": scaled(key["3"], 1 / 3)})
    dm.answer(0, {"2": scaled(key["2"], 3)})
    dm.answer(0, {"1": key["1"]})
    dm.answer(0, {"1": "e/(λS"})
    dm.answer(1, {"1": key["1"]})
    dm.answer(1, {"1": "e/S"})
    dm.page.set_viewport_size(PHONE)
    assert "Answer 2 of 2 counts: it is the last." in words(dm.result(1, "1"))
    kept = words(dm.result(0, "1"))
    assert "Answer 1 of 2 counts: an answer that could not be read never lowers a mark." in kept
    assert "carried forward from question 2" in words(dm.page.locator("#q-3"))
    assert "Your last answer to each question counts" in words(dm.page.locator("main"))
    assert_accessible(dm.page)


def test_a_blank_cell_of_a_file_hides_no_online_answer(room):
    dm = room()
    dm.answer(0, {"1": NOMINAL[0]})
    dm.upload(dm.row(0, "", dm.key(0)["2"], ""))
    assert dm.marks()[0] == 13.33
    for page in (words(dm.result(0, "1")), words(dm.copy(0, "1"))):
        assert ("Correct" in page, "No answer" in page) == (True, False)


def test_release_shows_no_solution_during_an_extension_and_calls_marks_provisional(room, clock):
    dm = room(exercises=RUNNER, due_at=clock.now + timedelta(hours=1))
    wrong = {"2": "t/d"}
    for place, answers in enumerate([wrong, wrong | {"3": "It varies."}, wrong]):
        dm.answer(place, answers)
    assignments.extend(*dm.of, dm.ids[0], clock.now + timedelta(days=2))
    assignments.set_released(*dm.of, released=True)
    printed = [dm.printed(place).lower() for place in range(3)]
    assert ["along the way" in text for text in printed] == [False, True, True]
    assert ["provisional" in text for text in printed] == [True, True, False]
    assert "along the way" not in words(dm.result(0, "3"))
    captions = [words(dm.visit("/work", place).locator(".mark-caption")) for place in range(3)]
    assert captions == ["so far", "provisional", ""]


def test_answers_from_the_maths_keyboard_and_tables_are_typeset(room, every_kind):
    dm = room(exercises=[every_kind])
    dm.answer(0, {"formula": r"\frac{L^{2}}{D}", "table": '["1 m", "A", "2 m", "B"]'})
    dm.answer(1, {"table": '["1 m(", "A", "", ""]'})
    lines = dm.visit("/work/history", 0).locator(".ledger")
    assert lines.locator("math").count() == 2
    shown = [lines.inner_text(), dm.visit("/work/history", 1).inner_text()]
    assert [text for text in shown if "\\frac" in text or '["' in text] == []


def test_pages_number_exercises_and_questions_as_the_printed_sheets_do(room):
    dm = room(exercises=[*RUNNER, "plane-wall"])
    documents.hand_out(*dm.of, "workbook")
    items.move(*dm.teacher, dm.item_id, up=False)
    first = "questions:\n  - {prompt: Express twice the distance., expected: 2*d}\n"
    own_id = library.save(*dm.teacher, None, MENDED.replace("questions:\n", first), "en")
    regrade.apply(*dm.teacher, regrade.dry_run(*dm.teacher, dm.item_id, f"own:{own_id}", []))
    dm.answer(0, {"3": "t/d"})

    listing = dm.visit(f"/work/assignments/{dm.made.assignment_id}", 0)
    assert words(listing.locator(".tile-number")) == "2 1"
    assert words(dm.result(0, "3").locator("h2")) == "Question 2"
    assert words(dm.page.locator("#q-1 h2")) == "Question 0"
    assert words(dm.page.locator(".exercise-header .eyebrow")) == "Exercise 1"
    assert "A runner · Question 2" in words(dm.visit("/work/history", 0))
    assert words(dm.copy(0, "3").last.locator("h3")) == "Question 2"


def test_a_student_is_told_what_each_hand_in_cost_and_that_a_late_one_lowers_nothing(room, clock):
    dm = room(attempts=4, due_at=clock.now + timedelta(hours=1), accept_late=True, late_penalty=0.5)
    assignments.extend(*dm.of, dm.ids[0], clock.now + timedelta(hours=2))
    dm.school.set_terms(due_at=clock.now + timedelta(hours=4))
    clock.advance(hours=3)
    question = dm.result(0, "3")

    def hand_in(text, told):
        question.locator('[name="answer.3"]').fill(text)
        question.get_by_role("button", name="Hand in").click()
        question.get_by_text(told).first.wait_for()
        return words(question)

    hand_in("5 W", "3 attempts left")
    assert "late" not in words(question.locator(".receipt"))
    assert "3 attempts left" in hand_in("0.005 kW", "You had already given this answer")
    clock.advance(hours=2)
    hand_in(dm.key(0)["3"], "50% is taken off")
    assert "0.5 / 1" in hand_in("6 W", "a late answer never lowers a mark")
