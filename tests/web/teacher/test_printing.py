"""The site knows again every page that it has printed."""

from grader.course.teaching import prints
from grader.paper.placing import place
from grader.paper.scans import count_pages, page_image


def test_each_printing_is_stored_once_with_its_student(school):
    client, assignment_id = school.client(school.teacher), school.a.assignment_id
    address = f"/teach/assignments/{assignment_id}/sheets/sheets?student={school.student.id}"
    options = ("", "&paper=x&extra=x", "&paper=letter&boxes=page&extra=2")
    pdfs = [client.get(address + each).data for each in options]
    with school.services.transaction() as session:
        first, second = prints.of_assignment(session, assignment_id)
    assert first.student_id == second.student_id == school.student.id
    assert count_pages(pdfs[2]) == second.printed.layout.last + 2
    known = {each.printed.id: each.printed for each in (first, second)}
    placed = [place(page_image(pdf, 1), known).printed for pdf in pdfs]
    assert placed == [first.printed, first.printed, second.printed]
    assert (second.printed.layout.paper, second.printed.layout.first) == ("letter", 2)
