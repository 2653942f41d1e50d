"""What a worker does with a chunk, by the kind of its job."""

from grader.course.jobs import Handler
from grader.course.teaching import importing, regrade

HANDLERS: dict[str, Handler] = {
    "upload": importing.mark_chunk,
    "dry_run": regrade.dry_run_chunk,
    "remark": regrade.remark_chunk,
}
