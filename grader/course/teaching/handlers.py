"""What a worker does with a chunk, by the kind of its job."""

from grader.course.jobs.jobs import Handler
from grader.course.teaching import regrade, shifts, upload_job

HANDLERS: dict[str, Handler] = {
    "upload": upload_job.mark_chunk,
    "dry_run": shifts.dry_run_chunk,
    "remark": regrade.remark_chunk,
    "upgrade": regrade.upgrade_chunk,
}
