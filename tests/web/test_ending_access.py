"""Signing out, a new password and an erasure leave nothing usable behind."""

import pytest
from click.testing import CliRunner
from sqlalchemy import select

from grader.cli.commands.password import command as password_command
from grader.course.db.tables import Teacher
from grader.course.teaching import classes, tokens
from tests.support.drawn_forms import DrawnForm, copy_of
from tests.support.site import School


@pytest.mark.parametrize("of_first_release", [False, True])
@pytest.mark.parametrize("role", ["student", "teacher"])
def test_signing_out_ends_copies_of_that_cookie_only(any_services, role, of_first_release):
    school = School(any_services)
    laptop, phone = (school.client(getattr(school, role)) for _ in range(2))
    for device in (laptop, phone):
        device.get("/account")
        if of_first_release:
            with device.session_transaction() as cookie:
                del cookie["id"]
    copied = copy_of(laptop)
    assert copy_of(laptop).get("/account").status_code == 200
    laptop.post("/sign-out")
    assert [one.get("/account").status_code for one in (laptop, copied, phone)] == [303, 303, 200]


@pytest.mark.parametrize(
    ("flags", "said", "left"), [([], "tokens revoked: 1", 0), (["--keep-tokens"], "still work", 1)]
)
def test_a_reset_password_says_what_became_of_the_tokens(school, flags, said, left):
    sv, owners = school.services, (school.teacher.id, school.other_teacher.id)
    for owner in owners:
        tokens.create(sv, owner, "script")
    [[login]] = sv.fetch(select(Teacher.login).filter_by(id=owners[0]))
    arguments = [login.upper(), "--data", str(sv.settings.data_folder()), *flags]
    assert said in CliRunner().invoke(password_command, arguments).output
    assert [len(tokens.tokens_of(sv, owner)) for owner in owners] == [left, 1]


def test_an_erased_class_is_in_no_file_while_the_server_runs(school):
    def files():
        folder = school.services.settings.data_folder()
        return b"".join(path.read_bytes() for path in folder.glob("grader.db*"))

    page = f"/teach/classes/{school.a.class_id}/students"
    DrawnForm(school.client(school.teacher), page, "students", surname="Zyxwvut").send()
    assert b"Zyxwvut" in files()
    classes.erase(school.services, school.teacher.id, school.a.class_id)
    assert b"Zyxwvut" not in files()
