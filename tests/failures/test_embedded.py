"""`grader serve` alone, on SQLite."""

import resource
from concurrent.futures import ThreadPoolExecutor
from contextlib import closing

import pytest

from tests.support.cluster import SABOTAGED, Deployment
from tests.support.paper_office import Office
from tests.support.sabotage import STALLS


@pytest.fixture
def school(tmp_path):
    school = Deployment(tmp_path)
    server = school.process("server", *SABOTAGED, "serve", "--port", school.port)
    with closing(school.sv), server as school.server:
        server.wait_until(school.is_up)
        yield school


def test_the_server_killed_in_mid_marking_and_restarted(school):
    crowd, stalled = school.crowd(), school.crowd(1)
    with crowd.answering():
        with school.stalling():
            stalled[0].insist(STALLS)
            school.server.wait_until(school.stalled.exists)
            school.server.kill()
        school.server.start()
    crowd.check_ledger()
    stalled.check_ledger()


@pytest.mark.skipif(not hasattr(resource, "prlimit"), reason="Limiting a process needs Linux.")
def test_a_full_disk(school):
    """The kernel refuses to let the server's files grow, which needs no privilege to arrange."""
    crowd, pid = school.crowd(), school.server.popen.pid
    assert crowd.answer() == [200] * 4
    unlimited = resource.prlimit(pid, resource.RLIMIT_FSIZE)
    room = (school.sv.settings.data / "grader.db-wal").stat().st_size + 50_000
    resource.prlimit(pid, resource.RLIMIT_FSIZE, (room, unlimited[1]))
    statuses = [status for _ in range(6) for status in crowd.answer()]
    assert set(statuses) <= {200, 503}
    assert statuses[-4:] == [503] * 4
    resource.prlimit(pid, resource.RLIMIT_FSIZE, unlimited)
    for rank, student in enumerate(crowd):
        student.insist(crowd.next_text(rank))
    crowd.check_ledger()


def test_the_server_killed_amid_a_scan_a_photo_and_a_change_of_rubric(school):
    office = Office(school)

    def cut_short(send):
        """Kill the server when it has written everything, and committed nothing."""
        with school.stalling(), ThreadPoolExecutor(1) as pool:
            sent = pool.submit(send)
            school.server.wait_until(school.stalled.exists)
            school.server.kill()
        school.server.start()
        school.server.wait_until(school.is_up)
        return sent.result()

    cut_short(office.send_pile)
    office.check_pile()

    assert cut_short(office.send_photo) is None
    assert office.photos() == 0
    assert [office.send_photo(), office.send_photo()] == [200, 200]
    assert office.photos() == 1

    office.mark_by_rubric()
    assert cut_short(office.change_rubric) is None
    office.check_rubric(share=1, changes=0)
    assert [office.change_rubric(), office.change_rubric()] == [200, 200]
    office.check_rubric(share=0.25, changes=1)
