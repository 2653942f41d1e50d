"""What pictures show of each question, and what they do to its mark."""

import pytest

from grader.course.admin.audit import audit
from grader.course.pictures import evidence
from grader.course.teaching import decisions
from grader.course.teaching.rulings import Ruling
from grader.paper.reading.proposal import Proposal
from tests.support.pictures import add_picture
from tests.support.teaching import NOMINAL, sqlite_only


def add(dm, place=0, about=(), boxes=None, **options):
    about = [(dm.item_id, question) for question in about]
    boxes = {(dm.item_id, question): read for question, read in (boxes or {}).items()}
    whose = (dm.sv, dm.made.assignment_id, dm.ids[place])
    return add_picture(*whose, about=about, boxes=boxes, **options)


def seen(dm, question):
    with dm.sv.transaction() as session:
        found = evidence.gather(session, dm.made.assignment_id, [(dm.item_id, question)])
    return {student: theirs[dm.item_id, question] for student, theirs in found.items()}


def standing(dm):
    """Return each question's score for the first student, with a ? while it awaits the teacher."""
    assert not any(one.differences for one in audit(dm.sv))
    return [f"{one.score:g}{'?' * one.pending}" for one in dm.marked().copies[0].answers]


def decide(dm, question, **ruling):
    return decisions.override(*dm.of, dm.ids[0], f"plane-wall.{question}", Ruling(**ruling))


def test_a_page_gives_crops_and_proposals_and_everything_awaits_the_teacher(dm):
    right = dm.key(0)["2"]
    page = add(dm, number=1, boxes={"1": None, "2": Proposal(right)})
    formula, number, absent = (seen(dm, question)[dm.ids[0]] for question in "123")
    assert list(seen(dm, "1")) == [dm.ids[0]]
    assert (len(formula.crops), formula.proposal, formula.missing) == (1, None, False)
    assert [image.id for image in number.pages] == [image.id for image in absent.others] == [page]
    assert (absent.crops, absent.missing) == ((), True)
    assert standing(dm) == ["0?", "0?", "0?"]
    assert number.proposal_for(dm.marked().copies[0].answers[1].answer) == Proposal(right)
    decide(dm, "2", read_as=right)
    assert standing(dm) == ["0?", "1", "0?"]
    assert dm.marks()[1:] == [None, None]


@sqlite_only
@pytest.mark.parametrize("rule", ["first", "last", "best"])
@pytest.mark.parametrize("typed_first", [True, False])
def test_no_photo_empty_box_or_missing_page_displaces_a_typed_answer(dm, rule, typed_first):
    dm = type(dm)(dm.sv, policy={"resubmissions": rule})
    typed = {"1": "e/S", "2": dm.key(0)["2"], "3": dm.key(0)["3"]}
    if typed_first:
        dm.answer(0, typed)
    add(dm, number=1, boxes={"1": Proposal(), "2": Proposal()})
    add(dm, photo=True)
    if not typed_first:
        decide(dm, "2", share=0.0)
        dm.answer(0, typed)
    assert standing(dm) == ["0", "1", "1"]
    shown = dm.marked().copies[0].answers[0]
    assert (shown.answer.text, shown.reason.count) == ("e/S", 1)
    assert seen(dm, "1")[dm.ids[0]].proposal_for(shown.answer) is None


@sqlite_only
def test_ink_beside_a_typed_answer_awaits_the_teacher_and_the_typed_one_counts_meanwhile(dm):
    dm.answer(0, dm.key(0))
    add(dm, number=1, boxes={"2": Proposal("7 K/W")})
    assert standing(dm) == ["1", "1?", "1"]


@sqlite_only
def test_one_decision_settles_all_the_photos_so_far_and_a_later_one_awaits(dm):
    add(dm, photo=True, about="1")
    add(dm, photo=True, about="1")
    assert standing(dm) == ["0?", "0", "0"]
    decide(dm, "1", share=0.5)
    assert standing(dm) == ["0.5", "0", "0"]
    add(dm, photo=True)
    assert standing(dm) == ["0.5?", "0?", "0?"]
    dm.answer(0, {"1": "e/S"})
    assert standing(dm)[0] == "0.5"


@sqlite_only
def test_a_zero_for_unreadable_text_leaves_its_photo_to_be_seen(dm):
    dm.answer(0, {"2": "see my photo"})
    add(dm, photo=True, about="2")
    decide(dm, "2", share=0.0)
    assert standing(dm)[1] == "0?"
    decide(dm, "2", share=0.5)
    assert standing(dm)[1] == "0.5"


@sqlite_only
def test_confirming_an_empty_box_leaves_a_photo_to_be_seen(dm):
    add(dm, photo=True, about="2")
    add(dm, number=1, boxes={"2": Proposal()})
    decide(dm, "2", share=0.0)
    assert standing(dm)[1] == "0?"


@sqlite_only
def test_an_extra_page_reopens_only_what_it_may_answer(dm):
    add(dm, number=1, boxes={"1": None, "2": Proposal(), "3": Proposal("5 W")})
    for question in "123":
        decide(dm, question, share=0.0)
    add(dm)
    assert standing(dm) == ["0", "0?", "0"]
    add(dm, about="3")
    assert standing(dm) == ["0", "0?", "0?"]
    assert [seen(dm, question)[dm.ids[0]].proposal for question in "23"] == [None, None]


def test_a_file_with_other_data_does_not_displace_pictures(dm):
    add(dm, number=1, boxes={"2": Proposal("5 K/W")})
    dm.upload(dm.row(0, *NOMINAL), dm.row(1, *NOMINAL), data="nominal")
    assert standing(dm) == ["0?", "0?", "0?"]
    assert dm.marks()[1] == 20
