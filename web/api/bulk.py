"""Marking a spreadsheet: send it, look at how it was matched, start the job and follow it."""

from typing import Literal

from pydantic import BaseModel, Field

from grader.course.teaching import progress, uploads
from grader.files.reading.limits import MAX_BYTES
from grader.files.reading.matching import Corrections
from grader.language import Lang
from web.api.operations import Input, operation, teacher_id
from web.context import services


class FileFacts(Input):
    filename: str = Field("answers", max_length=200)
    lang: Lang | None = Field(None, description="That of the answers; by default the assignment's.")
    data: uploads.Data | None = Field(
        None,
        description="`sheets`: the site's variants. `file`: the file's codes, or nominal data.",
    )


class Mends(Input):
    columns: dict[str, str] = Field({}, description="Column key → a question's label, or `ignore`.")
    students: dict[str, str] = Field({}, description="Row key → a student's id, or `ignore`.")
    variants: dict[str, str] = Field({}, description="Row key → a variant code, or `nominal`.")


class Column(BaseModel):
    key: str
    header: str
    role: str = Field(description="A question's key, a role such as `surname`, or `unknown`.")


class Row(BaseModel):
    key: str
    row: int
    written: str
    student_id: int | None
    problem: str


class Notice(BaseModel):
    message: str
    row: int | None
    serious: bool


class Upload(BaseModel):
    id: int
    complete: bool = Field(description="Whether nothing in the file would be left aside.")
    ready: int = Field(description="Copies that a job would mark.")
    held: int = Field(description="Copies that wait for a correction.")
    absent: int
    columns: list[Column]
    rows: list[Row]
    notices: list[Notice]


class Job(BaseModel):
    """`done`, `failed` and `total` count chunks."""

    id: int
    kind: str
    assignment_id: int
    state: Literal["running", "done", "failed"]
    done: int
    failed: int
    total: int
    errors: list[str]


def _upload(found: uploads.Matching) -> Upload:
    intake, enrolled = found.intake, {str(student.id): student.id for student in found.roster}
    rows = [
        Row(
            key=row.key,
            row=row.row,
            written=row.written,
            student_id=enrolled.get(row.student.id) if row.student else None,
            problem=row.problem,
        )
        for row in intake.rows
    ]
    return Upload(
        id=found.upload.id,
        complete=found.is_complete,
        ready=len(found.ready),
        held=len(found.held),
        absent=len(found.absent),
        columns=[Column.model_validate(one, from_attributes=True) for one in intake.columns],
        rows=rows,
        notices=[Notice.model_validate(one, from_attributes=True) for one in intake.notices],
    )


@operation("POST", "/assignments/<int:assignment_id>/uploads", status=201, limit=MAX_BYTES)
def upload(assignment_id: int, query: FileFacts, body: bytes) -> Upload:
    """Send a spreadsheet of answers as the body, and see how it is matched. Nothing is marked."""
    return get_upload(
        uploads.receive(
            services(), teacher_id(), assignment_id, query.filename, body, query.lang, query.data
        )
    )


@operation("GET", "/uploads/<int:upload_id>")
def get_upload(upload_id: int) -> Upload:
    """Say how a spreadsheet's columns and rows are matched, and what is uncertain."""
    return _upload(uploads.matching(services(), teacher_id(), upload_id))


@operation("PATCH", "/uploads/<int:upload_id>")
def correct_upload(upload_id: int, body: Mends) -> Upload:
    """Correct the matching. An empty value takes a correction back."""
    corrections = Corrections(body.columns, body.students, body.variants)
    return _upload(uploads.correct(services(), teacher_id(), upload_id, corrections))


@operation("POST", "/uploads/<int:upload_id>/jobs", status=202)
def start_job(upload_id: int) -> Job:
    """Mark the copies that are ready. Repeating this counts nothing twice."""
    return get_job(uploads.start(services(), teacher_id(), upload_id))


@operation("GET", "/jobs/<int:job_id>")
def get_job(job_id: int) -> Job:
    """Say how far a job has gone."""
    return Job.model_validate(progress.job(services(), teacher_id(), job_id), from_attributes=True)


@operation("POST", "/jobs/<int:job_id>/retry", status=202)
def retry_job(job_id: int) -> Job:
    """Try the failed chunks of a job again."""
    progress.retry(services(), teacher_id(), job_id)
    return get_job(job_id)
