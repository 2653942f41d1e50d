"""gunicorn, `grader worker`, Redis and PostgreSQL, each failing while students hand in."""

import signal
import sys
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack

import pytest
from sqlalchemy import select

from grader.course.assignments.specs import store_spec
from grader.course.db.tables import Item, Student, Submission
from grader.course.grading import live
from grader.course.jobs import jobs
from tests.support.cluster import SABOTAGED, Deployment
from tests.support.paper_office import Office
from tests.support.processes import wait_until
from tests.support.sabotage import KILLS, STALLS
from tests.support.servers import Postgres, Redis
from tests.support.wall import WALL
from worker.dispatch import ToBroker
from worker.tasks import make_app


@pytest.fixture(scope="module")
def school(tmp_path_factory):
    """Each test leaves every process running, as it found it."""
    folder = tmp_path_factory.mktemp("distributed")
    with ExitStack() as stack:
        redis, postgres = stack.enter_context(Redis(folder)), stack.enter_context(Postgres())
        school = Deployment(folder, postgres.url(), redis.url)
        stack.callback(school.sv.close)
        school.redis, school.postgres = redis, postgres
        gunicorn = (sys.executable, "-m", "gunicorn", "web.wsgi:app", "--no-control-socket")
        web = school.process("web", *gunicorn, "--threads", 4, "--bind", f"127.0.0.1:{school.port}")
        worker = school.process("worker", *SABOTAGED, "worker", "--concurrency", 2)
        school.web, school.worker = stack.enter_context(web), stack.enter_context(worker)
        web.wait_until(school.is_up)
        yield school


def tries(school, text, student):
    mine = select(Submission.tries).filter_by(answer=text, variant_id=student.variant)
    return school.sv.fetch(mine)[0].tries


def call_workers(school, lane, count):
    assert ToBroker(make_app(school.sv.settings, lambda: school.sv))(lane, count)


def test_a_worker_killed_in_mid_task(school):
    crowd = school.crowd()
    with school.stalling():
        crowd.answer()
        crowd[0].insist(STALLS)
        school.worker.wait_until(school.stalled.exists)
        school.worker.kill()
    assert crowd.answer() == [200] * 4
    school.worker.start()
    crowd.check_ledger()
    assert tries(school, STALLS, crowd[0]) >= 2


def test_redis_killed_and_students_are_told_that_their_answer_is_saved(school):
    crowd = school.crowd()
    with crowd.answering():
        school.redis.kill()
    try:
        assert crowd.answer() == [200] * 4
        student = crowd[0]

        def is_told_so():
            # A worker that was called before Redis died may still mark the first of these.
            text = f"5.{len(student.receipts):03} W"
            form = student.form(text) | {"next": f"/work/exercises/{student.desk.item}"}
            page = student.page(f"/work/variants/{student.variant}/answers", form)
            receipt = student.desk.question().history[0]
            student.receipts[receipt.id] = text
            return receipt.state == "pending" and "answer is saved" in page

        assert any(is_told_so() for _ in range(3))
    finally:
        school.redis.start()
    crowd.check_ledger()


def test_redis_frozen(school):
    crowd = school.crowd()
    school.redis.signal_all(signal.SIGSTOP)
    try:
        logged = len(school.web.output())
        assert crowd.answer() == [200] * 4
        school.web.wait_until(lambda: "out of reach" in school.web.output()[logged:])
        assert crowd.answer() == [200] * 4
    finally:
        school.redis.signal_all(signal.SIGCONT)
    crowd.check_ledger()


def test_redis_restarted_empty_with_calls_in_it(school):
    crowd = school.crowd()
    school.worker.signal_all(signal.SIGSTOP)
    try:
        for _ in range(3):
            crowd.answer()
        call_workers(school, "live", 3)
        assert school.redis.client().llen("live")
        school.redis.kill()
        school.redis.start()
    finally:
        school.worker.signal_all(signal.SIGCONT)
    crowd.check_ledger()


def test_postgresql_crashed_and_restarted(school):
    crowd, latecomer = school.crowd(), school.crowd(1)
    with crowd.answering():
        school.postgres.crash()
        try:
            assert latecomer.answer() == [503]
        finally:
            school.postgres.start()
    assert latecomer.answer() == [200]
    crowd.check_ledger()
    latecomer.check_ledger()


def test_the_web_process_killed(school):
    crowd = school.crowd()
    with crowd.answering():
        school.web.kill()
        school.web.start()
    crowd.check_ledger()


def test_a_task_delivered_twice(school):
    crowd = school.crowd()
    with crowd.answering():
        call_workers(school, "live", 30)
    call_workers(school, "live", 5)
    wait_until(lambda: not school.redis.client().llen("live"))
    crowd.check_ledger()


