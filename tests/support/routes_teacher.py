"""What the walk through every route needs to aim at the teacher's pages."""

from sqlalchemy import select

from grader.course.db.tables import Relook
from grader.course.student import review_requests
from grader.course.teaching import exchange, library, regrade, sharing, tokens, uploads
from grader.exercise.spec.starter import starter

SHARED = {"teacher.bank_preview", "teacher.shared_preview", "student.suggested"}


def route_values(school):
    sv, made, known = school.services, school.a, school.route_values
    teacher_id = made.teacher_id
    tokens.create(sv, teacher_id, "A script")
    review_requests.ask(sv, known["student_id"], known["item_id"], known["question_id"], "Please")
    answers = b"Surname,First name,Q1\nSurname1,Given1,e/S\n"
    own_id = library.save(sv, teacher_id, None, starter("en"), "en")
    sharing.set_shared(sv, teacher_id, own_id, shared=True)
    return {
        "exercise_id": "plane-wall",
        "kind": "workbook",
        "colleague_id": teacher_id,
        "token_id": tokens.tokens_of(sv, teacher_id)[0].id,
        "relook_id": sv.fetch(select(Relook.id))[0].id,
        "own_id": own_id,
        "shared_id": own_id,
        "import_id": exchange.start_import(
            sv, teacher_id, (b'<quiz><question type="matching"/></quiz>', "bank.xml"), [], "en"
        ),
        "upload_id": uploads.receive(sv, teacher_id, made.assignment_id, "dm.csv", answers),
        "job_id": regrade.dry_run(sv, teacher_id, known["item_id"], regrade.KEEP, []),
    }
