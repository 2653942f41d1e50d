"""Finds the work that nobody is doing: its call was lost, or its worker died."""

from grader.course.grading import live
from grader.course.jobs import pieces, runner
from grader.course.platforms import launches, outbox
from grader.course.runtime import rate_limits
from grader.course.runtime.services import Services
from grader.course.teaching.scans import files as scan_files


def sweep(sv: Services) -> None:
    """Give up on what has had its tries, and call workers to the rest. Safe to run anywhere."""
    live.give_up(sv)
    if live.is_waiting(sv):
        sv.queue.wake("live")
    runner.give_up(sv)
    if runner.is_waiting(sv):
        sv.queue.wake("bulk")
    rate_limits.purge(sv)
    scan_files.purge(sv)
    pieces.purge(sv)
    launches.purge(sv)
    outbox.sweep(sv)
