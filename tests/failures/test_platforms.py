"""Marks on their way to a platform, while a real worker, its broker and the platform fail."""

import sys
import threading
from contextlib import closing

import pytest
from flask import request

from grader.course.grading import live
from grader.course.platforms import gradebooks
from tests.support.cluster import Deployment
from tests.support.platform import Platform
from tests.support.processes import PATIENCE, wait_until
from tests.support.tied_school import TiedSchool
from worker import runtime


@pytest.fixture
def platform():
    with Platform() as server:
        yield server


def test_a_killed_worker_and_a_killed_broker(tmp_path, redis_server, postgres_url, platform):
    deployment = Deployment(tmp_path, postgres_url, redis_server.url)
    worker = deployment.process("worker", sys.executable, "-m", "grader", "worker")
    taken, dead = threading.Event(), threading.Event()

    def keep_the_reply():
        if request.path.endswith("/scores") and not taken.is_set():
            taken.set()
            dead.wait(PATIENCE)

    with closing(deployment.sv) as sv, worker:
        school = TiedSchool(sv, platform).tie().join_all()
        platform.after = keep_the_reply
        for rank in (0, 1):
            school.desk(rank).send({"p": "1000 W"})
        worker.wait_until(taken.is_set)
        worker.kill()
        dead.set()
        assert school.cell().state == "pending"

        redis_server.kill()
        school.desk(1).send({"r": "0.02 K/W"})
        live.mark_next(sv)
        worker.start()
        redis_server.start()
        worker.wait_until(lambda: [school.cell(rank).state for rank in (0, 1)] == ["sent"] * 2)
    assert platform.grades == {("link0", "s0"): 6.67, ("link0", "s1"): 10}
    accepted = [(score["userId"], score["scoreGiven"]) for score in platform.accepted]
    assert len(accepted) == len(set(accepted))


def test_with_no_broker_the_site_sends_by_itself(tmp_path, platform):
    deployment = Deployment(tmp_path)
    with closing(deployment.sv) as sv:
        school = TiedSchool(sv, platform).tie().join_all()
        school.desk().send({"p": "1000 W"})
        live.mark_next(sv)
        platform.before = lambda: ("", 503)
        with closing(runtime.start(sv.settings)) as running:
            wait_until(lambda: school.cell().problem)
            platform.before = lambda: None
            gradebooks.send_again(running, *school.of_assignment[1:], everything=False)
            wait_until(lambda: school.cell().state == "sent")
    assert platform.grades == {("link0", "s0"): 6.67}
