"""The database's tables. A change here needs a migration in `grader/course/db/migrations`."""

from grader.course.db.tables.answers import Decision, Mark, MarkChange, Relook, Submission
from grader.course.db.tables.assignments import (
    Assignment,
    Extension,
    Item,
    OwnExercise,
    Spec,
    Variant,
)
from grader.course.db.tables.base import Base
from grader.course.db.tables.bulk import Chunk, Job, Upload
from grader.course.db.tables.drafts import Draft
from grader.course.db.tables.people import (
    ApiToken,
    Classroom,
    ClassTeacher,
    Invitation,
    RateCounter,
    SentForm,
    SignOut,
    Student,
    Teacher,
)

__all__ = [
    "ApiToken",
    "Assignment",
    "Base",
    "Chunk",
    "ClassTeacher",
    "Classroom",
    "Decision",
    "Draft",
    "Extension",
    "Invitation",
    "Item",
    "Job",
    "Mark",
    "MarkChange",
    "OwnExercise",
    "RateCounter",
    "Relook",
    "SentForm",
    "SignOut",
    "Spec",
    "Student",
    "Submission",
    "Teacher",
    "Upload",
    "Variant",
]
