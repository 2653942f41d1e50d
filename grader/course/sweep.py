"""Finds the work that nobody is doing: its call was lost, or its worker died."""

from grader.course import chunks, limits, marker
from grader.course.services import Services


def sweep(sv: Services) -> None:
    """Give up on what has had its tries, and call workers to the rest. Safe to run anywhere."""
    marker.give_up(sv)
    if marker.is_waiting(sv):
        sv.queue.wake("live")
    chunks.give_up(sv)
    if chunks.is_waiting(sv):
        sv.queue.wake("bulk")
    limits.purge(sv)
