import pytest
from sqlalchemy import select, update

from grader.course.accounts import codes, students, teachers
from grader.course.accounts.identity import identify
from grader.course.db.tables import Classroom, RateCounter, Student
from grader.course.errors import Conflict, RateLimited, Refused
from grader.course.runtime import rate_limits
from grader.course.runtime.rate_limits import Rate
from grader.course.runtime.services import Services
from tests.support.wall import Desk, wall_school

HERE = "192.0.2.1"


def join(sv, school, surname, given_name):
    typed = school.class_code.lower().replace("-", " ")
    return students.join(sv, typed, surname=surname, given_name=given_name, address=HERE)


def test_joining_gives_a_code_that_signs_in_and_is_not_stored(any_services):
    school = wall_school(any_services)
    person, code = join(any_services, school, " Le  Goff", "Maëlle")
    assert (person.name, person.class_id) == ("Maëlle Le Goff", school.class_id)
    assert (codes.kind_of(code), codes.kind_of(school.class_code)) == ("personal", "class")
    assert (
        students.sign_in(any_services, code, HERE) == person == identify(any_services, person.token)
    )
    assert codes.bare(code) not in str(any_services.fetch(select(Student.__table__)))


def test_letters_that_look_like_digits_are_read_as_digits():
    assert codes.bare(" oIl0–1ab ") == "01101AB"


def test_joining_takes_over_a_roster_line_once(any_services):
    school = wall_school(any_services)
    line = {"surname": "N’DIAYE", "given_name": "Éloïse", "code_hash": None}
    any_services.write(update(Student).values(line), {})
    assert join(any_services, school, "eloise", "n'diaye")[0].id == school.student_ids[0]
    with pytest.raises(Conflict):
        join(any_services, school, "Ndiaye", "Eloise")


def test_the_class_code_does_not_open_a_classmates_marks(services):
    desk = Desk(services)
    services.write(update(Student).values(code_hash=None), {})
    desk.upload(1, ("p", "1 kW"))
    with pytest.raises(Conflict):
        join(services, desk.school, "Surname0", "Given0")


@pytest.mark.parametrize("closing", [{"join_code": None}, {"archived": True}])
def test_a_closed_class_cannot_be_joined(services, closing):
    school = wall_school(services)
    services.write(update(Classroom).values(closing), {})
    with pytest.raises(Refused, match="No class"):
        join(services, school, "Roux", "Théo")


def test_a_new_code_revokes_the_old_one_and_its_sessions(any_services):
    school = wall_school(any_services)
    before = students.sign_in(any_services, school.codes[0], HERE)
    after, code = students.renew_own_code(any_services, before.id)
    assert identify(any_services, before.token) is None
    assert students.sign_in(any_services, code, HERE) == after
    with pytest.raises(Refused):
        students.sign_in(any_services, school.codes[0], HERE)


def test_wrong_codes_are_slowed_down_without_locking_out_the_school(services):
    school = wall_school(services, students=45)
    for _ in range(30):
        with pytest.raises(Refused):
            students.sign_in(services, "AAAA-AAAA-AAAA", HERE)
    with pytest.raises(RateLimited):
        students.sign_in(services, "AAAA-AAAA-AAAA", HERE)
    assert [
        students.sign_in(services, code, HERE).id for code in school.codes
    ] == school.student_ids


def test_a_students_language_is_the_classs_until_they_choose(services):
    person = students.sign_in(services, wall_school(services).codes[0], HERE)
    teachers.set_language(services, person, "fr")
    assert (person.lang, identify(services, person.token).lang) == ("en", "fr")


def test_a_limit_holds_across_processes_until_its_window_ends(any_services, clock):
    other, rate = Services(any_services.settings, clock), Rate(2, 60)
    rate_limits.spend(any_services, "key", rate)
    rate_limits.spend(other, "key", rate)
    other.close()
    clock.advance(seconds=45)
    with pytest.raises(RateLimited) as refusal:
        rate_limits.spend(any_services, "key", rate)
    assert refusal.value.retry_after == 15
    clock.advance(seconds=15)
    rate_limits.spend(any_services, "key", rate, cost=2)
    clock.advance(seconds=60)
    rate_limits.purge(any_services)
    assert not any_services.fetch(select(RateCounter.key))


def test_the_throttle_counts_by_key_and_forgets(services, clock):
    services.throttle.spend("one", Rate(2, 60), cost=2)
    services.throttle.spend("other", Rate(2, 60))
    with pytest.raises(RateLimited):
        services.throttle.spend("one", Rate(2, 60))
    clock.advance(seconds=60)
    services.throttle.spend("one", Rate(2, 60))
