"""Classes, colleagues, rosters, codes and tokens."""

import io

import pytest
from pypdf import PdfReader

from grader.course.accounts import identity, students, teachers
from grader.course.errors import NotFound, Refused
from grader.course.teaching import classes, roster, tokens
from grader.course.teaching.roster import Entry
from tests.support.school import make_school
from tests.support.teaching import sqlite_only

MOODLE = (
    b"First name,Last name,Email address,Groups\n"
    b"Ada,Moreau,ada@example.org,A\n"
    b"Test,Teacher,staff@example.org,\n"
    b"Given1,Surname1,one@example.org,B\n"
)


def names(dm):
    return [student.name for student in roster.students(*dm.teacher, dm.made.class_id)]


@sqlite_only
def test_a_class_code_works_until_it_is_changed_or_turned_off(dm):
    class_id = classes.create(*dm.teacher, name="  PC \n 2 ", zone="Indian/Reunion", lang="fr")
    first = classes.get(*dm.teacher, class_id).join_code
    assert students.find_class(dm.sv, first, "here").name == "PC 2"
    classes.set_joining(*dm.teacher, class_id, allowed=True)
    second = classes.get(*dm.teacher, class_id).join_code
    assert students.find_class(dm.sv, second, "here").id == class_id
    classes.set_joining(*dm.teacher, class_id, allowed=False)
    for code in (first, second):
        with pytest.raises(Refused):
            students.find_class(dm.sv, code, "here")


def test_a_colleague_shares_the_class_until_removed_and_then_their_invitations_lapse(dm):
    other, class_id = make_school(dm.sv, students=0), dm.made.class_id
    with pytest.raises(NotFound):
        classes.get(dm.sv, other.teacher_id, class_id)
    for _ in range(2):
        classes.add_colleague(*dm.teacher, class_id, other.login.upper())
    assert len(classes.teachers_of(dm.sv, other.teacher_id, class_id)) == 2
    invitation = teachers.invite(dm.sv, other.teacher_id, class_id)

    classes.remove_colleague(*dm.teacher, class_id, other.teacher_id)
    assert [line.classroom.id for line in classes.classes_of(dm.sv, other.teacher_id)] == [
        other.class_id
    ]
    assert not teachers.invitation_is_open(dm.sv, invitation)
    with pytest.raises(Refused, match="at least one teacher"):
        classes.remove_colleague(*dm.teacher, class_id, dm.made.teacher_id)


def test_erasing_a_class_leaves_the_others_alone(dm):
    other = make_school(dm.sv, students=1)
    dm.answer(0, dm.key(0))
    classes.erase(*dm.teacher, dm.made.class_id)
    assert classes.classes_of(*dm.teacher) == []
    with pytest.raises(Refused):
        students.sign_in(dm.sv, dm.made.codes[0], "here")
    assert students.sign_in(dm.sv, other.codes[0], "here").class_id == other.class_id


def test_a_roster_is_shown_before_anybody_is_added_and_points_out_the_teacher(dm):
    reading = roster.read(*dm.teacher, dm.made.class_id, MOODLE, "list.csv", "en")
    assert [(line.entry.name, line.standing) for line in reading.proposals] == [
        ("Ada Moreau", "new"),
        ("Test Teacher", "teacher"),
        ("Given1 Surname1", "known"),
    ]
    assert [student.id for student in reading.missing] == [dm.ids[0], dm.ids[2]]
    assert len(names(dm)) == 3

    ticked = [line.entry for line in reading.proposals if line.standing != "teacher"]
    assert [roster.enrol(*dm.teacher, dm.made.class_id, ticked) for _ in range(2)] == [1, 0]
    assert names(dm)[3:] == ["Ada Moreau"]
    assert roster.student(*dm.teacher, dm.ids[1])[0].email == "one@example.org"


@sqlite_only
def test_a_whole_list_sets_the_order_and_keeps_namesakes_apart(dm):
    twins = [Entry("Roy", "Sam", "sam1@example.org"), Entry("Roy", "Sam", "sam2@example.org")]
    known = [Entry("SURNAME2", "Given2"), Entry("Surname0", "Given0")]
    assert roster.enrol(*dm.teacher, dm.made.class_id, [*twins, *known]) == 2
    assert names(dm) == ["Sam Roy"] * 2 + ["Given2 Surname2", "Given0 Surname0", "Given1 Surname1"]
    assert roster.enrol(*dm.teacher, dm.made.class_id, twins[::-1]) == 0
    unclear = roster.read(*dm.teacher, dm.made.class_id, b"Sam Roy\nAda Moreau\n", "", "en")
    assert [line.standing for line in unclear.proposals] == ["namesake", "new"]


@sqlite_only
def test_codes_go_only_to_those_asked_for(dm):
    late = roster.add(*dm.teacher, dm.made.class_id, Entry("Late", "Lou"))
    students.sign_in(dm.sv, dm.made.codes[0], "here")
    for whom, expected in [
        ("without_code", [late]),
        ("never_signed_in", [*dm.ids[1:], late]),
        ("everyone", [*dm.ids, late]),
    ]:
        issued = roster.give_codes(*dm.teacher, dm.made.class_id, whom)
        assert [one.student.id for one in issued] == expected


def test_resetting_access_signs_the_student_out_and_keeps_their_work(dm):
    dm.answer(0, dm.key(0))
    session = students.sign_in(dm.sv, dm.made.codes[0], "here").token
    code = roster.reset_access(*dm.teacher, dm.ids[0]).code
    assert identity.identify(dm.sv, session) is None
    assert students.sign_in(dm.sv, code, "here").id == dm.ids[0]
    assert dm.marks()[0] == 20

    pdf = roster.slips(*dm.teacher, dm.made.class_id, [code], "http://127.0.0.1/sign-in")
    printed = PdfReader(io.BytesIO(pdf)).pages[0].extract_text()
    assert "Given0 Surname0" in printed
    assert code in printed.replace(" ", "")
    with pytest.raises(Refused, match="replaced"):
        roster.slips(*dm.teacher, dm.made.class_id, [dm.made.codes[0]], "")


def test_a_token_acts_as_its_teacher_until_revoked(dm, clock):
    secret = tokens.create(*dm.teacher, "A script")
    assert tokens.authenticate(dm.sv, secret) == dm.made.teacher_id
    assert tokens.authenticate(dm.sv, secret[:-1]) is None
    [token] = tokens.tokens_of(*dm.teacher)
    assert token.last_used_at == clock.now
    assert secret not in (token.token_hash, token.prefix)
    tokens.revoke(*dm.teacher, token.id)
    assert tokens.authenticate(dm.sv, secret) is None
    assert tokens.tokens_of(*dm.teacher) == []
