"""A student's own pages come back annotated, ahead of the corrected copy."""

from grader.marking.copies import mark_class, mark_copy
from grader.marking.facts import Comment, Copy, Decision, Rulings, handwritten
from grader.marking.flags import flags
from grader.marking.rubric import Criterion
from grader.marking.statistics import statistics
from grader.paper.placing import to_jpeg
from grader.paper.returning import OwnPage, returned_pdf
from tests.support.papers import pages, pane, right_answers, sheets_of, squeezed

REMARK = '#panic("x") *b* for $5 or $6'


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


def test_a_photo_has_its_mark_a_gap_is_told_and_a_comment_has_maths(printed):
    sheet, answer = printed.sheets[0], handwritten("photo", "en")
    said = "Not $\\lambda S/e$, nor $\\nosuch{$ or $" + "{" * 140 + "x" + "}" * 140 + "$."
    by_rubric = Decision(1.0, answer=answer, criteria=(Criterion(1, 1.0, "Right."),))
    rulings = {"pane.1": Rulings((by_rubric,), (Comment(said, answer),))}
    copy = Copy(sheet.student, {"pane.1": [answer]}, sheet, rulings=rulings)
    marked = mark_copy(printed.assignment, copy, "en")
    photo = OwnPage(to_jpeg(printed.pages[0][0][:400]), about=["pane.1"])
    first, *rest = pages(returned_pdf(printed.assignment, marked, [photo], "en", missing=[2]))
    assert "Q11/1" in first
    assert squeezed("missing from this copy: 2.") in first
    for text in (first, "".join(rest)):
        assert "Right.Not" in text
        assert "lambda" not in text
        assert "rubric" not in text


def test_confirmed_readings_count_in_the_findings_on_the_class():
    assignment, copies = pane(), []
    for sheet in sheets_of(assignment):
        answer = handwritten(sheet.code, "en")
        readings = {"pane.1": "lambda*S/e", "pane.2": right_answers(assignment, sheet)["pane.2"]}
        if not copies:
            readings["pane.2"] = "1 W"
        rulings = {key: Rulings((Decision(None, text, answer),)) for key, text in readings.items()}
        copies.append(
            Copy(sheet.student, dict.fromkeys(readings, (answer,)), sheet, rulings=rulings)
        )
    marks = mark_class(assignment, copies, "en")
    assert [copy.answers[1].checked.status for copy in marks.copies][:2] == ["incorrect", "correct"]
    assert flags(marks) == []
    [mistake] = statistics(marks).questions[0].mistakes
    assert mistake.count == 4
    assert "lambda*S/e" in repr(mistake)
