"""How students get in: a class code to join, then a personal code to sign in."""

from collections.abc import Iterable
from typing import NoReturn

from sqlalchemy import exists, select, update
from sqlalchemy.orm import Session

from grader.course.accounts import codes
from grader.course.accounts.codes import Sending
from grader.course.accounts.identity import Person, as_student
from grader.course.accounts.teachers import MAX_NAME
from grader.course.db.database import lock_row
from grader.course.db.tables import Classroom, Mark, Student
from grader.course.db.tables.people import new_session_key
from grader.course.errors import Conflict, Refused
from grader.course.runtime import rate_limits
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from grader.course.text import clean_line, fold
from grader.language import Lang, Text

MAX_CLASS = 2000
WRONG_CODES_FROM_AN_ADDRESS = Rate(30, 60)
JOINS_OF_A_CLASS = Rate(600, 600)

WRONG_PERSONAL_CODE = Text(
    "This personal code is not known. Check it, or ask your teacher for a new one.",
    "Ce code personnel est inconnu. Vérifiez-le, ou demandez-en un nouveau à votre enseignant.",
)
WRONG_CLASS_CODE = Text(
    "No class can be joined with this code. Check it with your teacher.",
    "Aucune classe n’est ouverte avec ce code. Vérifiez-le auprès de votre enseignant.",
)
WRONG_LENGTH = Text(
    "A class code has {of_class} letters and digits, and a personal code has {personal}. You typed "
    "{length}. Check your code.",
    "Un code de classe compte {of_class} lettres et chiffres, et un code personnel {personal}. "
    "Vous en avez saisi {length}. Vérifiez votre code.",
)
REPLACED_SINCE = Text(
    "The code that this page showed has been replaced since. Nothing was changed now.",
    "Le code affiché sur cette page a été remplacé depuis. Rien n’a été modifié cette fois.",
)
MISSING_NAME = Text("Give your surname.", "Indiquez votre nom de famille.")
NAME_TAKEN = Text(
    "This class already has a student of that name. If it is you, sign in with your personal "
    "code, or ask your teacher for one. If not, add your middle name.",
    "Cette classe compte déjà un élève de ce nom. Si c’est vous, connectez-vous avec votre code "
    "personnel, ou demandez-en un à votre enseignant. Sinon, ajoutez votre deuxième prénom.",
)
CLASS_FULL = Text("This class is full.", "Cette classe est complète.")


def _wrong_code(sv: Services, address: str, typed: str, message: Text) -> NoReturn:
    """Only wrong codes are slowed down, so one student cannot lock out their school."""
    rate_limits.spend(sv, f"codes-from:{address}", WRONG_CODES_FROM_AN_ADDRESS)
    if codes.kind_of(typed) is None:
        lengths = {"of_class": codes.CLASS_LENGTH, "personal": codes.PERSONAL_LENGTH}
        raise Refused(WRONG_LENGTH, "wrong_code", length=len(codes.bare(typed)), **lengths)
    raise Refused(message, "wrong_code")


def issue_codes(
    session: Session, student_ids: Iterable[int], sending: Sending | None = None
) -> dict[int, str]:
    """Give new personal codes, which are not stored in clear, and sign out the old sessions."""
    issued = {
        student_id: codes.new_personal_code(sending, student_id) for student_id in student_ids
    }
    rows = [
        {"id": key, "code_hash": codes.digest(codes.bare(code)), "session_key": new_session_key()}
        for key, code in issued.items()
    ]
    if rows:
        session.execute(update(Student), rows)
    return issued


def code_given(student: Student, sending: Sending) -> str | None:
    """Return the code that this form gave a student, if it gave one and it still works."""
    code = codes.new_personal_code(sending, student.id)
    return code if codes.digest(codes.bare(code)) == student.code_hash else None


def code_again(sv: Services, student_id: int, sending: Sending) -> str:
    """Return the code that this form gave a student, or refuse if it no longer works."""
    with sv.transaction() as session:
        code = code_given(session.get_one(Student, student_id), sending)
    if code is None:
        raise Conflict(REPLACED_SINCE, "replaced")
    return code


def _renew(session: Session, student: Student, sending: Sending | None) -> tuple[Person, str]:
    code = issue_codes(session, [student.id], sending)[student.id]
    session.refresh(student)
    return as_student(student, session.get_one(Classroom, student.class_id)), code


def renew_own_code(
    sv: Services, student_id: int, sending: Sending | None = None
) -> tuple[Person, str]:
    """Replace a signed-in student's code, and return their new session with it."""
    with sv.transaction() as session:
        return _renew(session, session.get_one(Student, student_id), sending)


def sign_in(sv: Services, code: str, address: str) -> Person:
    """Open the session of the student whose personal code this is."""
    with sv.transaction() as session:
        found = session.execute(
            select(Student, Classroom)
            .join(Classroom, Classroom.id == Student.class_id)
            .where(Student.code_hash == codes.digest(codes.bare(code)))
        ).one_or_none()
        if found is not None:
            student, classroom = found
            student.signed_in_at = sv.now()
            return as_student(student, classroom)
    _wrong_code(sv, address, code, WRONG_PERSONAL_CODE)


def find_class(sv: Services, class_code: str, address: str) -> Classroom:
    """Return the class that this code lets one join."""
    stored = codes.grouped(codes.bare(class_code), 5)
    with sv.transaction() as session:
        classroom = session.scalar(
            select(Classroom).where(Classroom.join_code == stored, ~Classroom.archived)
        )
    return classroom or _wrong_code(sv, address, class_code, WRONG_CLASS_CODE)


def join(
    sv: Services,
    class_code: str,
    *,
    surname: str,
    given_name: str,
    address: str,
    lang: Lang | None = None,
    sending: Sending | None = None,
) -> tuple[Person, str]:
    """Enrol a student, and return their session and personal code. `lang` is the one they read in.

    They take over the roster's line of their name, unless it has a code or marks: the class code
    is no secret from classmates, so it must not open anyone's work.
    """
    classroom = find_class(sv, class_code, address)
    surname, given_name = clean_line(surname, MAX_NAME), clean_line(given_name, MAX_NAME)
    if not fold(surname):
        raise Refused(MISSING_NAME, "missing")
    rate_limits.spend(sv, f"joins:{classroom.id}", JOINS_OF_A_CLASS)
    spellings = {fold(surname + given_name), fold(given_name + surname)}
    with sv.transaction() as session:
        lock_row(session, Classroom.name, classroom.id)  # A double click enrols one student.
        roster = session.scalars(select(Student).where(Student.class_id == classroom.id)).all()
        namesakes = [one for one in roster if fold(one.surname + one.given_name) in spellings]
        if namesakes:
            student = namesakes[0]
            has_marks = session.scalar(select(exists().where(Mark.student_id == student.id)))
            if len(namesakes) > 1 or student.code_hash or has_marks:
                raise Conflict(NAME_TAKEN, "name_taken")
        elif len(roster) >= MAX_CLASS:
            raise Refused(CLASS_FULL, "class_full")
        else:
            student = Student(
                class_id=classroom.id,
                surname=surname,
                given_name=given_name,
                position=max((one.position for one in roster), default=-1) + 1,
                created_at=sv.now(),
            )
            session.add(student)
        student.signed_in_at = sv.now()
        if lang not in (None, student.lang or classroom.lang):
            student.lang = lang
        session.flush()
        return _renew(session, student, sending)
