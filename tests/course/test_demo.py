import pytest
from sqlalchemy import select

from grader.course.accounts import students, teachers
from grader.course.admin.demo import create_demo
from grader.course.db.tables import ClassTeacher, Submission
from grader.course.errors import Refused
from grader.course.runtime.services import NoQueue
from grader.course.student import coursework, progress
from grader.course.teaching import term
from grader.course.term.averages import WORDS
from tests.support.wall import wall_school

HERE = "192.0.2.1"


def test_the_demo_is_made_once_and_can_always_be_entered(services):
    services.queue = NoQueue()
    first = create_demo(services)
    answers = services.fetch(select(Submission.id, Submission.state))
    demo = create_demo(services)
    assert services.fetch(select(Submission.id, Submission.state)) == answers
    assert {answer.state for answer in answers} == {"marked"}
    assert {"correct", "partial", "incorrect"} <= {
        row.verdict["status"] for row in services.fetch(select(Submission.verdict))
    }
    assert demo.teacher_password != first.teacher_password
    assert teachers.sign_in(services, demo.teacher_login, demo.teacher_password, HERE)
    student = students.sign_in(services, demo.student_code, HERE)
    work = coursework.assignments(services, student.id)
    assert [(one.mode, one.phase, one.answered) for one in work if one.phase != "closed"] == [
        ("practice", "open", 0),
        ("homework", "open", 0),
        ("exam", "open", 0),
    ]
    own = progress.of_student(services, student.id, "en")
    assert own.trends
    assert own.suggestions
    [[teacher_id, class_id]] = services.fetch(
        select(ClassTeacher.teacher_id, ClassTeacher.class_id)
    )
    table = term.of_class(services, teacher_id, class_id).table
    assert {cell.state for line in table.lines for cell in line.cells} == set(WORDS)


def test_no_demo_account_is_added_to_a_real_school(services):
    wall_school(services)
    with pytest.raises(Refused, match="real school"):
        create_demo(services)
