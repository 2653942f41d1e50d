"""A student's own pages come back annotated, ahead of the corrected copy."""

from grader.marking.copies import mark_copy
from grader.marking.facts import Comment, Copy, Decision, Rulings, handwritten
from grader.paper.placing import to_jpeg
from grader.paper.returning import OwnPage, returned_pdf
from tests.support.papers import pages, squeezed

REMARK = '#panic("x") *b* $x^2$'


def test_each_mark_stands_on_the_page_of_its_box(printed):
    sheet, layout = printed.sheets[0], printed.prints[0].layout
    answer = handwritten("secret name", "en")
    rulings = {
        "pane.1": Rulings((Decision(0.5, answer=answer),), (Comment(REMARK, answer),)),
        "pane.2": Rulings((Decision(None, "3 kg", answer),), (Comment("word " * 900, answer),)),
    }
    answers = {slot.key: [answer] for slot in printed.assignment.slots}
    marked = mark_copy(
        printed.assignment, Copy(sheet.student, answers, sheet, rulings=rulings), "en"
    )
    own = [OwnPage(to_jpeg(page), layout, n) for n, page in enumerate(printed.pages[0], 1)]
    own.append(OwnPage(to_jpeg(printed.pages[0][0][:400])))
    first, second, loose, *rest = pages(returned_pdf(printed.assignment, marked, own, "en"))
    assert squeezed(f"Q1 0.5 / 1 {REMARK}") in first
    assert "Q20/2" in first
    assert "Q5?/1" in second
    assert "Q5" not in first
    assert loose == "DM3·AdaAbadie"
    assert "Fourier'slaw" in "".join(rest)
    assert "secret" not in first + "".join(rest)
