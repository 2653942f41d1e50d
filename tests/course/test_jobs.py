import pytest
from sqlalchemy import select

from grader.course.db.tables import Chunk, Spec
from grader.course.jobs import jobs, runner
from grader.course.runtime.services import NoQueue
from grader.errors import GraderError


def create(sv, *payloads):
    with sv.transaction() as session:
        options = {"teacher_id": None, "assignment_id": None, "params": {"factor": 2}}
        return jobs.create(session, "test", **options, chunks=payloads, now=sv.now()).id


def double(session, job, payload, now):
    """Leave a trace in the database, as real handlers do."""
    traces = len(session.scalars(select(Spec.id)).all())
    session.add(Spec(digest=f"{traces}", name="trace", text=str(payload)))
    session.flush()
    if payload == "bad":
        raise GraderError("This row is bad.")
    return job.params["factor"] * payload


def drain(sv, handler=double):
    while runner.run_next(sv, {"test": handler}):
        pass


def state(sv, job_id):
    with sv.transaction() as session:
        return jobs.progress(session, job_id), jobs.results(session, job_id)


def traces(sv):
    return [row.text for row in sv.fetch(select(Spec.text).order_by(Spec.id))]


def test_a_job_reports_progress_and_keeps_no_payload(any_services):
    job = create(any_services, 1, 2, 3)
    runner.run_next(any_services, {"test": double})
    assert state(any_services, job) == (jobs.Progress(1, 0, 3), [2])
    drain(any_services)
    progress, results = state(any_services, job)
    assert (progress.state, results) == ("done", [2, 4, 6])
    assert any_services.fetch(select(Chunk.payload).where(Chunk.payload.is_not(None))) == []


def test_a_short_job_does_not_wait_for_the_end_of_a_long_one(any_services):
    create(any_services, 1, 2, 3)
    create(any_services, 9)
    drain(any_services)
    assert traces(any_services) == ["1", "9", "2", "3"]


def test_a_bad_chunk_writes_nothing_and_stops_no_other(any_services):
    job = create(any_services, 1, "bad", 3)
    drain(any_services)
    assert (state(any_services, job)[0].state, traces(any_services)) == ("failed", ["1", "3"])
    failed = select(Chunk.error, Chunk.tries).filter_by(state="failed")
    assert any_services.fetch(failed) == [("This row is bad.", 1)]


def test_a_crash_has_a_bounded_number_of_tries_and_can_be_retried(any_services):
    job, tries = create(any_services, 1), []
    drain(any_services, lambda *_: tries.append(1) / 0)
    assert (len(tries), state(any_services, job)[0].state) == (runner.MAX_TRIES, "failed")
    any_services.queue = NoQueue()
    jobs.retry(any_services, job)
    drain(any_services)
    assert state(any_services, job) == (jobs.Progress(1, 0, 1), [2])


def test_a_chunk_taken_over_from_a_slow_worker_counts_once(any_services, clock):
    job = create(any_services, 1)

    def slow(*arguments):
        assert not runner.is_waiting(any_services)
        clock.advance(seconds=90)
        drain(any_services)
        return double(*arguments)

    drain(any_services, slow)
    assert (state(any_services, job)[1], traces(any_services)) == ([2], ["1"])


def test_a_chunk_whose_workers_keep_dying_is_given_up(services, clock):
    job = create(services, 1)

    def die(*_):
        raise SystemExit

    for _ in range(runner.MAX_TRIES):
        with pytest.raises(SystemExit):
            drain(services, die)
        clock.advance(seconds=90)
    runner.give_up(services)
    assert state(services, job)[0].state == "failed"
