"""The course's list, and joining its students to the lines of a class."""

import json
import re
from concurrent.futures import ThreadPoolExecutor

from flask import jsonify, request
from sqlalchemy import select

from grader.course.admin.audit import audit
from grader.course.db.tables import (
    Base,
    Extension,
    Picture,
    PrintedSheet,
    Submission,
    Upload,
    Variant,
)
from grader.course.platforms import members
from grader.course.student import drafts
from grader.course.teaching import privacy, roster
from tests.support.drawn_forms import DrawnForm
from tests.support.pictures import add_picture
from tests.support.platform import CLAIM, ROLE
from tests.support.tied_school import TiedSchool, refusal


def joining(school, client=None, **typed):
    client = client or school.client(school.teacher)
    return DrawnForm(client, school.course_page, "/platform", **typed)


def names(school):
    return [line.name for line in roster.students(*school.of_class)]


def answers(school, student_id):
    theirs = select(Submission.answer).join(Variant).filter_by(student_id=student_id)
    return {row.answer for row in school.services.fetch(theirs)}


def test_the_list_is_read_whole_and_joins_nobody_by_itself(tied):
    first = tied.a.student_ids[0]
    details = roster.Entry("Surname0", "Given0", "s0@example.org")
    roster.correct(tied.services, tied.a.teacher_id, first, details)
    client = tied.client(tied.teacher)
    page = DrawnForm(client, tied.course_page, "/list").send(follow_redirects=True)
    assert "The course has 3 students." in page.text
    assert [tied.member(user).student_id for user in ("s0", "s1", "s9")] == [None] * 3
    tied.launch("s0")
    assert tied.member("s0").student_id != first

    third = roster.Entry("Surname2", "Given2", "s9@example.org")
    roster.correct(tied.services, tied.a.teacher_id, tied.a.student_ids[2], third)
    assert joining(tied).fields[f"line.{tied.member('s9').id}"] == ""
    joining(tied, **{f"line.{tied.member('s9').id}": "own"}).send()
    assert [tied.member(user).student_id for user in ("s0", "s1")] == tied.a.student_ids[:2]
    assert names(tied) == ["Given0 Surname0", "Given1 Surname1", "Given2 Surname2", "New Comer"]
    del tied.platform.people["s9"]
    members.read_list(*tied.of_class)
    assert (tied.member("s9").has_left, len(names(tied))) == (True, 4)


def test_an_empty_class_is_filled_and_a_list_without_end_changes_nothing(services, platform):
    school = TiedSchool(services, platform, students=0).tie()
    client = school.client(school.teacher)

    def listing(following):
        reply = jsonify(members=[{"user_id": 5, "roles": ["Learner"]}])
        reply.headers["Link"] = f'<{following}>; rel="next"'
        return reply if request.path == "/members" else None

    other_origin = platform.url.replace("127.0.0.1", "localhost")
    for following, said in [("/members", "too large"), (other_origin, "not among")]:
        platform.before = lambda following=following: listing(following)
        page = DrawnForm(client, school.course_page, "/list").send(follow_redirects=True)
        assert (said in page.text, names(school)) == (True, [])
    platform.before = lambda: None
    for _ in range(2):
        members.read_list(*school.of_class)
    assert names(school) == ["Given0 Surname0", "Given1 Surname1", "New Comer"]


def test_work_and_data_follow_the_student_to_their_line(tied, clock):
    tied.launch("s0")
    own, line = tied.desk("s0"), tied.desk(0)
    line.sheet()
    own.send({"p": "1000 W"})
    drafts.save_drafts(tied.services, own.student, own.variant, {"r": "a draft"})
    with tied.services.transaction() as session:
        of = {"assignment_id": tied.a.assignment_id, "student_id": own.student}
        session.add(Extension(**of, due_at=clock.now.replace(year=2025)))
    variant, before = own.variant, tied.drain()
    form = joining(tied)
    assert [form.send().status_code for _ in range(2)] == [303, 303]
    assert (line.variant, line.scores(), len(names(tied))) == (variant, {"p": 1}, 3)
    assert tied.services.fetch(select(Extension.student_id)) == [(line.student,)]
    assert "a draft" in tied.launch("s0")[0].get(f"/work/exercises/{line.item}").text
    assert (tied.drain(), len(tied.platform.accepted)) == (before, 1)


