"""In Chromium: a teacher's points and comments stay with the answer that they were meant for."""

from datetime import timedelta

from grader.course.student import practice
from grader.course.student.exercise_view import current_variant
from grader.course.teaching import assignments, group_decisions, uploads
from grader.course.teaching.rulings import Ruling
from tests.support.marking_room import words
from tests.support.teaching import MENDED

RUNNER = (("runner", MENDED),)
BOTH_VERSIONS = "This is how it stands now"


def test_points_hold_in_any_spelling_and_a_group_covers_later_equal_answers(room):
    dm = room(students=4)
    dm.answer(0, {"1": "e/lambda"})
    dm.send(dm.copy(0, "1"), "Full", comment="Per unit area.")
    dm.answer(0, {"1": "e/λ"})
    seen = words(dm.result(0, "1"))
    assert ("1 / 1" in seen, "Per unit area." in seen, "Incorrect" in seen) == (True, True, False)

    dm.answer(1, {"1": "e / λ"})
    card = dm.review("wrong")
    assert "An equal answer was given 1 / 1 on its copy" in words(card)
    dm.send(card, "Half", comment="S is missing.")
    dm.answer(2, {"1": "e*lambda^-1"})
    dm.answer(3, {"1": "e/S"})
    assert [dm.scores(place)["1"] for place in range(4)] == [1, 0.5, 0.5, 0]
    assert "applied to 1 equal answer that you had not seen" in words(dm.review("settled"))
    assert "Decision on an equal answer" in words(dm.changes().first)


def test_an_essays_points_outlive_a_longer_one_a_comment_and_a_withdrawn_file(room):
    dm = room(exercises=RUNNER)
    dm.answer(0, {"3": "It varies."})
    dm.send(dm.review(), points="0.75", comment="Say how.")
    dm.answer(0, {"3": "It varies, as she starts from rest."})
    dm.send(dm.copy(0, "3"), comment="I will read this tomorrow.")
    seen = words(dm.result(0, "3"))
    for text in ("0.75 / 1 provisional", "Say how.", "tomorrow", "answer 2 of 2 awaits"):
        assert text in seen

    dm.decide(0, "3", comment="Good.\nNow quantify it.", decides=False)
    dm.send(dm.copy(0, "3"), "Full")
    assert dm.marked().copies[0].answers[2].comment == "Good.\nNow quantify it."
    upload_id = dm.upload(dm.row(0, "", "", "From paper."))
    dm.decide(0, "3", 0.25, "Hard to read.")
    assert dm.scores(0)["3"] == 0.25
    uploads.withdraw(*dm.teacher, upload_id)
    assert dm.scores(0)["3"] == 1
    assert "File withdrawn" in words(dm.copy(0, "3"))


def test_an_old_copy_page_gives_no_points_to_an_answer_that_came_since(room):
    dm = room()
    dm.answer(0, {"1": "e/S"})
    question = dm.copy(0, "1")
    dm.answer(0, {"1": "e/(λS)"})
    dm.send(question, points="0.5", comment="λ is missing.")
    assert (BOTH_VERSIONS in words(question), dm.scores(0)) == (True, {"1": 1})
    typed = [question.locator(f"[name={name}]").input_value() for name in ("points", "comment")]
    assert typed == ["0.5", "λ is missing."]
    dm.send(question)
    assert dm.scores(0) == {"1": 0.5}


def test_an_old_group_form_overwrites_neither_a_colleague_nor_a_new_answer(room):
    dm = room()
    refs = [dm.answer(place, {"1": "e/S"})[0].id for place in range(3)]
    card = dm.review("wrong")
    group_decisions.settle(*dm.of, "plane-wall.1", refs, Ruling(0.25, "A start."))
    dm.send(card, "Half", comment="Nearly.")
    assert [dm.scores(place)["1"] for place in range(3)] == [0.25] * 3
    assert all(text in words(card) for text in (BOTH_VERSIONS, "A start.", "0.25"))
    assert card.locator("[name=comment]").input_value() == "Nearly."

    dm.answer(2, {"1": "e/(λS)"})
    assert "1 student has handed in another answer since" in words(dm.send(card))
    assert [dm.scores(place)["1"] for place in range(3)] == [0.5, 0.5, 1]


