from concurrent.futures import ThreadPoolExecutor

import pytest
from sqlalchemy import select, update

from grader.course.accounts import teachers
from grader.course.accounts.identity import identify
from grader.course.db.tables import ClassTeacher, Teacher
from grader.course.errors import CourseError, NotFound, RateLimited, Refused
from tests.support.wall import wall_school

HERE, ELSEWHERE = "192.0.2.1", "192.0.2.2"
ADA = {"login": "Ada", "name": "Ada Test", "password": "ten letters at least", "lang": "fr"}


def first_teacher(sv, **changes):
    return teachers.create_first_teacher(sv, teachers.setup_code(sv).lower(), **ADA | changes)


def test_the_first_teacher_needs_the_console_code(services):
    with pytest.raises(Refused, match="set-up code"):
        teachers.create_first_teacher(services, "é", **ADA)
    assert teachers.needs_first_teacher(services)
    assert identify(services, first_teacher(services).token).name == "Ada Test"
    assert not teachers.needs_first_teacher(services)


def test_of_racing_first_teachers_one_wins(any_services):
    def attempt(number):
        try:
            return first_teacher(any_services, login=f"ada{number}").role
        except CourseError as error:
            return error.code

    with ThreadPoolExecutor(3) as pool:
        assert sorted(pool.map(attempt, range(3))) == [*["already_set_up"] * 2, "teacher"]


@pytest.mark.parametrize(
    ("changes", "code"),
    [
        ({"password": "short"}, "weak_password"),
        ({"password": "x" * 1001}, "weak_password"),
        ({"login": " \0 "}, "missing"),
        ({"name": "x" * 101}, "too_large"),
    ],
)
def test_a_bad_account_is_refused(services, changes, code):
    with pytest.raises(Refused) as refusal:
        first_teacher(services, **changes)
    assert refusal.value.code == code


def test_signing_in_ignores_the_case_of_the_login_and_how_accents_are_typed(any_services):
    teacher = first_teacher(any_services, password="mot de passe \u00e9gar\u00e9")
    assert (
        teachers.sign_in(any_services, " ADA ", "mot de passe e\u0301gare\u0301", HERE) == teacher
    )
    assert any_services.fetch(select(Teacher.password_hash))[0][0].startswith("$argon2id$")


@pytest.mark.parametrize(("login", "password"), [("ada", "wrong"), ("no\0body", "\ud800")])
def test_a_wrong_login_and_a_wrong_password_look_alike(any_services, login, password):
    first_teacher(any_services)
    with pytest.raises(Refused, match="The login or the password is wrong"):
        teachers.sign_in(any_services, login, password, HERE)


def test_guessing_a_password_locks_out_nobody_else(services, clock):
    first_teacher(services)
    colleague = wall_school(services)
    for _ in range(10):
        with pytest.raises(Refused):
            teachers.sign_in(services, "ada", "a guess", HERE)
    with pytest.raises(RateLimited):
        teachers.sign_in(services, "ada", ADA["password"], HERE)
    assert teachers.sign_in(services, colleague.login, colleague.password, HERE)
    assert teachers.sign_in(services, "ada", ADA["password"], ELSEWHERE)
    clock.advance(minutes=5)
    for _ in range(11):
        assert teachers.sign_in(services, "ada", ADA["password"], HERE)


def test_a_new_password_signs_out_the_other_sessions(services):
    old = first_teacher(services)
    with pytest.raises(Refused, match="current password"):
        teachers.change_password(services, old.id, "wrong", "another long password")
    new = teachers.change_password(services, old.id, ADA["password"], "another long password")
    assert (identify(services, old.token), identify(services, new.token)) == (None, new)
    password = teachers.reset_password(services, "ADA")
    assert identify(services, new.token) is None
    assert teachers.sign_in(services, "ada", password, HERE).id == old.id


def test_a_deactivated_teacher_is_out(services):
    teacher = first_teacher(services)
    services.write(update(Teacher).values(active=False), {})
    assert identify(services, teacher.token) is None
    with pytest.raises(Refused):
        teachers.sign_in(services, "ada", ADA["password"], HERE)


@pytest.mark.parametrize(
    "token", ["", "teacher:1:", f"teacher:1:{'0' * 32}", f"teacher:{'9' * 30}"]
)
def test_a_made_up_token_is_nobody(services, token):
    first_teacher(services)
    assert identify(services, token) is None


def test_an_invitation_serves_once_and_joins_the_class(any_services):
    school = wall_school(any_services)
    code = teachers.invite(any_services, school.teacher_id, school.class_id)
    with pytest.raises(Refused, match="already taken"):
        teachers.accept_invitation(any_services, code, **ADA | {"login": school.login})
    colleague = teachers.accept_invitation(any_services, code, **ADA)
    teaches = select(ClassTeacher.class_id).filter_by(teacher_id=colleague.id)
    assert any_services.fetch(teaches) == [(school.class_id,)]
    with pytest.raises(Refused, match="has been used"):
        teachers.accept_invitation(any_services, code, **ADA | {"login": "other"})


def test_an_invitation_expires_and_is_to_ones_own_class(services, clock):
    mine, theirs = wall_school(services), wall_school(services)
    with pytest.raises(NotFound):
        teachers.invite(services, mine.teacher_id, theirs.class_id)
    code = teachers.invite(services, mine.teacher_id)
    assert teachers.invitation_is_open(services, code)
    clock.advance(days=7)
    assert not teachers.invitation_is_open(services, code)
