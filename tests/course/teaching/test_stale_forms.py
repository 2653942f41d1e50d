"""Of several forms drawn from one state and sent at once, exactly one is taken."""

import threading
from concurrent.futures import ThreadPoolExecutor
from datetime import timedelta

import pytest

from grader.course.stale import Stale, fingerprint
from grader.course.teaching import assignments, items, library, overview
from grader.course.teaching.assignments import AssignmentSettings
from tests.support.school import Clock
from tests.support.teaching import FAULTY, Teaching

NOW, RIVALS = Clock().now, 4


def plan(dm):
    return overview.of_assignment(*dm.of)[0]


def settings(dm):
    seen = assignments.seen_of(assignments.terms_of(plan(dm).assignment))
    return (
        lambda n: assignments.change(*dm.of, AssignmentSettings(str(n)), seen=seen),
        lambda: int(plan(dm).assignment.title),
    )


def extension(dm):
    seen = fingerprint(None)
    return (
        lambda n: assignments.extend(*dm.of, dm.ids[0], NOW + timedelta(days=n), seen=seen),
        lambda: (assignments.extensions(*dm.of)[0][1] - NOW).days,
    )


def points(dm):
    seen = fingerprint(None)
    return (
        lambda n: items.set_all_points(*dm.of, {dm.item_id: items.Points(float(n), seen)}),
        lambda: plan(dm).items[0].points,
    )


def order(dm):
    for _ in range(RIVALS):
        items.add(*dm.of, f"own:{library.save(*dm.teacher, None, FAULTY, 'en')}")
    ids = items.order_of(plan(dm).items)
    return (
        lambda n: items.move(*dm.teacher, ids[n], up=True, seen=fingerprint(ids)),
        lambda: (
            1 + [item.id == key for item, key in zip(plan(dm).items, ids, strict=True)].index(False)
        ),
    )


def text(dm):
    own = (*dm.teacher, library.save(*dm.teacher, None, "0", "en"))
    return (
        lambda n: library.save(*own, str(n), "en", seen=fingerprint("0")),
        lambda: int(library.own(*own).text),
    )


@pytest.mark.parametrize("form", [settings, extension, points, order, text])
def test_one_of_several_racing_forms_wins(any_services, form):
    send, stored = form(Teaching(any_services, students=1, due_at=NOW))
    start = threading.Barrier(RIVALS)

    def is_taken(number):
        start.wait()
        try:
            send(number)
        except Stale:
            return False
        return True

    with ThreadPoolExecutor(RIVALS) as pool:
        taken = list(pool.map(is_taken, range(1, RIVALS + 1)))
    assert taken.count(True) == 1
    assert stored() == taken.index(True) + 1


@pytest.mark.parametrize("form", [settings, extension, points, text])
def test_the_same_form_sent_twice_is_no_conflict(services, form):
    send, stored = form(Teaching(services, students=1, due_at=NOW))
    send(2)
    send(2)
    assert stored() == 2
