"""What teachers and students are told when a homework comes in both on paper and online."""

import io
from datetime import timedelta

from pypdf import PdfReader

from grader.course.teaching import prints, returns
from grader.course.teaching.scans import files
from grader.paper.reading.proposal import Proposal
from tests.support.across import give, marked
from tests.support.pictures import add_picture, printed_pages
from tests.support.scanning import file_of, written_beside
from tests.support.teaching import Teaching


def scanned_class(school):
    dm = Teaching(school.services, school.a)
    boxes = {(dm.item_id, "2"): Proposal("7 K/W")}
    add_picture(dm.sv, dm.made.assignment_id, dm.ids[0], number=1, boxes=boxes)
    return dm


def test_the_teacher_is_warned_while_students_can_answer_after_seeing_their_marks(school, clock):
    scanned_class(school)
    teacher, teach = school.client(school.teacher), f"/teach/assignments/{school.a.assignment_id}"

    def warned():
        names = ("paper", "pages", "readings", "marking")
        shown = [teacher.get(f"{teach}/{name}") for name in names]
        assert {page.status_code for page in shown} == {200}
        return {"can then type a better answer" in page.text for page in shown}

    school.set_terms(mode="exam")
    assert warned() == {False}
    school.set_terms(mode="homework")
    assert warned() == {True}
    school.set_terms(due_at=clock.now - timedelta(hours=1), accept_late=True)
    assert warned() == {True}
    school.set_terms(accept_late=False)
    assert warned() == {False}


def test_a_student_sees_no_zero_while_every_answer_awaits_the_teacher(school):
    dm, student = scanned_class(school), school.client(school.student)
    theirs = f"/work/assignments/{school.a.assignment_id}"
    page = student.get(theirs).text
    assert (page.count("Not marked yet"), "<b>0</b>" in page) == (2, False)
    assert "Not marked yet" in student.get("/", follow_redirects=True).text
    give(dm, 0, "2", share=0.0)
    page = student.get(theirs).text
    assert ("Not marked yet" in page, "<b>0</b>" in page) == (False, True)


def test_a_box_shows_what_its_ink_earned_when_a_typed_answer_counts_instead(school):
    dm = Teaching(school.services, school.a)
    [[sheet, *_]] = printed_pages(dm, 0)
    files.receive(*dm.of, [("pile.pdf", io.BytesIO(file_of([sheet])))])
    give(dm, 0, "1", share=0.0, comment="Lambda is forgotten\nWhere is it?")
    dm.answer(0, dm.key(0))
    returns.write(*dm.of, dm.ids[0], file := io.BytesIO())
    text = PdfReader(file).pages[0].extract_text()
    assert "forgotten\nWhere" in text
    notes = "".join(text.split())
    assert "Q10/1LambdaisforgottenWhereisit?Yourtypedanswercountsinstead:1/1." in notes
    assert "Q2Yourtypedanswercountsinstead:1/1." in notes


def test_ink_beside_an_empty_box_awaits_the_teacher_even_with_a_typed_answer(school):
    dm = Teaching(school.services, school.a)
    [[sheet, *_]] = printed_pages(dm, 0)
    with dm.sv.transaction() as session:
        [stored] = prints.of_assignment(session, dm.made.assignment_id)
    written_beside(sheet, stored.printed.layout.areas[2].boxes[-1])
    dm.answer(0, {"2": "1 K/W", "3": "1 W"})
    files.receive(*dm.of, [("pile.pdf", io.BytesIO(file_of([sheet])))])
    assert marked(dm, 0, "3").pending
    address = f"/teach/assignments/{school.a.assignment_id}/marking?question=plane-wall.3"
    assert "something is written near it" in school.client(school.teacher).get(address).text
