"""The database's tables. A change here needs a migration in `grader/course/db/migrations`."""

from grader.course.db.tables.answers import Submission
from grader.course.db.tables.assignments import (
    Assignment,
    Extension,
    Item,
    OwnExercise,
    PrintedSheet,
    Spec,
    Variant,
)
from grader.course.db.tables.base import Base
from grader.course.db.tables.bulk import Chunk, Job, JobPiece, Upload
from grader.course.db.tables.drafts import Draft
from grader.course.db.tables.marks import Mark, MarkChange, Total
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
from grader.course.db.tables.pictures import Crop, Picture, Scan, ScanPiece
from grader.course.db.tables.rulings import (
    AnswerGroup,
    Comment,
    Criterion,
    Decision,
    Floor,
    GroupMember,
    GroupRuling,
    Relook,
)
from grader.course.db.tables.term import Absence, Period

__all__ = [
    "Absence",
    "AnswerGroup",
    "ApiToken",
    "Assignment",
    "Base",
    "Chunk",
    "ClassTeacher",
    "Classroom",
    "Comment",
    "Criterion",
    "Crop",
    "Decision",
    "Draft",
    "Extension",
    "Floor",
    "GroupMember",
    "GroupRuling",
    "Invitation",
    "Item",
    "Job",
    "JobPiece",
    "Mark",
    "MarkChange",
    "OwnExercise",
    "Period",
    "Picture",
    "PrintedSheet",
    "RateCounter",
    "Relook",
    "Scan",
    "ScanPiece",
    "SentForm",
    "SignOut",
    "Spec",
    "Student",
    "Submission",
    "Teacher",
    "Total",
    "Upload",
    "Variant",
]