def test_comments_and_replies_all_stay_and_an_old_reply_form_lowers_nothing(room):
    dm = room()
    dm.answer(0, {"1": "e/S"})
    dm.decide(0, "1", comment="Check the dimension.", decides=False)
    dm.ask(0, "1", "I took λ = 1.")
    dm.send(dm.review(), "Reply", reply="Half, then.", points="0.5")
    home = words(dm.visit("/work", 0))
    assert "Your teacher has replied" in home
    dm.ask(0, "1", "And my method?")
    card = dm.review()
    assert "Half, then." in words(card)

    dm.answer(0, {"1": "e/(λS)"})
    dm.send(card, "Reply", reply="A little more.", points="0.6")
    assert (BOTH_VERSIONS in words(card), dm.scores(0)) == (True, {"1": 1})
    assert card.locator("[name=reply]").input_value() == "A little more."
    assert card.locator("[name=points]").count() == 0  # They would go to the newer answer.
    dm.send(card, "Reply")
    assert dm.scores(0) == {"1": 1}

    said = ("Check the dimension.", "Half, then.", "A little more.")
    asked = ("I took λ = 1.", "And my method?")
    for page in (words(dm.copy(0, "1")), words(dm.result(0, "1"))):
        assert [text for text in (*said, *asked) if text not in page] == []
    assert "has replied" not in words(dm.visit("/work", 0))
    history = words(dm.changes())
    assert [text for text in said if text not in history] == []


def test_a_comment_leaves_a_late_penalty_and_points_on_the_copy_are_exact(room, clock):
    dm = room(due_at=clock.now - timedelta(hours=1), accept_late=True, late_penalty=0.25)
    dm.answer(0, {"1": "e/S"})
    dm.send(dm.review("wrong"), "Full")
    question = dm.copy(0, "1")
    dm.send(question, comment="Mind the deadline.")
    assert dm.scores(0) == {"1": 0.75}
    assert "25% is taken off" in words(question)
    dm.send(question, "Full")
    assert dm.scores(0) == {"1": 1}
    dm.send(question, "Undo")
    assert (dm.scores(0), "Mind the deadline." in words(question)) == ({"1": 0.75}, True)


def test_points_for_a_request_on_earlier_values_leave_the_new_ones_alone(room):
    dm = room(mode="practice")
    dm.answer(0, {"1": "e/S"})
    dm.ask(0, "1", "Is it not the same?")
    card = dm.review()
    variant = current_variant(dm.sv, dm.ids[0], dm.item_id)
    practice.fresh_variant(dm.sv, dm.ids[0], variant.row.id)
    dm.send(card, "Reply", reply="So be it.", points="1")
    assert dm.scores(0) == {}
    dm.answer(0, {"1": "e/S"})
    assert dm.scores(0) == {"1": 0}
    assert "So be it." in words(dm.result(0, "1"))


def test_an_unreadable_answer_has_a_second_look_after_release_but_not_for_spaces(room):
    dm = room()
    dm.answer(0, {"1": "e/(λS"})
    assignments.set_released(*dm.of, released=True)
    dm.result(0, "1").get_by_role("link", name="Ask for a second look").click()
    form = dm.page.locator("main form")
    assert "Say why" in words(dm.send(form, "Send to my teacher", message=" \n\u00a0\u200b "))
    assert "is with your teacher" in words(
        dm.send(form, "Send to my teacher", message="A bracket!")
    )
    dm.send(dm.review().first, "Reply", points="1")
    assert (dm.scores(0), dm.piles().queue) == ({"1": 1}, [])


def test_what_is_typed_under_one_question_outlives_a_decision_on_another(room):
    dm = room(exercises=RUNNER)
    dm.answer(0, {"1": "d*t", "3": "It varies."})
    first = dm.copy(0, "1")
    first.locator("details").evaluate_all("(folds) => folds.forEach((one) => one.open = true)")
    first.locator("[name=comment]").fill("Divide.")
    first.locator("[name=points]").fill("0.25")
    dm.send(dm.page.locator('.copy-question[id$=".3"]'), "Half")
    first.get_by_text("not saved yet").wait_for()
    dm.send(first)
    assert (dm.scores(0), "not saved yet" in words(first)) == ({"1": 0.25, "3": 0.5}, False)
    dm.send(first, "Undo", comment="Divide d by t.")
    assert (dm.scores(0)["1"], dm.marked().copies[0].answers[0].comment) == (0, "Divide d by t.")
