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
from grader.course.db.tables.platforms import (
    Activity,
    Delivery,
    Launch,
    Member,
    Platform,
    PlatformCourse,
    PlatformTeacher,
    SigningKey,
)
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
    "Activity",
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
    "Delivery",
    "Draft",
    "Extension",
    "Floor",
    "GroupMember",
    "GroupRuling",
    "Invitation",
    "Item",
    "Job",
    "JobPiece",
    "Launch",
    "Mark",
    "MarkChange",
    "Member",
    "OwnExercise",
    "Period",
    "Picture",
    "Platform",
    "PlatformCourse",
    "PlatformTeacher",
    "PrintedSheet",
    "RateCounter",
    "Relook",
    "Scan",
    "ScanPiece",
    "SentForm",
    "SignOut",
    "SigningKey",
    "Spec",
    "Student",
    "Submission",
    "Teacher",
    "Total",
    "Upload",
    "Variant",
]
