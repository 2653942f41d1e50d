import subprocess
import sys
import threading
from contextlib import closing
from types import SimpleNamespace

import pytest
from click.testing import CliRunner
from sqlalchemy import select

from grader.cli.main import main
from grader.course.db.tables import Submission
from grader.course.runtime.services import NoQueue
from grader.course.settings import Settings
from grader.course.student import receipts
from tests.support.cluster import Deployment
from tests.support.processes import GRADER, PATIENCE, free_port, wait_until
from tests.support.programs import require
from tests.support.servers import Redis
from tests.support.wall import Desk
from worker import runtime, tasks
from worker.dispatch import Couriers, ToBroker


def verdict(desk, text="1 kW"):
    [receipt] = desk.send({"p": text})
    return receipts.receipts(desk.sv, desk.student, [receipt.id], wait=PATIENCE)[0].verdict


@pytest.fixture
def school(tmp_path, redis_server):
    """SQLite with a real Redis."""
    school = Deployment(tmp_path, broker_url=redis_server.url)
    with closing(school.sv):
        yield school


def test_with_no_broker_the_task_runs_in_process(tmp_path):
    before = set(threading.enumerate())
    with closing(runtime.start(Settings(tmp_path))) as sv:
        assert verdict(Desk(sv)).status == "correct"
    wait_until(lambda: set(threading.enumerate()) <= before)


def test_with_a_broker_the_worker_marks_and_stops_cleanly(school, redis_server):
    with closing(runtime.start(school.sv.settings)) as sv:
        desk = Desk(sv)
        early = desk.answer("7 W")
        wait_until(lambda: redis_server.client().llen("live"))
        assert desk.receipt(early.id).state == "pending"
        with school.process("worker", *GRADER, "worker") as worker:
            assert verdict(desk).status == "correct"
            assert (worker.stop(), "Traceback" in worker.output()) == (0, False)
        assert desk.receipt(early.id).verdict.status == "incorrect"


def test_the_sweep_calls_a_lanes_worker_to_an_answer_that_nobody_announced(school):
    with (
        school.process("worker", *GRADER, "worker", "--queue", "live", "--concurrency", 1),
        school.process("sweep", *GRADER, "sweep") as sweep,
    ):
        assert verdict(Desk(school.sv)).status == "correct"
        assert sweep.stop() == 0
    assert school.sv.fetch(select(Submission.state)) == [("marked",)]


@pytest.mark.parametrize("command", ["worker", "sweep"])
def test_without_a_broker_the_commands_say_what_to_set(command):
    result = CliRunner().invoke(main, [command])
    assert (result.exit_code, "GRADER_BROKER_URL" in result.stderr) == (1, True)


def test_bulk_work_gives_way_to_a_pending_answer_for_a_bounded_time(any_services, monkeypatch):
    sv, pauses = any_services, []
    desk, always = Desk(sv), int(sv.shares_writer)
    monkeypatch.setattr(tasks, "time", SimpleNamespace(sleep=pauses.append))

    def paused():
        pauses.clear()
        tasks.give_way(sv)
        return len(pauses) - always

    assert paused() == 0
    sv.queue = NoQueue()
    desk.send({"p": "1 kW"})
    assert paused() == tasks.MAX_PAUSES


def test_calls_are_gathered_and_a_busy_lane_holds_up_no_other():
    calls, go_on = [], threading.Event()

    def deliver(lane, workers):
        calls.append((lane, workers))
        return lane == "live" or go_on.wait(PATIENCE)

    with closing(Couriers(deliver)) as couriers:
        couriers.wake("bulk")
        wait_until(lambda: calls)
        for workers in (1, 3, 2):
            couriers.wake("bulk", workers)
        couriers.wake("live")
        wait_until(lambda: len(calls) == 2)
        go_on.set()
        wait_until(lambda: len(calls) == 3)
    assert calls == [("bulk", 1), ("live", 1), ("bulk", 3)]


def test_a_call_that_does_not_get_through_is_tried_again(monkeypatch):
    monkeypatch.setattr("worker.dispatch.RETRY_SECONDS", 0.01)
    replies = [True, False, False]
    with closing(Couriers(lambda lane, workers: replies.pop())) as couriers:
        couriers.wake("live")
        assert wait_until(lambda: not replies)


def test_a_worker_whose_processes_are_spawned_marks_too(school):
    spawning = (
        "import billiard; billiard.set_start_method('spawn', force=True); "
        "from grader.cli.main import main; main()"
    )
    options = ["worker", "--queue", "live", "--concurrency", 1]
    with (
        closing(runtime.start(school.sv.settings)) as sv,
        school.process("worker", sys.executable, "-c", spawning, *options),
    ):
        assert verdict(Desk(sv)).status == "correct"


def test_a_broker_over_tls_must_have_a_certificate_that_we_trust(tmp_path):
    key, certificate, port = tmp_path / "key", tmp_path / "certificate", free_port()
    request = "req -x509 -newkey rsa:2048 -nodes -subj /CN=test -addext subjectAltName=IP:127.0.0.1"
    openssl = require("openssl", "apt install openssl")
    command = [openssl, *request.split(), "-keyout", key, "-out", certificate]
    subprocess.run(command, check=True, capture_output=True)
    server = Redis(tmp_path)
    server.command += ["--tls-port", str(port), "--tls-auth-clients", "no"]
    server.command += ["--tls-cert-file", str(certificate), "--tls-key-file", str(key)]

    def publishes(address):
        app = tasks.make_app(Settings(tmp_path, broker_url=f"rediss://{address}"), None)
        return ToBroker(app)("live", 1)

    with server:
        assert not publishes(f"127.0.0.1:{port}/0")
        assert not publishes(f"localhost:{port}/0?ssl_ca_certs={certificate}")
        assert publishes(f"127.0.0.1:{port}/0?ssl_ca_certs={certificate}")
        assert server.client().llen("live") == 1