def test_where_both_lines_have_work_the_teacher_chooses_and_none_is_lost(any_services, platform):
    school = TiedSchool(any_services, platform).tie()
    browsers = [school.launch(user)[0] for user in ("s0", "s1")]
    owns = [school.desk(user) for user in ("s0", "s1")]
    for rank, own in enumerate(owns):
        own.send({"p": "1000 W"})
        own.decide("why", score=1, comment="Good")
        school.desk(rank).send({"p": "7 W"})
    client = school.client(school.teacher)
    asked = joining(school, client).send()
    assert (asked.status_code, school.member("s0").student_id) == (409, owns[0].student)
    assert "(10 / 20)" in asked.text

    def counts(user):
        return f"counts.{school.member(user).id}.{school.a.assignment_id}"

    DrawnForm(client, asked, "/platform", **{counts("s0"): "own", counts("s1"): "class"}).send()
    lines = [*school.a.student_ids[:2], *(own.student for own in owns)]
    assert [answers(school, one) for one in lines] == [{"1000 W"}, {"7 W"}, {"7 W"}, {"1000 W"}]
    assert names(school)[3] == "Given0 Surname0 (work set aside)"
    assert school.drain() == {"s0": 10, "s1": 0}
    assert [line.id for line in members.overview(*school.of_class).free] == school.a.student_ids[2:]
    assert "set aside" not in school.client(school.teacher).get(school.marks_page).text
    school.launch("s9")
    aside = joining(school, client, **{f"line.{school.member('s9').id}": owns[0].student})
    assert "work that does not count" in aside.send().text
    assert browsers[0].get("/work").status_code == 303
    assert [(one.copies, one.differences) for one in audit(any_services)] == [(4, [])]


def test_a_sheet_that_is_out_is_asked_about_and_keeps_its_data(tied):
    tied.launch("s0")
    own, line = tied.desk("s0"), tied.desk(0)
    printed_variant, of = line.variant, {"assignment_id": tied.a.assignment_id}
    with tied.services.transaction() as session:
        session.add(PrintedSheet(**of, student_id=line.student, code="A", stamp="B", layout={}))
    photo = add_picture(tied.services, tied.a.assignment_id, own.student, photo=True)
    assert joining(tied).send().status_code == 409
    member = tied.member("s0").id
    members.join(*tied.of_class, {member: line.student}, {(member, tied.a.assignment_id): "own"})
    fetch = tied.services.fetch
    assert fetch(select(Picture.student_id).filter_by(id=photo)) == [(line.student,)]
    assert fetch(select(PrintedSheet.student_id)) == [(own.student,)]
    assert own.variant == printed_variant


def test_a_file_that_is_not_marked_yet_still_names_the_class_line(tied):
    tied.launch("s0")
    tied.desk("s0").send({"p": "1000 W"})
    matching = {"corrections": {"students": {"row": str(tied.a.student_ids[0])}}}
    file = {"filename": "a.csv", "content": b"", "lang": "en", "created_at": tied.services.now()}
    with tied.services.transaction() as session:
        session.add(Upload(assignment_id=tied.a.assignment_id, matching=matching, **file))
    joining(tied).send()
    assert (len(names(tied)), tied.services.fetch(select(Upload.matching))) == (3, [(matching,)])


def test_two_first_launches_at_once_make_one_line(postgres_services, platform):
    school = TiedSchool(postgres_services, platform).tie()
    with ThreadPoolExecutor(3) as pool:
        pages = list(pool.map(lambda _: school.launch("s9")[1], range(3)))
    assert ([page.status_code for page in pages], len(names(school))) == ([200] * 3, 4)


def test_a_line_is_given_to_one_student_and_can_be_taken_back(tied):
    members.read_list(*tied.of_class)
    first = tied.a.student_ids[0]
    other_tab = joining(tied, **{f"line.{tied.member('s9').id}": first})
    other_tab.fields[f"line.{tied.member('s0').id}"] = ""
    foreign = joining(tied, **{f"line.{tied.member('s9').id}": tied.b.student_ids[0]})
    assert foreign.send().status_code == 404
    joining(tied).send()
    assert (other_tab.send().status_code, tied.member("s9").student_id) == (409, None)

    browser, _ = tied.launch("s0")
    tied.desk(0).send({"p": "1000 W"})
    assert tied.drain()["s0"] > 0
    DrawnForm(tied.client(tied.teacher), tied.course_page, f"/{first}/detach").send()
    members.join(*tied.of_class, {tied.member("s0").id: "staff"}, {})
    assert (tied.drain(), answers(tied, first)) == ({"s0": None}, {"1000 W"})
    assert browser.get("/work").status_code == 303
    assert roster.students(*tied.of_class)[0].code_hash is None