def test_an_answer_that_always_kills_its_worker_goes_to_the_teacher_alone(school):
    crowd, unlucky = school.crowd(), school.crowd(1, attempts=1)
    [student] = unlucky
    school.worker.signal_all(signal.SIGSTOP)  # So that they all fall in one batch.
    try:
        student.insist(KILLS)
        crowd.answer()
    finally:
        school.worker.signal_all(signal.SIGCONT)
    unlucky.wait_for_verdicts()
    question = student.desk.question()
    assert (question.history[0].state, question.mark.waiting) == ("failed", True)
    assert (question.attempts_left, tries(school, KILLS, student)) == (1, live.MAX_TRIES)
    crowd.check_ledger()
    student.insist("1 kW")
    unlucky.wait_for_verdicts()
    assert student.desk.scores() == {"p": 1}


def test_submissions_racing_for_the_last_attempt(school):
    crowd = school.crowd(attempts=1)
    texts = ["1000 W", "11 W", "1001 W", "12 W"]
    with ThreadPoolExecutor(len(texts)) as pool:
        for student in crowd:
            assert set(pool.map(student.send, texts)) <= {200, 409}
    crowd.wait_for_verdicts()
    for student in crowd:
        *losers, winner = student.desk.question().history
        assert {one.id: one.answer for one in (*losers, winner)} == student.receipts
        assert [(one.outcome, one.verdict) for one in losers] == [("refused", None)] * len(losers)
        assert winner.outcome == "counted"
        assert student.desk.scores() == {"p": winner.answer.startswith("100")}


def test_a_regrade_racing_submissions(school):
    crowd = school.crowd()
    with school.sv.transaction() as session:
        mended = store_spec(session, WALL.replace("P = D/R", "P = 0.777*D/R"), "wall")
    with school.stalling():
        with crowd.answering():
            for _ in range(3):
                crowd[0].desk.change()
        crowd[0].insist(STALLS)
        school.worker.wait_until(school.stalled.exists)
        crowd[0].desk.change(Item, spec_id=mended)
    crowd.check_ledger(right=777)
    assert crowd[0].desk.scores() == {"p": 1}


def test_live_answers_pass_a_bulk_job_which_survives_its_worker(school):
    crowd, sv = school.crowd(), school.sv
    ids = crowd[0].desk.school.student_ids
    with school.stalling():
        with sv.transaction() as session:
            anyone = {"teacher_id": None, "assignment_id": None, "params": {}}
            job = jobs.create(session, "stall", **anyone, chunks=ids, now=sv.now())
        call_workers(school, "bulk", len(ids))
        school.worker.wait_until(school.stalled.exists)
        crowd.answer()
        crowd.check_ledger()
        school.worker.kill()
    school.worker.start()

    def progress():
        with sv.transaction() as session:
            return jobs.progress(session, job.id)

    school.worker.wait_until(lambda: progress().state != "running")
    positions = select(Student.position).where(Student.id.in_(ids)).order_by(Student.id)
    assert [row.position for row in sv.fetch(positions)] == [100, 101, 102, 103]


def test_a_scan_and_a_class_s_copies_survive_their_worker_and_doubled_calls(school):
    office = Office(school)

    def with_a_killed_worker(send):
        with school.stalling():
            assert send() == 200
            school.worker.wait_until(school.stalled.exists)
            school.worker.kill()
        school.worker.start()
        call_workers(school, "bulk", 20)

    with_a_killed_worker(office.send_pile)
    office.check_pile()
    office.mark_by_rubric()
    with_a_killed_worker(office.order_copies)
    office.check_copies()


def test_scans_photos_and_rubrics_while_redis_is_down(school):
    office = Office(school)
    school.redis.kill()
    try:
        with ThreadPoolExecutor(2) as pool:
            for send in (office.send_pile, office.send_photo):
                twice = [pool.submit(send) for _ in range(2)]
                assert [one.result() for one in twice] == [200, 200]
        assert office.photos() == 1
    finally:
        school.redis.start()
    office.check_pile()
    office.mark_by_rubric()
    school.redis.kill()
    try:
        with ThreadPoolExecutor(2) as pool:
            twice = [pool.submit(office.change_rubric) for _ in range(2)]
            assert [one.result() for one in twice] == [200, 200]
        office.check_rubric(share=0.25, changes=1)
    finally:
        school.redis.start()


def test_postgresql_reporting_a_full_disk(school):
    crowd = school.crowd()
    crowd.answer()
    school.postgres.run("""
        CREATE FUNCTION full_disk() RETURNS trigger LANGUAGE plpgsql AS
            'BEGIN RAISE disk_full; END';
        CREATE TRIGGER full_disk BEFORE INSERT ON submission EXECUTE FUNCTION full_disk()
    """)
    try:
        assert crowd.answer() == [503] * 4
    finally:
        school.postgres.run("DROP FUNCTION full_disk CASCADE")
    assert crowd.answer() == [200] * 4
    crowd.check_ledger()
    logs = school.web.output() + school.worker.output()
    assert not any(code in logs for code in crowd[0].desk.school.codes)