def test_the_marks_table_says_who_receives_each_mark(tied):
    tied.launch("s9")
    members.join(*tied.of_class, {tied.member("s9").id: tied.a.student_ids[0]}, {})
    page = tied.client(tied.teacher).get(tied.marks_page).text
    assert re.search("Given0 Surname0<br>.*On the platform: New Comer, s9@example.org", page)


def test_a_teacher_whom_the_list_calls_a_student_is_none(any_services, platform):
    school = TiedSchool(any_services, platform, students=0).tie()
    for user in ("t1", "t2"):
        platform.people[user] = ("Learner", *platform.people[user][1:])
    assert members.read_list(*school.of_class) == 4
    client, page = school.launch("t2", claims={f"{CLAIM}roles": [f"{ROLE}Instructor"]})
    assert "Second Instructor</th>" not in school.answer(client, page, "new_account").text
    assert (members.read_list(*school.of_class), len(names(school))) == (3, 3)

    def say(user, choice):
        field = f"line.{school.member(user).id}"
        forms = DrawnForm.all_on(client, school.course_page, "/platform")
        [form] = [one for one in forms if one.fields.get(field) == choice]
        return [form.send().status_code for _ in range(2)]

    school.a.student_ids.append(school.member("s0").student_id)
    school.desk().send({"p": "1000 W"})
    assert (say("s0", "staff"), say("s9", "staff")) == ([409, 409], [303, 303])
    assert members.read_list(*school.of_class) == 2
    assert names(school) == ["Given0 Surname0", "Given1 Surname1"]
    say("s9", "student")
    assert members.read_list(*school.of_class) == 3
    say("s9", "staff")
    school.launch("s9")
    assert (school.cell(2).name, len(names(school))) == ("New Comer", 3)


def test_untying_a_class_and_removing_a_platform_keep_lines_and_work(tied):
    tied.launch("s9")
    desk = tied.desk("s9")
    desk.send({"p": "1000 W"})
    sent, client = tied.drain(), tied.client(tied.teacher)
    assert DrawnForm(client, tied.course_page, "/untie").send().status_code == 400
    form = DrawnForm(client, tied.course_page, "/untie", confirm="1")
    assert [form.send().status_code for _ in range(2)] == [303, 303]
    assert refusal(tied.launch("s9")[1]) == "not_ready"
    DrawnForm(client, f"/teach/platforms/{tied.platform_id}", "/remove", confirm="1").send()
    asked = tied.platform.login_fields("s9", "link0")
    assert refusal(client.get("/lti/login", query_string=asked)) == "unknown_platform"
    assert (answers(tied, desk.student), tied.drain()) == ({"1000 W"}, sent)


def test_choices_outlast_a_sign_in_and_names_stay_text_in_french(tied, clock):
    tied.platform.people["s9"] = ("Learner", "<img src=x> =1+1\0", "not an address")
    members.read_list(*tied.of_class)
    client = tied.client(tied.teacher)
    client.post("/language", data={"lang": "fr"})
    page = client.get(tied.course_page).text
    assert ("Qui est qui" in page, "&lt;img" in page, "<img src=x" in page) == (True, True, False)
    form = joining(tied, client)
    clock.advance(hours=13)
    refused = form.send()
    assert (refused.status_code, tied.member("s0").student_id) == (401, None)
    assert 'name="unsent"' in refused.text


def test_what_a_platform_said_of_a_student_is_exported_and_erased(tied):
    tied.launch("s9")
    desk = tied.desk("s9")
    desk.send({"p": "1000 W"})
    mark = tied.drain()["s9"]
    whose = (tied.services, tied.a.teacher_id, desk.student)
    exported = json.loads(privacy.export(*whose))
    assert exported["platform_identities"][0]["subject"] == "s9"
    assert exported["platform_marks"][0]["sent_mark"] == mark
    privacy.erase(*whose)
    stored = repr([tied.services.fetch(select(table)) for table in Base.metadata.sorted_tables])
    assert [trace for trace in ("'s9'", "Comer", "s9@") if trace in stored] == []
